import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { test } from "../../dev/test.ts";
import { Purse } from "../../dev/values.ts";
import { Notice } from "../../notice/mod.ts";
import { equal, notEqual, subset } from "../equality.ts";
import { isMisuse } from "../core/failure.ts";
import { at, configure, registeredCheckers, registerTypeChecker } from "../core/options.ts";
import { where } from "../core/where.ts";
import { unmatched } from "./matching/unmatched.ts";

const trails = (result) => [...result ?? []].map((notice) => notice.trail);
const pass = () => undefined;
const refuse = () => new Notice("refused");
const above = (n) => where((have) => have > n ? undefined : new Notice("too small"));

test("skipTrails takes whole trails and wildcards", () => {
  const data = (n) => ({
    id: n,
    "a.b": n,
    rows: [{ id: n, sub: { id: n } }],
    map: new Map([["k", n]]),
  });
  const all = ["id", '["a.b"]', "rows[0].id", "rows[0].sub.id", 'map["k"]'];
  const skipped = (...skipTrails) => {
    const left = trails(equal(data(1), data(2), { skipTrails }));
    return all.filter((trail) => !left.includes(trail));
  };
  for (const trail of all) assert.deepEqual(skipped(trail), [trail]);
  assert.deepEqual(skipped("rows"), ["rows[0].id", "rows[0].sub.id"]);
  assert.deepEqual(skipped("rows[*].id"), ["rows[0].id"]);
  assert.deepEqual(skipped("rows.*.*.id"), ["rows[0].sub.id"]);
  assert.deepEqual(skipped("**.id"), ["id", "rows[0].id", "rows[0].sub.id"]);
  assert.deepEqual(skipped("rows.**.**.id", "map.k"), ["rows[0].id", "rows[0].sub.id", 'map["k"]']);
  assert.deepEqual(skipped("a.b", "i", "row", "*.id", '["*"]', "rows[1]"), []);
});

test("a pattern starts with the class name or the trail option, as messages do", () => {
  assert.equal(equal(new Purse(1), new Purse(2), { skipTrails: ["Purse.coins"] }), undefined);
  assert.equal(equal(new Purse(1), new Purse(2), { skipTrails: ["*.coins"] }), undefined);
  assert.ok(equal(new Purse(1), new Purse(2), { skipTrails: ["coins"] }));
  assert.equal(equal([1], [2], { trail: "a.b[3]", skipTrails: ["a.b[3][0]"] }), undefined);
  assert.equal(equal([1], [2], { trail: "one..two", skipTrails: ["*[0]"] }), undefined);
});

test("every trail that a message prints can be skipped", () => {
  const key = Symbol("k");
  class Doc {
    #n;
    constructor(n) {
      this.#n = n;
    }
    toString() {
      return `${this.#n}`;
    }
  }
  const data = (n) => ({
    [key]: n,
    'q"]\n': n,
    doc: new Doc(n),
    map: new Map([[1, n], [{ x: [0] }, n]]),
    bytes: Uint8Array.of(n),
    error: new Error(`${n}`),
    headers: new Headers({ date: `${n}` }),
    [`only${n}`]: 0,
  });
  const skipTrails = trails(equal(data(1), data(2)));
  assert.equal(skipTrails.length, 10);
  assert.equal(equal(data(1), data(2), { skipTrails }), undefined);
});

test("a skip at one trail does not excuse the same objects at another", () => {
  const twice = (n) => {
    const shared = { pad: Array.from({ length: 99 }, () => ({})), n };
    return { a: shared, b: shared };
  };
  assert.deepEqual(trails(equal(twice(1), twice(2), { skipTrails: ["a.n"], trailLog: [] })), [
    "b.n",
  ]);
});

test("a skipped element does not excuse a length, nor a skipped value its Map key", () => {
  assert.ok(equal([1], [1, 2], { skipTrails: ["[1]"] }));
  assert.ok(equal(new Set([1]), new Set([1, 2]), { skipTrails: ["Set[*]"] }));
  assert.ok(
    equal(new Map([[{ n: 1 }, {}]]), new Map([[{ n: 2 }, {}]]), { skipTrails: ["Map[*].n"] }),
  );
});

test("trailLog receives each leaf once", () => {
  const shared = { s: 1 }, blob = new Blob(["a"]);
  const data = () => ({
    a: [1, { b: 2 }],
    at: new Date(0),
    _p: 1,
    x: 1,
    set: new Set([3]),
    shared,
    blob,
    bytes: new Uint8Array(2),
  });
  const trailLog = [];
  assert.equal(
    equal(data(), data(), { trailLog, skipTrails: ["x"], skipPrivate: true }),
    undefined,
  );
  assert.deepEqual(trailLog, [
    "a[0]",
    "a[1].b",
    "at",
    "_p <skipped>",
    "x <skipped>",
    "set[0]",
    "shared.s",
    "blob",
    "bytes",
  ]);
  const failing = [];
  equal({ a: [1, 2], b: [] }, { a: [3, 2], b: {} }, { trailLog: failing });
  assert.deepEqual(failing, ["a[0]", "a[1]", "b"]);
});

test("a trail checker replaces the rules at its trail, even for equal values", () => {
  const seen = [];
  const spy = (want, have, options) => void seen.push([want, have, options.trail]);
  assert.equal(
    equal({ r: [{ n: 1 }] }, { r: [{ n: 2 }] }, { trailCheckers: { "r[*].n": spy } }),
    undefined,
  );
  assert.deepEqual(seen, [[1, 2, "r[0].n"]]);
  const one = { a: { b: 1 } };
  assert.equal(
    equal(one, one, { trailCheckers: new Map([["a.b", refuse]]) }).message,
    "refused:\n  trail: a.b",
  );
  assert.equal(equal(one, one, { trailCheckers: { "**.b": pass, "a.b": refuse } }), undefined);
  assert.equal(
    equal(one, one, { trailCheckers: { "a.b": refuse }, skipTrails: ["a.b"] }),
    undefined,
  );
  assert.deepEqual(trails(equal({ a: 1 }, {}, { trailCheckers: { a: pass } })), ["a"]);
});

test("a type checker is used where both values have the type", () => {
  const typeCheckers = [[Date, pass], ["string", pass], [Number, refuse]];
  assert.equal(
    equal([new Date(1), "a"], [runInNewContext("new Date(2)"), "b"], { typeCheckers }),
    undefined,
  );
  assert.deepEqual(trails(equal([new Date(1), "a", 1], [null, true, 1], { typeCheckers })), [
    "[0]",
    "[1]",
    "[2]",
  ]);
  assert.equal(
    equal(new Blob(["a"]), new Blob(["a"]), { typeCheckers: [[Blob, pass]] }),
    undefined,
  );
  assert.ok(equal(runInNewContext("new Map([[1, 1]])"), new Map(), { typeCheckers }));
});

test("a checker may hand its values back to equal", () => {
  const roughly = (want, have, options) => equal(want, have, { ...options, epsilon: 1 });
  assert.deepEqual(
    trails(equal({ a: 1, b: 1 }, { a: 2, b: 2 }, { trailCheckers: { a: roughly } })),
    ["b"],
  );
  assert.equal(
    equal([new Purse(1)], [new Purse(2)], { typeCheckers: [[Purse, roughly]] }),
    undefined,
  );
  const folded = (want, have, options) =>
    equal(want.toLowerCase(), have.toLowerCase(), at(options, "lower"));
  assert.deepEqual(trails(equal(["A", "B"], ["a", "c"], { typeCheckers: [["string", folded]] })), [
    "[1].lower",
  ]);
  const inner = (want, have, options) =>
    want.coins instanceof Purse ? equal(want.coins, have.coins, at(options, "coins")) : undefined;
  assert.equal(
    equal(new Purse(new Purse(1)), new Purse(new Purse(2)), { typeCheckers: [[Purse, inner]] }),
    undefined,
  );
});

test("a checker that returns no Result is a misuse, and one that throws is not swallowed", () => {
  for (const result of [true, false, null, Promise.resolve()]) {
    assert.ok(isMisuse(equal(1, 1, { typeCheckers: [["number", () => result]] })));
    assert.ok(isMisuse(notEqual(where(() => result), 1)));
  }
  assert.equal(
    equal({ a: where(() => true), b: 1 }, { a: 1, b: 2 }).message,
    "misuse: expected a Notice or undefined, not a boolean:\n  trail: a\n   have: true\n" +
      "   hint: satisfies and true are the checks for a boolean\n" +
      "expected values to be equal:\n  trail: b\n   want: 1\n   have: 2",
  );
  assert.throws(() => equal(where(() => null.x), 1), TypeError);
  assert.equal(
    equal(where(() => new Error("no")), 1).message,
    "assertion error:\n  error: Error: no",
  );
});

test("registerTypeChecker is global, covers subclasses, and refuses a second checker", () => {
  class Id {
    n = Math.random();
  }
  class SubId extends Id {}
  registerTypeChecker(Id, pass);
  try {
    assert.equal(equal([new Id()], [new SubId()]), undefined);
    assert.ok(equal(new Id(), {}));
    assert.ok(equal(new Id(), new Id(), { typeCheckers: [[Id, refuse]] }));
    assert.throws(() => registerTypeChecker(Id, pass), {
      message: "a type checker is already registered for Id",
    });
    registerTypeChecker(SubId, refuse);
    const one = new SubId();
    assert.equal(equal(one, one).message, "refused");
  } finally {
    registeredCheckers.clear();
  }
  assert.throws(() => registerTypeChecker("Id", pass), {
    message: "registerTypeChecker takes a class and a function, not string and function",
  });
  assert.throws(() => registerTypeChecker(Id), TypeError);
  assert.throws(() => registerTypeChecker(() => {}, pass), TypeError);
});

test("where stands anywhere in want, but not for an absent key", () => {
  const want = [above(0), new Set([above(5), above(0)]), new Map([[above(0), above(0)], [1, 1]]), {
    a: above(0),
  }];
  assert.equal(
    equal(want, [1, new Set([6, 1]), new Map([[1, 2], [2, 2]]).set(1, 1), { a: 1 }]),
    undefined,
  );
  assert.equal(equal({ a: above(1) }, { a: 1 }).message, "too small:\n  trail: a");
  assert.equal(
    equal({ a: where(pass) }, {}).message,
    "expected values to be equal:\n  trail: a\n   want: Function(where pass)\n   have: <missing>",
  );
  assert.throws(() => where(1), { message: "where takes a check, not number" });
});

test("skipPrivate leaves out keys and getters that start with _", () => {
  class Cached extends Purse {
    get _luck() {
      return Math.random();
    }
  }
  assert.equal(
    equal({ _a: 1, _b: 1, c: new Cached(1) }, { _a: 2, _c: 1, c: new Cached(1) }, {
      skipPrivate: true,
    }),
    undefined,
  );
  assert.deepEqual(trails(equal({ a_: 1, _b: 1 }, { a_: 2, _b: 2 }, { skipPrivate: true })), [
    "a_",
  ]);
  assert.deepEqual(trails(equal({ _b: 1 }, { _b: 2 })), ["_b"]);
});

test("epsilon applies to every number, and excuses no NaN or infinity", () => {
  const data = (
    n,
  ) => [n, Object(n), Float64Array.of(n), new Set([n]), new Map([[n, n]]), new Purse(n)];
  assert.equal(equal(data(1), data(1.5), { epsilon: 0.5 }), undefined);
  assert.equal(trails(equal(data(1), data(1.5), { epsilon: 0.4 })).length, 7);
  assert.equal(equal([NaN, Infinity, 1], [NaN, Infinity, 2], { epsilon: 1 }), undefined);
  for (const odd of [NaN, Infinity, "1", 1n]) assert.ok(equal(1, odd, { epsilon: 1e300 }));
  assert.equal(equal(1, 1, { epsilon: 0 }), undefined);
});

test("unordered takes arrays as multisets", () => {
  assert.equal(equal([[1, 2], [3], 4, 4], [4, [3], 4, [2, 1]], { unordered: true }), undefined);
  assert.deepEqual(trails(equal([1, 1, 2], [2, 2, 1], { unordered: true })), ["[1]"]);
  assert.deepEqual(trails(equal([1, 2], [2], { unordered: true })), ["[0]"]);
  assert.ok(equal(Array(1), [undefined], { unordered: true }));
  assert.ok(equal(Uint8Array.of(1, 2), Uint8Array.of(2, 1), { unordered: true }));
  assert.equal(
    equal(Object.assign(Array(2), { 0: 1 }), Object.assign(Array(2), { 1: 1 }), {
      unordered: true,
    }),
    undefined,
  );
});

test("loose lets a number equal a bigint and a string its bytes, exactly", () => {
  const loose = { loose: true }, bytes = (text) => new TextEncoder().encode(text);
  assert.equal(
    equal(
      [1, 2n, "é", bytes("b"), new Map([[1, 1]])],
      [1n, 2, bytes("é"), "b", new Map([[1n, 1]])],
      loose,
    ),
    undefined,
  );
  assert.equal(equal([1.5, -1.5], [2n, -2n], { loose: true, epsilon: 0.5 }), undefined);
  const apart = [
    [2 ** 53, 2n ** 53n + 1n],
    [1.5, 1n],
    [NaN, 0n],
    [1, "1"],
    ["\ud800", bytes("\ufffd")],
    ["a", [97]],
    ["a", bytes("b")],
    ["a", Int8Array.of(97)],
  ];
  for (const [a, b] of apart) assert.ok(equal(a, b, loose) && equal(b, a, loose));
});

test("options that make no sense are a misuse, even for equal values", () => {
  const cases = [
    [{ epsilon: NaN }, "epsilon must be a finite number, 0 or more", "NaN"],
    [{ epsilon: -1 }, "epsilon must be a finite number, 0 or more", "-1"],
    [{ epsilon: Infinity }, "epsilon must be a finite number, 0 or more", "Infinity"],
    [{ epsilon: "1" }, "epsilon must be a finite number, 0 or more", '"1"'],
    [{ maxDifferences: 0 }, "maxDifferences must be 1 or more", "0"],
    [{ maxDifferences: "2" }, "maxDifferences must be 1 or more", '"2"'],
    [{ trailLog: {} }, "trailLog must be an array", "{}"],
    [{ skipTrails: "a" }, "skipTrails must be an array of trails", '"a"'],
    [{ skipTrails: ["a["] }, "skipTrails holds something that is no trail", '"a["'],
    [{ skipTrails: [""] }, "skipTrails holds something that is no trail", '""'],
    [{ skipTrails: [1] }, "skipTrails holds something that is no trail", "1"],
    [
      { trailCheckers: { "a..b": pass } },
      "trailCheckers holds something that is no trail",
      '"a..b"',
    ],
    [{ trailCheckers: { a: 1 } }, "trailCheckers must pair each key with a function", '["a", 1]'],
    [{ typeCheckers: pass }, "typeCheckers must pair each key with a function", "Function(pass)"],
    [{ typeCheckers: [["Date", pass]] }, "typeCheckers takes a class or a typeof name", '"Date"'],
    [
      { typeCheckers: [[pass, pass]] },
      "typeCheckers takes a class or a typeof name",
      "Function(pass)",
    ],
    ["a message", "options must be an object", '"a message"'],
  ];
  for (const [options, cause, have] of cases) {
    assert.equal(equal(1, 1, options).message, `misuse: ${cause}:\n  given: ${have}`);
  }
});

test("configure layers defaults, which can be undone in any order", () => {
  const undoEpsilon = configure({ epsilon: 1, dump: { compact: true } });
  const undoComment = configure({ comment: "why" });
  try {
    assert.equal(equal(1, 2), undefined);
    assert.equal(equal(1, 2, { epsilon: undefined }), undefined);
    assert.ok(equal(1, 2, { epsilon: 0 }));
    assert.ok(isMisuse(equal(1, 1, "a message")));
    assert.match(equal([[1, 2]], [0], { dump: { maxDepth: 2 } }).message, /want: \[1,2\]/);
    undoEpsilon();
    undoEpsilon();
    assert.equal(
      equal(1, 2).message,
      "expected values to be equal:\n     want: 1\n     have: 2\n  comment: why",
    );
  } finally {
    undoEpsilon();
    undoComment();
  }
  assert.equal(equal(1, 2).rows.length, 2);
  assert.throws(() => configure(null), {
    message: "configure takes an object of options, not null",
  });
  assert.throws(() => configure(1), TypeError);
});

test("at extends the trail and keeps the other options", () => {
  assert.deepEqual(at(undefined, "a"), { trail: "a" });
  assert.deepEqual(at(at({ trail: "a", epsilon: 1 }, 0), "b c"), {
    trail: 'a[0]["b c"]',
    epsilon: 1,
  });
});

test("unmatched lists the wants that have no partner of their own", () => {
  assert.deepEqual(unmatched([[1], [1], 2, 3], [3, [1]]), [1, 2]);
  assert.deepEqual(unmatched([2, 1], [1.5, 2.5], { epsilon: 0.5 }), []);
  assert.ok(isMisuse(unmatched([new Blob(["a"])], [new Blob(["a"])])));
  assert.ok(isMisuse(unmatched([], [], { epsilon: NaN })));
});

test("a failure says so when no pattern starts as the trails do", () => {
  assert.equal(
    equal(new Purse(1), new Purse(2), { skipTrails: ["coins"] }).message,
    "expected values to be equal:\n  trail: Purse.coins\n   want: 1\n   have: 2\n" +
      "   hint: no trail in the options starts with Purse",
  );
});

test("checkers reach into shared objects and typed arrays", () => {
  const shared = { n: 1 }, floats = () => ({ b: Float64Array.of(1, 1) });
  assert.deepEqual(trails(equal({ shared }, { shared }, { typeCheckers: [["number", refuse]] })), [
    "shared.n",
  ]);
  assert.deepEqual(trails(equal(floats(), floats(), { typeCheckers: [["number", refuse]] })), [
    "b[0]",
    "b[1]",
  ]);
  assert.deepEqual(trails(equal(floats(), floats(), { trailCheckers: { "b[1]": refuse } })), [
    "b[1]",
  ]);
});

test("arrays are still aligned under a pattern that names no index", () => {
  const rows = (...ids) => ids.map((id) => ({ id, at: {} }));
  assert.deepEqual(trails(equal(rows(1, 2, 3, 4), rows(0, 1, 2, 3), { skipTrails: ["**.at"] })), [
    "[0]",
    "[3]",
  ]);
  assert.deepEqual(trails(equal([1, 2, 3, 4], [0, 1, 2, 3], { skipTrails: ["[1]"] })), [
    "[0]",
    "[2]",
    "[3]",
  ]);
});

test("a skip excuses Map entries that have no partner", () => {
  const map = (...ids) => new Map(ids.map((id) => [{ id }, 0]));
  const options = { skipTrails: ["[*][{id: 1}]", "[*][{id: 2}]"] };
  assert.equal(equal([map(1, 3)], [map(3, 2)], options), undefined);
  assert.ok(equal([map(1, 4)], [map(3, 2)], options));
});

test("a member that both sides share may be needed by another", () => {
  // Each time, 2 must take 3, so that 1 can take the 2 of the other side.
  const near = (want, have) => Math.abs(want - have) <= 1 ? undefined : refuse();
  for (const options of [{ epsilon: 1 }, { typeCheckers: [["number", near]] }]) {
    assert.equal(equal(new Set([2, 1]), new Set([2, 3]), options), undefined);
  }
  const both = { a: 1 };
  assert.equal(
    subset(new Set([both, { a: 1, b: 1 }]), new Set([both, { a: 1, b: 1, c: 1 }])),
    undefined,
  );
  const skipTrails = ["[0][0]"], shared = [1];
  assert.equal(equal([shared, [1]], [shared, [2]], { skipTrails, unordered: true }), undefined);
  const five = Uint8Array.of(53);
  assert.equal(
    equal(new Set([five, "5"]), new Set([five, Uint8Array.of(53)]), { loose: true }),
    undefined,
  );
});

test("members that both sides share are not tried against each other", () => {
  let asked = 0;
  class Id {
    #id = {};
    equals(other) {
      return asked++, this.#id === other.#id;
    }
  }
  const ids = Array.from({ length: 20 }, () => new Id());
  assert.equal(equal([...ids, ids[0]], [ids[0], ...ids].reverse(), { unordered: true }), undefined);
  assert.equal(asked, 0);
  assert.ok(equal([ids[0], ids[0], ids[1]], [ids[0], ids[1], ids[1]], { unordered: true }));
});

test("trailLog has a small shared child at each trail, and nothing that was only tried", () => {
  const data = () => {
    const shared = { n: 1 };
    return { a: shared, b: shared, set: new Set([{ _p: 1 }, { _p: 2 }]) };
  };
  const trailLog = [];
  equal(data(), data(), { trailLog, skipPrivate: true });
  assert.deepEqual(trailLog, ["a.n", "b.n", "set[0]._p <skipped>", "set[1]._p <skipped>"]);
});

test("checkers on elements do not hide the length of a typed array", () => {
  assert.deepEqual(
    trails(equal(Uint8Array.of(1), Uint8Array.of(1, 2), { typeCheckers: [["number", pass]] })),
    ["Uint8Array[1]"],
  );
});

test("a pattern that names an index keeps elements in place, at any depth", () => {
  const options = { skipTrails: ["**.at", "list[1]"] };
  assert.deepEqual(trails(equal({ list: [1, 2, 3] }, { list: [0, 1, 2] }, options)), [
    "list[0]",
    "list[2]",
  ]);
  assert.equal(
    equal(new Map([[[10, 20], 1]]), new Map([[[10, 20], 2]]), { skipTrails: ["Map[[10, 20]]"] }),
    undefined,
  );
  assert.equal(
    equal(new Map([[{ a: [10] }, 1]]), new Map([[{ a: [10] }, 2]]), {
      skipTrails: ["Map[{a: [10]}]"],
    }),
    undefined,
  );
});
