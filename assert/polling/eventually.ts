import { refuse } from "../../check/core/arguments.ts";
import { refuseFunction } from "../../check/core/calling.ts";
import { failure } from "../../check/core/failure.ts";
import { type Duration, readLimit } from "../../check/time/moment.ts";
import type { Result } from "../../check/core/options.ts";
import { Deadline, LATE } from "../../internal/deadline.ts";
import { formatDuration } from "../../internal/duration.ts";
import { Notice } from "../../notice/mod.ts";
import { captureSite, signalOf } from "../../tester/run/any_t.ts";
import { type Outcome, startAttempt } from "../../tester/run/attempt.ts";
import type { Site } from "../../tester/report/site.ts";
import { trackAsync } from "../../tester/run/async_assertions.ts";
import type { T } from "../../tester/t.ts";
import { needT, stopUnless } from "../outcome.ts";

/** How long and how often {@linkcode eventually} tries. */
export interface EventuallyOptions {
  /** When the last attempt starts, counted from the call: milliseconds, or text such as `"2s"`. */
  within: Duration;
  /** The pause between two attempts. The default is 10 ms. */
  every?: Duration;
}

/** What the last attempt gets to finish in, beyond twice the time of the slowest before it. */
const GRACE = 250;

/**
 * Calls `attempt` on a `T` of its own until it passes, and stops the test if the last attempt,
 * made at the deadline, fails too. Only that one is reported. An attempt fails by a failure on its
 * `T`, by throwing, or by returning `false` or a notice. Its cleanups run before the next starts.
 *
 * @example
 * ```ts
 * import { assert, eventually, withT } from "@wanthave/testing";
 *
 * Deno.test("the job finishes", withT(async (t) => {
 *   let state = "running";
 *   setTimeout(() => state = "done", 20);
 *   await eventually(t, { within: "5s" }, (t) => assert(t).equal("done", state));
 * }));
 * ```
 */
export function eventually(
  t: T,
  options: EventuallyOptions,
  attempt: (t: T) => unknown,
): Promise<void> {
  needT("eventually", t);
  const work = retry(t, options, attempt, captureSite(t));
  return trackAsync(t, "eventually", work, ({ result, skipped }) => {
    if (skipped === undefined) stopUnless(t, "eventually", result);
    else t.skip(skipped);
  });
}

async function retry(
  t: T,
  options: EventuallyOptions,
  attempt: (t: T) => unknown,
  site: Site,
): Promise<{ result?: Result; skipped?: string }> {
  if (options?.within === undefined) {
    return { result: refuse("the option within is needed", options, undefined) };
  }
  const within = refuseFunction(attempt, undefined) ?? readLimit(options.within, undefined);
  if (within instanceof Notice) return { result: within };
  const every = readLimit(options.every ?? 10, undefined);
  if (every instanceof Notice) return { result: every };

  const signal = signalOf(t);
  const deadline = new Deadline(Number(within) / 1e6);
  try {
    for (let count = 1, slowest = 0;; count++) {
      const begun = performance.now();
      // In a cleanup the signal has aborted already, and there is one attempt.
      const isLast = deadline.passed || signal.aborted;
      const limit = isLast ? new Deadline(GRACE + 2 * slowest) : deadline;
      const running = startAttempt(t, (t) => heedReturned(t, attempt), site);
      if (await limit.race(running.done, signal) === LATE) running.abandon();
      if (isLast) limit.stop();
      const outcome = await running.done;

      if (outcome.stop) throw outcome.stop;
      if (!outcome.failed && !outcome.abandoned) return { skipped: outcome.skipped };
      if (!outcome.abandoned) slowest = Math.max(slowest, performance.now() - begun);
      if (!isLast && !signal.aborted) await deadline.pause(Number(every) / 1e6, signal);
      if (isLast || signal.aborted) {
        const when = signal.aborted ? "before the test's signal aborted" : "in time";
        const result = failure(`expected an attempt to pass ${when}`)
          .append("within", formatDuration(within))
          .append("attempts", count)
          .append("spent", formatDuration(BigInt(Math.round(deadline.elapsed)) * 1_000_000n))
          .append("last", describe(outcome));
        return { result };
      }
    }
  } finally {
    deadline.stop();
  }
}

/** `() => ready` and `() => check.equal(a, b)` never touch their `T`, and would pass at once. */
async function heedReturned(t: T, attempt: (t: T) => unknown): Promise<void> {
  const returned = await attempt(t);
  if (t.failed()) return;
  // An attempt that takes a `T` may well end in an assertion that returns 0 or null.
  const isRefusal = returned === false ||
    (!returned && returned !== undefined && attempt.length === 0);
  if (isRefusal) t.errorf("the attempt returned %#v", returned);
  if (returned instanceof Notice) t.error(returned.message);
}

function describe(outcome: Outcome): string {
  return [outcome.describe(), outcome.abandoned && "the attempt did not finish"]
    .filter(Boolean).join("\n");
}
