const { describe, it } = globalThis;

export { describe, it as test };

// Mocha never overlaps two tests, so here the two bodies overlap inside one test.
export function concurrently(name, tests) {
  it(name, async function () {
    await Promise.all(tests.map(([, fn]) => fn.call(this)));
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
