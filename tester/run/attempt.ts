// Runs a function on a `T` of its own, and tells how it went.

import { discardingFailures } from "../../internal/update.ts";
import { describeEntries, type Entry, isFailure } from "../report/entries.ts";
import { reportEntries } from "../report/report.ts";
import type { Rewording } from "../report/shown.ts";
import type { Site } from "../report/site.ts";
import type { T } from "../t.ts";
import { internalsOf } from "./internals.ts";
import { createT } from "./methods.ts";
import { Run } from "./run.ts";

/** How an attempt went. */
export interface Outcome {
  readonly failed: boolean;
  /** Whether one of its failures is a misuse or an unexpected error. */
  readonly isInconclusive: boolean;
  /** Whether it was abandoned before its function settled. That alone does not set `failed`. */
  readonly abandoned: boolean;
  /** The reason given to `skip`, if that is what ended it. */
  readonly skipped: string | undefined;
  /** The stop signal of another `T`, if that ended the attempt. The caller must throw it on. */
  readonly stop: Error | undefined;
  /** Failures and logs, in order. `locate(entry.site)` gives the frame. */
  readonly entries: readonly Entry[];
  /** The entries for a message, each under its `file:line`. */
  describe(): string;
  /** The same for the final report, with report details. */
  report(): string;
}

/** An attempt under way. */
export interface Attempt {
  /** Resolves when the attempt's cleanups have run. It never rejects. */
  readonly done: Promise<Outcome>;
  /** Stops waiting for the function, and gives each cleanup a second. `done` then resolves. */
  abandon(): void;
}

/**
 * Calls `fn` at once on a `T` of its own, which has the name of `t` and a signal that also aborts
 * with that of `t`. Nothing is reported to `t`. A dry run must not update golden files.
 */
export function startAttempt(
  t: T,
  fn: (t: T) => unknown,
  origin?: Site,
  { dryRun = false }: { dryRun?: boolean } = {},
): Attempt {
  const parent = internalsOf(t);
  const run = new Run({ kind: "standalone", parent, name: () => parent.name(), origin, dryRun });
  const execute = () => run.execute(() => fn(createT(run)));
  const done = (dryRun ? discardingFailures(execute) : execute()).then((): Outcome => {
    const { ending, entries } = run;
    return {
      failed: run.failed(),
      isInconclusive: entries.some((entry) => entry.isInconclusive),
      abandoned: ending?.why === "abandoned",
      skipped: ending?.why === "skipped" ? ending.reason : undefined,
      stop: ending?.why === "outerStop" ? ending.stop : undefined,
      entries,
      describe: () => describeEntries(entries, origin),
      report: () => reportEntries(entries, origin),
    };
  });
  return { done, abandon: () => run.abandon() };
}

/** `headline` above an outcome's entries: as a message for a `T`, and as the report shows it. */
export function withOutcome(headline: string, outcome: Outcome): Rewording {
  return {
    message: `${headline}:\n${outcome.describe()}`,
    isInconclusive: outcome.isInconclusive,
    shown: () => ({
      text: `${headline}:\n${outcome.report()}`,
      inner: outcome.entries.find(isFailure),
    }),
  };
}
