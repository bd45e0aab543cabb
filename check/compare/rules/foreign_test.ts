// The rules by the shape of a class. e2e/values/ holds them to the real libraries.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { verdict } from "../../../dev/agreement.ts";
import { test } from "../../../dev/test.ts";
import { dump } from "../../../dump/dump.ts";
import { equal, similar, subset } from "../../equality.ts";

/** Asserts that what `make` builds is equal for one argument, and differs for two. */
function varies(make, x = 1, y = 2, options?) {
  assert.equal(verdict(make(x), make(x), options), "equal");
  assert.equal(verdict(make(x), make(y), options), "differ");
}

class Row {
  constructor(items, more?) {
    this._items = items;
    this._cache = Math.random();
    Object.assign(this, more);
  }
  [Symbol.iterator]() {
    return this._items[Symbol.iterator]();
  }
  toJSON() {
    return { items: [...this], note: this._note };
  }
  get owner() {
    return this._owner;
  }
  equals() {
    return true;
  }
  hashCode() {
    return 0;
  }
}
class HashSet extends Row {}
class HashMap extends Row {}
class Table extends Row {
  get(key) {
    return new Map(this._items).get(key.valueOf());
  }
}

test("a collection goes by its items and by all else that is public", () => {
  varies((n) => new Row([0, { n }]));
  varies((n) => new Row([], { cursor: n }));
  varies((n) => new Row([], { _owner: n }));
  varies((n) => new Row([], { _note: n }));
  varies((n) => new Row([n], { hashCode: () => 0, size: Math.random() }));
  varies((n) => new Table([[null, n]]));
  assert.equal(equal(new Row([{ n: 1 }]), new Row([{ n: 2 }])).trail, "Row[0].n");
  assert.equal(
    equal(new Row([{ n: 1 }]), new Row([{ n: 2 }]), { skipTrails: ["**.n"] }),
    undefined,
  );
  assert.equal(verdict(new Row([[1, 2]]), new Row([[2, 1]]), { unordered: true }), "equal");
});

test("the order of a collection counts unless its name says otherwise", () => {
  const [a, b] = [["a", 1], ["b", 2]];
  assert.equal(verdict(new Row([1, 2]), new Row([2, 1])), "differ");
  assert.equal(verdict(new HashSet([1, 2]), new HashSet([2, 1])), "equal");
  assert.equal(verdict(new HashSet([1, 1, 2]), new HashSet([1, 2])), "differ");
  assert.equal(verdict(new HashMap([a, b]), new HashMap([b, a])), "equal");
  assert.equal(equal(new HashMap([a]), new HashMap([["a", 2]])).trail, 'HashMap["a"]');
  assert.equal(
    equal(new Table([a, b]), new Table([b, a])).rows.at(-1).value,
    "the entries are in another order",
  );
  assert.equal(verdict(new Table([a, b]), new Table([b, a]), { unordered: true }), "equal");
});

test("an iterable that is no collection keeps its fields", () => {
  class Page {
    constructor(cursor) {
      this._cursor = cursor;
    }
    *[Symbol.iterator]() {}
    toJSON() {}
    equals() {
      return true;
    }
  }
  class Yielding extends Row {
    *[Symbol.iterator]() {
      yield this;
    }
  }
  varies((n) => new Page(n));
  varies((n) => new Yielding(n, { _cache: 0 }));
  varies((n) => new Row([], { size: Infinity, _cache: n }));
});

test("a Set that keeps its items elsewhere is a collection", () => {
  class Facade extends Set {
    constructor(items, state = Math.random()) {
      super();
      Object.assign(this, { _items: items, _state: state });
    }
    get size() {
      return this._items.length;
    }
    [Symbol.iterator]() {
      return this._items.values();
    }
  }
  varies((n) => new Facade([n]));
  varies((n) => new Facade([], 0).add(n));
});

const forwarding = (target) =>
  new Proxy(target, {
    get: (_, key) =>
      typeof target[key] === "function" && key !== "constructor"
        ? target[key].bind(target)
        : target[key],
  });

const BUILT_INS = {
  Map: (n) => new Map([[{}, n]]),
  Set: (n) => new Set([n]),
  Date: (n) => new Date(n),
  RegExp: (n) => Object.assign(/a/g, { lastIndex: n }),
  Number: Object,
  Float64Array: (n) => Float64Array.of(0.5, n),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(1, 2, 3).buffer, n),
  "a Map with a property": (n) => Object.assign(new Map(), { n }),
};
const OF_THE_WEB = {
  URL: (n) => new URL(`a:${n}`),
  URLSearchParams: (n) => new URLSearchParams({ n }),
  Headers: (n) => new Headers({ n }),
  FormData: (n) => ((form) => (form.set("n", `${n}`), form))(new FormData()),
};

for (const [name, make] of Object.entries({ ...BUILT_INS, ...OF_THE_WEB })) {
  test(`behind a Proxy: ${name}`, () => {
    assert.equal(verdict(forwarding(make(1)), make(1)), "equal");
    assert.equal(verdict(forwarding(make(1)), make(2)), "differ");
    assert.equal(dump(forwarding(make(1))), dump(make(1)));
  });
}

test("a Proxy without traps shows a typed array, and makes a Map a misuse", () => {
  assert.equal(verdict(new Proxy(Uint8Array.of(1), {}), Uint8Array.of(1)), "equal");
  assert.equal(verdict(new Proxy(Uint8Array.of(1), {}), Uint8Array.of(2)), "differ");
  assert.equal(verdict(new Proxy(new Map(), {}), new Map()), "misuse");
  assert.match(similar(new Proxy(new Map(), {}), new Proxy(new Map(), {})).header, /^misuse: /);
});

test("a WeakRef goes by its target", () => {
  const targets = [{}, {}];
  varies((n) => new WeakRef(targets[n]), 0, 1);
});

test("an error's own properties count, enumerable or not", () => {
  const error = (key, value) => Object.defineProperty(new Error("e"), key, { value });
  varies((n) => error("status", n));
  assert.equal(verdict(error("status", 1), new Error("e")), "differ");
  assert.equal(subset(new Error("e"), error("status", 1)), undefined);
  for (const key of ["originalStack", "_internal", "lineNumber"]) {
    assert.equal(verdict(error(key, 1), error(key, 2)), "equal");
  }
  assert.equal(verdict(error("retry", () => {}), error("retry", () => {})), "equal");
});

const vault = new WeakMap();
const KEY = Symbol("key");
class Kept {
  id = 1;
  get stored() {
    return vault.get(this);
  }
  get named() {
    return this._named;
  }
  get keyed() {
    return this[KEY];
  }
  get luck() {
    return Math.random();
  }
}

test("a public field does not turn off the getters that reach hidden state", () => {
  const stored = (value) => ((kept) => (vault.set(kept, value), kept))(new Kept());
  varies(stored);
  varies((value) => Object.defineProperty(new Kept(), "_named", { value }));
  varies((value) => Object.defineProperty(new Kept(), KEY, { value }));
  assert.equal(verdict(new Kept(), Object.defineProperty(new Kept(), KEY, { value: 1 })), "differ");
  assert.equal(verdict(stored(() => {}), stored(() => {})), "equal");
  assert.equal(dump(stored(5), { flat: true }), "Kept {id: 1, stored: 5}");
});

test("the handles of a runtime are never equal by accident", () => {
  assert.notEqual(verdict(createHash("sha1"), createHash("sha256")), "equal");
  assert.ok(equal(createHash("sha1"), createHash("sha256")));
  const entries = () =>
    readdirSync(fileURLToPath(new URL("..", import.meta.url)), { withFileTypes: true });
  const entry = (isFile) =>
    Object.assign(entries().find((found) => found.isFile() === isFile), { name: "a" });
  varies(entry, true, false);
});

class Entity {
  constructor(id, name) {
    Object.assign(this, { id, name });
  }
  equals(other) {
    return this.id === other.id;
  }
}

test("equals() decides only under useEquals", () => {
  const useEquals = { useEquals: true };
  assert.equal(verdict(new Entity(1, "a"), new Entity(1, "b")), "differ");
  assert.equal(verdict(new Entity(1, "a"), new Entity(1, "b"), useEquals), "equal");
  assert.equal(verdict(new Entity(1, "a"), new Entity(2, "a"), useEquals), "differ");
  assert.equal(verdict(new Entity(NaN), new Entity(NaN), useEquals), "differ");
  varies((n) => ({ n, equals: Boolean }), 1, 2, useEquals);
});

test("the equals() of a hiding class hides no public field", () => {
  class Secretive extends Entity {
    #secret = 0;
    _cache = Math.random() + this.#secret;
  }
  varies((name) => new Secretive(1, name));
  assert.equal(verdict(new Secretive(1, "a"), new Secretive(1, "b"), { useEquals: true }), "equal");
});

test("a relative epsilon is a fraction of want", () => {
  const options = { epsilon: 0.01, relative: true };
  assert.equal(equal({ r: 0.001 }, { r: 0.009 }, options).trail, "r");
  assert.equal(equal([-200, 0, NaN], [-202, 0, NaN], options), undefined);
  assert.equal(equal(200n, 202, { ...options, loose: true }), undefined);
  for (const [want, have] of [[0, 1e-9], [Infinity, 1], [1, Infinity], [200, 203]]) {
    assert.ok(equal(want, have, options), `${want} ${have}`);
  }
  assert.ok(equal(Float64Array.of(0.001), Float64Array.of(0.009), options));
});

test("in a subset, the keys of a plain object name entries", () => {
  const response = new Response(null, { headers: { "content-type": "a" } });
  assert.equal(subset({ headers: { "Content-Type": "a" } }, response), undefined);
  assert.equal(
    subset({ headers: { "content-type": "b", "no such": "c" } }, response).message,
    'expected value to have the subset:\n  trail: headers["content-type"]\n   want: "b"\n' +
      '   have: "a"\n ---\n  trail: headers["no such"]\n   want: "c"\n   have: <missing>',
  );
  const params = new URLSearchParams("size=L&tag=a&tag=b");
  assert.equal(subset({ size: "L", tag: ["a", "b"] }, params), undefined);
  assert.equal(subset({ size: ["L"] }, params), undefined);
  assert.equal(subset({ tag: "a" }, params).trail, "tag");
  assert.equal(subset({ "set-cookie": ["a=1"] }, new Headers({ "set-cookie": "a=1" })), undefined);
  assert.equal(subset({ n: "1" }, OF_THE_WEB.FormData(1)), undefined);
  assert.equal(subset({ a: { b: 1 }, size: 1 }, new Map([["a", { b: 1, c: 2 }]])), undefined);
  assert.equal(subset({ a: undefined }, new Map()).trail, "a");
});
