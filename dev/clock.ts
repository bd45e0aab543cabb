// Virtual time, for tests that measure a wait or race two timers. A real timer may fire early by
// `performance.now`, or late by any amount, so such a test would pass or fail by the machine's load.

import { setImmediate } from "node:timers/promises";
import { realTime } from "../internal/host/clock.ts";
import { test } from "./test.ts";

interface Timer {
  readonly due: number;
  readonly fire: () => void;
}

/**
 * Runs `fn` with `setTimeout`, `performance.now` and `realTime` on a clock that starts at 0, and jumps to the
 * next timer whenever nothing else can run. `fn` may wait for timers and promises only, and must
 * leave no timer behind.
 */
export async function onVirtualClock(fn: () => unknown): Promise<void> {
  const real = { setTimeout, clearTimeout };
  const ownRealTime = { ...realTime };
  const ownNow = Object.getOwnPropertyDescriptor(performance, "now");
  const timers = new Set<Timer>();
  let now = 0, hasEnded = false;
  Object.defineProperty(performance, "now", { value: () => now, configurable: true });
  Object.assign(globalThis, {
    setTimeout(fire: () => void, delay = 0): Timer {
      const timer = { due: now + delay, fire };
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer: Timer) => void timers.delete(timer),
  });
  Object.assign(realTime, {
    now: () => now,
    after(delay: number, fire: () => void): () => void {
      const timer = { due: now + delay, fire };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
  });
  try {
    const work = (async () => await fn())();
    work.then(() => hasEnded = true, () => hasEnded = true);
    for (await setImmediate(); !hasEnded; await setImmediate()) {
      const [next] = [...timers].sort((a, b) => a.due - b.due);
      if (next === undefined) throw new Error("the test waits, and no timer is left to wake it");
      timers.delete(next);
      now = next.due;
      next.fire();
    }
    await work;
    if (timers.size > 0) throw new Error(`the test left ${timers.size} of its timers behind`);
  } finally {
    Object.assign(globalThis, real);
    Object.assign(realTime, ownRealTime);
    if (ownNow) Object.defineProperty(performance, "now", ownNow);
    else Reflect.deleteProperty(performance, "now");
  }
}

/** Declares a test that runs on the virtual clock. */
export function clockTest(name: string, fn: () => unknown): void {
  test(name, () => onVirtualClock(fn));
}
