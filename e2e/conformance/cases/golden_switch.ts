import { readFileSync, writeFileSync } from "node:fs";
import { golden, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "is updated",
  withT((t) => {
    const path = `${t.tempDir()}/a.txt`;
    writeFileSync(path, "old");
    golden(t, path, "new");
    note(readFileSync(path, "utf8"));
  }),
);
