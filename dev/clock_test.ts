import assert from "node:assert/strict";
import { onVirtualClock } from "./clock.ts";
import { never, sleep } from "./outcome.ts";
import { test } from "./test.ts";

test("virtual timers fire by time, then in the order they were set", async () => {
  const seen = [];
  await onVirtualClock(async () => {
    const note = (name) => () => seen.push([name, performance.now()]);
    setTimeout(note("c"), 3_600_000);
    setTimeout(note("a"), 5);
    setTimeout(note("b"), 5);
    clearTimeout(setTimeout(note("cleared"), 1));
    await sleep(3_600_000);
  });
  assert.deepEqual(seen, [["a", 5], ["b", 5], ["c", 3_600_000]]);
});

test("a failure, a hang and a leftover timer all fail, and the real clock comes back", async () => {
  const real = [setTimeout, clearTimeout, performance.now];
  const cases = [
    [() => assert.fail("at once"), "at once"],
    [() => sleep(9).then(() => assert.fail("later")), "later"],
    [never, "the test waits, and no timer is left to wake it"],
    [() => void sleep(9), "the test left 1 of its timers behind"],
  ];
  for (const [fn, message] of cases) {
    await assert.rejects(onVirtualClock(fn), { message });
    assert.deepEqual([setTimeout, clearTimeout, performance.now], real);
  }
});
