// By the shape of a class. e2e/values/option_verdicts.mjs has the real libraries.

import assert from "node:assert/strict";
import { verdict } from "../../../dev/agreement.ts";
import { test } from "../../../dev/test.ts";
import { equal } from "../../equality.ts";

class Joined {
  constructor(parts, separator = "") {
    Object.assign(this, { parts, separator });
  }
  toJSON() {
    return this.parts.join(this.separator);
  }
}
const digits = (text) => new Joined([...text].map(Number));

test("unordered and epsilon do not reach the digits of a number", () => {
  assert.equal(verdict(digits("12"), digits("21"), { unordered: true }), "differ");
  assert.equal(verdict(digits("19"), digits("28"), { epsilon: 1 }), "differ");
  assert.equal(verdict(digits("0010"), digits("0011"), { epsilon: 1 }), "differ");
  const [a, b] = ["12", "21"].map((end) => digits("1".repeat(20) + end));
  assert.equal(verdict(a, b, { unordered: true, epsilon: 0.5 }), "differ");
  const hex = (...parts) => new Joined(parts);
  assert.equal(verdict(hex("a", "b"), hex("b", "a"), { unordered: true }), "differ");
});

test("they still reach into near numbers, and into any other instance", () => {
  assert.equal(verdict(new Joined([0.3]), new Joined([0.1 + 0.2]), { epsilon: 1e-9 }), "equal");
  const list = (...parts) => new Joined(parts, ",");
  assert.equal(verdict(list(1, 2), list(2, 1), { unordered: true }), "equal");
  assert.equal(verdict(list(1, 2), list(1, 2.5), { epsilon: 1 }), "equal");
  const skipping = { unordered: true, skipTrails: ["**.parts"] };
  assert.equal(verdict(digits("12"), digits("34"), skipping), "equal");
});

test("where skipPrivate leaves an instance no field, what it exposes is compared", () => {
  class Opaque {
    _cache = Math.random();
    constructor(n, more?) {
      Object.assign(this, { _n: n }, more);
    }
  }
  class Read extends Opaque {
    get n() {
      return this._n;
    }
  }
  class Written extends Opaque {
    toJSON() {
      return { n: this._n, _cache: this._cache };
    }
  }
  const options = { skipPrivate: true };
  for (const Type of [Read, Written]) {
    assert.equal(verdict(new Type(1), new Type(1), options), "equal");
    assert.equal(verdict(new Type(1, { $: 0 }), new Type(2, { $: 0 }), options), "differ");
    assert.equal(verdict(new Type(1, { a: 0 }), new Type(2, { a: 0 }), options), "equal");
  }
  assert.equal(equal(new Written(1), new Written(2), options).trail, "Written.toJSON().n");
  assert.equal(verdict(new Opaque(1), new Opaque(2), options), "equal");
});
