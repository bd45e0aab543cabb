import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const utf8 = (text) => new TextEncoder().encode(text);
const needed = "a string or bytes are needed";

test("contain and notContain search text and bytes alike", () => {
  for (const part of ["é.", utf8("é.")]) {
    for (const whole of ["é.a", utf8("é.a"), utf8("café.").buffer]) {
      passes(check.contain(part, whole));
    }
    for (const whole of ["éa", utf8("é.é").subarray(1)]) passes(check.notContain(part, whole));
  }
  const absent = "expected to find the content";
  fails((o) => check.contain("%d", "abc", o), absent, { want: '"%d"', have: '"abc"' });
  fails((o) => check.contain("x", utf8("abc"), o), absent, { want: '"x"', have: '"abc"' });
  fails((o) => check.contain("x", Uint8Array.of(255), o), absent, {
    want: '"x"',
    have: "Uint8Array [255]",
  });
  fails((o) => check.contain(utf8("x"), utf8("a"), o), absent, {
    want: "Uint8Array [120]",
    have: "Uint8Array [97]",
  });
  fails((o) => check.notContain("a", "abc", o), "expected not to find the content", {
    found: '"a"',
    index: "0",
    have: '"abc"',
  });
  for (const run of [check.contain, check.notContain, check.equalFold]) {
    refuses((o) => run(undefined, "undefined", o), needed, "undefined");
    refuses((o) => run("a", ["a"], o), needed, '["a"]');
  }
  refuses(
    (o) => check.contain("\ud800", utf8("\ufffd"), o),
    "a lone surrogate has no UTF-8 bytes",
    '"\\ud800"',
  );
});

test("long bytes are searched whole", () => {
  const bytes = new Uint8Array(300_000).fill(1, 8191, 8193).fill(2, -1);
  assert.equal(check.notContain(Uint8Array.of(1, 1), bytes).rows[1].value, "8191");
  assert.equal(check.notContain(Uint8Array.of(2), bytes).rows[1].value, "299999");
});

test("equalFold uses simple case folding", () => {
  passes(
    check.equalFold("ΟΔΟΣ\n", "οδος\n"),
    check.equalFold("\u212a𐐀", utf8("k𐐨")),
    check.equalFold("", ""),
  );
  for (
    const [want, have, index] of [["aß", "ASS", 1], ["ı", "I", 0], ["go", "GONE", 2], [
      "gone",
      "GO",
      2,
    ], [".", "a", 0]]
  ) {
    fails((o) => check.equalFold(want, have, o), "expected texts to be equal, ignoring case", {
      want: `"${want}"`,
      have: `"${have}"`,
      index: `${index}`,
    });
  }
  assert.ok(check.equalFold("𐐀", "aa"));
  assert.ok(check.equalFold("a", utf8("\ufeffa")));
  refuses(
    (o) => check.equalFold("a", Uint8Array.of(255), o),
    "the bytes are not UTF-8 text",
    "Uint8Array [255]",
  );
});

test("count finds occurrences that do not overlap", () => {
  passes(check.count(2, "aa", "aaaaa"), check.count(0, "x", ""), check.count(2, "é", utf8("éaé")));
  passes(check.count(1, "\ud83d", "😀"));
  fails((o) => check.count(2, "a", "banana", o), "expected a different number of occurrences", {
    want: "2",
    have: "3",
    what: '"a"',
    where: '"banana"',
  });
  refuses((o) => check.count(1, "", "a", o), "empty content cannot be counted", '""');
  refuses(
    (o) => check.count(NaN, "a", "a", o),
    "a count must be a whole number, zero or more",
    "NaN",
  );
  refuses((o) => check.count(1, "1", 1, o), needed, "1");
});

test("regexp and notRegexp take a RegExp or a pattern", () => {
  passes(check.regexp(/^A/i, "ab"), check.regexp("^a.$", utf8("ab")), check.notRegexp(/c/, "ab"));
  passes(check.regexp(runInNewContext("/a/"), "a"));
  fails((o) => check.regexp("^b", "ab", o), "expected text to match the regexp", {
    regexp: "/^b/",
    have: '"ab"',
  });
  fails((o) => check.notRegexp(/\d+/g, "a12", o), "expected text not to match the regexp", {
    regexp: "/\\d+/g",
    found: '"12"',
    index: "1",
    have: '"a12"',
  });
  for (const run of [check.regexp, check.notRegexp]) {
    refuses((o) => run("(", "a", o), "the string is not a valid regexp", '"("');
    refuses((o) => run(undefined, "a", o), "a RegExp or a string is needed", "undefined");
    refuses((o) => run(/n/, null, o), needed, "null");
  }
});

test("a g or y regexp gives the same answer twice, and keeps its lastIndex", () => {
  for (const pattern of [/a/g, /a/y]) {
    pattern.lastIndex = 1;
    passes(check.regexp(pattern, "a"), check.regexp(pattern, "a"));
    assert.ok(check.notRegexp(pattern, "a") && check.notRegexp(pattern, "a"));
    assert.equal(pattern.lastIndex, 1);
  }
});
