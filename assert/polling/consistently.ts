import type { Duration } from "../../check/time/moment.ts";
import { LATE } from "../../internal/deadline.ts";
import { startAttempt } from "../../tester/run/attempt.ts";
import type { T } from "../../tester/t.ts";
import { failingOnResult, grace, poll, type PollResult, type Schedule } from "./attempts.ts";

/** How long and how often {@linkcode consistently} tries. */
export interface ConsistentlyOptions {
  /** When the last attempt starts, counted from the call: milliseconds, or text such as `"2s"`. */
  during: Duration;
  /** The pause between two attempts. The default is 10 ms. */
  every?: Duration;
  /** Text of your own, which a failure shows as its last row. */
  comment?: string;
}

/**
 * Calls `attempt` on a `T` of its own again and again, for a last time at the deadline, and stops
 * the test at the first that fails or never answers. Attempts are judged as by `eventually`.
 *
 * @example
 * ```ts
 * import { assert, consistently, withT } from "@wanthave/testing";
 *
 * Deno.test("a paused queue sends nothing", withT(async (t) => {
 *   const sent: string[] = [];
 *   await consistently(t, { during: "50ms" }, (t) => assert(t).empty(sent));
 * }));
 * ```
 */
export function consistently(
  t: T,
  options: ConsistentlyOptions,
  attempt: (t: T) => unknown,
): Promise<void> {
  const call = { name: "consistently", t, options, span: "during", fn: attempt };
  return poll(call, (schedule) => repeat(schedule, failingOnResult(attempt)));
}

async function repeat(
  { t, site, signal, deadline, every, failure }: Schedule,
  attempt: (t: T) => unknown,
): Promise<PollResult<void>> {
  for (let count = 1, slowest = 0;; count++) {
    const begun = deadline.elapsed, isLast = deadline.passed;
    const running = startAttempt(t, attempt, site);
    if (await deadline.race(running.done, signal) === LATE) {
      const limit = grace(slowest);
      if (signal.aborted || await limit.race(running.done, signal) === LATE) running.abandon();
      limit.stop();
    }
    const outcome = await running.done;

    if (outcome.stop) throw outcome.stop;
    if (outcome.failed || outcome.abandoned) {
      return { result: failure("expected every attempt to pass", count, outcome) };
    }
    if (isLast || outcome.skipped !== undefined) return { skipped: outcome.skipped };
    slowest = Math.max(slowest, deadline.elapsed - begun);
    if (!signal.aborted) await deadline.pause(every, signal);
    if (signal.aborted) {
      const header = "expected to make attempts for the whole time, but the test's signal aborted";
      return { result: failure(header, count, outcome) };
    }
  }
}
