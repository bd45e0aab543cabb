import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { fails, passes } from "../../dev/verdicts.ts";
import * as checks from "../checks.ts";
import { failure, undecided } from "../core/failure.ts";
import { describeCondition } from "../core/where.ts";
import { equal, every, notEqual, some, where } from "../mod.ts";
import { lazily } from "./lazily.ts";

test("a placeholder runs its check on the value in its place", () => {
  const want = { key: where.regexp(/^k/), at: where.recent(), n: where.epsilon(1, 0.5) };
  passes(equal(want, { key: "k1", at: new Date(), n: 1.25 }));
  fails(
    (o) => equal({ n: where.greater(1) }, { n: 1 }, o),
    "expected value to be greater than the limit",
    {
      trail: "n",
      limit: "1",
      have: "1",
    },
  );
  fails(
    (o) => notEqual({ n: where.greater(1) }, { n: null }, o),
    "misuse: a number other than NaN is needed",
    {
      trail: "n",
      given: "null",
    },
  );
  assert.equal(equal({ a: where.nil() }, {}).rows[0].value, "Function(where nil)");
});

test("each placeholder puts the value where its check takes it", () => {
  assert.ok(Object.keys(where).length > 65);
  const now = 60_000;
  for (const name of Object.keys(where)) {
    const values = (name === "throws" ? ["a", () => 1] : [1, 2, 3]).slice(
      0,
      checks[name].length - 1,
    );
    const direct = checks[name](...values, { trail: "a", now });
    const placeholder = where[name](...values.slice(0, -1));
    const placed = equal({ a: placeholder }, { a: values.at(-1) }, { now });
    assert.equal(placed?.message, direct?.message, name);
    assert.doesNotMatch(placed?.message ?? "", /must be options/, name);
  }
});

test("a placeholder's own options go over those of the comparison", () => {
  const have = [Date.now() - 60_000];
  passes(equal([where.recent()], have, { recent: "1h" }));
  passes(equal([where.recent({ recent: "1h" })], have, { recent: "1s" }));
  passes(equal([where.increasing({ strict: false })], [[1, 1]]));
  assert.equal(equal([where.recent({ recent: "1s" })], have).trail, "[0]");
});

test("a placeholder that is called as a check still checks", () => {
  for (const positive of [where.positive(), where(checks.positive)]) {
    passes(every([1], positive));
    passes(some([-1, 1], positive));
    assert.equal(equal([where(positive)], [-1]).trail, "[0]");
    assert.equal(every([1, -1], positive).trail, "[1]");
  }
});

test("a placeholder answers as an asymmetric matcher, and throws on a misuse", () => {
  const positive = where.positive();
  assert.deepEqual([1, -1].map((have) => positive.asymmetricMatch(have)), [true, false]);
  assert.equal(positive.toAsymmetricMatcher(), "where.positive()");
  assert.throws(
    () => positive.asymmetricMatch("1"),
    new TypeError('where.positive(): misuse: a number other than NaN is needed:\n  given: "1"'),
  );
  assert.throws(() => where(() => false).asymmetricMatch(1), /misuse: .*not a boolean/);
  const unsure = where(() => undecided(failure("no answer"), "it timed out"));
  assert.throws(() => unsure.asymmetricMatch(1), /: no answer$/);
});

test("a library that asks no matcher finds a placeholder equal to nothing else", () => {
  for (const other of [{}, where.negative()]) assert.notDeepEqual(where.positive(), other);
  assert.notDeepEqual({ ...where.positive() }, {});
});

test("too few or too many values are refused", () => {
  const cases = [
    [() => where.notEqual(), "notEqual takes one value and then options, not where.notEqual()"],
    [() => where.positive(5), "positive takes no value and then options, not where.positive(5)"],
    [
      () => where.hasKey("a", { b: 1 }),
      'hasKey takes one value and then options, not where.hasKey("a", {b: 1})',
    ],
    [() => where.nil({}, {}), "nil takes no value and then options, not where.nil({}, {})"],
  ];
  for (const [run, text] of cases) assert.throws(run, new TypeError(`where.${text}`));
});

test("a placeholder is described as it was written", () => {
  assert.equal(describeCondition(where.regexp(/^k/)), "where.regexp(/^k/)");
  assert.equal(describeCondition(where.has(where.type(Date))), "where.has(where.type(Date))");
});

test("lazily derives once, at the first look of any kind, and keeps what was set before", () => {
  const looks = [(o) => o.a, (o) => "a" in o, Object.keys, Object.freeze, (o) => o.b = 2];
  for (const look of looks) {
    let derived = 0;
    const object = lazily({}, () => ({ a: ++derived }));
    assert.equal(derived, 0);
    look(object);
    assert.deepEqual([object.a, object.a, derived], [1, 1, 1]);
  }
});
