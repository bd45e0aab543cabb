// What must hold of any library's asymmetric matchers. It throws where something does not.

import assert from "node:assert/strict";
import sinon from "sinon";
import { contentOf } from "../../assert/golden/content.ts";
import { equal, hasNo, not, notEqual, where } from "../../check/mod.ts";
import { Purse } from "../../dev/values.ts";
import { decide } from "./decide.mjs";

export function tryMatchers(expect) {
  const set = (n) => ({ r: new Set([n]) }), map = (n) => [{ m: new Map([["k", n]]) }];
  decide([
    [expect.objectContaining(set(1)), set(1), set(2)],
    [expect.not.objectContaining(set(1)), set(2), set(1)],
    [expect.arrayContaining(map(1)), map(1), map(2)],
    [expect.arrayContaining([expect.objectContaining(set(1))]), [set(1)], [set(2)]],
    [expect.objectContaining({ a: [where.positive()] }), { a: [1] }, { a: [-1] }],
    [expect.objectContaining({ a: { b: 1 } }), { a: { b: 1, c: undefined } }, { a: {} }],
    [expect.any(String), "a", 1],
    [expect.any(Date), new Date(0), {}],
    [expect.anything(), 0, null],
    [expect.stringContaining("b"), "abc", "ac"],
    [expect.not.stringContaining("b"), "ac", "abc"],
    [expect.stringMatching(/^k/), "k3", "3k"],
    [expect.closeTo(0.3, 5), 0.1 + 0.2, 0.31],
    [expect.arrayContaining([2]), [1, 2], [1]],
    [expect.objectContaining({ a: expect.any(Number) }), { a: 1, b: 2 }, { a: "1" }],
    [expect.objectContaining({ a: 1 }), { a: 1 }, null],
  ]);
  const unsound = expect.objectContaining({ a: where.positive() });
  assert.match(notEqual(unsound, { a: "1" })?.header, /^misuse: /);

  // Only one pairing works, and it is not the first that comes to hand.
  const want = [expect.anything(), expect.any(String), 1];
  assert.ifError(equal(want, ["a", 1, 2], { unordered: true }));
  assert.ifError(equal(new Set(want), new Set(["a", 1, 2])));
  assert.ok(equal(want, [3, 1, 2], { unordered: true }));

  // Two matchers that look alike are not thereby a match.
  assert.ok(equal({ a: expect.any(String) }, { a: expect.any(String) }));

  assert.equal(
    equal(
      { a: expect.any(String), b: expect.not.stringContaining("x"), c: expect.anything() },
      { a: 1, b: "x" },
    ).message,
    [
      "expected values to be equal:\n  trail: a\n   want: Any<String>\n   have: 1",
      '  trail: b\n   want: StringNotContaining "x"\n   have: "x"',
      "  trail: c\n   want: Anything\n   have: <missing>",
    ].join("\n ---\n"),
  );
  assert.equal(
    contentOf([expect.anything()]).header,
    "misuse: a golden file cannot hold the whole value: a matcher stands for many values",
  );
}

/** For the libraries whose `expect.extend` makes asymmetric matchers. */
export function tryCustomMatcher(expect) {
  expect.extend({ toBeEven: (have) => ({ pass: have % 2 === 0, message: () => "odd" }) });
  assert.ifError(equal([expect.toBeEven(), expect.not.toBeEven()], [2, 3]));
  assert.equal(equal([expect.toBeEven()], [3])?.trail, "[0]");
}

/** For the libraries whose matchers can be opened, which Bun's cannot. */
export function tryInsideMatchers(expect) {
  class Holder {
    constructor(held) {
      this.held = held;
    }
  }
  const holding = (make, x, y) => [expect.objectContaining({ a: make(x) }), { a: make(x) }, {
    a: make(y),
  }];
  const failed = Object.assign(new Error("e"), { code: 1 });
  decide([
    holding((n) => new Purse(n), 1, 2),
    holding((n) => new Holder(new Set([n])), 1, 2),
    holding((n) => Uint8Array.of(n).buffer, 1, 2),
    holding((n) => new Headers({ n }), 1, 2),
    [expect.objectContaining({ a: sinon.match.string }), { a: "x" }, { a: 1 }],
    [expect.objectContaining({ a: new Set([{}]) }), { a: new Set([{ b: undefined }]) }, {}],
    [expect.objectContaining({ failed }), { failed }, { failed: new Error("f") }],
  ]);
  assert.ifError(equal(expect.arrayContaining([where.positive()]), ["a", 1]));
  const blob = (text) => ({ a: new Blob([text]) });
  assert.match(equal(expect.objectContaining(blob("a")), blob("b"))?.header, /^misuse: /);
  assert.match(
    hasNo(expect.objectContaining({ a: where.notEmpty }), [{ a: "x" }])?.header,
    /^misuse/,
  );
}

export function trySinon(expect) {
  const { match } = sinon;
  decide([
    [match.string, "a", 1],
    [match.number.or(match.bool), true, "a"],
    [match({ r: new Set([1]) }), { r: new Set([1]), more: 1 }, { r: new Set([2]) }],
    [match.has("a", match(/^k/)), { a: "k3" }, { a: "3k" }],
    [match((have) => have?.name), { name: "a" }, {}],
  ]);
  assert.equal(equal([match.string], [1]).rows[0].value, 'sinon typeOf("string")');
  const inside = where.positive();
  for (
    const matcher of [
      match({ a: inside }),
      match.has("a", inside),
      match({ a: expect.any(Number) }),
      match({ a: expect.closeTo(1) }),
      match.has("a").and(match({ a: inside })),
      match({ a: where.notEmpty }),
      match({ a: { b: inside } }),
      match({ a: [{ b: expect.any(Number) }] }),
    ]
  ) {
    assert.match(hasNo(matcher, [{ a: 1 }])?.header, /^misuse: /, `${matcher}`);
  }
  const nested = match({ a: { b: 1 } });
  assert.ifError(equal(nested, { a: { b: 1 } }));
  assert.equal(equal(nested, { a: { b: 2 } })?.header, "expected values to be equal");
  assert.match(not(equal(nested, { a: { b: 2 } }))?.header, /^misuse: /);
  assert.match(notEqual(nested, { a: { b: 2 } })?.header, /^misuse: /);
  assert.ifError(notEqual(match({ a: match({ b: 1 }) }), { a: { b: 2 } }));
  for (const inside of [match.number, where.positive]) {
    assert.ok(hasNo(expect.objectContaining({ a: inside }), [{ a: 1 }]));
    assert.ok(hasNo(expect.arrayContaining([2, inside]), [[1, 2]]));
    assert.ok(
      hasNo(expect.arrayContaining([expect.objectContaining({ inside })]), [[{ inside: 1 }]]),
    );
  }
  assert.match(notEqual(match(() => Promise.resolve(false)), 1)?.header, /^misuse: /);
}
