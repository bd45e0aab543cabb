import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { hasTemporal, test } from "../dev/test.ts";
import { build, Purse, recipes } from "../dev/values.ts";
import { dump, render } from "./dump.ts";
import { registerDumper, registered } from "./options.ts";

const flat = (value, options) => dump(value, { flat: true, ...options });

function writes(cases, options) {
  for (const [value, text] of cases) assert.equal(flat(value, options), text);
}

test("a value is written one property to a line", () => {
  class Order {
    id = 1;
    at = new Date("2000-01-02T03:04:05Z");
    tags = ["a"];
    prices = new Map([["eur", 10n]]);
  }
  const lines = [
    "Order {",
    "  id: 1,",
    "  at: Date(2000-01-02T03:04:05Z),",
    "  tags: [",
    '    "a",',
    "  ],",
    "  prices: Map {",
    '    "eur" => 10n,',
    "  },",
    "}",
  ];
  assert.equal(dump(new Order()), lines.join("\n"));
  assert.equal(dump(new Uint8Array(17)), `Uint8Array [\n  ${"0, ".repeat(15)}0,\n  0,\n]`);
});

test("layout options", () => {
  const value = { a: 1, b: ["x"] };
  assert.equal(flat(value), '{a: 1, b: ["x"]}');
  assert.equal(flat(value, { compact: true }), '{a:1,b:["x"]}');
  assert.equal(flat(new Map([[1, 2]]), { compact: true }), "Map{1=>2}");
  assert.equal(dump([1], { tabWidth: 4, indent: 1 }), "    [\n        1,\n    ]");
  assert.equal(dump([1], { tabWidth: -1, indent: NaN }), "[\n1,\n]");
  assert.equal(flat({ b: 1, _c: 1, a: 1 }, { sortKeys: true, skipPrivate: true }), "{a: 1, b: 1}");
  assert.equal(flat({ b: 1, _c: 1, a: 1 }), "{b: 1, _c: 1, a: 1}");
});

test("primitives and functions", () => {
  writes([
    [[undefined, null, true, -0, NaN, 1e21, -1n], "[undefined, null, true, -0, NaN, 1e+21, -1n]"],
    [Symbol("a\n"), "Symbol(a\\n)"],
    [[function run() {}, () => {}, Map], "[Function(run), Function(anonymous), Function(Map)]"],
    [
      [Object(1), Object("a"), Object(false), Object(1n), Object(Symbol("s"))],
      '[Number(1), String("a"), Boolean(false), BigInt(1n), Symbol(Symbol(s))]',
    ],
  ]);
});

test("what cannot be seen is escaped, and what can is not", () => {
  writes([
    ['a"\\\n\r\t', '"a\\"\\\\\\n\\r\\t"'],
    ["\x1b[31m\0\x7f\x85", '"\\u001b[31m\\u0000\\u007f\\u0085"'],
    [
      "\u00a0\u200b\u2028\ufeff\u202e\u3164\u2800",
      '"\\u00a0\\u200b\\u2028\\ufeff\\u202e\\u3164\\u2800"',
    ],
    ["\ud800 \u{e0001}", '"\\ud800 \\u{e0001}"'],
    ["日 e\u0301\u212b\u1100\u1161", '"日 e\\u0301\\u212b\u1100\\u1161"'],
    ["é 日本 😀 हिन्दी", '"é 日本 😀 हिन्दी"'],
    [{ "a-b": 1, "\n": 2, 3: 3, [Symbol("s")]: 4 }, '{"3": 3, "a-b": 1, "\\n": 2, [Symbol(s)]: 4}'],
  ]);
});

test("built-ins show their content and any extra property", () => {
  const form = new FormData();
  form.append("a", "1");
  class List extends Array {}
  class Pattern extends RegExp {}
  writes([
    [[{}, [], new Map(), Object.create(null)], "[{}, [], Map {}, {}]"],
    [
      Object.assign([], { 1: 1, 4e9: 2, length: 4e9 + 3, x: 3 }),
      "[<hole>, 1, <3999999998 holes>, 2, <2 holes>, x: 3]",
    ],
    [List.of(1), "List [1]"],
    [[new Date(1), new Date(NaN)], "[Date(1970-01-01T00:00:00.001Z), Date(invalid)]"],
    [Object.assign(new Date(0), { x: 1 }), "Date(1970-01-01T00:00:00Z) {x: 1}"],
    [[/a\//gi, new Pattern("a")], "[/a\\//gi, Pattern(/a/)]"],
    [[Int8Array.of(-1), BigInt64Array.of(1n)], "[Int8Array [-1], BigInt64Array [1n]]"],
    [new DataView(Uint8Array.of(1, 2, 3).buffer, 1), "DataView [2, 3]"],
    [Uint8Array.of(1).buffer, "ArrayBuffer [1]"],
    [new URL("https://example.com/?a"), "URL(https://example.com/?a)"],
    [new URLSearchParams("b=1&a=2"), 'URLSearchParams {"b" => "1", "a" => "2"}'],
    [
      new Headers({ Z: "1", "set-cookie": "c", a: "2" }),
      'Headers {"a" => "2", "set-cookie" => "c", "z" => "1"}',
    ],
    [form, 'FormData {"a" => "1"}'],
    [new Intl.Locale("en-GB"), "Intl.Locale(en-GB)"],
    [[Promise.resolve(), new WeakSet()], "[Promise(<hidden>), WeakSet(<hidden>)]"],
    [runInNewContext("[{ a: new Set([1]) }]"), "[{a: Set {1}}]"],
  ]);
  if (hasTemporal) {
    writes([[Temporal.PlainDate.from("2031-03-04"), "Temporal.PlainDate(2031-03-04)"]]);
  }
});

test("a detached buffer has no bytes", () => {
  const buffer = new ArrayBuffer(2);
  structuredClone(buffer, { transfer: [buffer] });
  assert.equal(flat(buffer), "ArrayBuffer []");
});

test("errors show all but their stack", () => {
  class HttpError extends Error {
    status = 404;
  }
  writes([
    [new TypeError("no"), 'TypeError("no")'],
    [new HttpError("no", { cause: 1 }), 'HttpError("no") {cause: 1, status: 404}'],
    [new AggregateError([new Error("a")], "b"), 'AggregateError("b") {errors: [Error("a")]}'],
    [Object.assign(new TypeError("no"), { name: "Error" }), 'TypeError("no") {name: "Error"}'],
    [new DOMException("no", "AbortError"), 'DOMException("no") {name: "AbortError"}'],
  ]);
});

test("hidden state is shown through what the class exposes", () => {
  class Secret {
    #n = 1;
    peek() {
      return this.#n;
    }
  }
  class Doc extends Secret {
    get _raw() {
      return 1;
    }
    *[Symbol.iterator]() {
      yield this.peek();
    }
    toJSON() {
      throw new Error("no");
    }
    toString() {
      return "doc";
    }
  }
  class Quiet extends Date {
    #n = 1;
    peek() {
      return this.#n;
    }
  }
  writes([
    [new Purse(5), "Purse {coins: 5}"],
    [new Secret(), "Secret {<hidden>}"],
    [new Quiet(0), "Quiet(1970-01-01T00:00:00Z)"],
    [
      new Doc(),
      'Doc {[Symbol(Symbol.iterator)](): [1], toJSON(): <threw Error: no>, toString(): "doc"}',
    ],
    [new Blob(["ab"]), 'Blob {size: 2, type: "", <hidden>}'],
    [new File([], "a"), 'File {name: "a", size: 0, type: ""}'],
    [
      new Response(null, { status: 404 }),
      'Response {status: 404, statusText: "", url: "", headers: Headers {}, body: null}',
    ],
    [
      new AbortController(),
      "AbortController {signal: AbortSignal {aborted: false, reason: undefined}}",
    ],
    [new ReadableStream(), "ReadableStream {<hidden>}"],
    [[1].values(), "Array Iterator {<hidden>}"],
    [(function* () {})(), "Generator {<hidden>}"],
  ], { skipPrivate: true });
});

test("events, and subclasses of the runtime's classes, have one form everywhere", () => {
  class Saved extends Event {
    data = 1;
    get label() {
      return "a";
    }
  }
  class Reply extends Response {
    id = 1;
    get status() {
      return 7;
    }
  }
  class Changed extends CustomEvent {}
  class Doc extends Blob {}
  class Scan extends File {}
  class Lines extends TransformStream {}
  class Bus extends EventTarget {
    id = 1;
  }
  const event = 'type: "a", bubbles: false, cancelable: false, composed: false, ' +
    "defaultPrevented: false, isTrusted: false";
  writes([
    [new Event("a"), `Event {${event}}`],
    [new CustomEvent("a", { detail: [1] }), `CustomEvent {${event}, detail: [1]}`],
    [
      new MessageEvent("a", { data: 1 }),
      `MessageEvent {${event}, data: 1, origin: "", lastEventId: "", ports: []}`,
    ],
    [new Saved("a"), `Saved {data: 1, label: "a", ${event}}`],
    [new Changed("a", { detail: 1 }), `Changed {${event}, detail: 1}`],
    [
      new Reply(),
      'Reply {id: 1, status: 7, statusText: "", url: "", headers: Headers {}, body: null}',
    ],
    [new Doc(["ab"]), 'Doc {size: 2, type: "", <hidden>}'],
    [new Scan([], "a"), 'Scan {name: "a", size: 0, type: ""}'],
    [new Lines(), "Lines {<hidden>}"],
    [new TextEncoderStream(), "TextEncoderStream {<hidden>}"],
    [new Bus(), "Bus {id: 1}"],
    [new EventTarget(), "EventTarget {<hidden>}"],
    [
      new EventEmitter(),
      "EventEmitter {_events: {}, _eventsCount: 0, _maxListeners: undefined, " +
      "[Symbol(kCapture)]: false}",
    ],
    [{ [Symbol("shapeMode")]: 1 }, "{[Symbol(shapeMode)]: 1}"],
  ]);
});

test("a user's class is not the runtime's for being a global", () => {
  class OrderEvent {
    id = 1;
  }
  Object.assign(globalThis, { OrderEvent });
  const text = flat(new OrderEvent());
  delete globalThis.OrderEvent;
  assert.equal(text, "OrderEvent {id: 1}");
});

test("Set members and Map keys are sorted", () => {
  writes([
    [
      new Set(["b", [2], NaN, 10, null, "B", [1], 9, 2n]),
      'Set {9, 10, NaN, 2n, "B", "b", [1], [2], null}',
    ],
    [new Map([[{}, 2], ["k", 0], [{}, 1]]), 'Map {"k" => 0, {} => 1, {} => 2}'],
  ]);
  fc.assert(
    fc.property(recipes(), (recipe) => {
      assert.equal(
        dump(build(recipe), { sortKeys: true }),
        dump(build(recipe, true), { sortKeys: true }),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a cycle is marked with how far up it goes, and sharing is not", () => {
  const shared = {}, value = { a: shared, b: shared, list: [] };
  value.list.push(value, value.list);
  assert.equal(flat(value), "{a: {}, b: {}, list: [<cycle ^2>, <cycle ^1>]}");
});

test("refs number each object once and for all", () => {
  const a = {}, run = () => {};
  const [list, first, second, third, fn] = flat([a, a, {}, run], { refs: true }).match(/#\d+/g);
  assert.equal(first, second);
  assert.equal(new Set([list, first, third, fn]).size, 4);
  assert.equal(flat(a, { refs: true }), `${first} {}`);
});

test("timeFormat", () => {
  assert.equal(flat(new Date(1500), { timeFormat: "unix" }), "Date(1.5)");
  assert.equal(
    flat(new Date(0), { timeFormat: (date) => `y${date.getUTCFullYear()}` }),
    "Date(y1970)",
  );
});

test("maxDepth elides what lies below, but nothing that is empty or one word", () => {
  assert.equal(flat([[[[[[[1]]]]]]]), "[[[[[[[…]]]]]]]");
  assert.equal(
    flat([{ a: 1 }, new Set([1]), new Purse(1), {}, [], new Set(), /a/], { maxDepth: 1 }),
    "[{…}, Set {…}, Purse {…}, {}, [], Set {}, /a/]",
  );
});

test("maxLength is never exceeded, and what is left out is counted", () => {
  assert.equal(flat(Array(100).fill(0), { maxLength: 30 }), "[0, 0, 0, 0, … 96 more]");
  assert.equal(flat("a".repeat(100), { maxLength: 60 }), `"${"a".repeat(30)}"… 70 more characters`);
  assert.equal(flat([1, 2], { maxLength: 6 }), "[1, 2]");
  assert.equal(
    flat(new URL(`a:${"b".repeat(999)}`), { maxLength: 50 }),
    `URL(a:${"b".repeat(22)}… the rest is left out`,
  );
  fc.assert(
    fc.property(
      recipes(),
      fc.integer({ min: 1, max: 200 }),
      fc.boolean(),
      (recipe, maxLength, flat) => {
        const value = build(recipe), whole = dump(value, { flat });
        const { text, omission } = render(value, { maxLength, flat });
        assert.ok(text.length <= maxLength);
        if (whole.length <= maxLength) assert.equal(text, whole);
        else assert.ok(omission);
      },
    ),
    { seed: 2, numRuns: 500 },
  );
});

test("huge, deep and endless values finish", () => {
  let deep = [], shared = [];
  for (let i = 0; i < 100_000; i++) deep = [deep];
  for (let i = 0; i < 40; i++) shared = [shared, shared];
  const endless = () => ({
    get l() {
      return endless();
    },
    get r() {
      return endless();
    },
  });
  assert.equal(
    render(deep, { maxDepth: Infinity, flat: true }).omission,
    "it is nested too deeply",
  );
  for (const value of [shared, endless()]) {
    assert.ok(dump(value, { maxDepth: Infinity, maxLength: 100_000 }).length <= 100_000);
  }
});

test("dump never throws", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const fail = () => {
    throw new RangeError("no");
  };
  writes([
    [
      Object.defineProperty({}, "a", { get: fail, enumerable: true }),
      "{a: <threw RangeError: no>}",
    ],
    [
      Object.defineProperty([], 0, {
        get() {
          throw Object.create(null);
        },
        enumerable: true,
      }),
      "[<threw an exception>]",
    ],
    [[proxy], "[<revoked proxy>]"],
    [new Proxy({}, { ownKeys: fail }), "<threw RangeError: no>"],
  ]);
  assert.equal(flat([1], { dumpers: [["number", fail]] }), "[<threw RangeError: no>]");
  assert.equal(flat(proxy, { dumpers: [[Map, fail]] }), "<revoked proxy>");
  assert.match(flat(1, { dumpers: 5 }), /^<threw TypeError: /);
});

test("dumpers are chosen by class or typeof name, and can dump children", () => {
  const dumpers = [[Purse, (purse, child) => `purse of ${child(purse.coins)}`], [
    "number",
    (n, child) => `${child(n + 1)}!`,
  ]];
  assert.equal(dump({ p: new Purse([1]) }, { dumpers }), "{\n  p: purse of [\n    2!,\n  ],\n}");
  assert.equal(
    flat([/a/], { dumpers: new Map([[RegExp, (value, child) => `<${child(value)}>`]]) }),
    "[</a/>]",
  );
  const list = [], ring = new Purse(list);
  list.push(new Purse(ring));
  assert.equal(flat(ring, { dumpers }), "purse of [purse of <cycle>]");
  assert.equal(
    flat(new Purse(1), {
      maxDepth: 1,
      dumpers: [[Purse, (_, child) => `(${child(new Purse(1))})`]],
    }),
    "((…))",
  );
  assert.equal(
    flat([{ a: 1 }], {
      dumpers: [[Array, (_, child) => child("x")], ["string", (s, child) => child({ s })]],
    }),
    '{s: "x"}',
  );
});

test("registerDumper covers subclasses, yields to the option, and refuses a second dumper", () => {
  class Id {}
  class SubId extends Id {}
  registerDumper(Id, () => "id");
  try {
    assert.equal(flat([new SubId(), null, 1]), "[id, null, 1]");
    assert.equal(flat(new Id(), { dumpers: [[Id, () => "own"]] }), "own");
    assert.throws(() => registerDumper(Id, () => ""), {
      message: "a dumper is already registered for Id",
    });
  } finally {
    registered.clear();
  }
  assert.throws(() => registerDumper(Id), {
    message: "registerDumper takes a class and a function, not function and undefined",
  });
});
