// Pairs of the values that popular libraries make.

import { Binary, Decimal128, Long, ObjectId, UUID } from "bson";
import Decimal from "decimal.js";
import {
  BigDecimal,
  Chunk,
  Data,
  Duration,
  Exit,
  HashMap,
  HashSet,
  Option,
  Redacted,
} from "effect";
import { createDraft, enableMapSet, produce } from "immer";
import * as I from "immutable";
import { DateTime, Duration as Span, Interval } from "luxon";
import { autorun, makeAutoObservable, observable } from "mobx";
import { reactive, readonly, ref, shallowReactive } from "vue";
import { z } from "zod";
import { after, alike, differ, varies, vouched } from "./pair.mjs";

enableMapSet();

const Point = I.Record({ x: 0, y: 0 }, "Point");
class Person extends Data.Class {}
class NotFound extends Data.TaggedError("NotFound") {}
class Store {
  constructor(count) {
    this.count = count;
    makeAutoObservable(this);
  }
  get double() {
    return 2 * this.count;
  }
}

const upTo = (n) => Array.from({ length: n }, (_, i) => i);
const entries = (n) => upTo(n).map((i) => [`k${i}`, { i }]);
const day = (n, zone = "utc") => DateTime.fromISO(`2025-01-0${n}T00:00:00Z`, { zone });
const id = (n) => new ObjectId(`${n}`.repeat(24));
const schema = z.object({ age: z.number() });

export const libraryPairs = {
  immutable: [
    varies("List", (n) => I.List([0, n])),
    varies("Map", (n) => I.Map({ a: n })),
    varies("a Map's key", (n) => I.Map([[n, 0]])),
    varies("Set", (n) => I.Set([0, n])),
    varies("Stack", (n) => I.Stack([0, n])),
    varies("Record", (x) => Point({ x })),
    varies("Range", (n) => I.Range(0, n)),
    varies("an endless Range", (n) => I.Range(n, Infinity)),
    varies("a lazy Seq", (n) => I.Seq([1, 2]).map((x) => x * n)),
    varies("nested", (n) => I.fromJS({ a: [{ b: n }] })),
    varies("records in a List", (n) => I.List([{ n }])),
    alike("a pushed List", () => I.List([1, 2]), () => I.List([1]).push(2)),
    alike("a shifted List", () => I.List(upTo(99)).shift(), () => I.List(upTo(99).slice(1))),
    alike("a hashed List", () => I.List([1]), () => after(I.List([1]), (list) => list.hashCode())),
    alike("a Map in another order", () => I.Map(entries(5)), () => I.Map(entries(5).reverse())),
    alike("a shrunken Map", () => I.Map(entries(8)), () => I.Map(entries(9)).delete("k8")),
    alike("a Set in another order", () => I.Set([1, 2]), () => I.Set([2, 1])),
    alike("a Record's default", () => Point({ x: 0 }), () => Point({ x: 1 }).delete("x")),
    alike(
      "an OrderedMap with a gap",
      () => I.OrderedMap({ b: 1 }),
      () => I.OrderedMap({ a: 0, b: 1 }).delete("a"),
    ),
    differ("a List's order", () => I.List([1, 2]), () => I.List([2, 1])),
    differ(
      "the order of pairs in a List",
      () => I.List([[0, 1], [1, 0]]),
      () => I.List([[1, 0], [0, 1]]),
    ),
    differ(
      "an OrderedMap's order",
      () => I.OrderedMap({ a: 1, b: 1 }),
      () => I.OrderedMap({ b: 1, a: 1 }),
    ),
    differ("an OrderedSet's order", () => I.OrderedSet([1, 2]), () => I.OrderedSet([2, 1])),
    differ("List and Stack", () => I.List([1]), () => I.Stack([1])),
    differ("List and array", () => I.List([1]), () => [1]),
  ],
  vue: [
    alike("a record and its twin", () => reactive({ a: [1] }), () => ({ a: [1] })),
    alike(
      "a Map and its twin",
      () => reactive(new Map(entries(2))),
      () => new Map(entries(2).reverse()),
    ),
    alike(
      "a Set and its twin",
      () => reactive(new Set([{ a: 1 }, 2])),
      () => new Set([2, { a: 1 }]),
    ),
    alike(
      "a Map in a record",
      () => reactive({ m: new Map([[1, 2]]) }),
      () => ({ m: new Map([[1, 2]]) }),
    ),
    alike(
      "readonly and shallow",
      () => readonly(new Set([1])),
      () => shallowReactive(new Set([1])),
    ),
    differ("a Map and another", () => reactive(new Map([[1, 2]])), () => new Map([[1, 3]])),
    differ("a Set and another", () => reactive(new Set([1])), () => new Set([1, 2])),
    varies("a reactive Map", (n) => reactive(new Map([[1, n]]))),
    varies("ref", ref),
  ],
  mobx: [
    varies("map", (n) => observable.map({ a: n })),
    varies("set", (n) => observable.set([0, n])),
    varies("array", (n) => observable([n])),
    varies("a store", (n) => new Store(n)),
    varies("a map in a record", (n) => observable({ m: new Map([["a", { n }]]) })),
    alike(
      "a map in another order",
      () => observable.map(entries(3)),
      () => observable.map(entries(3).reverse()),
    ),
    alike(
      "a watched map",
      () => observable.map({ a: 1 }),
      () => after(observable.map({ a: 1 }), (map) => autorun(() => map.has("b"))),
    ),
    alike("a record and its twin", () => observable({ a: [1] }), () => ({ a: [1] })),
  ],
  immer: [
    varies("a result", (n) => produce({ a: [0] }, (draft) => void draft.a.push(n))),
    varies("a frozen Map", (n) => produce(new Map(), (draft) => void draft.set("a", n))),
    alike(
      "a frozen Set and its twin",
      () => produce(new Set(), (draft) => void draft.add(1)),
      () => new Set([1]),
    ),
    alike(
      "a draft and its twin",
      () => after(createDraft({ a: [1] }), (draft) => draft.a.push(2)),
      () => ({ a: [1, 2] }),
    ),
    differ(
      "a draft and its base",
      () => after(createDraft({ a: 1 }), (draft) => draft.a++),
      () => ({ a: 1 }),
    ),
    varies(
      "a draft Map",
      (n) => after(createDraft(new Map([["a", 0]])), (draft) => draft.set("a", n)),
    ),
    alike(
      "draft Sets with other pasts",
      () => createDraft(new Set([1, 2])),
      () => after(createDraft(new Set([2])), (draft) => draft.add(1)),
    ),
  ],
  effect: [
    varies("Redacted", Redacted.make, "a", "b"),
    varies("Redacted with a label", (text) => Redacted.make(text, { label: "key" }), "a", "b"),
    varies("Chunk", (n) => Chunk.make(0, n)),
    varies("HashMap", (n) => HashMap.make(["a", n])),
    varies("HashSet", (n) => HashSet.make(0, n)),
    varies("Option", (n) => Option.some({ n })),
    varies("Exit", Exit.fail),
    varies("Duration", Duration.seconds),
    varies("Data.Class", (age) => new Person({ age })),
    varies("a tagged error", (code) => new NotFound({ code })),
    alike("an appended Chunk", () => Chunk.make(1, 2, 3), () => Chunk.append(Chunk.make(1, 2), 3)),
    alike("a Chunk's slice", () => Chunk.make(2), () => Chunk.drop(Chunk.make(1, 2), 1)),
    alike(
      "a HashMap in another order",
      () => HashMap.fromIterable(entries(40)),
      () => HashMap.fromIterable(entries(40).reverse()),
    ),
    alike(
      "a HashSet whose hashes collide",
      () => HashSet.make("Aa", "BB", "ab", "bC"),
      () => HashSet.make("bC", "ab", "BB", "Aa"),
    ),
    differ("a Chunk's order", () => Chunk.make(1, 2), () => Chunk.make(2, 1)),
    differ("some and none", () => Option.some(undefined), Option.none),
    vouched(
      "BigDecimal at two scales",
      () => BigDecimal.make(10n, 1),
      () => BigDecimal.make(1n, 0),
    ),
  ],
  luxon: [
    varies("DateTime", day),
    varies("a zone", (zone) => day(1, zone), "utc", "Asia/Tokyo"),
    varies("Duration", (hours) => Span.fromObject({ hours })),
    varies("Interval", (n) => Interval.fromDateTimes(day(n), day(9))),
    vouched(
      "a date whose week was read",
      () => day(1),
      () => after(day(1), (date) => date.weekNumber),
    ),
  ],
  "decimal.js": [
    varies("Decimal", (text) => new Decimal(text), "1.5", "1.50000000000000000001"),
    varies("a sign", (n) => new Decimal(n), 1, -1),
    alike("a sum", () => new Decimal("0.3"), () => new Decimal("0.1").plus("0.2")),
    alike("trailing zeros", () => new Decimal("1.50"), () => new Decimal(1.5)),
  ],
  bson: [
    varies("ObjectId", id),
    varies("Long", Long.fromInt),
    varies("Decimal128", (n) => Decimal128.fromString(`${n}`)),
    varies("Binary", (n) => new Binary(Uint8Array.of(n))),
    varies("UUID", (n) => new UUID(`${n}`.repeat(32))),
    alike("an ObjectId that was printed", () => id(1), () => after(id(1), String)),
  ],
  zod: [
    varies("a result", (age) => schema.safeParse({ age })),
    varies("an error", (age) => schema.safeParse({ age }).error, "a", null),
    alike(
      "an error that was formatted",
      () => schema.safeParse({}).error,
      () => after(schema.safeParse({}).error, (error) => error.format()),
    ),
    alike("schemas", () => z.object({ a: z.string() })),
    differ("schemas of two types", z.string, z.number),
    differ("schemas with two limits", () => z.string().min(1), () => z.string().min(2)),
  ],
};
