import assert from "node:assert/strict";
import fc from "fast-check";
import { where } from "../../check/core/where.ts";
import { equal } from "../../check/equality.ts";
import { test } from "../../dev/test.ts";
import { build, Purse, recipes } from "../../dev/values.ts";
import { contentOf, differenceFrom } from "./content.ts";

// From text, since a compiler may respell a class, and the verdict goes by its source.
const classOf = (members) =>
  (0, eval)(`(class Account { id = 1; #n; constructor(n) { this.#n = n; } ${members} })`);
const EQUALS = "equals(other) { return this.#n === other.#n; }";

const TELLING = [
  `${EQUALS} get n() { return this.#n; }`,
  `${EQUALS} toJSON() { return { n: this.#n }; }`,
  `${EQUALS} toString() { return \`\${this.#n} coins\`; }`,
  `${EQUALS} text() { return String(this.#n); } toString() { return this.text(); }`,
  "get n() { return this.#n; } equals(other) { return this.n === other.n; }",
  "get n() { if (this.#n > 0) throw new Error(`${this.#n}`); return 0; }",
].map(classOf);

const SILENT = [
  EQUALS,
  `${EQUALS} get isBig() { return this.#n > 9; }`,
  `${EQUALS} toString() { return "an account"; /* return this.#n; */ }`,
  `${EQUALS} toJSON() { return Math.sign(this.#n); }`,
  "peek() { return this.#n; } equals(other) { return this.peek() === other.peek(); }",
  "static same(a, b) { return a.#n === b.#n; } equals(other) { return Account.same(this, other); }",
].map(classOf);

function argumentsOf() {
  return arguments;
}

const Coded = classOf('get n() { throw Object.assign(new Error("e"), { code: this.#n }); }');

/** Each makes values that differ in a way that a dump may miss. */
const AWKWARD = [
  ...[...TELLING, ...SILENT, Coded].map((Type) => (n) => new Type(n)),
  ...[...TELLING, Purse].map((Type) => (n) => new Proxy(new Type(n), {})),
  (n) => new Proxy(new Map([[1, n]]), {}),
  (n) => where((have) => equal(n, have)),
  (n) => Object.defineProperty(new Error("e"), "status", { value: 1, enumerable: n === 1 }),
  (n) => Object.defineProperty(new Error("e"), "status", { value: [BigInt(n)] }),
  (n) => Object.assign(/a/g, { lastIndex: n }),
  (n) => [{ 0: 1 }, argumentsOf(1), { 0: 2 }][n],
  (n) => [{}, Math, JSON][n],
  (n) => new File([], "a", { lastModified: n }),
  (n) => new Request("https://a.test/", { redirect: ["follow", "manual", "error"][n] }),
  (n) => new Request("https://a.test/", { signal: n ? AbortSignal.abort(n) : null }),
  (n) => ((event) => (n && event.stopPropagation(), event))(new Event("a")),
  (n) => ({
    get a() {
      throw Object.assign(new Error("e"), { n });
    },
  }),
  () => (({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {})),
];

function assertLaw(a, b) {
  const [file, other] = [contentOf([a]), contentOf([b])];
  if (equal(a, b) === undefined || file instanceof Error || other instanceof Error) return;
  assert.ok(differenceFrom(file.bytes, other), `one file fits two values: ${file.text}`);
}

test("a golden file never matches a value that equal does not pass", () => {
  const PLACES = [(v) => v, (v) => ({ v }), (v) => new Set([v]), (v) => new Purse(v)];
  const awkward = fc.tuple(fc.constantFrom(...AWKWARD), fc.constantFrom(...PLACES));
  fc.assert(
    fc.property(awkward, fc.nat(2), fc.nat(2), ([make, place], x, y) => {
      assertLaw(place(make(x)), place(make(y)));
    }),
    { seed: 1, numRuns: 1500 },
  );
  fc.assert(
    fc.property(recipes(), recipes(), (a, b) => assertLaw(build(a), build(b))),
    { seed: 1, numRuns: 1000 },
  );
});

test("a class is stored if it shows all that its equals() reads", () => {
  for (const Type of TELLING) assert.equal(contentOf(new Type(1)).form, "dump", String(Type));
  for (const Type of SILENT) {
    assert.equal(
      contentOf(new Type(1)).header,
      "misuse: a golden file cannot hold the whole value: " +
        "Account.equals() reads state that no getter or toJSON() returns",
      String(Type),
    );
  }
});

test("a where is refused", () => {
  assert.equal(
    contentOf({ id: where(() => {}) }).header,
    "misuse: a golden file cannot hold the whole value: a where stands for many values",
  );
});

test("what only a golden file needs is added only where it is unusual", () => {
  const error = (message, value) => Object.defineProperty(new Error(message), "at", { value });
  assert.equal(contentOf(error("e", 1)).text, 'Error("e") {\n  at (not enumerable): 1,\n}\n');
  assert.equal(contentOf(error("[]", [])).text, 'Error("[]")\n');
  assert.equal(contentOf(/a/g).text, "/a/g\n");
});
