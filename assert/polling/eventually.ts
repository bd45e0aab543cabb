import type { Duration } from "../../check/time/moment.ts";
import type { T } from "../../tester/t.ts";
import { failingOnResult, poll } from "./attempts.ts";
import { retry } from "./retry.ts";

/** How long and how often {@linkcode eventually} tries. */
export interface EventuallyOptions {
  /** When the last attempt starts, counted from the call: milliseconds, or text such as `"2s"`. */
  within: Duration;
  /** The pause between two attempts. The default is 10 ms. */
  every?: Duration;
  /** Text of your own, which a failure shows as its last row. */
  comment?: string;
}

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
  const call = {
    name: "eventually",
    t,
    options,
    span: "within",
    fn: attempt,
    allowsUnknownOptions: true,
  };
  return poll(call, (schedule) => retry(schedule, "an attempt to pass", failingOnResult(attempt)));
}
