// The promise of the format: every committed document reads as its value, which writes as it.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { refuses, sameGraph, sampleDocuments } from "../dev/jsontype.ts";
import { hasTemporal, test } from "../dev/test.ts";
import { Duration, ExactDate, parse, Registry, stringify, Value } from "./mod.ts";

class Point {
  x: number;
  y: number;
  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}

const registry = new Registry();
registry.register("point", {
  is: (value) => value instanceof Point,
  encode: ({ x, y }: Point) => [x, y],
  decode: ([x, y]: [number, number]) => new Point(x, y),
});

const stacked = (error: Error) =>
  Object.defineProperty(error, "stack", { value: "here", enumerable: false, configurable: true });

/** Values that take their type from a `Value`, which `parse` unwraps. */
const named: Record<string, unknown> = {
  "int": -42,
  "int.large": -(2n ** 63n),
  "int8": -128,
  "int16": -32768,
  "int32": -2147483648,
  "uint": 42,
  "uint8": 255,
  "uint16": 65535,
  "uint32": 4294967295,
  "byte": 255,
  "rune": 0x17c,
  "float32": 0.1,
  "float64": 1e-7,
  "string": "abc",
  "bool": true,
  "nil": null,
};

const inferred: Record<string, () => unknown> = {
  "plain": () => ({ a: [1, -2.5, 1e21, "ż\n\ud800", true, null], type: "user" }),
  "int64": () => 2n ** 63n - 1n,
  "uint64": () => 2n ** 64n - 1n,
  "time": () => new Date(Date.UTC(2000, 0, 2, 3, 4, 5, 120)),
  "time.exact": () => new ExactDate(946775045123456789n, 120),
  "time.exactUtc": () => new ExactDate(0n),
  "duration": () => new Duration(90_000_000_000n),
  "undefined": () => undefined,
  "nan": () => NaN,
  "infinity": () => Infinity,
  "infinity.negative": () => -Infinity,
  "zero.negative": () => -0,
  "bigint": () => -(2n ** 64n),
  "boxed": () => Object(1n),
  "date.invalid": () => new Date(NaN),
  "date.far": () => new Date(8.64e15),
  "regexp": () => /a\/b/gi,
  "regexp.used": () => Object.assign(/a/y, { lastIndex: 2 }),
  "url": () => new URL("https://example.com/a?b#c"),
  "searchParams": () => new URLSearchParams([["a", "1"], ["a", "b c"]]),
  "lookalike": () => ({ type: "uint", value: 42 }),
  "nullObject": () => ({ __proto__: null, a: 1 }),
  "sparse": () => Object.assign(new Array(3), { 1: "a" }),
  "map": () => new Map<unknown, number>([["a", 1], [{}, 2]]),
  "set": () => new Set([2, 1]),
  "error": () => Object.assign(stacked(new TypeError("bad", { cause: 1 })), { code: "E1" }),
  "error.aggregate": () => stacked(new AggregateError([1], "all")),
  "error.dom": () => stacked(new DOMException("stop", "AbortError")),
  "ArrayBuffer": () => Uint8Array.of(1, 2).buffer,
  "DataView": () => new DataView(Uint8Array.of(1, 2).buffer),
  "Buffer": () => Buffer.from([1, 2]),
  "Int8Array": () => Int8Array.of(1, -1),
  "Uint8Array": () => Uint8Array.of(1, 2),
  "Uint8ClampedArray": () => Uint8ClampedArray.of(1, 2),
  "Int16Array": () => Int16Array.of(-2),
  "Uint16Array": () => Uint16Array.of(1),
  "Int32Array": () => Int32Array.of(-2),
  "Uint32Array": () => Uint32Array.of(1),
  "BigInt64Array": () => BigInt64Array.of(-2n),
  "BigUint64Array": () => BigUint64Array.of(1n),
  "Float16Array": () => Float16Array.of(1),
  "Float32Array": () => Float32Array.of(1),
  "Float64Array": () => Float64Array.of(1),
  "Temporal.Instant": () => new Temporal.Instant(1n),
  "Temporal.ZonedDateTime": () => new Temporal.ZonedDateTime(0n, "Europe/Warsaw"),
  "Temporal.PlainDate": () => new Temporal.PlainDate(2000, 1, 2),
  "Temporal.PlainTime": () => new Temporal.PlainTime(3, 4),
  "Temporal.PlainDateTime": () => new Temporal.PlainDateTime(2000, 1, 2, 3, 4),
  "Temporal.PlainYearMonth": () => new Temporal.PlainYearMonth(2000, 1),
  "Temporal.PlainMonthDay": () => new Temporal.PlainMonthDay(1, 2),
  "Temporal.Duration": () => Temporal.Duration.from({ days: 1, milliseconds: 1500 }),
  "shared": () => new Array(2).fill({}),
  "cycle": () => {
    const root: Record<string, unknown> = {};
    return root.self = root;
  },
  "registered": () => new Point(1, 2),
};

const documents = sampleDocuments();

test("every sample document has a value, and every value a document", () => {
  assert.deepEqual([...documents.keys()].sort(), Object.keys({ ...named, ...inferred }).sort());
});

test("the samples of Go's types read and write unchanged", () => {
  for (const [name, value] of Object.entries(named)) {
    const text = documents.get(name)!;
    assert.equal(parse(text), value);
    assert.equal(stringify(new Value(name.split(".")[0]!, value)), text);
    assert.equal(stringify(Value.parse(text)), text);
  }
});

test("the other samples read and write unchanged, or name the class that the runtime lacks", () => {
  for (const [name, make] of Object.entries(inferred)) {
    const text = documents.get(name)!;
    if (
      name.startsWith("Temporal.") ? !hasTemporal : name === "Float16Array" && !(name in globalThis)
    ) {
      refuses(() => parse(text), `this runtime has no ${name}`);
      continue;
    }
    sameGraph(make(), parse(text, { registry }));
    assert.equal(stringify(make(), { registry }), text);
    assert.equal(
      stringify(make() instanceof Point ? Value.of(make(), { registry }) : make()),
      text,
    );
  }
});
