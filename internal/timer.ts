// A timer for waits that a test may speed up with fake timers. It fires even if they never advance.

import { LONGEST_TIMER, realTime } from "./host/clock.ts";

/** Starts a timer, and returns a function that cancels it. */
export type Timer = (ms: number, fn: () => void) => () => void;

/** A timer that fires by the `setTimeout` that is global now or by real time, whichever is first. */
export function currentTimer(): Timer {
  const [start, clear] = [setTimeout, clearTimeout];
  return (ms, fn) => {
    const cancel = (): void => {
      clear(id);
      cancelReal();
    };
    const fire = (): void => {
      cancel();
      fn();
    };
    const id = start(fire, Math.min(ms, LONGEST_TIMER));
    // The extra millisecond lets the test's own timers that are already due fire first.
    let cancelReal = realTime.after(ms, () => cancelReal = realTime.after(1, fire));
    return cancel;
  };
}
