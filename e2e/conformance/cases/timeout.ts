import { existsSync } from "node:fs";
import process from "node:process";
import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { afterEach, test } from "./runner.mjs";

let directory: string | undefined;
let signal: AbortSignal;

// Not in the next test, which Playwright would run in a new process.
afterEach(() => {
  if (directory === undefined) return;
  note({ directory: existsSync(directory), env: process.env.CONFORMANCE, aborted: signal.aborted });
  directory = undefined;
});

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

test("comes next", () => {});
