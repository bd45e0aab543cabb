import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import { finders } from "../assert/finders.ts";
import * as check from "./mod.ts";

const absent = "expected the key to be present";
const unequal = "expected values to be equal";

test("hasKey and hasNoKey know own keys only", () => {
  const key = {};
  const cases = [
    ["a", { a: undefined }],
    [1, { 1: 0 }],
    [0, [1]],
    [NaN, new Map([[NaN, 1]])],
    [[1], new Map([[[0], 0], [[1], 1]])],
    [key, new WeakMap([[key, 1]])],
    ["A", new Headers({ a: "1" })],
    ["has", { has() {}, get() {} }],
    ["cause", new Error("", { cause: 1 })],
    [Symbol.species, { [Symbol.species]: 1 }],
    [
      "a",
      new (class {
        a = 1;
        has() {}
      })(),
    ],
    [
      "a",
      new (class {
        a = 1;
        get() {}
      })(),
    ],
  ];
  for (const [key, have] of cases) {
    passes(
      check.hasKey(key, have),
      check.hasNoKey("toString", have),
      check.hasNoKey("__proto__", have),
    );
    assert.equal(check.hasNoKey(key, have)?.header, "expected the key to be absent");
  }
  fails((o) => check.hasKey("toString", {}, o), absent, { key: '"toString"', keys: "[]" });
  fails((o) => check.hasKey([2], new Map([[[1], 1]]), o), absent, { key: "[2]", keys: "[[1]]" });
  fails((o) => check.hasKey({}, new WeakMap(), o), absent, { key: "{}" });
  fails((o) => check.hasNoKey("a", { a: 1 }, o), "expected the key to be absent", {
    key: '"a"',
    value: "1",
  });
});

test("the finder of hasKey gives the value", () => {
  for (
    const [key, have] of [["a", { a: 7 }], ["a", new Map([["a", 7]])], [[1], new Map([[[1], 7]])]]
  ) {
    assert.deepEqual(finders.hasKey(key, have), { value: 7 });
  }
});

test("a bad key or container is a misuse", () => {
  for (
    const run of [
      check.hasKey,
      check.hasNoKey,
      (key, have, o) => check.hasKeyValue(key, 1, have, o),
    ]
  ) {
    refuses((o) => run("a", null, o), "a Map or a record is needed", "null");
    refuses((o) => run("a", new Set("a"), o), "a Map or a record is needed", 'Set {"a"}');
    refuses(
      (o) => run("a", Promise.resolve({}), o),
      "a Map or a record is needed",
      "Promise(<hidden>)",
    );
    refuses(
      (o) => run(undefined, {}, o),
      "this key must be a string, a number or a symbol",
      "undefined",
    );
    assert.match(run(new Blob(["a"]), new Map([[new Blob(["b"]), 1], [1, 1]])).header, /^misuse: /);
  }
});

test("hasKeyValue reports a difference under the key", () => {
  const key = {};
  passes(
    check.hasKeyValue("a", [1], { a: [1] }),
    check.hasKeyValue(key, 1, new WeakMap([[key, 1]])),
  );
  passes(check.hasKeyValue("a", 1, new Map([["a", 1.05]]), { epsilon: 0.1 }));
  fails((o) => check.hasKeyValue("a", [1], { a: [2] }, o), unequal, {
    trail: "a[0]",
    want: "1",
    have: "2",
  });
  fails((o) => check.hasKeyValue("b", undefined, { a: 1 }, o), absent, {
    key: '"b"',
    keys: '["a"]',
  });
  assert.equal(check.hasKeyValue("a", 1, new Map([["a", 2]])).trail, 'Map["a"]');
  assert.equal(check.hasKeyValue("__proto__", 1, JSON.parse('{"__proto__":2}')).trail, "__proto__");
});

test("mapSubset takes Maps and records, and compares values whole", () => {
  for (const want of [{ a: 1 }, new Map([["a", 1]])]) {
    for (const have of [{ a: 1, b: 2 }, new Map([["a", 1], ["b", 2]])]) {
      passes(check.mapSubset(want, have));
    }
  }
  fails((o) => check.mapSubset({ a: 1 }, { a: 2, b: 2 }, o), unequal, {
    trail: "a",
    want: "1",
    have: "2",
  });
  fails((o) => check.mapSubset({ a: undefined }, {}, o), unequal, {
    trail: "a",
    want: "undefined",
    have: "<missing>",
  });
  assert.equal(check.mapSubset({ a: {} }, { a: { b: 1 } }).trail, "a.b");
  assert.equal(check.mapSubset({ toString: {}.toString }, {}).trail, "toString");
  refuses((o) => check.mapSubset([], {}, o), "the subset must be a Map or a plain object", "[]");
  refuses((o) => check.mapSubset({}, undefined, o), "a Map or a record is needed", "undefined");
  refuses(
    (o) => check.mapSubset(new Map([[null, 1]]), {}, o),
    "this key must be a string, a number or a symbol",
    "null",
  );
});

test("two wanted keys that a record would merge are both checked", () => {
  assert.ok(check.mapSubset(new Map([[1, "x"], ["1", "a"]]), { 1: "a" }));
});

test("mapsSubset pairs the arrays by index", () => {
  passes(check.mapsSubset([{ a: 1 }, { b: 2 }], [{ a: 1, b: 1 }, new Map([["b", 2]])]));
  fails((o) => check.mapsSubset([{ a: 1 }, { a: 2 }], [{ a: 1 }, { a: 3 }], o), unequal, {
    trail: "[1].a",
    want: "2",
    have: "3",
  });
  fails((o) => check.mapsSubset([], [{}], o), "expected arrays of the same length", {
    want: "0",
    have: "1",
  });
  refuses((o) => check.mapsSubset({}, [], o), "an array of Maps or records is needed", "{}");
  refuses((o) => check.mapsSubset([], "", o), "an array of Maps or records is needed", '""');
  fails((o) => check.mapsSubset([{}], [1], o), "misuse: a Map or a record is needed", {
    trail: "[0]",
    given: "1",
  });
});
