import { afterEach, beforeEach as before, describe, expect, jest, test } from "bun:test";
import { fakeTimers as sinonTimers } from "./sinon.mjs";

export { afterEach, describe, expect, test };

// A hook with a parameter would be handed `done`.
export const beforeEach = (fn) => before(() => fn());

export function concurrently(name, tests) {
  describe(name, () => {
    for (const [name, fn] of tests) test.concurrent(name, fn);
  });
}

export function each(rows, fn) {
  test.each(rows)("row %d", fn);
}

export function testWithin(timeout, name, fn) {
  test(name, fn, timeout);
}

export function fakeTimers() {
  // Bun 1.2 has none of its own.
  if (!jest.advanceTimersByTime) return sinonTimers();
  jest.useFakeTimers();
  return { advance: (ms) => jest.advanceTimersByTime(ms), restore: () => jest.useRealTimers() };
}

export function retriedWithin(timeout, name, fn) {
  test(name, fn, { timeout, retry: 1 });
}
