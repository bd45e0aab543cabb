// What assertions need of a `T`. These work on any `T`, and a spy does not count them as calls.

import type { Notice } from "../../notice/notice.ts";
import { afterUpdates, pendingUpdateOf } from "../../notice/pending_update.ts";
import type { Site } from "../report/site.ts";
import type { T } from "../t.ts";
import { INTERNALS, internalsOf, lineage, type WithInternals } from "./internals.ts";
import { Stop } from "./stop.ts";

/** Whether `thrown` is the stop signal of `t` or of one of its ancestors. */
export function isStopOf(t: T, thrown: unknown): boolean {
  const owner = Stop.ownerOf(thrown);
  // A foreign `T` may wrap any other, so every stop signal may be its own.
  return owner !== undefined &&
    lineage(internalsOf(t)).some((test) => test === owner || test.kind === "foreign");
}

/** Prints that an assertion passed, if the test is verbose. */
export function notePassed(t: T, assertion: string, site?: Site): void {
  (t as WithInternals)[INTERNALS]?.passed?.(assertion, site);
}

/** Whether `t` is, or runs in, an attempt that is not the last or a spy that expects a failure. */
export function isDryRun(t: T): boolean {
  return lineage(internalsOf(t)).some((test) => test.rehearses?.());
}

/** What is left of a failure that is to be reported to `t`, once its inline wants are updated. */
export function afterUpdatesOn(t: T, failure: Notice): Notice | undefined {
  return pendingUpdateOf(failure) && !isDryRun(t) ? afterUpdates(failure) : failure;
}

/** The signal of `t`. */
export function signalOf(t: T): AbortSignal {
  return internalsOf(t).signal();
}

/** The current call, at which a later failure can be placed. */
export function captureSite(t: T): Site {
  return internalsOf(t).helpers.site();
}
