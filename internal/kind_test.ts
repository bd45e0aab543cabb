import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { test } from "../dev/test.ts";
import { className, kindOf, typeName } from "./kind.ts";

test("a built-in has one kind in every realm and subclass", () => {
  const sources = {
    "null": "primitive",
    "() => {}": "function",
    "[]": "array",
    "({})": "object",
    "Object.create(null)": "object",
    "Object.create({})": "instance",
    "new (class Map {})": "instance",
    "new (class extends Map {})": "map",
    "new Set": "set",
    "new Date": "date",
    "/a/": "regexp",
    "new RangeError": "error",
    "Object(1n)": "boxed",
    "new Float32Array": "typedArray",
    "new DataView(new ArrayBuffer(0))": "dataView",
    "new SharedArrayBuffer(0)": "buffer",
    "new Intl.Locale('en')": "locale",
    "Promise.resolve()": "promise",
    "new WeakRef({})": "weak",
  };
  for (const [source, kind] of Object.entries(sources)) {
    assert.deepEqual(
      [kindOf((0, eval)(source)), kindOf(runInNewContext(source))],
      [kind, kind],
      source,
    );
  }
});

test("an imitation of a built-in is an instance", () => {
  for (
    const type of [Map, Set, Date, RegExp, Number, ArrayBuffer, DataView, Uint8Array, URL, Headers]
  ) {
    assert.equal(kindOf(Object.create(type.prototype)), "instance", type.name);
  }
});

test("names come from the class, never from the data", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const values = [
    { constructor: Map },
    Object.create(null),
    new (class {})(),
    new Headers(),
    proxy,
  ];
  assert.deepEqual(values.map(className), [
    "Object",
    "Object",
    "<anonymous>",
    "Headers",
    "<anonymous>",
  ]);
  assert.deepEqual([null, 1, Map, []].map(typeName), ["null", "number", "function", "Array"]);
});
