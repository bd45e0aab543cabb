// With the mock of the runtime's own runner. e2e/mocks_test.ts has the other libraries.

import assert from "node:assert/strict";
import process from "node:process";
import { runtime, test } from "../dev/test.ts";
import { fails, passes, refuses, reportDetails, reported } from "../dev/verdicts.ts";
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
  assert.deepEqual(reportDetails(check.calls([["a", 1], ["b", 2]], called(["a", 1], ["b", 3]))), {
    calls: '[0] ["a", 1], [1] ["b", 3]',
    missing: '["b", 2]',
    nearest: '[1] ["b", 3]',
    differs: "[1]: want 2, have 3",
  });
});

test("the report of too many or too few calls leads with both counts", () => {
  assert.equal(
    reported(check.calls([["a"]], called(["a"], ["a"]))),
    'expected 1 call, but the mock had 2:\n  calls: [0] ["a"], [1] ["a"]',
  );
  assert.equal(
    reported(check.calls([[1], [2]], called([1]), { comment: "why" })),
    "expected 2 calls, but the mock had 1:\n    calls: [0] [1]\n  missing: [2]\n  comment: why",
  );
  const many = Array.from({ length: 20 }, (_, i) => [i]);
  const text = reported(check.calls(many, called(...many.toSpliced(15, 0, ["x"]))));
  assert.match(text, /… 11 more\n +differs at: \[15\] \["x"\]$/);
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

test("callCount leads with both counts, and the report lists the calls", () => {
  passes(check.callCount(0, called()), check.callCount(2, called([], [1])));
  const twice = called(["a", { b: 1 }], []);
  fails((o) => check.callCount(1, twice, o), "expected 1 call, but the mock had 2");
  fails((o) => check.callCount(2, called(), o), "expected 2 calls, but the mock had 0");
  assert.deepEqual(reportDetails(check.callCount(1, twice)), {
    calls: '[0] ["a", {b: 1}], [1] []',
  });
  assert.equal(reported(check.callCount(1, called([], []))), "expected 1 call, but the mock had 2");
  const many = called(...Array.from({ length: 12 }, (_, i) => [i]));
  assert.match(reportDetails(check.callCount(1, many)).calls, /\n\[9\] \[9\]\n… 2 more$/);
  const cause = "a count must be a whole number, zero or more";
  refuses((o) => check.callCount(-1, twice, o), cause, "-1");
});

test("calledWith looks at every call, and shows how the nearest differs", () => {
  const mock = called(["ann", { tries: 1 }], ["bob", { tries: 2 }], []);
  passes(
    check.calledWith(["bob", { tries: check.where.positive() }], mock),
    check.calledWith([], mock),
    check.calledWith(["ann", { tries: 9 }], mock, { skipTrails: ["[1].tries"] }),
  );
  const start = "expected a call with these arguments, but";
  fails(
    (o) => check.calledWith(["bob", { tries: 3 }], mock, o),
    `${start} the nearest, call [1], differs`,
    { trail: "[1].tries", want: "3", have: "2" },
  );
  fails((o) => check.calledWith([1], called([2]), o), `${start} the only call differs`, {
    trail: "[0]",
    want: "1",
    have: "2",
  });
  fails((o) => check.calledWith([], called(), o), `${start} the mock was never called`, {
    want: "[]",
  });
  assert.equal(check.calledWith(["ann"], mock).trail, "[1]");
});

test("calledWith fails if a condition passes only when the failure is described", () => {
  let asked = 0;
  const second = check.where(() => check.equal(2, ++asked));
  assert.match(check.calledWith([second], called([1])).message, /^expected a call with/);
});

test("lastCalledWith looks at the last call alone", () => {
  const mock = called([1], [2]), header = "expected the last call to have these arguments";
  passes(check.lastCalledWith([2], mock));
  fails((o) => check.lastCalledWith([1], mock, o), header, { trail: "[0]", want: "1", have: "2" });
  assert.deepEqual(reportDetails(check.lastCalledWith([1], mock)), { calls: "[0] [1], [1] [2]" });
  fails((o) => check.lastCalledWith([], called(), o), `${header}, but the mock was never called`, {
    want: "[]",
  });
});

test("the checks of one call keep arguments in order, and refuse what is no list or mock", () => {
  const noMock = "a mock of @std/testing, node:test, Vitest, Jest, Bun or Sinon is needed";
  refuses((o) => check.callCount(0, undefined, o), noMock, "undefined");
  for (const checkCall of [check.calledWith, check.lastCalledWith]) {
    assert.equal(checkCall([2, 1], called([1, 2]), { unordered: true }).trail, "[0]");
    refuses((o) => checkCall("a", called(["a"]), o), "a list of arguments is needed", '"a"');
    refuses((o) => checkCall([], undefined, o), noMock, "undefined");
    assert.match(check.not(checkCall([check.where.positive()], called(["a"]))).header, /^misuse/);
  }
});
