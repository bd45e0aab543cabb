import assert from "node:assert/strict";
import fc from "fast-check";
import { graphs, sameGraph } from "../dev/jsontype.ts";
import { test } from "../dev/test.ts";
import { parse, Registry } from "./mod.ts";
import { stringifySimple } from "./simple.ts";
import { Encoder } from "./stringify.ts";

const general = (value: unknown) => new Encoder(new Registry()).encode(value);

/** Asserts agreement, and returns the texts that the fast path gave. */
function answers(values: fc.Arbitrary<unknown>): string[] {
  const texts: string[] = [];
  fc.assert(
    fc.property(values, (value) => {
      const text = stringifySimple(value);
      if (text === undefined) return;
      texts.push(text);
      assert.equal(text, general(value));
    }),
    { seed: 5, numRuns: 1000 },
  );
  return texts;
}

test("the fast path agrees with the general walk wherever it answers", () => {
  const key = fc.constantFrom("type", "value", "__proto__", "toJSON", "a");
  const trees = fc.anything({
    key,
    withDate: true,
    withSparseArray: true,
    withNullPrototype: true,
    maxKeys: 3,
  });
  assert.ok(answers(fc.oneof(trees, graphs())).length > 200);
});

test("it agrees on Sets, Maps and bigints, and on data that looks like a quoted integer", () => {
  const edges = fc.tuple(fc.constantFrom(0n, 53n, 63n, 64n), fc.bigInt(-2n, 2n), fc.boolean())
    .map(([power, offset, negative]) => (2n ** power + offset) * (negative ? -1n : 1n));
  const lookalike = '{"type":"int64","value":"12"}';
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      edges,
      fc.constantFrom(lookalike, "{", "int64", "12", undefined, null, 1.5, -0, NaN, new Date(0)),
      fc.array(tie("tree"), { maxLength: 3 }).map((members) => new Set(members)),
      fc.array(fc.tuple(tie("tree"), tie("tree")), { maxLength: 2 }).map((all) => new Map(all)),
      fc.array(tie("tree"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom("type", "value", "{", lookalike), tie("tree")),
    ),
  }));
  const texts = answers(tree);
  for (const sign of [/"js.Set"/, /"js.Map"/, /"int64","value":-?\d}/, /"uint64"/, /:-\d{16}/]) {
    assert.ok(texts.filter((text) => sign.test(text)).length > 10, String(sign));
  }

  const longer = [2n ** 60n, { type: "int64", value: "12", more: 1 }];
  assert.equal(stringifySimple(longer), general(longer));
});

test("it leaves a Set or Map that is shared, extended or imitated to the general walk", () => {
  for (const Class of [Set, Map]) {
    const shared = new Class();
    const bound = (target, key) => {
      const member = Reflect.get(target, key);
      return typeof member === "function" ? member.bind(target) : member;
    };
    for (
      const value of [
        [shared, shared],
        new Set([shared, [shared]]),
        new Map([[shared, shared]]),
        Object.assign(new Class(), { extra: 1 }),
        Object.assign(new Class(), { [Symbol("extra")]: 1 }),
        new class extends Class {}(),
        Object.create(Class.prototype),
        new Proxy(new Class(), { get: bound }),
      ]
    ) assert.equal(stringifySimple(value), undefined);
  }
});

test("the arithmetic of dates agrees with the engine's, in writing and in reading", () => {
  const range = { min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true };
  const nearMarch = fc.tuple(
    fc.integer({ min: 10, max: 99 }),
    fc.nat(4),
    fc.integer({ min: -1, max: 0 }),
  )
    .map(([century, year, ms]) => new Date(Date.UTC(century * 100 + year, 2, 1) + ms));
  fc.assert(
    fc.property(fc.oneof(fc.date(range), nearMarch), (date) => {
      const text = stringifySimple(date)!;
      assert.equal(JSON.parse(text).value, date.toISOString().replace(/\.?0*Z$/, "Z"));
      sameGraph(date, parse(text));
    }),
    { seed: 5, numRuns: 2000 },
  );
});
