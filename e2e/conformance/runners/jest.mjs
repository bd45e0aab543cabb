import { jest } from "@jest/globals";

const { afterEach, describe, expect, test } = globalThis;

export { afterEach, describe, expect, test };

// A hook with a parameter would be handed `done`.
export const beforeEach = (fn) => globalThis.beforeEach(() => fn());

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
  // Jest 29.0 fails to fake it on Node 20, where it is read-only.
  Object.defineProperty(globalThis, "performance", { value: performance, writable: true });
  jest.useFakeTimers();
  return { advance: (ms) => jest.advanceTimersByTime(ms), restore: () => jest.useRealTimers() };
}

export function retriedWithin(timeout, name, fn) {
  jest.retryTimes(1, { retryImmediately: true });
  test(name, fn, timeout);
}
