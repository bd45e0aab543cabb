// Tests each entry of the option table on every path that a comparison can take. An entry needs
// examples here and a row in docs/equal.md.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "../../dev/test.ts";
import { build, neighbours, Purse, Thing } from "../../dev/values.ts";
import { Notice } from "../../notice/mod.ts";
import { OPTION_TABLE } from "../core/option_table.ts";
import { arraySubset, equal, has, notEqual, subset, where } from "../mod.ts";
import { fingerprints } from "./matching/hash.ts";
import { Pair } from "./pair.ts";
import { readPolicy } from "./policy.ts";
import { compare } from "./verdict.ts";

const bytes = (text) => new TextEncoder().encode(text);
const sameParity = (want, have) => want % 2 === have % 2 ? undefined : new Notice("no");
const thing = (fields?) => Object.assign(new Thing(), fields);
const never = () => new Notice("no");

class Entity {
  constructor(id, name) {
    Object.assign(this, { id, name });
  }
  equals(other) {
    return this.id !== undefined && this.id === other.id;
  }
}

// For each option: its value, pairs that are `equal` only with it, and pairs that `differ` with it.
// Give a pair for each kind of value that it concerns. If it is not transitive, or may reject
// values that are equal without it, give pairs that show this.
const EXAMPLES = {
  loose: {
    value: true,
    equal: [[1, 1n], ["é", bytes("é")], ["\ufeffa", bytes("\ufeffa")], ["A", bytes("A")]],
    differ: [[1, 2n], ["a", bytes("b")], [1, "1"]],
  },
  epsilon: {
    value: 1,
    equal: [[1, 2], [2, 3], [Object(1), Object(1.5)], [Float32Array.of(1), Float32Array.of(2)]],
    differ: [[1, 3], [1n, 2n]],
  },
  skipPrivate: {
    value: true,
    equal: [[{ _a: 1 }, { _a: 2 }], [{ _a: 1, b: 1 }, { b: 1 }]],
    differ: [[{ a_: 1 }, { a_: 2 }]],
  },
  ignoreUndefined: {
    value: true,
    equal: [
      [{ a: undefined }, {}],
      [{ b: 1, c: undefined }, { b: 1, d: undefined }],
      [thing({ a: undefined }), thing()],
      [new Error("e", { cause: undefined }), new Error("e")],
      [Object.assign([1], { a: undefined }), [1]],
    ],
    differ: [
      [{ b: undefined }, { b: 1 }],
      [{ b: null }, {}],
      [[undefined], []],
      [new Map([["b", undefined]]), new Map()],
      [new Error("e", { cause: undefined }), new Error("e", { cause: 1 })],
      [new Purse(undefined), new Purse(1)],
    ],
  },
  ignoreClasses: {
    value: true,
    equal: [
      [thing({ b: 1 }), { b: 1 }],
      [thing(), {}],
      [Object.create({}), {}],
      [(class extends Array {}).of(1), [1]],
      [new (class extends Error {})("e"), new Error("e")],
    ],
    differ: [
      [thing({ b: 1 }), { b: 2 }],
      [new Map(), {}],
      [[], {}],
      [Math, thing()],
      [new Date(0), new Date(0).toJSON()],
      [new (class extends Date {})(1), new Date(2)],
      [new TypeError("e"), new Error("e")],
      [Int8Array.of(1), Uint8Array.of(1)],
      [new Purse(1), {}],
      [new Purse(1), new (class extends Purse {})(2)],
      [Object.assign(new Purse(1), { b: 1 }), { b: 1 }],
      [Object.defineProperty(thing(), "b", { value: 1 }), {}],
      [new Proxy(new Map([[1, 1]]), {}), {}],
    ],
  },
  unordered: { value: true, equal: [[[1, 2], [2, 1]]], differ: [[[1, 1, 2], [1, 2, 2]]] },
  skipTrails: {
    value: ["**.a"],
    equal: [[{ a: 1 }, { a: 2 }], [new Map([["a", 1]]), new Map()]],
    differ: [[{ b: 1 }, { b: 2 }]],
    notAsMapKey: true,
  },
  trailCheckers: {
    value: { "**.odd": sameParity, "**.never": never },
    equal: [[{ odd: 1 }, { odd: 3 }]],
    differ: [[{ odd: 1 }, { odd: 2 }], [{ never: 1 }, { never: 1 }]],
    notAsMapKey: true,
  },
  typeCheckers: {
    value: [[Date, sameParity], [RegExp, never]],
    equal: [[new Date(1), new Date(3)]],
    differ: [[new Date(1), new Date(2)], [/a/, /a/]],
  },
  useEquals: {
    value: true,
    equal: [[new Entity(1, "a"), new Entity(1, "b")]],
    differ: [[new Entity(1), new Entity(2)], [new Entity(), new Entity()]],
  },
};

const NAMES = Object.keys(OPTION_TABLE).filter((name) => OPTION_TABLE[name] !== null);
const only = (name) => ({ [name]: EXAMPLES[name].value });
const someOptions = fc.subarray(NAMES).map((names) => Object.assign({}, ...names.map(only)));
const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 20_261_221, numRuns });
const isEqual = (want, have, options) => equal(want, have, options) === undefined;
const anything = where(() => {});

// The other members keep a Set from being a single pair, which needs no fingerprint.
const CONTAINERS = [
  (value) => value,
  (value) => [value],
  (value) => ({ value }),
  (value) => Object.assign(new Thing(), { value }),
  (value) => Object.assign(new Error("e"), { value }),
  (value) => new Purse(value),
  (value) => new Map([["key", value]]),
  (value) => new Set([value, [null], [true]]),
];
const MAP_KEYS = [
  (value) => new Map([[value, null], [[], true]]),
  (value, isWant) => new Set([new Map([[value, isWant ? anything : 1]]), [null], [true]]),
];

/** Whether the values are equal, as each way of asking has it. */
function answers(want, have, options) {
  const amongOthers = (value) => new Set([[null], value, [true]]);
  return new Set([
    isEqual(want, have, options),
    isEqual(want, have, { ...options, trailLog: [] }),
    isEqual(amongOthers(want), amongOthers(have), options),
    notEqual(want, have, options) !== undefined,
    notEqual(amongOthers(want), amongOthers(have), options) !== undefined,
    has(want, [[null], have], options) === undefined,
    arraySubset([want, [null]], [[null], [true], have], options) === undefined,
  ]);
}

test("each option that changes equality has examples, and a row in the docs", () => {
  assert.deepEqual(Object.keys(EXAMPLES).sort(), NAMES.toSorted());
  const docs = readFileSync(new URL("../../docs/equal.md", import.meta.url), "utf8");
  for (const name of NAMES) {
    assert.ok(EXAMPLES[name].equal.length > 0 && EXAMPLES[name].differ.length > 0, name);
    assert.ok(docs.includes(`\n| \`${name}\` `), `docs/equal.md has no row for ${name}`);
  }
});

test("no verdict reads an option that the table says has no effect", () => {
  const read = new Set();
  const watched = (options) =>
    new Proxy(options, { get: (target, name) => (read.add(name), target[name]) });
  const examples = Object.values(EXAMPLES).flatMap(({ equal, differ }) => [...equal, ...differ]);
  const pairs = fc.oneof(
    neighbours().map(([x, y]) => [build(x), build(y, true)]),
    fc.constantFrom(...examples),
  );
  holds(1000, pairs, fc.constantFrom(...CONTAINERS), someOptions, (pair, wrap, options) => {
    compare(wrap(pair[0]), wrap(pair[1]), watched(options));
  });
  // `relative` is a part of `epsilon`, `trail` of the patterns, and the others shape the message.
  assert.deepEqual(
    [...read].filter((name) => OPTION_TABLE[name] === null).sort(),
    ["maxDifferences", "relative", "trail", "trailLog"],
  );
});

test("options count in any order, and also as the getters of a class", () => {
  const [want, have] = [new Set([1n, 5n, 9n]), new Set([9.5, 1.5, 5.5])];
  assert.ok(isEqual(want, have, { epsilon: 1, loose: true }));
  class Strict {
    get typeCheckers() {
      return [[Date, never]];
    }
  }
  assert.ok(!isEqual([new Date(1)], [new Date(1)], new Strict()));
});

for (const [name, examples] of Object.entries(EXAMPLES)) {
  const containers = examples.notAsMapKey ? CONTAINERS : [...CONTAINERS, ...MAP_KEYS];

  test(`${name} gives one verdict on every path, in every container`, () => {
    for (const verdict of ["equal", "differ"]) {
      for (const [i, [a, b]] of examples[verdict].entries()) {
        if (verdict === "equal") assert.ok(!isEqual(a, b), `equal[${i}] needs no option`);
        for (const wrap of containers) {
          for (const [want, have] of [[a, b], [b, a]]) {
            const found = answers(wrap(want, true), wrap(have), only(name));
            assert.deepEqual([...found], [verdict === "equal"], `${verdict}[${i}] in ${wrap}`);
          }
        }
      }
    }
  });

  test(`what ${name} makes equal stays equal beside other options, and as a subset`, () => {
    const wraps = fc.array(fc.constantFrom(...containers), { maxLength: 3 });
    holds(100, fc.constantFrom(...examples.equal), wraps, someOptions, (pair, wraps, others) => {
      const [want, have] = pair.map((value, i) => wraps.reduce((v, wrap) => wrap(v, !i), value));
      const options = { ...others, ...only(name) };
      assert.deepEqual([...answers(want, have, options)], [true]);
      assert.equal(subset(new Set([want, null]), new Set([null, true, have]), options), undefined);
    });
  });

  test(`${name} pairs the members of two Sets whenever that is possible`, () => {
    const options = only(name), values = [...new Set(examples.equal.flat())];
    // Pairing the shared member with itself would leave the other two without a partner.
    for (const shared of values) {
      const partners = values.filter((value) =>
        value !== shared && isEqual(value, shared, options)
      );
      for (const [want, have] of partners.flatMap((a) => partners.map((b) => [a, b]))) {
        assert.ok(isEqual(new Set([want, shared]), new Set([shared, have]), options));
      }
    }
  });
}

test("values that are equal under any options have one fingerprint", () => {
  const pool = Object.values(EXAMPLES).flatMap((examples) => examples.equal.flat());
  const pairs = fc.oneof(
    neighbours().map(([x, y]) => [build(x), build(y, true)]),
    fc.constantFrom(...pool.flatMap((a) => pool.map((b) => [a, b]))),
  );
  const passing = fc.subarray(["string", "number", Date, Purse], { maxLength: 1 })
    .map((types) => types.length > 0 ? { typeCheckers: [[types[0], () => {}]] } : {});
  holds(3000, pairs, someOptions, passing, fc.nat(6), ([want, have], chosen, checkers, depth) => {
    const options = { ...chosen, ...checkers }, policy = readPolicy(options, false);
    if (!isEqual([want], [have], options)) return;
    const root = Pair.root([], [], "", policy.patterns);
    const prints = fingerprints([want], [have], depth, root, policy);
    assert.deepEqual(prints.wants, prints.haves);
  });
});
