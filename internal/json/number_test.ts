import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { decimalOf, sameNumber, survivesAsDouble } from "./number.ts";

test("every spelling of a value has one decimal", () => {
  for (const text of ["-120", "-120.00", "-1.2E+2", "-0.012e4", "-1200e-1"]) {
    assert.deepEqual(decimalOf(text), { digits: "-12", exponent: 1n });
  }
  for (const text of ["0", "-0.0", "0e999"]) {
    assert.deepEqual(decimalOf(text), { digits: "0", exponent: 0n });
  }
});

test("numbers are the same by value, however long they or their exponents are", () => {
  assert.equal(sameNumber("1e99999999999999999999", "10e99999999999999999998"), true);
  assert.equal(sameNumber("1e99999999999999999999", "1e99999999999999999998"), false);
  assert.equal(sameNumber("9007199254740993", "9007199254740992"), false);
  assert.equal(sameNumber("1", "-1"), false);
});

test("a number survives as a double if JavaScript would write its value back", () => {
  for (const text of ["0.1", "1.0", "1e2", "-0", "9007199254740992", "5e-324"]) {
    assert.ok(survivesAsDouble(text), text);
  }
  for (const text of ["0.10000000000000001", "9007199254740993", "1e400", "1e-400"]) {
    assert.ok(!survivesAsDouble(text), text);
  }
});
