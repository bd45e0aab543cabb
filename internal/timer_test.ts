import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { Deadline, LATE } from "./deadline.ts";
import { sleep } from "./host/clock.ts";

test("a deadline passes in real time under timers and a clock that stand still", async () => {
  const real = { setTimeout, clearTimeout, performance };
  const fake = (globals) => {
    for (const [key, value] of Object.entries(globals)) {
      Object.defineProperty(globalThis, key, { value, writable: true });
    }
  };
  fake({ setTimeout() {}, clearTimeout() {}, performance: { now: () => 0 } });
  try {
    const deadline = new Deadline(5);
    assert.equal(await deadline.race(new Promise(() => {})), LATE);
    assert.ok(deadline.passed);
    await deadline.pause(1);
  } finally {
    fake(real);
  }
});

test("without shared memory a signal keeps the time", async () => {
  const { waitAsync } = Atomics, alive = setTimeout(() => {}, 60_000);
  const woken = new Promise((resolve) => {
    Atomics.waitAsync = undefined;
    sleep(0.5, () => resolve("woken"));
    Atomics.waitAsync = waitAsync;
  });
  assert.equal(await woken.finally(() => clearTimeout(alive)), "woken");
});

test("a fake AbortSignal.timeout does not hold up real time", async () => {
  const { timeout } = AbortSignal;
  AbortSignal.timeout = function fake() {
    return new AbortController().signal;
  };
  const deadline = new Deadline(5, "real");
  AbortSignal.timeout = timeout;
  assert.equal(await deadline.race(new Promise(() => {})), LATE);
});
