// The shortcuts agree with the general walk, which takes none of them when it keeps a trail log.

import assert from "node:assert/strict";
import fc from "fast-check";
import { buildGraph, nearGraphs } from "../../dev/graphs.ts";
import { test } from "../../dev/test.ts";
import { Notice } from "../../notice/mod.ts";
import { where } from "../core/where.ts";
import { equal, subset } from "../equality.ts";
import { FastPath } from "./fast.ts";

const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 20_261_221, numRuns });

function agree(want, have, options) {
  for (const check of [equal, subset]) {
    const slowly = check(want, have, { ...options, trailLog: [] });
    assert.equal(check(want, have, options) === undefined, slowly === undefined);
  }
}

const step = fc.constantFrom(".a", ".b", '["0"]', "[0]", "[1]", "[*]", ".**");
const trail = fc.tuple(
  fc.constantFrom("**", "*", "Thing", "Map", ""),
  fc.array(step, { minLength: 1, maxLength: 2 }),
)
  .map(([start, steps]) => (start + steps.join("")).replace(/^\./, ""));
const options = fc.record({
  skipTrails: fc.array(trail, { minLength: 1, maxLength: 2 }),
  trail: fc.constant("a"),
}, { requiredKeys: [] });

test("graphs get one verdict on every path, whole or in part, with or without skipped trails", () => {
  let sure = 0;
  holds(1500, nearGraphs(), options, (graphs, chosen) => {
    const [a, b] = graphs.map(buildGraph);
    agree(a, b, chosen);
    agree(b, a, chosen);
    if (new FastPath().whole(a, b)) sure++;
  });
  assert.ok(sure > 300, `the fast path settled only ${sure}`);
});

test("a where in a graph gets one verdict on every path", () => {
  const isOne = where((have) => have === 1 ? undefined : new Notice("no"));
  const filled = (graph) =>
    graph.map(({ shell, edges }) => ({
      shell,
      edges: edges.map(({ key, to }) => ({ key, to: to.leaf === isOne ? { leaf: 1 } : to })),
    }));
  holds(1000, nearGraphs(isOne, isOne, isOne, isOne), options, ([x, y], chosen) => {
    agree([buildGraph(x)], [buildGraph(filled(y))], chosen);
    agree([buildGraph(y)], [buildGraph(filled(x))], chosen);
  });
  agree([{ _id: isOne }], [{ _id: 2 }], { skipPrivate: true });
});

test("chains that end in a ring get one verdict on every path", () => {
  // The link comes first, so that a ring closes before any difference is seen.
  const lasso = (ids, back) => () => {
    const nodes = ids.map((id) => ({ next: null, id }));
    nodes.forEach((node, i) => node.next = nodes[i + 1] ?? nodes[back]);
    return nodes[0];
  };
  const makers = [[1], [2], [1, 1], [1, 2], [2, 1], [1, 1, 2]]
    .flatMap((ids) => ids.map((_, back) => lasso(ids, back)));
  for (const skipTrails of [[], ["id"], ["next.id"], ["id", "*.id"], ["**.id"]]) {
    for (const a of makers) for (const b of makers) agree(a(), b(), { skipTrails });
  }
});

test("a trail through a Map skips the same on every path", () => {
  for (const key of [1, "1", "id", null]) {
    for (const trail of ["Map.id", "Map[1].id", 'Map["1"].id', "Map[*].id", "Map[null]"]) {
      agree(new Map([[key, { id: 1 }]]), new Map([[key, { id: 2 }]]), { skipTrails: [trail] });
    }
  }
});

test("URLs and RegExps get one verdict on every path", () => {
  class Link extends URL {}
  class Secret extends RegExp {
    #n = Math.random();
    get n() {
      return this.#n;
    }
  }
  const bases = [
    () => new URL("a:b"),
    () => new URL("a:b#c"),
    () => new Link("a:b"),
    () => /a/g,
    () => /b/g,
    () => /a/gi,
    () => new Secret("a", "g"),
    () => Object.create(URL.prototype),
  ];
  const extras = [{}, { a: 1 }, { [Symbol.for("a")]: 1 }, { lastIndex: 1 }];
  const makers = bases.flatMap((base) => extras.map((extra) => () => Object.assign(base(), extra)));
  for (const a of makers) for (const b of makers) agree([a()], [b()]);
});

test("a skipped hole does not make up for a stray property", () => {
  const holed = Object.assign(Array(1), { stray: 1 });
  assert.equal(equal(holed, [1], { skipTrails: ["[0]"] })?.trail, "stray");
  assert.equal(equal([1], holed, { skipTrails: ["[0]"] })?.trail, "stray");
});

test("what is equal under a skipped trail is compared again under another", () => {
  const data = (id) => {
    const shared = { id, pad: Array(5000).fill(0) };
    return { a: shared, b: shared };
  };
  assert.equal(equal(data(1), data(2), { skipTrails: ["a.id"] })?.trail, "b.id");
  const ring = (id) => {
    const node = { id };
    return Object.assign(node, { next: node });
  };
  assert.equal(equal(ring(1), ring(2), { skipTrails: ["id"] })?.trail, "next.id");
});

test("what rested on a refuted cycle is not taken for equal later", () => {
  const family = (name) => {
    const parent = { child: { pad: Array(5000).fill(0) }, name };
    parent.child.parent = parent;
    return parent;
  };
  const a = family("a"), b = family("b"), fast = new FastPath();
  assert.equal(fast.whole(a, b), false);
  assert.equal(fast.part(a.child, b.child, 1), false);
});

test("a where that both sides hold is still run beside a URL", () => {
  const never = where(() => new Notice("no"));
  for (
    const hold of [
      (url) => ({ url, never }),
      (url) => [url, never],
      (url) => new Map([[0, url], [1, never]]),
    ]
  ) {
    assert.equal(equal(hold(new URL("a:b")), hold(new URL("a:b")))?.header, "no");
  }
});

test("a where runs once for each place, and once in all in a large shared record", () => {
  let runs = 0;
  const counted = where(() => void runs++);
  const runsWith = (count, make) => {
    const record = (id) => ({ id, ...Array.from({ length: count }, make) });
    runs = 0;
    assert.equal(equal(Array(5).fill(record(counted)), Array(5).fill(record(1))), undefined);
    return runs;
  };
  for (const make of [() => 1, () => ({ a: 1 }), () => new URL("a:b")]) {
    assert.deepEqual([runsWith(2, make), runsWith(1000, make)], [5, 1]);
  }
});
