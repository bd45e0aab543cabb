import { expect, test } from "@jest/globals";
import { anyString, arrayIncludes, captor, mock, mockDeep } from "jest-mock-extended";
import assert from "node:assert/strict";
import { equal, has, hasNo, notEqual } from "../../check/mod.ts";
import { decide } from "./decide.mjs";

test("its matchers decide", () => {
  decide([[anyString(), "a", 1], [arrayIncludes(2), [1, 2], [1]]]);
  assert.equal(equal([anyString()], [1]).rows[0].value, "anyString()");
  const seen = captor();
  assert.ifError(equal({ a: seen }, { a: 7 }));
  assert.equal(seen.value, 7);
}, 120_000);

test("a mock equals only itself", () => {
  for (const make of [mock, mockDeep]) {
    const [a, b] = [make(), make()];
    assert.equal(equal({ a }, { a: b })?.rows.at(-1).value, "a mock equals only itself");
    assert.ifError(notEqual(a, b) ?? hasNo(a, [b]) ?? has(a, [b, a]));
    assert.ifError(equal(new Set([a, b]), new Set([b, a])));
    assert.ifError(equal(expect.objectContaining({ a }), { a }));
    // Jest has now asked it for `asymmetricMatch`, and it has grown that method.
    assert.equal(equal(a, 1)?.header, "expected values to be equal");
  }
  const user = mock({ id: 1 });
  assert.ifError(equal({ ...user }, { ...user }));
});
