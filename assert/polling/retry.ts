import { LATE } from "../../internal/deadline.ts";
import { startAttempt } from "../../tester/run/attempt.ts";
import type { T } from "../../tester/t.ts";
import { grace, type PollResult, type Schedule } from "./attempts.ts";

/** Makes attempts until one passes, and gives its value. The last one starts at the deadline. */
export async function retry<Value>(
  { t, site, signal, deadline, every, failure, noteFinished }: Schedule,
  goal: string,
  attempt: (t: T) => Promise<Value>,
): Promise<PollResult<Value>> {
  for (let count = 1, slowest = 0;; count++) {
    const begun = deadline.elapsed;
    // In a cleanup the signal has aborted already, and there is one attempt.
    const isLast = deadline.passed || signal.aborted;
    const limit = isLast ? grace(slowest) : deadline;
    let value: Value | undefined;
    const body = async (t: T) => void (value = await attempt(t));
    const running = startAttempt(t, body, site, { dryRun: !isLast });
    if (await limit.race(running.done, signal) === LATE) running.abandon();
    if (isLast) limit.stop();
    const outcome = await running.done;

    if (outcome.stop) throw outcome.stop;
    if (!outcome.failed && !outcome.abandoned) return { skipped: outcome.skipped, value };
    if (!outcome.abandoned) {
      slowest = Math.max(slowest, deadline.elapsed - begun);
      noteFinished(count, outcome);
    }
    if (!isLast && !signal.aborted) await deadline.pause(every, signal);
    if (isLast || signal.aborted) {
      const when = signal.aborted ? "before the test's signal aborted" : "in time";
      return { result: failure(`expected ${goal} ${when}`, count, outcome) };
    }
  }
}
