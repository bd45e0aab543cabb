import assert from "node:assert/strict";
import { Notice } from "../notice/mod.ts";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const positive = "expected a positive number";
const needed = "misuse: a number other than NaN is needed";

test("not swaps a pass and a failure", () => {
  passes(check.not(check.positive(0)), check.not(new Error("a")));
  fails((o) => check.not(undefined, o), "expected the check to fail");
});

test("a misuse stays one under not, however it is nested", () => {
  fails((o) => check.not(check.positive(NaN), o), needed, { given: "NaN" });
  fails((o) => check.not(check.not(check.positive(NaN)), o), needed, { given: "NaN" });
  fails((o) => check.not(check.every([0, NaN], check.positive, { maxDifferences: 1 }), o), needed, {
    trail: "[1]",
    given: "NaN",
  });
  assert.ok(check.not(Notice.join(check.positive(0), check.positive(NaN))));
  fails((o) => check.not(false, o), "misuse: expected a Notice or undefined, not a boolean", {
    have: "false",
    hint: "satisfies and true are the checks for a boolean",
  });
  refuses((o) => check.not(Promise.resolve(), o), "expected a Notice or undefined, not a promise");
});

test("some stops at the first pass, and otherwise gives each reason", () => {
  passes(check.some([0, 1, NaN], check.positive));
  fails((o) => check.some([], check.positive, o), "expected some item to pass the check", {
    items: "0",
  });
  assert.equal(
    check.some([0, -1, -2], check.positive, { maxDifferences: 2 }).message,
    Notice.join(
      new Notice("expected some item to pass the check").append("items", "3"),
      new Notice(positive).setTrail("[0]").have("0"),
      new Notice(positive).setTrail("[1]").have("-1"),
    ).message,
  );
  assert.equal([...check.some(Array(30).fill(0), check.positive)].length, 21);
});

test("every reports each failure under its index, up to the limit", () => {
  passes(check.every([], check.positive), check.every(new Set([1, 2]), check.positive));
  fails((o) => check.every([1, 0], check.positive, o), positive, { trail: "[1]", have: "0" });
  assert.equal(
    check.every([0, 1, -1], check.positive).message,
    `${positive}:\n  trail: [0]\n   have: 0\n ---\n  trail: [2]\n   have: -1`,
  );
  const members = [...check.every([...Array(23).fill(0), 1], check.positive)];
  assert.deepEqual([members.length, members[20].message], [21, "more items failed:\n  items: 3"]);
  assert.ok(check.every([0], check.positive, { maxDifferences: 0 }));
});

test("the trail of an item's failure continues the index", () => {
  class User {
    id = 1;
  }
  const trail = (item, fn) => check.every([item], fn).trail;
  assert.equal(trail([1, 0], (row) => check.every(row, check.positive)), "[0][1]");
  assert.equal(trail({ Object: 1 }, (item) => check.equal({ Object: 2 }, item)), "[0].Object");
  assert.equal(
    trail(new User(), (user) => check.equal(Object.assign(new User(), { id: 2 }), user)),
    "[0].id",
  );
  assert.equal(trail(new User(), (user) => check.nil(user.id, { trail: "Users" })), "[0].Users");
});

test("a notice that the function returns is left unchanged, and is the cause", () => {
  const shared = new Notice("no");
  const result = check.every([1, 2], () => shared);
  assert.deepEqual([...result].map((member) => member.trail), ["[0]", "[1]"]);
  assert.equal(shared.message, "no");
  assert.ok(result.is(shared));
});

test("some and every want items and a check", () => {
  for (const run of [check.some, check.every]) {
    fails((o) => run([0, NaN, 1], check.positive, o), needed, { trail: "[1]", given: "NaN" });
    fails(
      (o) => run([1], (n) => n > 0, o),
      "misuse: expected a Notice or undefined, not a boolean",
      { trail: "[0]", have: "true", hint: "satisfies and true are the checks for a boolean" },
    );
    refuses((o) => run("a", check.notNil, o), "an iterable of items is needed", '"a"');
    refuses((o) => run([], undefined, o), "a function is needed", "undefined");
  }
});

test("satisfies wants a boolean from its predicate", () => {
  passes(check.satisfies(Number.isInteger, 1), check.satisfies(Boolean, 1));
  const header = "expected value to satisfy the predicate";
  fails((o) => check.satisfies(Number.isInteger, 0.5, o), header, {
    predicate: "isInteger",
    have: "0.5",
  });
  fails((o) => check.satisfies((n) => n > 1, 1, o), header, { have: "1" });
  const cause = "the predicate must return a boolean";
  refuses((o) => check.satisfies(() => 1, 1, o), cause, "1");
  refuses(
    (o) => check.satisfies(() => Promise.reject(new Error()), 1, o),
    cause,
    "Promise(<hidden>)",
  );
  refuses((o) => check.satisfies(true, 1, o), "a function is needed", "true");
});

test("what the user's function throws is thrown on", () => {
  const stop = new Error("stop");
  const raise = () => {
    throw stop;
  };
  for (
    const run of [
      () => check.some([1], raise),
      () => check.every([1], raise),
      () => check.satisfies(raise, 1),
    ]
  ) {
    assert.throws(run, (thrown) => thrown === stop);
  }
});
