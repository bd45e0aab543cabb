// Deno has steps instead of suites, and runs the tests of one file one at a time.

export { fakeTimers } from "./sinon.mjs";

let steps;

// Deno has hooks from 2.5. Before that, a user calls them in the test.
const before = [];
const after = [];

function withHooks(fn) {
  if (before.length + after.length === 0) return fn;
  return async (context) => {
    for (const hook of before) await hook();
    try {
      await fn(context);
    } finally {
      for (const hook of after) await hook();
    }
  };
}

export function test(name, fn) {
  if (steps) steps.push({ name, fn });
  else Deno.test(name, withHooks(fn));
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

export const beforeEach = Deno.test.beforeEach ?? ((fn) => before.push(fn));
export const afterEach = Deno.test.afterEach ?? ((fn) => after.push(fn));

export function retriedWithin(timeout, name, fn) {
  Deno.test({ name, fn, timeout, retry: 1 });
}
