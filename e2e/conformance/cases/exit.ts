import process from "node:process";
import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "exits in a subtest",
  withT(async (t) => {
    await Promise.all([
      t.run("overlaps", () => {}),
      t.run("help", () => {
        process.exit(0);
      }),
    ]);
  }),
);

test("comes next", () => note("next"));
