// Tracks async assertions, so that a missing `await` fails the test.

import type { Site } from "../report/site.ts";
import type { T } from "../t.ts";
import { captureSite } from "./any_t.ts";
import { belowSpies, internalsOf, type TestInternals } from "./internals.ts";
import { Recorder } from "./recorder.ts";

/** What an assertion that is still running has seen so far, for the report. */
export type Progress = () => string | undefined;

interface Tracked {
  readonly assertion: string;
  readonly site: Site;
  readonly progress: Progress | undefined;
  awaited: boolean;
  settled: boolean;
  overdue: boolean;
}

const tracked = new WeakMap<TestInternals, Set<Tracked>>();

/**
 * Tracks an async assertion; call it synchronously from the user's call. Once `work` resolves,
 * `report` gets its value and the site of the user's call, at which to place a failure. The test
 * fails at its end if nobody awaited the returned promise, or if it is still pending.
 */
export function trackAsync<Value, Result>(
  t: T,
  assertion: string,
  work: PromiseLike<Value>,
  report: (value: Value, site: Site) => Result,
  progress?: Progress,
): Promise<Result> {
  const site = captureSite(t);
  const entry: Tracked = {
    assertion,
    site,
    progress,
    awaited: false,
    settled: false,
    overdue: false,
  };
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
      (value) => settle(() => resolve(report(value, site))),
      (thrown) => settle(() => reject(thrown)),
    );
  });
  promise.catch(() => {});
  return onAwait(promise, () => {
    entry.awaited = true;
    forgetIfDone();
  });
}

/** Has `promise` call `fn` each time that it is awaited or given a handler. */
export function onAwait<Value>(promise: Promise<Value>, fn: () => void): Promise<Value> {
  // `await` skips the call of `then` on a promise whose constructor is `Promise`.
  return Object.defineProperties(promise, {
    constructor: { value: undefined },
    then: {
      value(...handlers: []) {
        fn();
        return Promise.prototype.then.apply(promise, handlers);
      },
    },
  });
}

function openAssertions(t: T): Set<Tracked> {
  // A spy cannot expect a missing `await`, so that fails the spy's test.
  const test = belowSpies(internalsOf(t));
  const known = tracked.get(test);
  if (known) return known;
  const open = new Set<Tracked>();
  test.atEnd(() => {
    tracked.delete(test);
    for (const entry of open) {
      entry.overdue = true;
      const problem = entry.awaited ? "was still running when the test ended" : "was not awaited";
      const message = `the async assertion ${entry.assertion} ${problem}`;
      const progress = entry.progress?.();
      if (progress === undefined || !(test instanceof Recorder)) test.fail(message, entry.site);
      else {
        const shown = () => ({ text: `${message}\n${progress}` });
        test.fail(message, entry.site, undefined, { message, shown });
      }
    }
  }, true);
  tracked.set(test, open);
  return open;
}
