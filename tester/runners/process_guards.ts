// For the runners whose verdict is the exit code of a Node or Bun process.

import { dump } from "../../dump/mod.ts";
import { atProcessExit } from "../../internal/host/process/at_exit.ts";
import { reportEntries } from "../report/report.ts";
import type { Failed } from "../report/thrown_error.ts";

/** Keeps `process.exit(0)` inside a test from ending the run as a success. */
export function guardProcessExit(test: Failed): () => void {
  // A runner may itself exit with a test still open, when it has failed that for a timeout.
  return atProcessExit((isRunnersOwn) => isRunnersOwn ? undefined : exitReport(test));
}

/** What to print when the process exits in the middle of `test`. */
export function exitReport(test: Failed): string {
  const headline = `the process exited during the test ${dump(test.name())}`;
  const advice = "to test an exit, use the check exits";
  return `${headline}; ${advice}\n${reportEntries(test.entries, test.origin)}`.trimEnd();
}

/** Fails the process as it exits, unless the result is called before. */
export function failAtExit(error: () => Error): () => void {
  return atProcessExit(() => error().message);
}
