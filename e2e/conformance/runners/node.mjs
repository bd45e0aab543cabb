import { afterEach, before, beforeEach, describe, mock, test } from "node:test";

export { afterEach, before, beforeEach, describe, test };

export function concurrently(name, tests) {
  describe(name, { concurrency: true }, () => {
    for (const [name, fn] of tests) test(name, fn);
  });
}

export function each(rows, fn) {
  for (const row of rows) {
    test(`row ${row[0]}`, (context) => fn(...row, context));
  }
}

export function testWithin(timeout, name, fn) {
  test(name, { timeout }, fn);
}

export function fakeTimers() {
  mock.timers.enable();
  return { advance: (ms) => mock.timers.tick(ms), restore: () => mock.timers.reset() };
}
