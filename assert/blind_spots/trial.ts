// Runs the helper once, on a `T` of its own, and never waits for it without end.

import { Deadline, LATE } from "../../internal/deadline.ts";
import { createWatchdog } from "../../internal/host/watchdog.ts";
import type { Site } from "../../tester/report/site.ts";
import { signalOf } from "../../tester/run/any_t.ts";
import { type Outcome, startAttempt } from "../../tester/run/attempt.ts";
import { unreportedIn } from "../../tester/run/returned.ts";
import type { T } from "../../tester/t.ts";

/** Gives the helper a value. `LATE` means that it did not finish in time. */
export type Trial = (value: unknown) => Promise<Outcome | typeof LATE>;

/** Prepares the trials of `helper`. Each gets `timeout` milliseconds, its cleanups included. */
export function trials(
  t: T,
  helper: (t: T, value: unknown) => unknown,
  site: Site,
  timeout: number,
): Trial {
  const watchdog = createWatchdog(timeout);
  const signal = signalOf(t);
  return async (value) => {
    let isLate = false;
    const attempt = startAttempt(
      t,
      async (t) => {
        const result = watchdog(() => helper(t, value));
        isLate = result === LATE;
        const returned = unreportedIn(await result);
        if (returned) t.error(returned.message);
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
