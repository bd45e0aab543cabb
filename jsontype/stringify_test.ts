import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { graphs, refuses, sameGraph } from "../dev/jsontype.ts";
import { hasTemporal, test } from "../dev/test.ts";
import { Duration, ExactDate, parse, Registry, stringify } from "./mod.ts";
import { Encoder } from "./stringify.ts";

const survives = (value: unknown) => sameGraph(value, parse(stringify(value)));
const general = (value: unknown) => new Encoder(new Registry()).encode(value);

test("any graph of supported types comes back the same", () => {
  fc.assert(fc.property(graphs(), survives), { seed: 5, numRuns: 600 });
});

test("plain JSON is written byte for byte as JSON.stringify writes it, on both paths", () => {
  const plain = fc.json({ stringUnit: "binary" }).filter((text) => !text.includes('"type"'));
  fc.assert(
    fc.property(plain, (text) => {
      const value = JSON.parse(text);
      assert.equal(stringify(value), JSON.stringify(value));
      assert.equal(general(value), JSON.stringify(value));
      survives(value);
    }),
    { seed: 5, numRuns: 500 },
  );
  for (
    const value of [{ type: "a" }, { type: 1, value: 1 }, { type: "a", value: 1, b: 2 }, {
      type: "a",
      b: 2,
    }]
  ) {
    assert.equal(stringify(value), JSON.stringify(value));
    assert.equal(general(value), JSON.stringify(value));
    survives(value);
  }
});

test("what a program has put on the prototypes is neither called nor written", () => {
  for (const [proto, key] of [[Array.prototype, "toJSON"], [Object.prototype, "added"]] as const) {
    Object.defineProperty(proto, key, { value: () => 0, enumerable: true, configurable: true });
    let text;
    try {
      text = stringify({ a: [1] });
    } finally {
      Reflect.deleteProperty(proto, key);
    }
    assert.equal(text, '{"a":[1]}');
  }
});

test("a reference back to the root is kept, whatever the root is", () => {
  const object: Record<string, unknown> = {};
  object.list = [object];
  const map = new Map();
  map.set(map, map);
  const set = new Set();
  const error = new Error("loop");
  error.cause = error;
  [object, map, set.add(set), error].forEach(survives);
});

test("an invalid Date and a lone surrogate come back", () => {
  survives([new Date(NaN), "\ud800", { "\udc00": new Map([["\ud800", 1]]) }]);
});

test("a Date comes back as a plain Date, as a time.Time in the years 0 to 9999", () => {
  const edges = [
    "0000-01-01T00:00:00Z",
    "9999-12-31T23:59:59.999Z",
    "0099-02-28T00:00:00.01Z",
    "2024-02-29T00:00:00.1Z",
  ];
  for (const text of edges) {
    assert.equal(stringify(new Date(text)), `{"type":"time.Time","value":"${text}"}`);
    survives(new Date(text));
  }
  assert.equal(stringify(new Date(253402300800000)), '{"type":"js.Date","value":253402300800000}');
  assert.equal(stringify(new Date(-62167219200001)), '{"type":"js.Date","value":-62167219200001}');
});

test("keys named constructor, __proto__, toJSON and a.b are data", () => {
  for (const key of ["constructor", "__proto__", "toJSON", "a.b", "prototype"]) {
    const shared = { polluted: new Date(0) };
    survives({ [key]: shared });
    survives({ [key]: shared, a: { b: shared }, large: 2n ** 64n - 1n });
    survives({ [key]: new Set([1]) });
    survives(Object.setPrototypeOf({ [key]: shared }, null));
  }
  assert.equal("polluted" in {}, false);
});

test("a subarray is written without the rest of its buffer", () => {
  const window = Uint16Array.of(1, 2, 3).subarray(1, 2);
  assert.equal(stringify(window), '{"type":"js.Uint16Array","value":"AgA="}');
  survives(new Uint8Array(20_000).map((_, i) => i));
});

test("data shaped like an envelope comes back as data at any depth", () => {
  for (const type of ["uint", "js.Ref", "js.Shared", "js.Object", "unknown", ""]) {
    let value: unknown = 1;
    for (let depth = 0; depth < 6; depth++) {
      value = depth % 2 ? { type, value } : { value, type };
      survives([value, new Map([[value, [value]]])]);
    }
  }
  survives(JSON.parse(stringify({ set: new Set([1n]) })));
});

test("values from another realm are written as their local twins", () => {
  const source =
    "({a: [new Date(0), /a/, new Map([[1, new Set()]]), Uint8Array.of(1), Object(1)]})";
  const local = { a: [new Date(0), /a/, new Map([[1, new Set()]]), Uint8Array.of(1), Object(1)] };
  assert.equal(stringify(runInNewContext(source)), stringify(local));
});

test("a value with no converter is refused by name, with its trail", () => {
  class Order {}
  class Tags extends Set {}
  class Failure extends Error {}
  class List extends Array {}
  class Day extends Date {}
  class Bytes extends Uint8Array {}
  class Link extends URL {}
  class Span extends Duration {}
  const values = [
    new Order(),
    new Tags(),
    new Failure(),
    new List(),
    new Day(),
    new Bytes(),
    new Link("a:"),
    new Span(1n),
    new WeakMap(),
    Promise.resolve(),
    new Headers(),
    new SharedArrayBuffer(1),
  ];
  for (const value of values) {
    refuses(
      () => stringify({ a: [value] }),
      `a[0]: no converter for class ${value.constructor.name}; register one`,
    );
  }
  refuses(() => stringify({ toJSON() {} }), "toJSON: no converter for a function");
  refuses(() => stringify(Symbol("a")), "no converter for a symbol");
  refuses(() => stringify(Object(Symbol("a"))), "no converter for a symbol");
  const Impostor = Object.defineProperty(class extends Map {}, "name", { value: "Map" });
  refuses(() => stringify(new Impostor()), "no converter for class Map; register one");
});

test("a subclass of a Temporal type is refused", () => {
  class Birthday extends Temporal.PlainDate {}
  refuses(
    () => stringify(new Birthday(2000, 1, 2)),
    "no converter for class Birthday; register one",
  );
}, { skip: !hasTemporal });

test("a property that the format has no place for is refused by name", () => {
  const makers = [
    () => [1],
    () => [undefined],
    () => new Array(2),
    () => new Map(),
    () => new Set(),
    () => new Date(0),
    () => /a/,
    () => Uint8Array.of(1),
    () => new ArrayBuffer(1),
    () => new URL("a:"),
    () => Object("ab"),
    () => new ExactDate(1n),
  ];
  for (const make of makers) {
    const lost = `of this ${make().constructor.name} would be lost`;
    refuses(() => stringify([Object.assign(make(), { x: 1 })]), `[0]: the property "x" ${lost}`);
    refuses(
      () => stringify(Object.assign(make(), { [Symbol("s")]: 1 })),
      `the property Symbol(s) ${lost}`,
    );
  }
  refuses(
    () => stringify({ [Symbol("s")]: 1 }),
    "the property Symbol(s) of this Object would be lost",
  );
  refuses(
    () => stringify(Object.assign(new Error(), { [Symbol("s")]: 1 })),
    "the property Symbol(s) of this Error would be lost",
  );
  refuses(
    () => stringify(Object.assign(new Array(1), { "-1": 1 })),
    'the property "-1" of this Array would be lost',
  );
  refuses(
    () => stringify(Object.assign([undefined], { 4294967295: 1 })),
    'the property "4294967295" of this Array would be lost',
  );
  assert.equal(stringify(Object.defineProperty({}, Symbol("s"), { value: 1 })), "{}");
});

test("state that the format has no place for is refused", () => {
  refuses(
    () => stringify(Object.assign(/a/, { lastIndex: -1 })),
    "a lastIndex of -1 would be lost",
  );
  refuses(
    () => stringify(new ArrayBuffer(1, { maxByteLength: 2 })),
    "a resizable ArrayBuffer would come back fixed",
  );
  refuses(
    () => stringify(new ExactDate(10n ** 21n)),
    "an ExactDate must be a valid date of the years 0 to 9999",
  );
  const gone = new ArrayBuffer(1);
  structuredClone(gone, { transfer: [gone] });
  refuses(() => stringify(gone), "this ArrayBuffer has been detached");
  refuses(() => stringify(10n ** 10_000n), "a bigint has more than 10000 digits");
  survives(1n - 10n ** 10_000n);
});

test("a trail goes through every container as the value has it", () => {
  const bad = () => {};
  const cases: [unknown, string][] = [
    [{ "a.b": [0, bad] }, '["a.b"][1]'],
    [{ m: new Map([["eur", { a: bad }]]) }, 'm["eur"].a'],
    [new Map<unknown, unknown>([[1, 1], [{}, bad]]), "[#1].value"],
    [new Map([[[bad], 1]]), "[#0].key[0]"],
    [new Set([1, bad]), "[1]"],
    [{ type: "a", value: bad }, "value"],
    [{ __proto__: null, a: bad }, "a"],
    [Object.assign([], { 7: bad }), "[7]"],
    [new Error("", { cause: bad }), "cause"],
    [Object.assign(new Error(), { code: [bad] }), "code[0]"],
  ];
  for (const [value, trail] of cases) {
    refuses(() => stringify(value), `${trail}: no converter for a function`);
  }
});

test("what a getter throws becomes the cause", () => {
  const cause = new Error("closed");
  const throwing = (thrown: unknown) => ({
    get a(): never {
      throw thrown;
    },
  });
  assert.throws(() => stringify(throwing(cause)), {
    name: "JsonTypeError",
    message: "a: closed",
    cause,
  });
  refuses(() => stringify(throwing(undefined)), "a: undefined was thrown");
});

test("nesting is kept to 100,000 levels, and refused beyond with a short trail", () => {
  let list: unknown = null;
  for (let i = 0; i < 100_000; i++) list = [list];
  assert.equal(
    stringify(parse(stringify(list))),
    `${"[".repeat(100_000)}null${"]".repeat(100_000)}`,
  );
  const steps = "[0]".repeat(67);
  refuses(
    () => stringify([list]),
    `${steps.slice(0, 200)}...${steps.slice(-200)}: the nesting is deeper than 100000 levels`,
  );
});

test("heavy sharing and huge holes stay small", () => {
  let value: unknown = {};
  for (let i = 0; i < 100; i++) value = [value, value];
  assert.ok(stringify(value).length < 7000);
  survives(value);
  survives(Object.assign([], { 4294967294: 1 }));
});
