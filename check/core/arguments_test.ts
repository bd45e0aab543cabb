import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import * as checks from "../checks.ts";
import * as check from "../mod.ts";

const SURPLUS = "misuse: one value too many: the last argument must be options:\n  given: ";

/** For each check of one value, a value that passes it. */
const PASSING = {
  true: true,
  false: false,
  nil: null,
  notNil: 1,
  zero: 0,
  notZero: 1,
  empty: [],
  notEmpty: [1],
  positive: 1,
  negative: -1,
  increasing: [1, 2],
  decreasing: [2, 1],
  error: new Error("boom"),
  noError: null,
  responseOk: { status: 200 },
  not: check.true(false),
  recent: new Date(0),
  fileExist: "deno.json",
  dirExist: "check",
  noFileExist: "no such entry",
  noDirExist: "no such entry",
  noExit: () => {},
};

test("a check of one value refuses a second, as in (want, have)", () => {
  const seconds = [[false, "false"], [null, "null"], ["a", '"a"'], [[1], "[1]"], [
    new Error("boom"),
    'Error("boom")',
  ]];
  for (const [name, value] of Object.entries(PASSING)) {
    // The options of a user's own check may be handed on.
    assert.equal(check[name](value, { now: 0, currency: "EUR" }), undefined, name);
    for (const [second, shown] of seconds) {
      assert.equal(check[name](value, second)?.message, SURPLUS + shown, name);
    }
  }
  assert.equal(check.sameType(1, 2, "a").message, `${SURPLUS}"a"`);
});

test("no check of one value is left out of that", () => {
  const ofOneValue = Object.keys(checks).filter((name) => checks[name].length === 2);
  // The length of encodes ends at its default codec; the other two have a stricter guard.
  assert.deepEqual(ofOneValue, [...Object.keys(PASSING), "encodes", "noThrow", "resolves"].sort());
});

test("a check of one value is no checker, which would get want first", () => {
  const result = check.equal({ id: "a" }, { id: "" }, { trailCheckers: { id: check.notEmpty } });
  assert.equal(result.message, `${SURPLUS.replace("\n", "\n  trail: id\n")}""`);
});
