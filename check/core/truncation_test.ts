import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { fails } from "../../dev/verdicts.ts";
import * as check from "../mod.ts";
import { show } from "./failure.ts";

const long = "a".repeat(2500);
const [x, y] = [`${long}x`, `${long}y`];
const end = (text) => `…"${"a".repeat(40)}${text}"`;
const rowsOf = (result) => Object.fromEntries(result.rows.map(({ name, value }) => [name, value]));
const raise = (error) => () => {
  throw error;
};

test("texts that differ after their rows have ended are shown where they differ", () => {
  const header = "expected the error message to be";
  const rows = { want: end("x"), have: end("y") };
  fails((o) => check.errorEqual(x, new Error(y), o), header, { ...rows, offset: "2500" });
  fails((o) => check.errorEqual(long, new Error(y), o), header, {
    ...rows,
    want: end(""),
    offset: "2500",
  });
  fails(
    (o) => check.equalFold(`A${x.slice(1)}`, y, o),
    "expected texts to be equal, ignoring case",
    {
      ...rows,
      index: "2500",
    },
  );
  assert.deepEqual(rowsOf(check.greater(y, x)), {
    limit: end("y"),
    have: end("x"),
    offset: "2500",
  });
  assert.deepEqual(rowsOf(check.increasing([y, x])), {
    previous: end("y"),
    have: end("x"),
    offset: "2500",
  });
});

test("a long part is shown where it parts from the text", () => {
  const results = [
    check.contain(x, `b${y}`),
    check.count(1, x, y),
    check.errorContain(x, new Error(y)),
    check.throws(x, raise(new Error(y))),
  ];
  for (const result of results) {
    assert.deepEqual(result.rows.slice(-3), [
      { name: "matched", value: "the first 2500 characters" },
      { name: "then want", value: end("x") },
      { name: "then have", value: end("y") },
    ]);
  }
});

test("values that are cut off before they differ are told apart", () => {
  const differs = `want ${end("x")}, have ${end("y")}, offset 2500`;
  assert.equal(
    rowsOf(check.throws(new Error(x), raise(new Error(y)))).differs,
    `Error.message: ${differs}`,
  );
  for (
    const result of [
      check.has(x, ["b", y]),
      check.arraySubset([x], ["b", y]),
      check.hasKey(x, { b: 1, [y]: 1 }),
    ]
  ) {
    assert.deepEqual(result.rows.slice(-2), [{ name: "nearest", value: "[1]" }, {
      name: "differs",
      value: differs,
    }]);
  }
  const deep = (leaf) => [[[[[[[[leaf]]]]]]]];
  assert.equal(
    rowsOf(check.has(deep(10), [deep(11)])).differs,
    `${"[0]".repeat(8)}: want 10, have 11`,
  );
});

test("zero names the property that its row left out", () => {
  const zeros = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`k${i}`, 0]));
  const have = { ...zeros, k299: { a: 0, b: 7 } };
  assert.deepEqual(rowsOf(check.zero(have)), {
    have: show(have),
    "not zero": "k299.b",
    value: "7",
  });
  const deep = { a: { a: { a: { a: { a: { a: { a: 1 } } } } } } };
  assert.equal(rowsOf(check.zero(deep))["not zero"], "a.a.a.a.a.a.a");
  for (const k3 of [1, "a b", [1, 2], long, Array(200).fill(10)]) {
    assert.deepEqual(Object.keys(rowsOf(check.zero({ ...zeros, k3 }))), ["have"]);
  }
});

test("a class is told from another of its name", () => {
  const [One, Other] = [1, 2].map(() => class Late extends Error {});
  const error = new Other("a");
  for (
    const result of [
      check.type(One, error),
      check.errorAs(One, error),
      check.throws(One, raise(error)),
    ]
  ) {
    assert.match(rowsOf(result).have, / \(another class of that name\)$/);
  }
});

test("a message that shows the difference gets nothing more", () => {
  const [want, have] = [`x${long}`, `y${long}`];
  const rows = { want: show(want), have: show(have) };
  assert.deepEqual(rowsOf(check.errorEqual(want, new Error(have))), rows);
  assert.deepEqual(rowsOf(check.contain(want, have)), rows);
  assert.equal(rowsOf(check.errorIs(new Error("a…"), new Error("ab"))).have, 'Error("ab")');
  assert.deepEqual(rowsOf(check.equalFold(want, have)), { ...rows, index: "0" });
  assert.deepEqual(rowsOf(check.has(want, [have])), { ...rows, have: show([have]) });
  assert.deepEqual(Object.keys(rowsOf(check.throws(new Error(want), raise(new Error(have))))), [
    "want",
    "have",
  ]);
});

test("long bytes are shown where they part from the whole", () => {
  const bytes = (at, value) => new Uint8Array(3000).with(at, value);
  assert.deepEqual(check.contain(bytes(2998, 1), bytes(2998, 2)).rows.slice(2), [
    { name: "matched", value: "the first 2998 bytes" },
    { name: "then want", value: "[1, 0]" },
    { name: "then have", value: "[2, 0]" },
  ]);
  assert.equal(check.contain(bytes(1, 1), bytes(1, 2)).rows.length, 2);
});

test("an item that reads the same as the wanted one is told from it", () => {
  const [One, Other] = [1, 2].map(() => class Point {});
  assert.match(
    rowsOf(check.has(new One(), [1, new Other()])).differs,
    /another class of that name/,
  );
  assert.match(rowsOf(check.has(One, [Other])).differs, /another function/);
  assert.match(rowsOf(check.hasKey(Symbol("a"), { [Symbol("a")]: 1 })).differs, /another symbol/);
  assert.deepEqual(Object.keys(rowsOf(check.arraySubset([x, x], [x]))), ["missing", "have"]);
});
