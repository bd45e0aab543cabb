import { expect, test as base } from "@playwright/test";

export { expect };
export const test = base;
export const { describe, afterEach } = base;

export function beforeEach(fn) {
  // deno-lint-ignore no-empty-pattern
  base.beforeEach(({}, info) => fn(info));
}

// Playwright overlaps only tests in different processes, so here the two bodies share one test.
export function concurrently(name, tests) {
  // deno-lint-ignore no-empty-pattern
  base(name, async ({}, info) => {
    const bodies = tests.map(([, fn]) => fn({}, info));
    await Promise.allSettled(bodies); // The first failure must not end the run under the other.
    await Promise.all(bodies);
  });
}

export function each(rows, fn) {
  // deno-lint-ignore no-empty-pattern
  for (const row of rows) base(`row ${row[0]}`, ({}, info) => fn(...row, info));
}

export function testWithin(timeout, name, fn) {
  describe(() => {
    describe.configure({ timeout });
    base(name, fn);
  });
}
