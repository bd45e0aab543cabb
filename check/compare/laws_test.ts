// Seeded property tests of equality.

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { test } from "../../dev/test.ts";
import { build, choices, neighbours, recipes, replace } from "../../dev/values.ts";
import { Notice } from "../../notice/mod.ts";
import { equal, notEqual, subset } from "../equality.ts";
import { where } from "../core/where.ts";
import { FastPath } from "./fast.ts";

const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 20_261_220, numRuns });
const isEqual = (a, b, options) => equal(a, b, options) === undefined;
const slowly = () => ({ trailLog: [] });

test("a value equals itself and its copy, whatever the order of keys and members", () => {
  holds(300, recipes(), (recipe) => {
    const value = build(recipe);
    for (const other of [value, build(recipe), build(recipe, true)]) {
      assert.ok(isEqual(value, other) && isEqual(value, other, slowly()) && !subset(value, other));
    }
  });
});

test("a verdict is symmetric, the same on every path, and the same when asked again", () => {
  holds(600, neighbours(), ([x, y]) => {
    const a = build(x), b = build(y, true), verdict = isEqual(a, b, slowly());
    assert.equal(isEqual(b, a), verdict);
    assert.equal(notEqual(a, b) !== undefined, verdict);
    assert.ok(verdict || !new FastPath().whole(a, b));
    assert.equal(equal(a, b)?.message, equal(build(x), build(y, true))?.message);
  });
});

test("a verdict follows a change made after an earlier call", () => {
  const data = () => ({ rows: Array.from({ length: 500 }, (_, id) => ({ id })) });
  const a = data(), b = data();
  assert.ok(isEqual(a, b));
  b.rows[499].id = 0;
  assert.ok(!isEqual(a, b));
  b.rows[499].id = 499;
  assert.ok(isEqual(a, b));
});

test("any one mutation is found, at its trail", () => {
  holds(500, recipes(), choices, (recipe, path) => {
    const changed = replace(recipe, path, { type: "leaf", value: "changed" });
    const found = [...equal(build(recipe), build(changed.recipe))].map((notice) => notice.trail);
    if (changed.isRough) assert.ok(found.every((trail) => trail.startsWith(changed.trail)));
    else assert.deepEqual(found, [changed.trail]);
  });
});

test("verdicts agree with node:util where no deliberate difference applies", () => {
  holds(1000, neighbours({ hidden: false }), ([x, y]) => {
    const a = build(x), b = build(y, true);
    assert.equal(isEqual(a, b), isDeepStrictEqual(a, b));
  });
});

function hasPairing(wants, haves, fits) {
  return wants.length === 0 ||
    haves.some((have, j) =>
      fits(wants[0], have) && hasPairing(wants.slice(1), haves.toSpliced(j, 1), fits)
    );
}

const twoLists = (item, other = item) =>
  fc.integer({ min: 1, max: 7 }).chain((n) =>
    fc.tuple(...[item, other].map((of) => fc.array(of, { minLength: n, maxLength: n })))
  );

test("under epsilon a pairing is found whenever there is one", () => {
  holds(600, twoLists(fc.record({ x: fc.nat(3), y: fc.nat(3) })), ([wants, haves]) => {
    const exists = hasPairing(
      wants,
      haves,
      (a, b) => Math.abs(a.x - b.x) <= 1 && Math.abs(a.y - b.y) <= 1,
    );
    assert.equal(isEqual(new Set(wants), new Set(haves), { epsilon: 1 }), exists);
    assert.equal(isEqual([wants], [haves], { epsilon: 1, unordered: true }), exists);
  });
});

test("under where a pairing is found whenever there is one", () => {
  holds(600, twoLists(fc.subarray([0, 1, 2, 3]), fc.nat(3)), ([allowed, haves]) => {
    const exists = hasPairing(allowed, haves, (list, n) => list.includes(n));
    const wants = allowed.map((list) =>
      where((n) => list.includes(n) ? undefined : new Notice("no"))
    );
    assert.equal(isEqual(wants, haves, { unordered: true }), exists);
    const records = (list) => new Set(list.map((n) => ({ kind: "k", in: [n] })));
    assert.equal(isEqual(records(wants), records(haves)), exists);
  });
});

// The oracle starts with every pair of nodes related, and drops pairs until none contradicts.
function bisimilar(graph) {
  const related = graph.map((a) =>
    graph.map((b) => a.label === b.label && a.to.length === b.to.length)
  );
  for (let changed = true; changed;) {
    changed = false;
    graph.forEach((a, i) =>
      graph.forEach((b, j) => {
        if (!related[i][j] || hasPairing(a.to, b.to, (x, y) => related[x][y])) return;
        related[i][j] = false;
        changed = true;
      })
    );
  }
  return related;
}

test("cyclic graphs of Sets get the verdict of a fixed-point oracle", () => {
  const node = fc.record({
    label: fc.constantFrom(0, 0, 0, 0, 0, 1),
    to: fc.uniqueArray(fc.nat(5), { minLength: 2, maxLength: 2 }),
  });
  holds(150, fc.array(node, { minLength: 6, maxLength: 6 }), (graph) => {
    const make = () => {
      // The padding makes every pair costly enough to be remembered; the label comes last so that
      // assumptions are made before they are refuted.
      const nodes = graph.map(({ label }) => ({ pad: Array(40).fill(0), to: new Set(), label }));
      graph.forEach(({ to }, i) => to.forEach((j) => nodes[i].to.add(nodes[j])));
      return nodes;
    };
    const wants = make(), haves = make(), related = bisimilar(graph);
    const options = { typeCheckers: [["symbol", () => {}]] };
    for (const i of graph.keys()) {
      assert.equal(isEqual(wants[0], haves[i], options), related[0][i]);
      assert.equal(notEqual(wants[0], haves[i], options) !== undefined, related[0][i]);
    }
  });
});
