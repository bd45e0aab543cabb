// Matchers by their protocol, and what no sound one does. e2e/values/ and e2e/std/ have the real ones.

import assert from "node:assert/strict";
import process from "node:process";
import { runtime, test } from "../../../dev/test.ts";
import { dump } from "../../../dump/dump.ts";
import {
  equal,
  hasNo,
  not,
  notEqual,
  notSame,
  notSimilar,
  same,
  subset,
  where,
} from "../../mod.ts";

class Jest {
  $$typeof = Symbol.for("jest.asymmetricMatcher");
  constructor(sample) {
    this.sample = sample;
  }
  asymmetricMatch(have) {
    return this.sample(have);
  }
  toString() {
    return "Passing";
  }
}

class AsymmetricMatcher {
  constructor(value, inverse = false) {
    Object.assign(this, { value, inverse });
  }
}

class KeyHaving extends AsymmetricMatcher {
  equals(have) {
    return this.value in have !== this.inverse;
  }
}

test("a matcher decides, and is never compared by its fields", () => {
  const isText = (have) => typeof have === "string";
  assert.equal(equal(new Set([new Jest(isText), 1]), new Set([1, "a"])), undefined);
  assert.equal(
    equal([new Jest(isText)], [1]).message,
    "expected values to be equal:\n  trail: [0]\n   want: Passing Function(isText)\n   have: 1",
  );
  assert.ok(equal([new Jest(isText)], [new Jest(isText)]));
  assert.equal(equal(new KeyHaving("a"), { a: 1 }), undefined);
  assert.equal(notEqual(new KeyHaving("a"), null), undefined);
  assert.deepEqual(
    [new KeyHaving("a", true), new KeyHaving(String), new KeyHaving()].map((one) => dump(one)),
    ['KeyNotHaving "a"', "KeyHaving<String>", "KeyHaving"],
  );
});

test("any object with an asymmetricMatch method is a matcher, as it is to Jest", () => {
  const isOne = { asymmetricMatch: (have) => have === 1 };
  assert.equal(equal(new Set([isOne, 2]), new Set([2, 1])), undefined);
  assert.ok(equal([isOne], [2]));
  assert.ok(equal({ asymmetricMatch: true }, 1));
});

test("a placeholder that would not be asked is a misuse", () => {
  const any = new Jest(() => true);
  const swapped = "a where or a matcher is only asked in want, which is the first argument";
  const uncalled = "misuse: where.notEmpty must be called: where.notEmpty(…)";
  const unasked = "misuse: this check does not ask a where or a matcher; use equal or notEqual";
  for (const placeholder of [any, where.notEmpty()]) {
    for (const value of ["a", { b: 1 }]) {
      assert.equal(notEqual([value], [placeholder]).header, `misuse: cannot compare: ${swapped}`);
    }
    assert.equal(notSame(placeholder, "a").header, unasked);
    assert.equal(not(same(placeholder, "a")).header, unasked);
    assert.equal(notSimilar(placeholder, "a").header, unasked);
  }
  assert.equal(subset({ sample: any.sample }, any), undefined);
  assert.equal(notEqual({ a: where.notEmpty }, { a: "x" }).header, uncalled);
  assert.equal(hasNo(where.notEmpty, ["x"]).header, uncalled);
  assert.equal(notEqual(new Set([where.notEmpty, 1]), new Set([1, "x"])).header, uncalled);
});

test("a matcher that throws or does not answer is a misuse", () => {
  const silent = "a matcher gave no answer; an async one cannot stand inside a value";
  for (const answer of [undefined, Promise.resolve(true)]) {
    assert.equal(notEqual(new Jest(() => answer), 1).header, `misuse: cannot compare: ${silent}`);
  }
  assert.match(notEqual(new KeyHaving("a"), 1).header, /^misuse: .*a matcher threw TypeError/);
});

test("Bun's matchers decide", () => {
  const { expect } = process.getBuiltinModule("bun:test");
  assert.equal(equal([expect.any(String)], ["a"]), undefined);
  assert.equal(
    equal(expect.objectContaining({ a: 1 }), {}).rows[0].value,
    "ObjectContaining {a: 1}",
  );
}, { skip: runtime !== "bun" });
