// Runs the helper once, on a `T` of its own and with a time limit.

import { Deadline, LATE } from "../../internal/deadline.ts";
import { createWatchdog } from "../../internal/host/watchdog.ts";
import { kindOf } from "../../internal/kind.ts";
import { unlessThrows } from "../../internal/try.ts";
import type { Site } from "../../tester/report/site.ts";
import { signalOf } from "../../tester/run/any_t.ts";
import { type Outcome, startAttempt } from "../../tester/run/attempt.ts";
import { unreportedIn } from "../../tester/run/returned.ts";
import type { T } from "../../tester/t.ts";

/** A function under test. */
export type Helper = (t: T, sample: unknown) => unknown;

/** Runs the helper on a value. `LATE` means that it did not finish in time. */
export type Trial = (value: unknown) => Promise<Outcome | typeof LATE>;

/** Prepares the trials of `helper`. Each gets `timeout` milliseconds, its cleanups included. */
export function trials(t: T, helper: Helper, site: Site, timeout: number): Trial {
  const watchdog = createWatchdog(timeout);
  const signal = signalOf(t);
  return async (value) => {
    let isLate = false;
    const attempt = startAttempt(
      t,
      async (t) => {
        const result = watchdog(() => helper(t, value));
        isLate = result === LATE;
        const returned = await result;
        // A helper may hand back its sample, whose `pass` is then only data.
        const failure = unreportedIn(returned)?.message ??
          (returned === value ? undefined : matcherFailure(returned));
        if (failure !== undefined) t.error(failure);
      },
      site,
      { dryRun: true },
    );
    if (!await endsInTime(attempt.done, timeout, signal)) {
      isLate = true;
      attempt.abandon();
    }
    const outcome = await attempt.done;
    if (outcome.stop) throw outcome.stop;
    return isLate ? LATE : outcome;
  };
}

/** The message of a custom matcher's result, if that is a failure. */
function matcherFailure(result: unknown): string | undefined {
  if (kindOf(result) !== "object") return;
  const { pass, message } = result as { pass?: unknown; message?: unknown };
  const hasMessage = typeof message === "function";
  // `pass: a && a.b` gives other falsy values, which Vitest takes for a failure too.
  if (pass !== false && (pass || !hasMessage || !("pass" in (result as object)))) return;
  // Its message may need the runner's `this.utils`, or a place that was removed.
  return hasMessage && unlessThrows(() => `the matcher failed: ${message()}`) ||
    "the matcher failed";
}

/** More turns of the microtask queue than the trial of a synchronous helper takes. */
const TURNS = 10;

async function endsInTime(
  done: Promise<unknown>,
  ms: number,
  signal: AbortSignal,
): Promise<boolean> {
  // Most trials need no timer, and one that keeps real time is costly.
  let isDone = false;
  done.then(() => isDone = true);
  for (let turn = 0; turn < TURNS && !isDone; turn++) await undefined;
  if (isDone) return true;
  // In real time only, since the helper may well advance a fake clock.
  const deadline = new Deadline(ms, "real");
  return await deadline.race(done, signal).finally(() => deadline.stop()) !== LATE;
}
