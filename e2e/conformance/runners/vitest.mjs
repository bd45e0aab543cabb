import { describe, test } from "vitest";

export { describe, test };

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
