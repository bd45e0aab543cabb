// With the mock of the runtime's own runner. e2e/mocks_test.ts has the other libraries.

import assert from "node:assert/strict";
import process from "node:process";
import { runtime, test } from "../dev/test.ts";
import { fails, passes, refuses, reportDetails } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const header = "expected the mock to have these calls";

function called(...calls) {
  const mock = runtime === "bun"
    ? process.getBuiltinModule("bun:test").mock()
    : process.getBuiltinModule("node:test").mock.fn();
  for (const args of calls) mock(...args);
  return mock;
}

test("calls compares every call, and every argument", () => {
  const mock = called([1, { a: 1 }], []);
  passes(check.calls([[1, { a: check.where.positive() }], []], mock), check.calls([], called()));
  fails((o) => check.calls([[1, { a: 2 }], []], mock, o), header, {
    trail: "[0][1].a",
    want: "2",
    have: "1",
  });
  assert.equal(check.calls([[1, { a: 1 }]], mock).trail, "[1]");
  assert.equal(check.calls([[1], []], mock).trail, "[0][1]");
  assert.equal(check.calls([[]], called([undefined])).trail, "[0][0]");
});

test("unordered frees the order of the calls, and not of their arguments", () => {
  const options = { unordered: true };
  const mock = called([1, 2], [[3, 4]]);
  passes(check.calls([[[3, 4]], [1, 2]], mock, options));
  passes(check.calls([[check.where.equal([4, 3], options)], [1, 2]], mock, options));
  passes(check.calls([[[3, 4]], [1, 0]], mock, { ...options, skipTrails: ["[*][1]"] }));
  assert.equal(check.calls([[[4, 3]], [1, 2]], mock, options).trail, "[0][0][0]");
  assert.ok(check.calls([[check.where.equal([4, 3])], [1, 2]], mock, options));
  assert.ok(check.calls([[1, 2]], mock, options));
  assert.equal(check.calls([[[3, 4]], [2, 1]], mock, options).trail, "[1][0]");
  assert.equal(check.calls([[1, 2]], called(), options).rows[0].value, "[1, 2]");
});

test("unordered calls run each where about once, passing or failing", () => {
  let runs = 0;
  const counted = check.where(() => void runs++), length = 500;
  for (const args of [(n, x) => [x, n], (n, x) => [[x], { n }], (n, x) => [{ x, n }]]) {
    const mock = called(...Array.from({ length }, (_, i) => args(i * 37 % length, "x")));
    for (const first of [0, -1]) {
      const want = Array.from({ length }, (_, i) => args(i || first, counted));
      runs = 0;
      assert.equal(check.calls(want, mock, { unordered: true }) === undefined, first === 0);
      assert.ok(runs >= length && runs <= 2 * length, `${args}: ${runs} runs`);
    }
  }
});

test("all the calls, and the nearest to a missing one, travel beside the message", () => {
  assert.deepEqual(reportDetails(check.calls([["b", 2]], called(["a", 1], ["b", 3]))), {
    calls: '[["a", 1], ["b", 3]]',
    missing: '["b", 2]',
    nearest: '[1] ["b", 3]',
    differs: "[1]: want 2, have 3",
  });
  assert.deepEqual(reportDetails(check.calls([], called([1]))), { calls: "[[1]]" });
});

test("what is no list of calls, or no mock, is a misuse", () => {
  const lists = "a list of calls is needed, each a list of arguments";
  refuses((o) => check.calls([1], called([1]), o), lists, "[1]");
  refuses((o) => check.calls(1, called([1]), o), lists, "1");
  const cause = "a mock of @std/testing, node:test, Vitest, Jest, Bun or Sinon is needed";
  refuses((o) => check.calls([], undefined, o), cause, "undefined");
  const lookalike = Object.assign(() => {}, { calls: [], args: [], mock: { calls: [] } });
  for (const other of [() => {}, lookalike, called().mock, []]) {
    assert.equal(check.calls([], other).header, `misuse: ${cause}`);
  }
});
