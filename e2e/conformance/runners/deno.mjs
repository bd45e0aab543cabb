// Deno has steps instead of suites, and runs the tests of one file one at a time.

export { fakeTimers } from "./sinon.mjs";

let steps;

export function test(name, fn) {
  if (steps) steps.push({ name, fn });
  else Deno.test(name, fn);
}

export function describe(name, declare) {
  const own = steps = [];
  declare();
  steps = undefined;
  Deno.test(name, async (context) => {
    for (const step of own) await context.step(step);
  });
}

export function concurrently(name, tests) {
  const unsanitized = {
    sanitizeOps: false,
    sanitizeResources: false,
    sanitizeExit: false,
  };
  Deno.test(name, async (context) => {
    await Promise.all(
      tests.map(([name, fn]) => context.step({ name, fn, ...unsanitized })),
    );
  });
}

export function each(rows, fn) {
  for (const row of rows) {
    Deno.test(`row ${row[0]}`, (context) => fn(...row, context));
  }
}

export function testWithin(timeout, name, fn) {
  Deno.test({ name, fn, timeout });
}

export const { beforeEach, afterEach } = Deno.test;

export function retriedWithin(timeout, name, fn) {
  Deno.test({ name, fn, timeout, retry: 1 });
}
