// e2e/values/ holds these rules to what real compilers write.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { contentOf, differenceFrom } from "../../assert/golden/content.ts";
import { verdict } from "../../dev/agreement.ts";
import { test } from "../../dev/test.ts";
import { dump } from "../../dump/dump.ts";

// From text, since a runtime may drop comments when it strips types.
const classOf = (members) => (0, eval)(`(class Row { id = 1; ${members} })`);
const HIDING = "#n; constructor(n) { this.#n = n; } get n() { return this.#n; }";

test("a comment is no sign of hidden state", () => {
  const Row = classOf(`
    constructor() { /* cache.set(this, 1) */ }
    get luck() { return Math.random(); // cache.get(this) + this.#n
    }`);
  assert.equal(verdict(new Row(), new Row()), "equal");
});

test("state is found whichever function looks it up", () => {
  const states = new WeakMap();
  const stateOf = (object) => states.get(object);
  class Row {
    id = 1;
    get n() {
      return stateOf(this).n;
    }
  }
  const make = (n) => ((row) => (states.set(row, { n }), row))(new Row());
  assert.equal(verdict(make(1), make(1)), "equal");
  assert.equal(verdict(make(1), make(2)), "differ");
});

test("so is state that a getter comes to after a property", () => {
  const states = new WeakMap();
  const stateOf = (object) => states.get(object) ?? states.set(object, {}).get(object);
  class Row {
    id = 1;
    constructor(n) {
      const state = stateOf(this);
      state.n = n;
    }
    get n() {
      return this.id * stateOf(this).n;
    }
  }
  assert.equal(verdict(new Row(1), new Row(1)), "equal");
  assert.equal(verdict(new Row(1), new Row(2)), "differ");
});

test("a parameter of the constructor is no store, though a minifier names a local alike", () => {
  const Row = classOf(`constructor(t) { Object.is(this, t); }
    get posts() { const t = this.id; return Promise.resolve(t, this); }`);
  assert.equal(verdict(new Row(), new Row()), "equal");
});

test("the content of a built-in is no hidden state of its subclass", () => {
  class Registry extends Map {
    toJSON() {
      return [...Map.prototype.keys.call(this)];
    }
  }
  assert.equal(dump(new Registry([[1, 2]]), { flat: true }), "Registry {1 => 2}");
  assert.equal(dump(Buffer.from([1]), { flat: true }), "Buffer [1]");
});

test("a lazy getter starts no query, in a class that hides state too", () => {
  const queries = [];
  const query = (id) => Promise.resolve(queries.push(id));
  const load = async (row) => await query(row.id);
  class Row extends classOf(HIDING) {
    get posts() {
      return query(this.id);
    }
    get tags() {
      return load(this);
    }
    get owner() {
      // deno-lint-ignore no-this-alias
      const self = this;
      return query(self.id);
    }
    get tagged() {
      return query`select ${this.id}`;
    }
    get found() {
      return { find: query }.find(this.id);
    }
    get all() {
      return [this.posts, this.tags];
    }
  }
  assert.equal(verdict(new Row(1), new Row(1)), "equal");
  assert.equal(verdict(new Row(1), new Row(2)), "differ");
  assert.equal(dump(new Row(1), { flat: true }), "Row {id: 1, n: 1}");
  assert.deepEqual(queries, []);
});

test("state is found however a getter comes by it", () => {
  for (
    const body of [
      "return Object([this].map((row) => row.#n)[0]).valueOf();",
      "const root = this.parent ?? this; return parseInt(root.#n);",
      "return this.constructor.read(this);",
      "return parseInt(`${this}`);",
      `return parseInt("'".replace(/'/, "")) + '//' + this.#n;`,
      "return parseInt('1') + `\n// ${this.#n}`;",
    ]
  ) {
    const Row = classOf(`#n; constructor(n) { this.#n = n; } get n() { ${body} }
      static read(row) { return row.#n; } [Symbol.toPrimitive]() { return this.#n; }`);
    assert.equal(verdict(new Row(1), new Row(1)), "equal", body);
    assert.equal(verdict(new Row(1), new Row(2)), "differ", body);
  }
});

test("a getter that overrides the only one to read hidden state shows it", () => {
  class Row extends classOf(HIDING) {
    get n() {
      return parseInt(super.n);
    }
  }
  assert.equal(verdict(new Row(1), new Row(2)), "differ");
});

test("a class that hides state shows the getters that only compute, as in 93b5cf5", () => {
  const Row = classOf(`${HIDING} items = [1, 2];
    get escaped() { return encodeURI(this.label); }
    get label() { return parseInt(this.n) + "%"; }
    get total() { return this.items.reduce((sum, item) => sum + item, 0); }
    get text() { return \`no. \${String(this.id).padStart(2, "0")} x\`; }
    get [Symbol.for("v")]() { return 7; }
    get bytes() { const bytes = new Uint8Array(1); bytes[0] = this.id; return bytes; }`);
  assert.equal(
    dump(new Row(5), { flat: true }),
    'Row {id: 1, items: [1, 2], n: 5, escaped: "5%25", label: "5%", total: 3, text: "no. 01 x", ' +
      "bytes: Uint8Array [1], [Symbol(v)]: 7}",
  );
});

test("so does a class whose constructor defines a property that is not enumerable", () => {
  const Row = classOf(`constructor(n) { Object.defineProperty(this, "_n", { value: n }); }
    get n() { return this._n; } get next() { return this.id + 1; } toString() { return "row"; }`);
  assert.equal(dump(new Row(5), { flat: true }), 'Row {id: 1, n: 5, next: 2, toString(): "row"}');
});

test("a property that is not enumerable counts beside private fields, on either side", () => {
  const Row = classOf(`${HIDING} get note() { return String(this._note); }`);
  const noted = Object.defineProperty(new Row(1), "_note", { value: "a" });
  assert.equal(verdict(new Row(1), noted), "differ");
  assert.equal(verdict(noted, new Row(1)), "differ");
});

test("a golden file of 93b5cf5 that lists more getters still matches its value alone", () => {
  const matches = (text, value) =>
    !differenceFrom(new TextEncoder().encode(text), contentOf(value));
  const Row = classOf(`${HIDING} get label() { return encodeURI(this.id); }`);
  class Box {
    get label() {
      return this.id;
    }
    id = 2;
  }
  const stored = (label) =>
    `[\n  Row {\n    id: 1,\n    n: 5,\n    label: "${label}",\n  },\n  Box {\n    id: 2,\n  },\n]\n`;
  assert.ok(matches(stored("1"), [new Row(5), new Box()]));
  assert.ok(!matches(stored("1"), [new Row(6), new Box()]));
  assert.ok(!matches(stored("2"), [new Row(5), new Box()]));
  assert.ok(!matches("Row {\n  id: 1,\n}\n", new Row(5)), "it would match any n");
});
