// That the fast path never says "equal" wrongly is in agreement_test.ts, laws_test.ts and
// rules_test.ts. These show that it does say so for ordinary data, and does not repeat its work.

import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { Purse, Thing } from "../../dev/values.ts";
import { where } from "../core/where.ts";
import { equal } from "../equality.ts";
import { FastPath } from "./fast.ts";
import { Cursor } from "./patterns.ts";
import { readPolicy } from "./policy.ts";
import { compare } from "./verdict.ts";

const isSure = (a, b) => new FastPath().whole(a, b);
const nest = (levels, wrap, leaf) => levels === 0 ? leaf : wrap(nest(levels - 1, wrap, leaf));

test("ordinary data is settled by the fast path", () => {
  const ordinary = [
    () => 1,
    () => NaN,
    () => ({}),
    () => ({ a: NaN, b: null, c: [undefined, NaN, "s", { d: new Date(1) }] }),
    () => Object.assign(Object.create(null), { a: {} }),
    () => Object.assign(new Thing(), { a: [] }),
    () => new Map([["k", { a: 1 }], [1, 1]]),
    () => new Set([1, "a"]),
    () => Float64Array.of(1, 2),
    () => new Uint8Array(1000),
    () => [new URL("a:b"), /a/g],
    () => {
      const parent = { children: [] };
      parent.children.push({ parent }, { parent });
      return parent;
    },
    () => nest(10, (a) => ({ a }), 1),
  ];
  for (const make of ordinary) assert.equal(isSure(make(), make()), true, `${make}`);
  assert.equal(isSure({ a: 1, b: 2 }, { b: 2, a: 1 }), true);
});

test("so are a subset, and values that differ under skipped trails only", () => {
  assert.equal(new FastPath().whole([{ a: {} }], [{ a: { b: 1 }, c: 1 }], undefined, true), true);
  const data = (id) => [{ id, byName: new Map([["id", id]]) }, id];
  const { patterns } = readPolicy({ skipTrails: ["**.id", "[1]"] }, false);
  assert.equal(new FastPath().whole(data(1), data(2), Cursor.at(patterns, "")), true);
});

test("beside a where, the rest of a record is still compared", () => {
  const want = [{ a: [1], f: where(() => {}), c: 1 }];
  assert.equal(equal(want, [{ c: 1, a: [1], f: 1 }]), undefined);
  assert.equal(equal(want, [{ a: [1], f: 1, c: 2 }]).trail, "[0].c");
  assert.equal(equal(want, [{ a: [1], c: 1 }]).trail, "[0].f");
  assert.equal(equal(want, [{ a: [1], f: 1, c: 1, d: 1 }]).trail, "[0].d");
});

test("anything unusual is left to the general walk", () => {
  const unusual = [
    () => new Purse(1),
    () => new Thing(),
    () => Array(1),
    () => ({ [Symbol.iterator]: 1 }),
    () => new Set([{}]),
    () => Object.assign(new URL("a:b"), { a: 1 }),
    () => ({
      get a() {
        throw new Error("no");
      },
    }),
    () => nest(2000, (a) => ({ a }), 1),
    () => nest(2000, (a) => [a], 1),
    () => nest(2000, (a) => new Map([[0, a]]), 1),
  ];
  for (const make of unusual) assert.equal(isSure(make(), make()), false, `${make}`);
  for (const [a, b] of [[NaN, 1], [null, {}], [1, Object(1)], [() => {}, () => {}]]) {
    assert.equal(isSure(a, b) || isSure(b, a), false);
  }
});

test("an inherited enumerable key is not taken for an own one", () => {
  const base = { a: 1 };
  const heir = (own) => Object.assign(Object.create(base), own);
  assert.equal(isSure(heir({ b: 1 }), heir({ b: 1, a: 1 })), false);
  assert.equal(isSure(heir({ b: 1 }), heir({ b: 1 })), true);
});

test("a costly child is compared once however often it is shared", () => {
  const range = Array.from({ length: 10_000 }, (_, i) => i);
  const fillings = [
    () => [...range],
    () => ({ ...range }),
    () => new Set(range),
    () => new Uint8Array(1_000_000),
  ];
  for (const fill of fillings) {
    let reads = 0;
    const make = () => ({
      get fill() {
        return reads++, fill();
      },
    });
    const [want, first, second] = [make(), make(), make()];
    assert.equal(isSure([want, want, want, want], [first, second, first, second]), true);
    assert.equal(reads, 4, `${fill}`);
  }
});

test("one unusual value does not keep its siblings from the fast path", () => {
  // The general walk asks for an object's tag, and the fast path does so only for an empty one.
  const isWalked = (wrap, check, options) => {
    let asked = false;
    const get = (target, key) => (asked ||= key === Symbol.toStringTag, target[key]);
    const data = (watched) => ({ purse: new Purse(1), rest: wrap(watched) });
    check(data({ a: 1 }), data(new Proxy({ a: 1 }, { get })), options);
    return asked;
  };
  for (const check of [equal, compare]) {
    assert.equal(isWalked((value) => value, check), false);
    assert.equal(isWalked((value) => [value], check, { epsilon: 1 }), false);
    assert.equal(isWalked((value) => value, check, { skipTrails: ["**.b"] }), false);
    assert.equal(isWalked((value) => value, check, { trailLog: [] }), true);
  }
});
