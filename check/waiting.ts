// Checks that wait, up to a deadline. Whatever the outcome, no timer, listener or lock of theirs
// outlives them.

import { formatDuration } from "../internal/duration.ts";
import { Notice } from "../notice/mod.ts";
import { isThenable, refuse } from "./arguments.ts";
import { refuseFunction } from "./calling.ts";
import { watchClosing } from "./closing.ts";
import { failure, show } from "./failure.ts";
import { type Duration, readLimit } from "./moment.ts";
import type { Options, Result } from "./options.ts";

/** The options of `wait`. */
export interface WaitOptions extends Options {
  /** The pause between two attempts. It is 10 ms unless set. */
  every?: Duration;
}

const LATE = Symbol("late");
const LONGEST_TIMER = 2 ** 31 - 1; // A longer delay overflows, and fires at once.

/**
 * Checks that a stream or an async iterable ends, or that an AbortSignal is aborted, in time. What
 * the source yields meanwhile is read and dropped. One that ends with an error fails.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(await check.willClose("1s", new Blob(["a"]).stream()));
 * assert.ok(await check.willClose(5, new AbortController().signal) instanceof Error);
 * ```
 */
export async function willClose(
  duration: Duration,
  source: object,
  options?: Options,
): Promise<Result> {
  const limit = readLimit(duration, options);
  if (limit instanceof Notice) return limit;
  const deadline = deadlineAfter(limit);
  const watcher = watchClosing(source, deadline);
  if (typeof watcher === "string") return refuse(watcher, source, options);
  try {
    if (await until(deadline, watcher.closed) === true) return;
    return failure("expected the source to close in time", options)
      .append("within", formatDuration(limit));
  } catch (error) {
    return failure("expected the source to close without an error", options)
      .append("error", show(error, options)).wrap(error);
  } finally {
    watcher.stop();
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
  const limit = refuseFunction(condition, options) ?? readLimit(duration, options);
  if (limit instanceof Notice) return limit;
  const pause = readLimit(options?.every ?? 10, options);
  if (pause instanceof Notice) return pause;
  const deadline = deadlineAfter(limit);
  for (let isLast = false;;) {
    const returned = condition();
    const answer = isThenable(returned) ? await until(deadline, returned) : returned;
    if (answer === true) return;
    if (answer !== false && answer !== LATE) {
      return refuse("the condition must give a boolean", answer, options);
    }
    if (answer === LATE || isLast) {
      return failure("expected the condition to hold in time", options)
        .append("within", formatDuration(limit));
    }
    const next = deadlineAfter(pause);
    isLast = next >= deadline;
    await until(Math.min(next, deadline), new Promise(() => {}));
  }
}

function deadlineAfter(nanoseconds: bigint): number {
  return performance.now() + Number(nanoseconds) / 1e6;
}

/** What `promise` gives, or `LATE` once the deadline has passed. */
async function until<V>(deadline: number, promise: PromiseLike<V>): Promise<V | typeof LATE> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<typeof LATE>((resolve) => {
    const delay = Math.max(0, Math.ceil(deadline - performance.now()));
    timer = setTimeout(resolve, Math.min(delay, LONGEST_TIMER), LATE);
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}
