// With Jest's own matchers. e2e/values/matcher_cases.mjs has the cases that all libraries share.

import assert from "node:assert/strict";
import { library } from "../../../dev/libraries.ts";
import { test } from "../../../dev/test.ts";
import { Purse } from "../../../dev/values.ts";
import { equal, notEqual, where } from "../../mod.ts";

const { expect } = await library("expect");

test("a value deep inside a matcher is compared by our rules", () => {
  for (const make of [(n) => new Set([n]), (n) => new Purse(n), (n) => new URL(`a:${n}`)]) {
    const nested = (n) => ({ a: [{ b: make(n) }], c: null });
    const matcher = expect.objectContaining(nested(1));
    assert.ifError(equal(matcher, nested(1)));
    assert.equal(equal(matcher, nested(2))?.header, "expected values to be equal");
    assert.ifError(notEqual(matcher, nested(2)));
  }
});

test("asking a matcher leaves it and its sample as they were", () => {
  const set = new Set([1]), inner = { set }, sample = [inner];
  const matcher = expect.arrayContaining(sample);
  assert.ifError(equal(matcher, [0, { set: new Set([1]) }]));
  assert.ok(matcher.sample === sample && sample[0] === inner && inner.set === set);
});

test("a part that a sample holds twice is compared by our rules both times", () => {
  const part = { set: new Set([1]) }, matcher = expect.objectContaining({ a: part, b: part });
  assert.ifError(equal(matcher, { a: part, b: { set: new Set([1]) } }));
  assert.ok(equal(matcher, { a: part, b: { set: new Set([2]) } }));
});

test("a part that cannot be compared is a misuse only if the answer depends on it", () => {
  const matcher = expect.objectContaining({ n: where.positive(), id: 1 });
  assert.match(notEqual(matcher, { n: "a", id: 1 })?.header, /^misuse: /);
  assert.ifError(notEqual(matcher, { n: "a", id: 2 }));
});

test("a matcher that throws or answers later settles no check", () => {
  expect.extend({
    toThrowWhenAsked() {
      throw new Error("broken");
    },
    toPassLater: () => Promise.resolve({ pass: true, message: () => "" }),
  });
  for (const check of [equal, notEqual]) {
    assert.match(check([expect.toThrowWhenAsked()], [1])?.message, /a matcher threw .*broken/);
    assert.match(check([expect.toPassLater()], [1])?.message, /a matcher gave no answer/);
  }
});

test("a where decides inside expect, and throws where it cannot", () => {
  expect({ n: 1 }).toEqual({ n: where.positive() });
  assert.throws(() => expect({ n: -1 }).toEqual({ n: where.positive() }), /where\.positive/);
  assert.throws(() => expect({ n: "a" }).not.toEqual({ n: where.positive() }), TypeError);
});
