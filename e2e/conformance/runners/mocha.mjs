export { fakeTimers } from "./sinon.mjs";

const { afterEach, describe, it } = globalThis;

export { afterEach, describe, it as test };

export function beforeEach(fn) {
  globalThis.beforeEach(function () {
    fn(this);
  });
}

// Mocha never overlaps two tests, so here the two bodies overlap inside one test.
export function concurrently(name, tests) {
  it(name, async function () {
    const bodies = tests.map(([, fn]) => fn.call(this));
    await Promise.allSettled(bodies); // The first failure must not end the run under the other.
    await Promise.all(bodies);
  });
}

export function each(rows, fn) {
  for (const row of rows) {
    it(`row ${row[0]}`, function () {
      return fn.apply(this, row);
    });
  }
}

export function testWithin(timeout, name, fn) {
  it(name, fn).timeout(timeout);
}

export function retriedWithin(timeout, name, fn) {
  it(name, fn).timeout(timeout).retries(1);
}
