import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const sealed = () => new Blob(["a"]);

test("has and hasNo compare items deeply, with the options", () => {
  passes(check.has({ a: [1] }, [{ a: [1] }]), check.has(NaN, new Set([NaN])), check.hasNo(1, []));
  passes(check.has(1, [1.05], { epsilon: 0.1 }), check.hasNo(1, [1.05, "1"]));
  const absent = "expected the collection to have the item";
  fails((o) => check.has(3, new Set([1]), o), absent, { want: "3", have: "Set {1}" });
  fails((o) => check.has(3, [1, 2].values(), o), absent, { want: "3", have: "[1, 2]" });
  fails(
    (o) =>
      check.has(3, {
        *[Symbol.iterator]() {
          yield 1;
        },
      }, o),
    absent,
    { want: "3", have: "[1]" },
  );
  for (const index of [0, 1]) {
    fails(
      (o) => check.hasNo([index], [[0], [1]], o),
      "expected the collection not to have the item",
      { found: `[${index}]`, index: `${index}` },
    );
  }
});

test("has stops at the first match", () => {
  const items = [1, 2, 3].values();
  passes(check.has(2, items));
  assert.deepEqual([...items], [3]);
});

test("an item that cannot be compared is a misuse, unless another matches", () => {
  const blob = sealed();
  for (
    const result of [
      check.has(blob, [sealed(), 1]),
      check.hasNo(blob, [sealed()]),
      check.arraySubset([blob], [sealed()]),
    ]
  ) {
    assert.match(result.header, /^misuse: /);
  }
  passes(check.has(blob, [sealed(), blob]));
});

test("arraySubset matches items one to one", () => {
  passes(check.arraySubset([{ a: 3 }, 1], new Set([1, 2, { a: 3 }])), check.arraySubset([], []));
  fails(
    (o) => check.arraySubset([1, 4, 1], [1, 2], o),
    "expected the collection to have all the items",
    { missing: "[4, 1]", have: "[1, 2]" },
  );
  refuses((o) => check.arraySubset("a", ["a"], o), "an iterable of items is needed", '"a"');
});

test("text, records and keyed collections are not lists of items", () => {
  const keyed = "pass the keys(), values() or entries() of a keyed collection";
  for (const run of [check.has, check.hasNo, check.arraySubset]) {
    refuses((o) => run([], "abc", o), "an iterable of items is needed", '"abc"');
    refuses((o) => run([], { a: 1 }, o), "an iterable of items is needed", "{a: 1}");
    refuses((o) => run([], new Map([["a", 1]]), o), keyed, 'Map {"a" => 1}');
    for (const have of [new Headers(), new URLSearchParams(), new FormData()]) {
      assert.equal(run([], have)?.header, `misuse: ${keyed}`);
    }
  }
});

test("hasNo shows the item that it found, not the pattern", () => {
  const header = "expected the collection not to have the item";
  fails((o) => check.hasNo({ n: check.where.positive() }, [{ n: 0 }, { n: 7 }], o), header, {
    found: "{n: 7}",
    index: "1",
  });
  fails((o) => check.hasNo(1, [1.5], { ...o, epsilon: 1 }), header, { found: "1.5", index: "0" });
});
