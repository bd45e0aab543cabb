// Checks that wait, up to a deadline. Whatever the outcome, no timer, listener or lock of theirs
// outlives them.

import { Deadline, LATE } from "../internal/deadline.ts";
import { formatDuration } from "../internal/duration.ts";
import { isThenable } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import { type Maybe, refuse, refuseExtra } from "./core/arguments.ts";
import { refuseFunction } from "./core/calling.ts";
import { watchClosing, type Watcher } from "./time/closing.ts";
import { failure, undecided, withThrown } from "./core/failure.ts";
import { type Duration, readLimit } from "./time/moment.ts";
import type { Options, Result } from "./core/options.ts";

/** The options of `wait`. */
export interface WaitOptions extends Options {
  /** The pause between two attempts. It is 10 ms unless set. */
  every?: Duration;
}

/**
 * Checks that a stream or an async iterable ends, or that an AbortSignal is aborted, in time. What
 * the source yields meanwhile is read and dropped. One that ends with an error fails. When time
 * runs out, a stream is left open and unlocked, and an iterator is told to return.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(await check.willClose("5s", new Blob(["a"]).stream()));
 * assert.ok(await check.willClose(5, new AbortController().signal) instanceof Error);
 * ```
 */
export async function willClose(
  duration: Duration,
  source: Maybe<object>,
  options?: Options,
): Promise<Result> {
  const limit = refuseExtra(options) ?? readLimit(duration, options);
  if (limit instanceof Notice) return limit;
  const deadline = new Deadline(Number(limit) / 1e6);
  let watcher: Watcher | string | undefined;
  try {
    watcher = watchClosing(source, deadline);
    if (typeof watcher === "string") return refuse(watcher, source, options);
    if (await deadline.race(watcher.closed) === true) return;
    const notice = failure("expected the source to close in time", options)
      .append("within", formatDuration(limit));
    return undecided(notice, watcher.whyUnseen?.());
  } catch (error) {
    const notice = failure("expected the source to close without an error", options);
    return withThrown(notice, "error", error, options);
  } finally {
    deadline.stop();
    if (typeof watcher === "object") watcher.stop();
  }
}

/**
 * Checks that `condition` gives `true` in time. It is asked at once, after each pause, and a last
 * time at the deadline. What it throws is thrown on.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * let ready = false;
 * setTimeout(() => ready = true, 5);
 * assert.ifError(await check.wait("5s", () => ready));
 * assert.ok(await check.wait(5, () => !ready) instanceof Error);
 * ```
 */
export async function wait(
  duration: Duration,
  condition: () => boolean | PromiseLike<boolean>,
  options?: WaitOptions,
): Promise<Result> {
  const limit = refuseFunction(condition, options) ?? refuseExtra(options) ??
    readLimit(duration, options);
  if (limit instanceof Notice) return limit;
  const pause = readLimit(options?.every ?? 10, options);
  if (pause instanceof Notice) return pause;
  const deadline = new Deadline(Number(limit) / 1e6);
  try {
    for (let isFirst = true, isLast = false;; isFirst = false, isLast = deadline.passed) {
      const askedAt = deadline.elapsed;
      const returned = condition();
      const answer = isThenable(returned) ? await deadline.race(returned) : returned;
      if (answer === true) return;
      if (answer !== false && answer !== LATE) {
        return refuse("the condition must give a boolean", answer, options);
      }
      if (answer === LATE || isLast) {
        const notice = failure("expected the condition to hold in time", options)
          .append("within", formatDuration(limit));
        // A slow condition may also be pending at the deadline. It counts as hung only if this is
        // its first call, or the call began in the first half of the time.
        const isHung = answer === LATE && (isFirst || askedAt < Number(limit) / 2e6);
        const cause = isFirst ? "the condition never answered" : "the condition stopped answering";
        return undecided(notice, isHung ? cause : undefined);
      }
      await deadline.pause(Number(pause) / 1e6);
    }
  } finally {
    deadline.stop();
  }
}
