import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { hasTemporal, test } from "../../../dev/test.ts";
import { Purse } from "../../../dev/values.ts";
import { equal, notEqual } from "../../equality.ts";
import { isMisuse } from "../../core/failure.ts";

// Each pair goes both ways through the fast path, the general walk, and a walk that only asks.
function verdicts(a, b) {
  const word = (result) => result === undefined ? "equal" : isMisuse(result) ? "misuse" : "differ";
  const negated = { equal: "differ", differ: "equal", misuse: "misuse" };
  return new Set([[a, b], [b, a]].flatMap(([want, have]) => [
    word(equal(want, have)),
    word(equal(want, have, { trailLog: [] })),
    word(equal([want], [have])),
    negated[word(notEqual(want, have))],
  ]));
}

function alike(name, a, b) {
  test(`equal: ${name}`, () => assert.deepEqual(verdicts(a(), (b ?? a)()), new Set(["equal"])));
}

function differ(name, a, b) {
  test(`differ: ${name}`, () => {
    assert.deepEqual(verdicts(a(), b()), new Set(["differ"]));
    for (const notice of equal(a(), b())) {
      const [want, have] = ["want", "have"].map((n) =>
        notice.rows.find((row) => row.name === n).value
      );
      assert.notEqual(want, have);
    }
  });
}

/** What `make` builds is equal for one argument and differs for two. */
function varies(name, make, x = 1, y = 2) {
  alike(name, () => make(x));
  differ(name, () => make(x), () => make(y));
}

function argumentsOf() {
  return arguments;
}

function unreachable(name, make, message) {
  test(`misuse: ${name}`, () => {
    assert.deepEqual(verdicts(make(), make()), new Set(["misuse"]));
    assert.equal(equal(make(), make()).header, `misuse: cannot compare: ${message}`);
    const one = make();
    assert.deepEqual(verdicts(one, one), new Set(["equal"]));
  });
}

const SYMBOL = Symbol("s");
const form = (...fields) =>
  fields.reduce((data, field) => (data.append(...field), data), new FormData());
const ring = (...labels) => {
  const nodes = labels.map((label) => ({ label }));
  return nodes.map((node, i) => Object.assign(node, { next: nodes[(i + 1) % nodes.length] }))[0];
};

alike("NaN", () => [NaN, Object(NaN), Float64Array.of(NaN), new Date(NaN)]);
alike(
  "0 and -0",
  () => [0, Object(0), Float32Array.of(0)],
  () => [-0, Object(-0), Float32Array.of(-0)],
);
differ("NaN and a number", () => NaN, () => 1);
differ("number and string", () => 1, () => "1");
differ("number and bigint", () => 1, () => 1n);
differ("null and undefined", () => null, () => undefined);
differ("null and an object", () => null, () => ({}));
differ("boxed and bare", () => Object(1), () => 1);
for (const [x, y] of [[1, 2], ["a", "b"], [true, false], [1n, 2n], [SYMBOL, Symbol("s")]]) {
  varies(`boxed ${typeof x}`, Object, x, y);
}

alike("keys in another order", () => ({ a: 1, b: 2 }), () => ({ b: 2, a: 1 }));
alike(
  "null and plain prototypes",
  () => ({ a: 1 }),
  () => Object.assign(Object.create(null), { a: 1 }),
);
alike(
  "a property that is not enumerable",
  () => ({}),
  () => Object.defineProperties({}, { a: { value: 1 }, [SYMBOL]: { value: 1 } }),
);
differ(
  "enumerable or not",
  () => ({ a: 1 }),
  () => Object.defineProperty({ b: 1 }, "a", { value: 1 }),
);
differ("own and inherited", () => ({ toString: {}.toString }), () => ({ other: 1 }));
differ("undefined and absent", () => ({ a: undefined }), () => ({}));
differ("undefined under two keys", () => ({ a: undefined }), () => ({ b: undefined }));
differ("Math and {}", () => Math, () => ({}));
differ("arguments and an object", () => argumentsOf(1), () => ({ 0: 1 }));
varies("arguments", argumentsOf);
differ("object and array", () => ({ 0: 1 }), () => [1]);
differ(
  "an array with a plain prototype",
  () => ({ 0: 1 }),
  () => Object.setPrototypeOf([1], Object.prototype),
);
differ("an array with no prototype", () => [1], () => Object.setPrototypeOf([1], null));
differ(
  "an imitation of an array",
  () => Object.defineProperty(Object.create(Array.prototype), "length", { value: 0 }),
  () => [],
);
differ("two classes of one name", () => new class A {}(), () => new class A {}());
differ("a subclass of Array", () => [1], () => (class List extends Array {}).of(1));
differ("Buffer and Uint8Array", () => Buffer.from([1]), () => Uint8Array.of(1));
differ("two element types", () => Int8Array.of(1), () => Uint8Array.of(1));
differ("a forged tag", () => ({ [Symbol.toStringTag]: "Map" }), () => new Map());
differ("an imitation of a Map", () => Object.create(Map.prototype), () => new Map());
varies("a symbol key", (n) => ({ [SYMBOL]: n }));
varies("keys named like built-ins", (n) => JSON.parse(`{"constructor":{},"__proto__":${n}}`));
varies("an own getter", (n) => ({
  get a() {
    return { n };
  },
}));

alike("holes", () => Object.assign(Array(3), { 1: "a" }));
differ("a hole and undefined", () => Array(1), () => [undefined]);
varies("the length of an empty array", Array);
varies("a sparse element", (n) => Object.assign([], { 4e9: n }));
differ(
  "a hole for a named key",
  () => [undefined],
  () => Object.assign(Array(1), { a: undefined }),
);
differ("order in an array", () => [1, 2], () => [2, 1]);

const carriers = {
  array: () => [1],
  "sparse array": () => Array(2),
  Map: () => new Map([[1, 1]]),
  Set: () => new Set([1]),
  Date: () => new Date(0),
  RegExp: () => /a/,
  Error: () => new Error("e"),
  "boxed string": () => Object("ab"),
  "small bytes": () => new Uint8Array(2),
  "large bytes": () => new Uint8Array(1000),
  "large Buffer": () => Buffer.alloc(1000),
  ArrayBuffer: () => new ArrayBuffer(1),
  URL: () => new URL("a:b"),
  Headers: () => new Headers({ a: "b" }),
  DOMException: () => new DOMException("e"),
};
for (const [name, make] of Object.entries(carriers)) {
  for (const key of ["extra", SYMBOL]) {
    varies(`${String(key)} on ${name}`, (n) => Object.assign(make(), { [key]: n }));
    differ(`${String(key)} on one ${name}`, make, () => Object.assign(make(), { [key]: 1 }));
  }
}
varies("a key past the last index", (n) => Object.assign([], { 4294967295: n }));

const KEY = { id: 1 };
alike(
  "Sets in another order",
  () => new Set([1, { a: 1 }, [2]]),
  () => new Set([[2], 1, { a: 1 }]),
);
differ("look-alikes counted", () => new Set([[1], [1], [2]]), () => new Set([[1], [2], [2]]));
differ("a larger Set", () => new Set([1]), () => new Set([1, 2]));
differ("a larger Map", () => new Map([[1, 1]]), () => new Map([[1, 1], [2, undefined]]));
differ(
  "undefined under two Map keys",
  () => new Map([[1, undefined]]),
  () => new Map([[2, undefined]]),
);
varies("a Set member", (n) => new Set([KEY, n]));
varies("a Map value", (n) => new Map([["k", n], [null, 0]]));
varies("a Map value under a shared object key", (n) => new Map([[KEY, n]]));
varies("a Map value under an equal object key", (n) => new Map([[{ id: 1 }, n]]));
varies("an object key", (n) => new Map([[{ n }, 1]]));
alike(
  "look-alike keys that swap values",
  () => new Map([[KEY, 1], [{ id: 1 }, 2]]),
  () => new Map([[KEY, 2], [{ id: 1 }, 1]]),
);
class Shy extends Map {
  get() {}
  *[Symbol.iterator]() {}
}
varies("a Map that hides its entries", (n) => new Shy().set("k", n));

alike(
  "errors from two places",
  () => new Error("e"),
  () => Object.assign(new Error("e"), { stack: "" }),
);
differ("error classes", () => new Error("e"), () => new TypeError("e"));
differ("a cause of undefined", () => new Error("e"), () => new Error("e", { cause: undefined }));
varies("an error's message", (n) => new Error(`${n}`));
varies("an error's name", (n) => Object.defineProperty(new Error("e"), "name", { value: `E${n}` }));
varies("an error's cause", (n) => new Error("e", { cause: new Error("f", { cause: n }) }));
varies("an AggregateError's members", (n) => new AggregateError([new Error(`${n}`)]));
varies(
  "a suppressed error",
  (n) => Object.defineProperty(new Error("e"), "suppressed", { value: n }),
);
varies("a DOMException's name", (name) => new DOMException("e", name), "AbortError", "DataError");

varies("Date", (n) => new Date(n), 1, NaN);
varies("a RegExp's source", (n) => new RegExp(`${n}`));
varies("a RegExp's flags", (flags) => new RegExp("a", flags), "g", "i");
varies("a RegExp's lastIndex", (lastIndex) => Object.assign(/a/g, { lastIndex }));
varies("ArrayBuffer", (n) => Uint8Array.of(0, n).buffer);
varies("SharedArrayBuffer", (n) => new Uint8Array(new SharedArrayBuffer(2)).fill(n).buffer);
varies("a DataView's window", (n) => new DataView(Uint8Array.of(1, 2, 3, 4).buffer, n, 2));
varies("a typed array's length", (n) => new Uint8Array(n));
varies("large bytes", (n) => new Uint8Array(1000).fill(n, 999));
varies("BigInt64Array", (n) => BigInt64Array.of(BigInt(n)));
varies("floats after a NaN", (n) => Float64Array.of(NaN, n));
alike("windows on two buffers", () => Uint8Array.of(9, 1).subarray(1), () => Uint8Array.of(1));
varies("URL", (n) => new URL(`https://example.com/#${n}`));
varies("URLSearchParams", (n) => new URLSearchParams(`a=0&a=${n}`));
varies("the order of URLSearchParams", (text) => new URLSearchParams(text), "a=1&b=2", "b=2&a=1");
varies("a repeated name", (text) => new URLSearchParams(text), "a=1", "a=1&a=1");
varies("Headers", (n) => new Headers({ a: `${n}` }));
varies("a header's name", (name) => new Headers({ [name]: "1" }), "a", "b");
varies("cookies", (n) => new Headers([["set-cookie", "a=0"], ["set-cookie", `b=${n}`]]));
alike(
  "Headers in another order and case",
  () => new Headers({ A: "1", b: "2" }),
  () => new Headers({ B: "2", a: "1" }),
);
varies("FormData", (n) => form(["a", `${n}`]));
varies("Intl.Locale", (tag) => new Intl.Locale(tag), "en-GB", "en-US");
varies(
  "Intl.NumberFormat",
  (digits) => new Intl.NumberFormat("en", { maximumFractionDigits: digits }),
);
if (hasTemporal) {
  varies("Temporal.Instant", (n) => new Temporal.Instant(BigInt(n)));
  varies("a time zone", (zone) => new Temporal.ZonedDateTime(0n, zone), "UTC", "Europe/London");
  varies("Temporal.Duration", (text) => Temporal.Duration.from(text), "PT1H", "PT60M");
}

for (
  const make of [
    () => () => {},
    () => Promise.resolve(),
    () => new WeakMap(),
    () => new WeakSet(),
    () => new FinalizationRegistry(() => {}),
    () => Symbol("s"),
  ]
) {
  const one = make();
  alike(`one ${make}`, () => ({ one }));
  differ(`two of ${make}`, make, make);
}

const REALM = `[{ a: [1] }, new Map([[1, new Set([2])]]), new Date(5), /a/g, new TypeError("e"),
  Uint8Array.of(1), new ArrayBuffer(1), Object(1)]`;
alike("built-ins of another realm", () => runInNewContext(REALM), () => (0, eval)(REALM));
differ(
  "errors of another realm",
  () => runInNewContext('new TypeError("e")'),
  () => new Error("e"),
);

const vault = new WeakMap();
class Lowered {
  id = 1;
  constructor(n) {
    vault.set(this, n);
  }
  get n() {
    return vault.get(this);
  }
}
const stash = (object, n) => vault.set(object, n);
class Keyless {
  constructor(n) {
    stash(this, n);
  }
  get n() {
    return vault.get(this);
  }
}
class Secret {
  #n;
  constructor(n) {
    this.#n = n;
  }
  peek() {
    return this.#n;
  }
}
const exposing = (members) => {
  class Exposing extends Secret {}
  Object.defineProperties(Exposing.prototype, Object.getOwnPropertyDescriptors(members));
  return (n) => new Exposing(n);
};
class Tagged extends Map {
  #tag;
  constructor(tag) {
    super();
    this.#tag = tag;
  }
  get tag() {
    return this.#tag;
  }
}
class Derived {
  n = 1;
  get luck() {
    return Math.random();
  }
  #unused() {}
  equals() {
    return false;
  }
}
varies("a private field", (n) => new Purse(n));
const Heir = class extends Purse {
  id = 1;
};
varies("an inherited private field", (n) => new Heir(n));
varies("a WeakMap field", (n) => new Lowered(n));
varies("a getter on an object with no key", (n) => new Keyless(n));
varies("a private field of a Map", (n) => new Tagged(n));
varies(
  "toJSON",
  exposing({
    toJSON() {
      return { n: this.peek() };
    },
  }),
);
varies(
  "toString",
  exposing({
    toString() {
      return `${this.peek()}`;
    },
  }),
);
varies(
  "an iterator",
  exposing({
    *[Symbol.iterator]() {
      yield this.peek();
    },
  }),
);
varies(
  "equals",
  exposing({
    equals(other) {
      return this.peek() === other.peek();
    },
  }),
);
varies(
  "equals that holds one way",
  exposing({
    equals(other) {
      return this.peek() <= other.peek();
    },
  }),
);
varies(
  "a getter that throws on one side",
  exposing({
    get n() {
      return this.peek() === 1 ? 1 : null.n;
    },
  }),
);
varies("a Blob's size", (n) => new Blob(["a".repeat(n)]), 0, 1);
varies("a Response's status", (status) => new Response(null, { status }), 200, 404);
varies(
  "a Request's headers",
  (a) => new Request("https://example.com/", { headers: { a } }),
  "1",
  "2",
);
varies("a Map behind a Proxy", (n) =>
  new Proxy(new Map([[1, n]]), {
    get: (map, key) => typeof map[key] === "function" ? map[key].bind(map) : map[key],
  }));
alike("getters and equals() of a class that hides nothing", () => new Derived());
class Empty {}
alike("a class with no state", () => new Empty());

unreachable("Blobs", () => new Blob(["a"]), "the content of Blob is out of reach");
unreachable("a body", () => new Response("a"), "the content of ReadableStream is out of reach");
unreachable(
  "a Blob in a Set",
  () => new Set([[new Blob(["a"])], 1]),
  "the content of Blob is out of reach",
);
unreachable(
  "a Blob as a Map key",
  () => new Map([[new Blob(["a"]), 1]]),
  "the content of Blob is out of reach",
);
unreachable(
  "a class that exposes nothing",
  () => new Secret(1),
  "Secret has hidden state and exposes none of it",
);
const throwing = exposing({
  get n() {
    throw new Error("no");
  },
});
unreachable(
  "a class whose getters throw",
  () => throwing(1),
  "Exposing has hidden state and exposes none of it",
);
const sloppy = exposing({ equals: () => 1 });
unreachable(
  "equals that returns no boolean",
  () => sloppy(1),
  "Exposing.equals() returned number, not a boolean",
);
const broken = exposing({
  equals() {
    throw new Error("no");
  },
});
unreachable("equals that throws", () => broken(1), "reading a value threw Error: no");

test("an iterator is not used up, and is no silent pass", () => {
  function* count() {
    yield 1;
  }
  for (const make of [count, () => [1].values(), () => new Set([1]).values()]) {
    const [a, b] = [make(), make()];
    assert.deepEqual(verdicts(a, b), new Set(["misuse"]));
    assert.deepEqual([...a, ...b], [1, 1]);
  }
});

test("a getter that throws or a revoked Proxy is a misuse at its trail", () => {
  const bad = {
    get a() {
      throw new RangeError("no");
    },
  };
  assert.equal(
    equal({ a: 1 }, bad).message,
    "misuse: cannot compare: reading a value threw RangeError: no:\n  trail: a\n" +
      "   hint: say how to compare it in typeCheckers, or leave it out with skipTrails",
  );
  assert.deepEqual(verdicts(bad, { a: 1 }), new Set(["misuse"]));
  assert.equal(equal({ a: 1 }, bad, { skipTrails: ["a"] }), undefined);
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  assert.deepEqual(verdicts({ proxy }, { proxy: {} }), new Set(["misuse"]));
  assert.equal(
    equal({}, proxy).header,
    "misuse: cannot compare: a revoked Proxy cannot be compared",
  );
});

test("shared Blobs find each other in a Set", () => {
  const [a, b] = [new Blob(["a"]), new Blob(["b"])];
  assert.deepEqual(verdicts(new Set([[a], [b]]), new Set([[b], [a]])), new Set(["equal"]));
});

test("a value that changes while it is compared fails", () => {
  let reads = 0;
  const flaky = {
    get n() {
      return reads++ === 0 ? 2 : 1;
    },
  };
  assert.match(
    equal([{ n: 1 }], [flaky], { typeCheckers: [["symbol", () => {}]] }).message,
    /reason: a value changed while/,
  );
});

alike("rings", () => ring("a", "b", "c"));
alike("a ring and its unrolling", () => ring("a"), () => ring("a", "a"));
differ("rings", () => ring("a", "b"), () => ring("a", "b", "a"));
varies("a Set that holds itself", (n) => {
  const set = new Set([n]);
  return set.add(set).add([set]);
});

const priv = (object) => vault.get(object) ?? vault.set(object, {}).get(object);
class Helped {
  id = 1;
  constructor(n) {
    priv(this).n = n;
  }
  get n() {
    return priv(this).n;
  }
}
class Unlisted {
  constructor(n) {
    Object.defineProperty(this, "n", { value: n });
  }
}
class Reply extends Response {}
varies("state kept through a helper", (n) => new Helped(n));
varies("an instance with no enumerable property", (n) => new Unlisted(n));
varies(
  "what a getter throws",
  exposing({
    get ok() {
      return false;
    },
    get value() {
      throw new Error(`${this.peek()}`);
    },
  }),
);
varies("a subclass of Response", (status) => new Reply(null, { status }), 200, 404);
alike(
  "abort reasons from two places",
  () => AbortSignal.abort().reason,
  () => AbortSignal.abort().reason,
);

test("a private field behind a Proxy is no silent pass", () => {
  assert.deepEqual(
    verdicts(new Proxy(new Heir(1), {}), new Proxy(new Heir(2), {})),
    new Set(["misuse"]),
  );
});

test("iterator helpers are no silent pass", () => {
  for (
    const make of [
      (n) => [n].values().map((x) => x),
      (n) => Iterator.from({ next: () => ({ value: n }) }),
    ]
  ) {
    assert.deepEqual(verdicts(make(1), make(2)), new Set(["misuse"]));
  }
}, { skip: !("Iterator" in globalThis) });

test("items that can be read only once are read once", () => {
  const queue = exposing({
    *[Symbol.iterator]() {
      yield* this.peek().splice(0);
    },
  });
  const queues = (...items) => new Set(items.map((n) => queue([n])));
  assert.equal(equal(queues(1, 2), queues(2, 1)), undefined);
  assert.equal(equal(queues(1, 2), queues(1, 9)).trail, "Set[1][0]");
  assert.equal(equal([queue([1])], [queue([2])]).trail, "[0][0]");
});

test("unordered does not swap the key and value that an iterator yields", () => {
  const table = exposing({
    *[Symbol.iterator]() {
      yield* Object.entries(this.peek());
    },
  });
  assert.ok(equal(table({ from: "to" }), table({ to: "from" }), { unordered: true }));
  assert.equal(equal(table({ a: 1, b: 2 }), table({ b: 2, a: 1 }), { unordered: true }), undefined);
});

class Saved extends Event {
  constructor(id) {
    super("saved");
    this.id = id;
  }
}
class Scan extends Blob {}

varies("events, whenever they were made", (n) => new Event(`e${n}`));
varies("custom events", (detail) => new CustomEvent("a", { detail }));
varies("message events", (data) => new MessageEvent("a", { data }));
varies("a subclass of Event", (n) => new Saved(n));
unreachable("a subclass of Blob", () => new Scan(["a"]), "the content of Scan is out of reach");
