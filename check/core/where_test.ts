import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { recent } from "../time.ts";
import { describeCondition, placeholder, where } from "./where.ts";

test("describeCondition gives the name of a check, or else the start of its source", () => {
  assert.equal(describeCondition(where(recent)), "where(recent)");
  const short = (0, eval)("(have) =>\n  void have");
  assert.equal(describeCondition(where(short)), "where((have) => void have)");
  const long = (0, eval)(`() => ${"1".repeat(100)}`);
  assert.equal(describeCondition(where(long)), `where(() => ${"1".repeat(74)}…)`);
});

test("describeCondition prefers a placeholder's own words", () => {
  assert.equal(describeCondition(placeholder(recent, "a", () => "where.b()")), "where.b()");
});

test("describeCondition knows the placeholders of the first release, and nothing else", () => {
  const key = Symbol.for("@wanthave/testing.where");
  const old = Object.defineProperty(() => {}, key, { value: recent });
  assert.equal(describeCondition(old), "where(recent)");
  for (const value of [recent, null, "where", {}]) {
    assert.equal(describeCondition(value), undefined);
  }
});
