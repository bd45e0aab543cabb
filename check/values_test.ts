import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import { finders } from "../assert/finders.ts";
import * as check from "./mod.ts";

test("true and false accept their own boolean only", () => {
  passes(check.true(true), check.false(false));
  fails((o) => check.true(false, o), "expected value to be true", { have: "false" });
  fails((o) => check.false(true, o), "expected value to be false", { have: "true" });
  fails((o) => check.true(null, o), "expected value to be true", { have: "null" });
  fails((o) => check.false(undefined, o), "expected value to be false", { have: "undefined" });
  refuses((o) => check.true(Promise.resolve(true), o), "a boolean is needed", "Promise(<hidden>)");
  refuses((o) => check.false(0, o), "a boolean is needed", "0");
});

test("nil and notNil tell absence from falsy values", () => {
  passes(check.nil(null), check.nil(undefined), check.notNil(0), check.notNil(""));
  fails((o) => check.nil(0, o), "expected null or undefined", { have: "0" });
  fails((o) => check.nil("%s", o), "expected null or undefined", { have: '"%s"' });
  for (const have of [null, undefined]) {
    fails((o) => check.notNil(have, o), "expected a value other than null or undefined", {
      have: `${have}`,
    });
  }
});

test("the finder of notNil gives the value", () => {
  assert.deepEqual(finders.notNil(0), { result: undefined, value: 0 });
  assert.equal(finders.notNil(null, { trail: "a" }).result.trail, "a");
});
