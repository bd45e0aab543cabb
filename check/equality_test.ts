import assert from "node:assert/strict";
import { Purse, Thing } from "../dev/values.ts";
import fc from "fast-check";
import { hasTemporal, test } from "../dev/test.ts";
import { cloned, equal, notEqual, notSame, notSimilar, same, similar, subset } from "./equality.ts";
import { isMisuse } from "./core/failure.ts";
import { where } from "./core/where.ts";

const trails = (result) => [...result ?? []].map((notice) => notice.trail);
const placed = { trail: "x", comment: "why" };

test("notEqual passes on a difference, and shows the value otherwise", () => {
  assert.equal(notEqual({ a: [1] }, { a: [2] }), undefined);
  assert.equal(notEqual([1], [1, 2]), undefined);
  assert.equal(notEqual(new Set([1]), new Set([1, 2])), undefined);
  assert.equal(
    notEqual([new URL("a:b")], [new URL("a:b")], placed).message,
    "expected values not to be equal:\n    trail: x\n     both: [URL(a:b)]\n  comment: why",
  );
  assert.ok(notEqual(1, 1));
});

test("notEqual keeps a misuse a failure, unless something else surely differs", () => {
  const blob = () => new Blob(["a"]);
  assert.ok(isMisuse(notEqual(blob(), blob())));
  assert.ok(isMisuse(notEqual(blob(), blob(), { trailLog: [] })));
  assert.ok(isMisuse(notEqual(1, 2, { epsilon: NaN })));
  assert.equal(notEqual({ b: blob(), n: 1 }, { b: blob(), n: 2 }), undefined);
});

test("same and notSame go by Object.is", () => {
  const one = {};
  assert.equal(same(one, one), undefined);
  assert.equal(same(NaN, NaN), undefined);
  assert.equal(same(0, -0).message, "expected the same value:\n  want: 0\n  have: -0");
  assert.equal(
    same(one, {}, placed).message,
    "expected the same value:\n    trail: x\n     want: {}\n     have: {} (another Object)\n  comment: why",
  );
  assert.equal(notSame(one, {}), undefined);
  assert.equal(notSame(0, -0), undefined);
  assert.equal(
    notSame(one, one, placed).message,
    "expected not the same value:\n    trail: x\n     both: {}\n  comment: why",
  );
});

test("subset allows more properties, entries and members at any depth", () => {
  const have = {
    id: 1,
    purse: new Purse(5),
    rows: [{ a: 1, b: 2 }],
    map: new Map([["k", { a: 1, b: 2 }], ["l", {}]]),
    set: new Set([{ a: 1, b: 1 }, { a: 1, b: 2 }, 3]),
    error: new Error("boom", { cause: 1 }),
    headers: new Headers({ a: "1", b: "2" }),
  };
  const want = {
    purse: { coins: 5 },
    rows: [{ b: 2 }],
    map: new Map([["k", { a: 1 }]]),
    set: new Set([{ a: 1 }, { a: 1, b: 1 }]),
    error: new Error("boom"),
    headers: new Headers({ b: "2" }),
  };
  assert.equal(subset(want, have), undefined);
  assert.equal(subset({ error: { message: "boom" }, id: where(() => {}) }, have), undefined);
});

test("subset reports what is absent or different", () => {
  assert.equal(
    subset({ a: { b: 1 } }, { a: { c: 1 } }).message,
    "expected value to have the subset:\n  trail: a.b\n   want: 1\n   have: <missing>",
  );
  assert.equal(
    subset(new Set([1, 2]), new Set([1, 3, 4])).message,
    "expected value to have the subset:\n  trail: Set[1]\n   want: 2\n   have: <missing>",
  );
  assert.equal(
    subset(new Map([[1, 2]]), new Map([[3, 4], [5, 6]])).message,
    "expected value to have the subset:\n  trail: Map[1]\n   want: 2\n   have: <missing>",
  );
  assert.deepEqual(trails(subset({ a: undefined }, {})), ["a"]);
  assert.deepEqual(trails(subset({ toString: {}.toString }, {})), ["toString"]);
  assert.deepEqual(trails(subset({ a: [1] }, { a: [1, 2] })), ["a[1]"]);
  assert.deepEqual(trails(subset({ a: {} }, { a: null })), ["a"]);
  assert.ok(subset([new Set([1, 2])], [new Set([1])]));
  assert.ok(subset(new Purse(1), { coins: 1 }));
});

test("similar compares as text", () => {
  const alike = [
    ["5", 5],
    [5n, 5],
    ["true", true],
    ["a:b", new URL("a:b")],
    [["1", 2n], [1, 2]],
    ["/a/", /a/],
    [
      "1970-01-01T00:00:00.000Z",
      new Date(0),
    ],
    [{ a: 1, b: 2 }, { b: "2", a: "1" }],
    ["Date(invalid)", new Date(NaN)],
    [Object(5), "5"],
  ];
  for (const [want, have] of alike) assert.equal(similar(want, have), undefined);
  assert.ok(similar({ a: 1 }, { a: 2 }));
  assert.ok(similar([[[[[[[[1]]]]]]]], [[[[[[[[2]]]]]]]]));
  assert.equal(
    similar("05", 5, placed).message,
    'expected values to be the same as text:\n    trail: x\n     want: "05"\n     have: "5"\n  comment: why',
  );
  assert.equal(notSimilar("05", 5), undefined);
  assert.equal(
    notSimilar("5", 5, placed).message,
    'expected values to differ as text:\n    trail: x\n     both: "5"\n  comment: why',
  );
});

test("similar and notSimilar refuse a value that has no text", () => {
  const message =
    "misuse: a value cannot be written as text: the content of a WeakMap is out of reach:\n" +
    "  given: WeakMap(<hidden>)";
  assert.equal(similar(new WeakMap(), new WeakMap()).message, message);
  assert.equal(notSimilar(1, new WeakMap()).message, message);
});

test("cloned passes on a deep copy, which may share what cannot change", () => {
  const make = () => {
    const value = {
      list: [{}],
      map: new Map([[{}, []]]),
      set: new Set([[]]),
      bytes: new Uint8Array(2),
    };
    return Object.assign(value, {
      self: value,
      purse: new Purse([1]),
      error: new Error("e", { cause: {} }),
    });
  };
  const fixed = {
    run() {},
    frozen: Object.freeze({ a: Object.freeze([1]) }),
    done: Promise.resolve(),
  };
  assert.equal(cloned({ ...make(), ...fixed }, { ...make(), ...fixed }), undefined);
});

test("cloned names each shared place", () => {
  const s = { n: 1 };
  assert.equal(
    cloned({ s }, { s }, { comment: "why" }).message,
    "expected the copy to share nothing mutable:\n    trail: s\n   shared: {n: 1}\n  comment: why",
  );
  class Bag {
    #items = [s];
    *[Symbol.iterator]() {
      yield* this.#items;
    }
  }
  const frozenMap = Object.freeze(new Map()), frozenPurse = Object.freeze(new Purse(1));
  const frozen = Object.freeze({ s }), buffer = new ArrayBuffer(4), empty = new Uint8Array();
  const places = [
    [() => s, ""],
    [() => [0, s], "[1]"],
    [() => new Set([s]), "Set[0]"],
    [() => new Map([["k", s]]), 'Map["k"]'],
    [() => new Map([[s, 1]]), "Map[{n: 1}]"],
    [() => new Error("e", { cause: s }), "Error.cause"],
    [() => new Purse(s), "Purse.coins"],
    [() => new Bag(), "Bag[0]"],
    [() => [frozen], "[0].s"],
    [() => [frozenMap], "[0]"],
    [() => [frozenPurse], "[0]"],
    [() => [new Uint8Array(buffer)], "[0]"],
    [() => [buffer], "[0]"],
    [() => [empty], "[0]"],
  ];
  for (const [make, trail] of places) assert.deepEqual(trails(cloned(make(), make())), [trail]);
  assert.deepEqual(trails(cloned([{ n: 1 }, s], [s, { n: 1 }])), ["[0]"]);
  assert.equal(cloned(new Uint8Array(buffer, 0, 2), new Uint8Array(buffer, 2, 2)), undefined);
  assert.equal(cloned(new Uint8Array(buffer, 2, 2), new Uint8Array(buffer, 0, 2)), undefined);
});

test("cloned honours shallow and maxDifferences, and needs equality first", () => {
  const original = { rows: [{ owner: {} }, { owner: {} }, { owner: {} }] };
  const copy = { rows: original.rows.map((row) => ({ ...row })) };
  assert.equal(cloned(original, copy, { shallow: ["rows[*].owner"] }), undefined);
  const capped = cloned(original, copy, { maxDifferences: 2 });
  assert.deepEqual(trails(capped), ["rows[0].owner", "rows[1].owner"]);
  assert.match(capped.message, /more differences follow/);
  assert.doesNotMatch(cloned(original, copy, { maxDifferences: 3 }).message, /more differences/);
  assert.equal(
    cloned([1], [2]).message,
    "expected the copy to equal the original:\n  trail: [0]\n   want: 1\n   have: 2",
  );
  assert.equal(
    cloned({}, {}, { shallow: "a" }).message,
    'misuse: shallow must be an array of trails:\n  given: "a"',
  );
});

test("cloned gives up on getters that have no end", () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  assert.equal(
    cloned(endless(), endless(), { skipTrails: ["next"] }).message,
    "misuse: cannot check a copy whose getters keep making new objects",
  );
  assert.equal(equal(endless(), endless(), { skipTrails: ["next"] }), undefined);
});

test("a value that is left out is a misuse, not undefined", () => {
  for (const check of [equal, notEqual, same, notSame, subset, similar, notSimilar, cloned]) {
    assert.equal(check(undefined).message, "misuse: two values are needed: (want, have)");
  }
});

test("notEqual and notSame refuse a promise that nobody awaited", () => {
  const message = "misuse: a promise differs from any other value; await it first";
  for (const negation of [notEqual, notSame]) {
    assert.equal(negation(1, Promise.reject(1)).message, message);
    assert.equal(negation(Promise.reject(1), 1).message, message);
    assert.equal(negation(Promise.resolve(), Promise.resolve()), undefined);
  }
});

test("cloned finds sharing through toJSON, and with what lies under a shallow trail", () => {
  const list = [1];
  class Doc {
    #list = list;
    toJSON() {
      return { list: this.#list };
    }
  }
  assert.deepEqual(trails(cloned(new Doc(), new Doc())), ["Doc.toJSON().list"]);
  assert.deepEqual(trails(cloned({ a: list, b: [1] }, { a: [1], b: list }, { shallow: ["a"] })), [
    "b",
  ]);
});

test("cloned finds views with a byte in common, among any number of them", () => {
  const buffer = new ArrayBuffer(100_000);
  const views = (offsets, lengths) =>
    offsets.map((at, i) => new Uint8Array(buffer, at, lengths[i]));
  const offset = fc.nat(24);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(6), offset, offset)), (rows) => {
      const [lengths, ours, theirs] = [0, 1, 2].map((column) => rows.map((row) => row[column]));
      const bytes = (at, i) => Array.from({ length: lengths[i] }, (_, k) => at + k);
      const owned = new Set(ours.flatMap(bytes));
      const shared = theirs.flatMap((at, i) =>
        bytes(at, i).some((k) => owned.has(k)) ? `[${i}]` : []
      );
      assert.deepEqual(trails(cloned(views(ours, lengths), views(theirs, lengths)) ?? []), shared);
    }),
    { seed: 1, numRuns: 300 },
  );
  const interleaved = (first) =>
    Array.from({ length: 50_000 }, (_, i) => new Uint8Array(buffer, 2 * i + first, 1));
  assert.equal(cloned(interleaved(0), interleaved(1)), undefined);
});

test("cloned knows which built-ins cannot change, and which views overlap a buffer", () => {
  const fixed = [
    new Intl.Locale("en"),
    Object.freeze(new Error("e")),
    Object.freeze(Object(1)),
    Object.freeze(new Thing()),
  ];
  if (hasTemporal) fixed.push(new Temporal.Instant(0n));
  assert.equal(cloned([...fixed], [...fixed], { comment: "unused" }), undefined);
  const buffer = new ArrayBuffer(2), other = () => new ArrayBuffer(2);
  assert.deepEqual(
    trails(cloned([buffer, new Uint8Array(other())], [other(), new Uint8Array(buffer)])),
    ["[1]"],
  );
});

test("a third value is not taken for the options", () => {
  const surplus = "misuse: one value too many: the last argument must be options:\n  given: ";
  const passing = [[equal, 1], [notEqual, 2], [subset, 1], [cloned, 1], [same, 1], [notSame, 2], [
    similar,
    1,
  ], [notSimilar, 2]];
  for (const [check, have] of passing) {
    assert.equal(check(1, have, [1])?.message, `${surplus}[1]`);
    assert.equal(check(1, 3 - have, [1])?.message, `${surplus}[1]`);
    for (const extra of [1, "text", false, new Map(), () => {}]) {
      assert.ok(isMisuse(check(1, have, extra)));
    }
    for (const options of [undefined, null, {}, new Thing()]) {
      assert.equal(check(1, have, options), undefined);
    }
  }
  assert.equal(same(1, 1, 1).message, `${surplus}1`);
});
