// Shapes that overflow a stack or take exponential or quadratic time when done naively. Nothing
// here is timed: such a fault would not finish, or would show in a count of reads.

import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { Purse } from "../../dev/values.ts";
import { equal, notEqual } from "../equality.ts";
import { where } from "../core/where.ts";

function nest(levels, wrap, leaf) {
  let value = leaf;
  for (let i = 0; i < levels; i++) value = wrap(value);
  return value;
}

test("a million levels of nesting", () => {
  const list = (leaf) => nest(1_000_000, (next) => ({ next }), leaf);
  const want = list(1), result = equal(want, list(2));
  assert.equal(result.trail.length, 4_999_999);
  assert.match(result.message, /characters left out ….*next\n {3}want: 1\n {3}have: 2$/);
});

test("deep nesting of every container", () => {
  const wraps = [
    (v) => [v, 0],
    (v) => new Set([v, 0]),
    (v) => new Map([[{}, v]]),
    (v) => new Map([[0, v]]),
    (v) => new Purse(v),
  ];
  for (const wrap of wraps) {
    assert.equal(equal(nest(15_000, wrap, 1), nest(15_000, wrap, 1)), undefined);
    assert.match(
      equal(nest(15_000, wrap, 1), nest(15_000, wrap, 2)).message,
      /want: 1\n {3}have: 2$/,
    );
  }
});

test("forty levels of shared children", () => {
  for (const wrap of [(v) => ({ l: v, r: v }), (v) => [v, v], (v) => new Set([[v], [v]])]) {
    const tree = (leaf) => nest(40, wrap, { leaf });
    for (const options of [undefined, { skipTrails: ["**.x"] }, { trailLog: [] }]) {
      assert.equal(equal(tree(1), tree(1), options), undefined);
      assert.equal([...equal(tree(1), tree(2), options)].length, 1);
      assert.equal(notEqual(tree(1), tree(2), options), undefined);
    }
  }
});

test("getters and iterators that never end are a misuse, and hide no difference", () => {
  const endless = (n) => ({
    get l() {
      return endless(n);
    },
    get r() {
      return endless(n);
    },
  });
  class Money {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get negated() {
      return new Money(-this.#n);
    }
    get amount() {
      return this.#n;
    }
  }
  class Counter {
    #from = 0;
    *[Symbol.iterator]() {
      for (let n = this.#from;; n++) yield n;
    }
  }
  const header =
    "misuse: cannot compare: the values have no end, or getters keep making new objects";
  const many = () => new Set([1, 2, 3, 4, 5].map(endless));
  assert.equal(equal(endless(1), endless(1)).header, header);
  assert.match(equal(endless(1), endless(1)).trail, /^l(\.l){0,9}$/);
  assert.equal(equal(many(), many()).header, header);
  assert.equal(equal(new Money(1), new Money(1)).header, header);
  assert.equal(equal(new Money(1), new Money(2)).trail, "Money.amount");
  assert.equal(equal(new Money(1), new Money(1), { skipTrails: ["**.negated"] }), undefined);
  assert.equal(
    equal(new Counter(), new Counter()).header,
    "misuse: cannot compare: the items of Counter do not end",
  );
});

test("the reads of members grow linearly with their number", () => {
  let reads = 0;
  const counted = (n) => ({
    get n() {
      return reads++, n;
    },
  });
  const anything = where(() => {});
  const shapes = [
    [(i) => counted(i)],
    [(i) => nest(12, (inner) => ({ inner }), counted(i))],
    [(i) => new Purse(counted(i))],
    [(i) => counted(i % 3)],
    [(i) => Object.assign(new Error("bad"), { c: counted(i) })],
    [(i) => counted([i, -i]), { epsilon: 0.2 }],
    [(i) => counted(Float64Array.of(i, -i)), { epsilon: 0.2 }],
    [(i) => new Map([[counted(i), 0]])],
    [(i, isWant) => counted(isWant ? i : i + 0.1), { epsilon: 0.2 }],
    [(i, isWant) => ({ c: counted(i), id: isWant ? anything : -i })],
    [(i, isWant) => ({ c: counted(i), id: isWant }), { skipTrails: ["**.id"] }],
    [(i, isWant) => ({ c: counted(i), _id: isWant }), { skipPrivate: true }],
    [(i, isWant) => counted(isWant ? i : BigInt(i)), { loose: true }],
    ...[
      (n) => `s${n}`,
      (n) => n + 0.5,
      (n) => new Date(n),
      (n) => Object(n),
      (n) => new Error(`${n}`),
      (n) => new URL(`a:${n}`),
      (n) => new URLSearchParams({ n }),
      (n) => Uint16Array.of(n),
      (n) => Uint16Array.of(n).buffer,
      (n) => new Set([n]),
      (n) => [n],
    ].map((make) => [(i) => counted(make(i))]),
  ];
  for (const [make, options] of shapes) {
    for (
      const [collect, more] of [[(list) => new Set(list)], [(list) => list, { unordered: true }]]
    ) {
      const [few, many] = [50, 500].map((length) => {
        const want = Array.from({ length }, (_, i) => make(i, true));
        const have = Array.from({ length }, (_, i) => make(i * 37 % length, false));
        reads = 0;
        assert.equal(equal(collect(want), collect(have), { ...options, ...more }), undefined);
        return reads;
      });
      assert.ok(many <= 12 * few, `${make}: ${few} reads, then ${many}`);
    }
  }
});

test("members that all point at one large parent", () => {
  const family = (last) => {
    const parent = { children: new Set() };
    for (let id = 0; id < 3000; id++) parent.children.add({ parent, id: id === 2999 ? last : id });
    return parent;
  };
  const reversed = family(1);
  reversed.children = new Set([...reversed.children].reverse());
  assert.equal(equal(family(1), reversed), undefined);
  assert.equal(equal(family(-1), reversed).trail, "children[2999].id");
});

test("a cyclic graph whose nodes differ only below the surface", () => {
  let reads = 0;
  const graph = (size, order) => {
    const nodes = Array.from({ length: size }, (_, i) => ({
      peers: new Set(),
      get meta() {
        return reads++, { name: i };
      },
    }));
    nodes.forEach((node, i) =>
      order([3, 7, 11, 13]).forEach((k) => node.peers.add(nodes[(i * k + 1) % size]))
    );
    return nodes;
  };
  assert.equal(
    equal(graph(1009, (list) => list), graph(1009, (list) => list.reverse())),
    undefined,
  );
  assert.ok(reads < 100 * 1009, `${reads} reads`);
});
