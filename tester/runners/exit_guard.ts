// Keeps a test that exits the process from passing.

import { dump } from "../../dump/mod.ts";
import { failAtExit } from "../../internal/host/process/exit.ts";
import { reportEntries } from "../report/report.ts";
import type { Failed } from "../report/thrown_error.ts";

/** What a message about an exit in a test ends with. */
export const EXIT_ADVICE = "to test an exit, use the check exits";

/** Fails the run if `test` exits the process, even with code 0, before the result is called. */
export function guardExit(test: Failed): () => void {
  // A runner may itself exit with a test still open, when it has failed that for a timeout.
  return failAtExit((byTest) => byTest ? new Error(exitReport(test)) : undefined);
}

/** What to print when the process exits in the middle of `test`. */
export function exitReport(test: Failed): string {
  const headline = `the process exited during the test ${dump(test.name())}`;
  return `${headline}; ${EXIT_ADVICE}\n${reportEntries(test.entries, test.origin)}`.trimEnd();
}
