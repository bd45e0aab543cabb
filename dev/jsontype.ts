// Oracles and generators for the tests of jsontype.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Duration, ExactDate, JsonTypeError } from "../jsontype/mod.ts";
import { hasTemporal } from "./test.ts";

/** The committed documents of format version 1, by name. */
export function sampleDocuments(): Map<string, string> {
  const text = readFileSync(new URL("../jsontype/testdata/format_v1.txt", import.meta.url), "utf8");
  const lines = text.trim().split(/\r?\n/).slice(1);
  return new Map(lines.map((line) => [line.split(" ")[0]!, line.slice(line.indexOf(" ") + 1)]));
}

/** Asserts that `work` throws a JsonTypeError with exactly this message. */
export function refuses(work: () => unknown, message: string): void {
  assert.throws(work, (error) => {
    assert.ok(error instanceof JsonTypeError, String(error));
    assert.equal(error.message, message);
    assert.equal(error.trail === "" ? error.reason : `${error.trail}: ${error.reason}`, message);
    return true;
  });
}

/**
 * Asserts that two graphs have the same classes, contents, order and sharing. `deepEqual` would
 * miss sharing, order and private state, and its rules for dates and errors vary by runtime.
 */
export function sameGraph(want: unknown, have: unknown): void {
  const partners = new Map<unknown, unknown>();
  const pending: [unknown, unknown][] = [[want, have]];
  while (pending.length > 0) {
    const [a, b] = pending.pop()!;
    if (typeof a !== "object" || a === null) assert.equal(b, a);
    else if (partners.has(a)) assert.ok(partners.get(a) === b, "sharing was lost");
    else {
      partners.set(a, b);
      assert.equal(Object.getPrototypeOf(b), Object.getPrototypeOf(a));
      const [x, y] = [contents(a), contents(b as object)];
      assert.equal(y.length, x.length);
      x.forEach((child, i) => pending.push([child, y[i]]));
    }
  }
  assert.equal(new Set(partners.values()).size, partners.size, "sharing was invented");
}

function contents(value: object): unknown[] {
  const own = Object.entries(value).flat();
  const read = (...keys: string[]) => [...own, ...keys.map((key) => Reflect.get(value, key))];
  if (Array.isArray(value)) return read("length");
  if (value instanceof Map || value instanceof Set) return [...value.entries()].flat();
  if (value instanceof Date) return [value.getTime(), ...read("epochNanoseconds", "offsetMinutes")];
  if (value instanceof RegExp) return read("source", "flags", "lastIndex");
  if (value instanceof Error) {
    return ["cause" in value, ...read("name", "message", "stack", "cause", "errors")];
  }
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (ArrayBuffer.isView(value)) {
    return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  }
  if ([Number, String, Boolean, BigInt].some((type) => value instanceof type)) {
    return [value.valueOf()];
  }
  return Symbol.toStringTag in value ? [String(value), ...read("milliseconds")] : own;
}

/** Graphs of every supported type, with sharing and cycles. */
export function graphs(): fc.Arbitrary<unknown> {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\ud800", "js.Ref", "uint"));
  const key = fc.oneof(
    text,
    fc.constantFrom("type", "value", "__proto__", "constructor", "toJSON", "0"),
  );
  const views = [
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    BigInt64Array,
    BigUint64Array,
    Float32Array,
    Float64Array,
    DataView,
  ];
  const bytes = fc.uint8Array({ minLength: 16, maxLength: 16 });
  const nanoseconds = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
  const scalar = fc.oneof(text, fc.double(), fc.integer(), fc.boolean(), fc.bigInt(), nanoseconds);
  const leaf = fc.oneof(
    scalar,
    scalar.map(Object),
    fc.constantFrom(undefined, null, -0, NaN, -Infinity, 2n ** 64n - 1n, 2 ** 60),
    fc.date(),
    fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31") }),
    fc.tuple(nanoseconds, fc.integer({ min: -1439, max: 1439 })).map((args) =>
      new ExactDate(...args)
    ),
    nanoseconds.map((n) => new Duration(n)),
    fc.nat(3).map((lastIndex) => Object.assign(/a\/[\n]/gsu, { lastIndex })),
    fc.webUrl({ withQueryParameters: true }).map((url) => new URL(url)),
    fc.string().map((query) => new URLSearchParams(query)),
    fc.tuple(bytes, fc.constantFrom(...views)).map(([b, View]) =>
      Reflect.construct(View, [b.buffer, 8])
    ),
    bytes.map((b) => b.buffer),
    fc.uint8Array().map((b) => Buffer.from(b)),
    ...hasTemporal ? [nanoseconds.chain((n) => fc.constantFrom(...temporalValues(n)))] : [],
  );
  // Node i of the graph is a container, and a number among its children stands for another node.
  const child = fc.oneof(leaf.map((value) => ({ value })), fc.nat(5));
  const node = fc.tuple(fc.nat(7), fc.array(fc.tuple(key, child, child), { maxLength: 4 }));
  return fc.array(node, { minLength: 1, maxLength: 6 }).map((plans) => {
    const nodes = plans.map(([kind]): object =>
      [
        {},
        Object.create(null),
        new RangeError("bad"),
        { type: "js.Ref", value: 1 },
        [],
        [],
        new Map(),
        new Set(),
      ][kind]
    );
    const resolve = (c: number | { value: unknown }) =>
      typeof c === "number" ? nodes[c % nodes.length] : c.value;
    plans.forEach(([kind, members], i) => {
      const into = nodes[i];
      for (const [name, first, second] of members) {
        const value = resolve(first);
        if (into instanceof Map) into.set(resolve(second), value);
        else if (into instanceof Set) into.add(value);
        else if (Array.isArray(into)) into[into.length + (kind === 5 ? 2 : 0)] = value;
        else Object.defineProperty(into, name, { value, enumerable: true, configurable: true });
      }
    });
    return nodes[0];
  });
}

function temporalValues(nanoseconds: bigint): unknown[] {
  const instant = new Temporal.Instant(nanoseconds);
  const zoned = instant.toZonedDateTimeISO("Europe/Warsaw");
  const date = zoned.toPlainDate();
  return [
    instant,
    zoned,
    date,
    zoned.toPlainTime(),
    zoned.toPlainDateTime(),
    date.toPlainYearMonth(),
    date.toPlainMonthDay(),
    Temporal.Duration.from({ nanoseconds: Number(nanoseconds) }),
  ];
}
