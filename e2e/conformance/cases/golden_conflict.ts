import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import * as B from "second-copy";
import { golden, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

// Playwright loads the file more than once.
if (!existsSync("kept.txt")) {
  writeFileSync("kept.txt", "good");
  symlinkSync("kept.txt", "link.txt");
}

test("matches", withT((t) => golden(t, "kept.txt", "good")));

test(
  "through a link, in another copy",
  B.withT((t) => {
    t.cleanup(() => note(readFileSync("kept.txt", "utf8")));
    B.golden(t, "./link.txt", "bad"); // <link>
  }),
);
