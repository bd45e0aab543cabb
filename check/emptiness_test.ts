import assert from "node:assert/strict";
import { hasTemporal, test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

class Span {
  nanoseconds;
  constructor(nanoseconds) {
    this.nanoseconds = nanoseconds;
  }
}
class Point {
  x = 0;
}
class Vault {
  #secret = 1;
  open = 0;
  read() {
    return this.#secret;
  }
}

test("the four checks agree on scalars and collections", () => {
  const scalars = [null, undefined, false, 0, -0, 0n, "", Object(0), new Date(0), new Span(0n)];
  const collections = [[], {}, new Map(), new Set(), new ArrayBuffer(0), new Headers(), new Blob()];
  for (const value of [...scalars, ...collections]) {
    passes(check.zero(value), check.empty(value));
    assert.equal(check.notZero(value)?.header, "expected a non-zero value");
    assert.equal(check.notEmpty(value)?.header, "expected a non-empty value");
  }
  const others = [true, -1, " ", Symbol(), Object(1), new Date(1), new Span(1n), () => {}, /a/];
  const more = [[0], new Set([0]), new Error(), new URL("a:b"), new Intl.Locale("en"), {
    [Symbol()]: 1,
  }];
  for (const value of [...others, ...more]) {
    passes(check.notZero(value), check.notEmpty(value));
    assert.equal(check.zero(value)?.header, "expected a zero value");
    assert.equal(check.empty(value)?.header, "expected an empty value");
  }
});

test("their failures show the value", () => {
  fails((o) => check.zero({ a: { b: 1 } }, o), "expected a zero value", { have: "{a: {b: 1}}" });
  fails((o) => check.notZero({ a: "" }, o), "expected a non-zero value", { have: '{a: ""}' });
  fails((o) => check.empty({ a: 0 }, o), "expected an empty value", { have: "{a: 0}" });
  fails((o) => check.notEmpty([], o), "expected a non-empty value", { have: "[]" });
});

test("zero looks through properties, cycles and any depth", () => {
  const cyclic = { a: 0 };
  cyclic.self = cyclic;
  let deep = {};
  for (let i = 0; i < 50_000; i++) deep = { deep };
  passes(
    check.zero(cyclic),
    check.zero(deep),
    check.zero(new Point()),
    check.notEmpty(new Point()),
  );
  passes(check.notZero({ nanoseconds: 0n, more: 1 }));
});

test("isZero has the last word", () => {
  passes(check.zero({ n: 1, isZero: () => true }), check.notZero({ isZero: () => false }));
  passes(check.zero({ isZero: false }));
  refuses((o) => check.notZero({ isZero: () => 0 }, o), "isZero() must return a boolean", "0");
});

test("what cannot be judged is a misuse in both directions", () => {
  const unseen = "what this value holds cannot be seen";
  for (const run of [check.zero, check.notZero, check.empty, check.notEmpty]) {
    refuses((o) => run(NaN, o), "NaN is not a number", "NaN");
    refuses((o) => run(new Date(NaN), o), "not a time: the Date is invalid", "Date(invalid)");
    refuses((o) => run(Promise.resolve(), o), unseen, "Promise(<hidden>)");
    refuses((o) => run(new WeakMap(), o), unseen, "WeakMap(<hidden>)");
    assert.equal(run({ async *[Symbol.asyncIterator]() {} })?.header, `misuse: ${unseen}`);
    assert.equal(run(new (class {})())?.header, `misuse: ${unseen}`);
  }
  refuses((o) => check.zero(new Vault(), o), unseen, "Vault {open: 0}");
  refuses((o) => check.notZero({ a: NaN, b: 0 }, o), "NaN is not a number", "NaN");
  passes(check.notZero({ a: NaN, b: 1 }));
});

test("an endless iterable is read for one item", () => {
  let reads = 0;
  passes(check.notEmpty({
    *[Symbol.iterator]() {
      while (true) yield reads++;
    },
  }));
  assert.equal(reads, 1);
});

test("Temporal values are zero at the epoch and at no length", () => {
  passes(check.zero(new Temporal.Instant(0n)), check.notZero(new Temporal.Instant(1n)));
  passes(check.zero(new Temporal.Duration()), check.notZero(new Temporal.Duration(1)));
}, { skip: !hasTemporal });
