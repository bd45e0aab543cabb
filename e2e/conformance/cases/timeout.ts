import { existsSync } from "node:fs";
import process from "node:process";
import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

let directory: string;
let signal: AbortSignal;

test(
  "hangs",
  withT((t) => {
    t.setenv("CONFORMANCE", "set");
    directory = t.tempDir();
    signal = t.signal();
    note({ directory: existsSync(directory), env: process.env.CONFORMANCE });
    return new Promise(() => {});
  }, { timeout: 100 }),
);

test("comes next", () => {
  note({
    directory: existsSync(directory),
    env: process.env.CONFORMANCE,
    aborted: signal.aborted,
  });
});
