import { readFileSync } from "node:fs";
import { golden, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import * as runner from "./runner.mjs";

// Where the runner's hooks are globals, the adapter's wrapper would not wait for this one.
const { beforeEach } = "beforeEach" in globalThis ? globalThis as typeof runner : runner;

beforeEach(withT((t) => golden(t, "a.txt", "from the hook")));

runner.test(
  "writes too",
  withT((t) => {
    t.cleanup(() => note(readFileSync("a.txt", "utf8")));
    golden(t, "a.txt", "from the test"); // <test>
  }),
);
