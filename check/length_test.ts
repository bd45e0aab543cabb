import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const different = "expected a different length";

test("len counts each kind of collection", () => {
  const pairs = [["a", "1"], ["b", "2"]];
  class Sized {
    size = 2;
  }
  class Long {
    length = 2;
  }
  class Pool {
    size = 10;
    *[Symbol.iterator]() {
      yield* [1, 2];
    }
  }
  const values = [
    "😀",
    [1, 2],
    new Map(pairs),
    new Set("ab"),
    new Uint32Array(2),
    new ArrayBuffer(2),
    { a: 1, [Symbol()]: 2 },
    new Headers(pairs),
    new Sized(),
    new Long(),
    new Pool(),
  ];
  for (const value of values) {
    passes(check.len(2, value), check.atLeastLen(2, value), check.atLeastLen(0, value));
    assert.equal(check.len(1, value)?.header, different);
    assert.equal(check.len(3, value)?.rows[1].value, "2");
    assert.equal(check.atLeastLen(3, value)?.rows[1].value, "2");
  }
  passes(check.len(0, []));
});

test("their failures show the lengths and the value", () => {
  fails((o) => check.len(1, [1, 2, 3], o), different, { want: "1", have: "3", value: "[1, 2, 3]" });
  fails((o) => check.len(0, { a: 1 }, o), different, { want: "0", have: "1", value: "{a: 1}" });
  fails((o) => check.len(0, new Set("ab"), o), different, {
    want: "0",
    have: "2",
    value: 'Set {"a", "b"}',
  });
  fails((o) => check.atLeastLen(2, "a", o), "expected a greater length", {
    want: "at least 2",
    have: "1",
    value: '"a"',
  });
});

test("an iterable is read no further than needed, and closed", () => {
  const log = [];
  function* endless() {
    try {
      for (let i = 0;; i++) yield log.push(i);
    } finally {
      log.push("closed");
    }
  }
  passes(check.atLeastLen(0, endless()), check.atLeastLen(2, endless()));
  assert.deepEqual(log.splice(0), [0, 1, "closed"]);
  assert.deepEqual(check.len(2, endless()).rows[1], { name: "have", value: "more than 2" });
  assert.deepEqual(log, [0, 1, 2, "closed"]);
});

test("a bad count or a value with no length is a misuse", () => {
  for (const run of [check.len, check.atLeastLen]) {
    for (const n of [NaN, -1, 1.5, undefined]) {
      refuses((o) => run(n, [], o), "a count must be a whole number, zero or more", `${n}`);
    }
    for (const have of [5, null]) {
      refuses((o) => run(0, have, o), "this value has no length", `${have}`);
    }
    refuses((o) => run(0, Promise.resolve([]), o), "this value has no length", "Promise(<hidden>)");
    refuses(
      (o) => run(1, { length: 3 }, o),
      "it is unclear whether to count the keys or read `length`",
      "{length: 3}",
    );
  }
});
