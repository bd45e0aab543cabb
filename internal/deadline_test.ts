import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { Deadline, LATE } from "./deadline.ts";
import { LONGEST_TIMER } from "./host/clock.ts";

/** Runs `fn` with timers that fire only when it says so, and a clock that goes on as ever. */
async function withFakeTimers(fn) {
  const real = { setTimeout, clearTimeout }, pending = new Set();
  Object.assign(globalThis, {
    setTimeout(fire, delay) {
      const timer = { delay, fire: () => (pending.delete(timer), fire()) };
      pending.add(timer);
      return timer;
    },
    clearTimeout: (timer) => pending.delete(timer),
  });
  try {
    await fn(() => [...pending]);
  } finally {
    Object.assign(globalThis, real);
  }
}

test("a deadline passes when its timer fires, whatever the clock says", () =>
  withFakeTimers(async (pending) => {
    const deadline = new Deadline(LONGEST_TIMER + 5);
    const waits = [deadline.race(new Promise(() => {})), deadline.pause(Infinity)];
    assert.deepEqual(pending().map(({ delay }) => delay), [LONGEST_TIMER, LONGEST_TIMER]);
    pending()[0].fire();
    assert.equal(deadline.passed, false);
    pending().find(({ delay }) => delay === 5).fire();
    assert.deepEqual(await Promise.all(waits), [LATE, undefined]);
    assert.deepEqual([deadline.passed, deadline.elapsed, pending()], [true, LONGEST_TIMER + 5, []]);

    const afterwards = [deadline.race(new Promise(() => {})), deadline.pause(9)];
    assert.deepEqual(pending().map(({ delay }) => delay), [0, 0]);
    for (const timer of pending()) timer.fire();
    assert.deepEqual(await Promise.all(afterwards), [LATE, undefined]);
    assert.equal(await deadline.race(Promise.resolve(1)), 1);
  }));

test("a signal ends a wait, and stop leaves no timer", () =>
  withFakeTimers(async (pending) => {
    const deadline = new Deadline(60_000), controller = new AbortController();
    const waiting = deadline.race(new Promise(() => {}), controller.signal);
    controller.abort();
    assert.equal(await waiting, LATE);
    deadline.stop();
    assert.deepEqual([deadline.passed, pending()], [false, []]);
  }));

test("a deadline on the real clock sets no timer that a test could fire", () =>
  withFakeTimers(async (pending) => {
    const deadline = new Deadline(undefined, "real");
    const waiting = deadline.race(new Promise(() => {}));
    assert.equal(deadline.passed, false);
    deadline.start(1);
    deadline.start(60_000);
    assert.deepEqual(pending(), []);
    assert.deepEqual([await waiting, deadline.passed], [LATE, true]);
  }));

test("an interrupt ends present and future races, without using the time up", async () => {
  const deadline = new Deadline(), never = new Promise(() => {});
  const waiting = deadline.race(never);
  deadline.interrupt();
  assert.deepEqual([await waiting, await deadline.race(never)], [LATE, LATE]);
  assert.deepEqual([deadline.interrupted, deadline.passed], [true, false]);
});
