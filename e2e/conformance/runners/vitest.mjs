import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

export { afterEach, beforeEach, describe, expect, test };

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
  vi.useFakeTimers();
  return { advance: (ms) => vi.advanceTimersByTime(ms), restore: () => vi.useRealTimers() };
}

export function retriedWithin(timeout, name, fn) {
  test(name, { timeout, retry: 1 }, fn);
}
