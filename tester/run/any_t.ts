// What assertions need of a `T`. It all works on any `T`, and a spy counts none of it.

import { belowSpies, lineage, LINK, type Link, type Linked, linkOf, Stop } from "./link.ts";
import { describeEntries, type Entry } from "../report/entries.ts";
import { Run } from "./run.ts";
import { blame, type Site } from "../report/site.ts";
import type { T } from "../t.ts";
import { createT } from "./methods.ts";

export { blame, type Site };

/** Whether `thrown` is the stop signal of `t` or of a `T` that it stands on. */
export function isStopOf(t: T, thrown: unknown): boolean {
  const owner = Stop.ownerOf(thrown);
  // A foreign `T` may wrap any other, so every stop signal may be its own.
  return owner !== undefined &&
    lineage(linkOf(t)).some((link) => link === owner || link.kind === "foreign");
}

/** Prints that an assertion passed, if the test is verbose. */
export function notePassed(t: T, assertion: string): void {
  (t as Linked)[LINK]?.passed?.(assertion);
}

/** The name of `t`. */
export function nameOf(t: T): string {
  return linkOf(t).name();
}

/** The signal of `t`. */
export function signalOf(t: T): AbortSignal {
  return linkOf(t).signal();
}

/** The current call, for {@linkcode blame} to place a later failure at. */
export function captureSite(t: T): Site {
  return linkOf(t).helpers.site();
}

interface Tracked {
  readonly assertion: string;
  readonly site: Site;
  awaited: boolean;
  settled: boolean;
  overdue: boolean;
}

const tracked = new WeakMap<Link, Set<Tracked>>();

/**
 * Follows an async assertion; call it synchronously from the user's call. Once `work` resolves,
 * `report` gets its value, and what `report` says to `t` is placed at the user's call. The test
 * fails at its end if nobody awaited the returned promise, or if it is still pending.
 */
export function trackAsync<Value, Result>(
  t: T,
  assertion: string,
  work: PromiseLike<Value>,
  report: (value: Value) => Result,
): Promise<Result> {
  const site = captureSite(t);
  const entry: Tracked = { assertion, site, awaited: false, settled: false, overdue: false };
  const open = openAssertions(t).add(entry);
  const forgetIfDone = () => entry.awaited && entry.settled && open.delete(entry);
  const promise = new Promise<Result>((resolve, reject) => {
    // An overdue assertion has failed its test already. It stays pending, since the code that
    // waits for it could only go on to use a `T` that has ended.
    const settle = (finish: () => void) => {
      if (entry.overdue) return;
      entry.settled = true;
      forgetIfDone();
      try {
        finish();
      } catch (thrown) {
        reject(thrown);
      }
    };
    work.then(
      (value) => settle(() => resolve(blame(site, () => report(value)))),
      (thrown) => settle(() => reject(thrown)),
    );
  });
  promise.catch(() => {});
  // `await` bypasses `then` on a promise whose constructor is `Promise`.
  return Object.defineProperties(promise, {
    constructor: { value: undefined },
    then: {
      value(...handlers: []) {
        entry.awaited = true;
        forgetIfDone();
        return Promise.prototype.then.apply(promise, handlers);
      },
    },
  });
}

function openAssertions(t: T): Set<Tracked> {
  // A forgotten `await` is never what a spy was told to expect, so it goes to the test below.
  const test = belowSpies(linkOf(t));
  const known = tracked.get(test);
  if (known) return known;
  const open = new Set<Tracked>();
  test.atEnd(() => {
    tracked.delete(test);
    for (const entry of open) {
      entry.overdue = true;
      const problem = entry.awaited ? "was still running when the test ended" : "was not awaited";
      blame(entry.site, () => test.fail(`the async assertion ${entry.assertion} ${problem}`));
    }
  }, true);
  tracked.set(test, open);
  return open;
}

/** How an attempt went. */
export interface Outcome {
  readonly failed: boolean;
  /** Whether it was abandoned before its function settled. That alone does not set `failed`. */
  readonly abandoned: boolean;
  /** The reason given to `skip`, if that was called. */
  readonly skipped: string | undefined;
  /** The stop signal of another `T`, if that ended the attempt. The caller must throw it on. */
  readonly stop: Error | undefined;
  /** Failures and logs, in order. `locate(entry.site)` gives the frame. */
  readonly entries: readonly Entry[];
  /** The entries as a failed test shows them, each under its `file:line`. */
  describe(): string;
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
 * with that of `t`. Nothing is reported to `t`.
 */
export function startAttempt(t: T, fn: (t: T) => unknown, origin?: Site): Attempt {
  const parent = linkOf(t);
  const run = new Run({ kind: "standalone", parent, name: () => parent.name(), origin });
  const done = run.execute(() => fn(createT(run))).then((): Outcome => ({
    failed: run.failed(),
    abandoned: run.cutShort,
    skipped: run.skipped,
    stop: run.strayStop,
    entries: run.entries,
    describe: () => describeEntries(run.entries, origin),
  }));
  return { done, abandon: () => run.abandon() };
}
