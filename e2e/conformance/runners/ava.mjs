// AVA has no suites, and overlaps the tests of a file unless they are serial.

import ava from "ava";

export { fakeTimers } from "./sinon.mjs";

let suite = "";

// A test that is not wrapped in withT still needs an assertion of AVA's.
export function test(name, fn) {
  ava.serial(suite + name, "then" in fn ? fn : async (t) => (await fn(t), t.pass()));
}

export function describe(name, declare) {
  suite = `${name}/`;
  declare();
  suite = "";
}

export const beforeEach = (fn) => ava.beforeEach(fn);
export const afterEach = (fn) => ava.afterEach.always(fn);

export function concurrently(name, tests) {
  for (const [own, fn] of tests) ava(`${name}/${own}`, fn);
}

// AVA puts its context before a row, where the cases expect it last.
export function each(rows, fn) {
  for (const row of rows) ava.serial(`row ${row[0]}`, (t) => fn(...row, t));
}
