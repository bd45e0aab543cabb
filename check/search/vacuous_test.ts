import assert from "node:assert/strict";
import { IncomingMessage, OutgoingMessage } from "node:http";
import { test } from "../../dev/test.ts";
import { fails, isUndecided, passes, refuses } from "../../dev/verdicts.ts";
import * as check from "../mod.ts";

const one = Promise.resolve(1);
const PENDING = "a promise differs from any other value; await it first";
const ITEM = "this is an item, not a key; use has or hasNo";
const HEADERS = "the headers of a message are not its keys; pass its headers";

class Bag {
  #items;
  constructor(items) {
    this.#items = items;
  }
  has(key) {
    return this.#items.has(key);
  }
  [Symbol.iterator]() {
    return this.#items[Symbol.iterator]();
  }
}

class Table extends Bag {
  get(key) {
    return new Map(this).get(key);
  }
}

test("a search for an item that could never be found is a misuse", () => {
  const called =
    "a function is looked for as an item, not called; use where.satisfies or where.type";
  const cases = [
    [1, [one], PENDING],
    [one, [1], PENDING],
    [check.where.type("number"), [one], PENDING],
    [(n) => n > 1, [2], called],
    [Bag, [new Bag([])], called],
    [/a/g, ["ba"], "a RegExp is looked for as an item, not matched; use where.regexp"],
    ["a", new Uint8Array([97]), "the items of bytes are numbers; use contain or notContain"],
    [
      "a",
      new Table(new Map([["a", 1]])),
      "pass the keys(), values() or entries() of a keyed collection",
    ],
  ];
  for (const [want, have, cause] of cases) {
    assert.equal(check.hasNo(want, have)?.header, `misuse: ${cause}`);
    isUndecided(check.has(want, have), cause);
    isUndecided(check.arraySubset([want], have), cause);
  }
  fails((o) => check.hasNo(1, [one], o), `misuse: ${PENDING}`, { want: "1" });
});

test("a sound search for an item still passes", () => {
  const listener = (event) => event;
  passes(
    check.hasNo(one, []),
    check.hasNo(one, [Promise.resolve(1), 1]),
    check.hasNo(listener, []),
    check.hasNo(listener, [null]),
    check.hasNo(listener, [(other) => other, 1]),
    check.hasNo(check.where.negative(), [1]),
    check.hasNo(/a/, [/b/, "b"]),
    check.hasNo([1], [1, 2]),
    check.hasNo(["a", 2], new Table(new Map([["a", 1]]))),
    check.has(1, [one, 1]),
  );
});

test("a search for a key that could never be found is a misuse", () => {
  const incoming = Object.assign(new IncomingMessage(), { headers: { "x-a": "1" } });
  const outgoing = new OutgoingMessage();
  outgoing.setHeader("x-a", "1");
  const inner = "this is a key of an item, not of the array; use every or some";
  class Row {
    get secret() {
      return 1;
    }
  }
  const cases = [
    ["x-a", new Response(), HEADERS],
    ["x-a", new Request("http://localhost/"), HEADERS],
    ["X-A", incoming, HEADERS],
    ["x-a", outgoing, HEADERS],
    ["a", new Map([["a", 1]]).keys(), "an iterator has items, not keys; use has or hasNo"],
    ["a", ["a"], ITEM],
    [1.5, [1.5], ITEM],
    ["a", new Bag(new Set("a")), ITEM],
    ["a", [{ a: 1 }], inner],
    ["a", [["a", 1]], inner],
    ["a", [new Map([["a", 1]])], inner],
    [
      "a",
      new (class {
        then() {}
      })(),
      "a promise has no keys yet; await it first",
    ],
    [
      "secret",
      new Row(),
      "this is a getter of the class, and only own properties are keys; check its value",
    ],
    [one, new Map([[1, 1]]), PENDING],
  ];
  for (const [key, have, cause] of cases) {
    assert.equal(check.hasNoKey(key, have)?.header, `misuse: ${cause}`);
    isUndecided(check.hasKey(key, have), cause);
  }
  fails((o) => check.hasNoKey("a", ["a"], o), `misuse: ${ITEM}`, { key: '"a"' });
  passes(
    check.hasNoKey("user", incoming),
    check.hasNoKey(Symbol.for("a"), incoming),
    check.hasNoKey(1, [["a", "b"]]),
    check.hasNoKey(3, [1, 2, 3]),
    check.not(check.hasKey(3, [1, 2, 3])),
    check.hasNoKey(1, Object.assign([1], { length: 3 })),
    check.hasNoKey("extra", [1, {}]),
    check.hasNoKey("items", new Bag(new Set())),
    check.hasNoKey("a", Object.create({ a: 1 })),
    check.hasNoKey("x-a", { headers: { "x-a": "1" } }),
  );
});

test("hasKey does not take a wanted value for options", () => {
  const cause = "one value too many: hasKeyValue checks the value under a key";
  for (const [value, given] of [[2, "2"], [null, "null"], [{ b: 2 }, "{b: 2}"]]) {
    assert.equal(
      check.hasKey("a", { a: { b: 1 } }, value).message,
      `misuse: ${cause}:\n  given: ${given}`,
    );
  }
  passes(check.hasKey("a", { a: { comment: 1 } }, { comment: "c", ofMyHelper: true }));
});

test("whether a Response is empty cannot be seen", () => {
  for (const run of [check.notEmpty, check.notZero, check.empty, check.zero]) {
    assert.equal(run(new Response("")).header, "misuse: what this value holds cannot be seen");
  }
});

test("a failure that decided nothing stays so through every, some and where", () => {
  const hasOne = (items) => check.has(1, items);
  isUndecided(check.every([[1], [one]], hasOne), PENDING);
  isUndecided(check.some([[2], [one]], hasOne), PENDING);
  isUndecided(check.equal({ a: check.where.has(1) }, { a: [one] }), PENDING);
  passes(check.not(check.every([[2], [one]], hasOne)), check.some([[one], [1]], hasOne));
});

test("an iterator that a check has used up does not pass a second one", () => {
  function* numbers() {
    yield* [1, 2];
  }
  const firsts = [
    (items) => check.hasNo(3, items),
    (items) => check.has(1, items),
    (items) => check.len(2, items),
    (items) => check.arraySubset([1], items),
    (items) => check.some(items, check.positive),
    (items) => check.every(items, check.positive),
    check.increasing,
  ];
  const cause = "an earlier check has used this iterator up; put its items in an array";
  for (const first of firsts) {
    const items = numbers();
    passes(first(items));
    refuses((o) => check.hasNo(2, items, o), cause);
    refuses((o) => check.every(items, check.negative, o), cause);
    refuses((o) => check.decreasing(items, o), cause);
  }
  const [rest, none] = [[1].values(), [].values()];
  passes(check.has(1, rest), check.hasNo(1, rest), check.hasNo(1, none), check.hasNo(1, none));
});

test("has and hasNo honour the trails that arraySubset does, and those of one item", () => {
  class User {
    constructor(id, name) {
      Object.assign(this, { id, name, tags: [] });
    }
  }
  const flat = [{ id: 1, name: "a" }, { id: 2, name: "a" }];
  const cases = [
    [flat, { skipTrails: ["[*].id"] }],
    [flat, { skipTrails: ["*.id"] }],
    [flat, { skipTrails: ["id"] }],
    [flat, { trail: "users", skipTrails: ["users[*].id"] }],
    [flat, { trailCheckers: { "[*].id": check.sameType } }],
    [flat, { trailCheckers: new Map([["[*].id", check.sameType]]) }],
    [[new User(1, "a"), new User(2, "a")], { skipTrails: ["[*].id"] }],
    [[[1, "a"], [2, "a"]], { skipTrails: ["[*][0]"] }],
    [[[{ id: 1 }], [{ id: 2 }]], { skipTrails: ["[*].id"] }],
  ];
  for (const [[want, item], options] of cases) {
    passes(check.has(want, [item], options));
    assert.equal(
      check.hasNo(want, [item], options)?.header,
      "expected the collection not to have the item",
    );
  }
  passes(check.hasNo(flat[0], [{ id: 1, name: "b" }], { skipTrails: ["[*].id"] }));
  passes(check.hasNo([[1], 1], [[[2], 1]].map(([a]) => [a, 2]), { skipTrails: ["[*][0]"] }));
  passes(check.hasNo({ id: 1, a: { id: 1 } }, [{ id: 2, a: { id: 1 } }], { skipTrails: ["*.id"] }));
  const ids = (id, owner) => ({ id, owner: { id: owner } });
  passes(check.has(ids(1, 1), [ids(2, 1)], { skipTrails: ["[*].id"] }));
  passes(check.hasNo(ids(1, 1), [ids(2, 2)], { skipTrails: ["[*].id"] }));
  passes(check.hasNo(flat[0], [flat[1]], { trail: "user", skipTrails: ["user*.id"] }));
  for (
    const options of [{ skipTrails: [1] }, { trailCheckers: [1] }, { trailCheckers: { a: 1 } }]
  ) {
    assert.match(check.hasNo({}, [1], options).header, /^misuse: /);
  }
});
