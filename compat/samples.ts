// The values and the failures whose text a release has fixed. testdata/ has what 1d0ea92 made of
// them, and is never regenerated: users keep golden files, and expect messages in their spy tests.

import type * as Library from "../mod.ts";

class Order {
  id = 7;
  items = [{ sku: "tea", price: 4.5 }];
}

class Purse {
  #coins: number;
  constructor(coins: number) {
    this.#coins = coins;
  }
  get coins(): number {
    return this.#coins;
  }
  toString(): string {
    return `${this.#coins} coins`;
  }
}

class Tags {
  #all = ["a", "b"];
  [Symbol.iterator](): Iterator<string> {
    return this.#all.values();
  }
}

class Box {
  width = 2;
  get area(): number {
    return this.width ** 2;
  }
}

function ring(): object {
  const first = { label: "a", next: {} };
  first.next = { label: "b", next: first };
  return first;
}

/** The value that is given to `golden`, by the name of its file. */
export function goldenCalls(): Record<string, [unknown]> {
  return Object.fromEntries(Object.entries(goldenValues()).map(([name, value]) => [name, [value]]));
}

function goldenValues(): Record<string, unknown> {
  return {
    text: "héllo\n\twörld",
    crlf: "a\r\nb\r\n",
    bytes: Uint8Array.of(0, 1, 255),
    primitives: [1, -0, NaN, 2n ** 64n, "a\u200b\n", true, null, undefined, Symbol("s")],
    record: { b: 1, a: { "x-y": [] }, [Symbol("k")]: {}, run: function run() {} },
    sparse: Object.assign([], { 0: 1, 4: 2, note: "n" }),
    collections: [new Map<unknown, unknown>([["b", 1], [{ k: 1 }, 2], [1, 3]]), new Set([2, 1])],
    builtins: [new Date(0), new Date(NaN), /a\/b/gi, new URL("https://a.test/?q=1"), Object(1)],
    binary: [new Uint16Array(20), new ArrayBuffer(2), new DataView(new ArrayBuffer(1))],
    web: [new Headers({ B: "1", a: "2" }), new URLSearchParams("b=1&a=2"), new Event("click")],
    errors: [
      Object.assign(new RangeError("far", { cause: new Error("why") }), { code: 1 }),
      new AggregateError([new TypeError("a")], "all"),
    ],
    instances: [new Order(), new Purse(5), new Tags(), new Box()],
    cycle: ring(),
  };
}

/** A failure of every check, and more of `equal`. */
export function failures({ check }: typeof Library): Record<string, () => unknown> {
  const throwing = (): never => {
    throw new RangeError("too far");
  };
  const [day, next] = ["2025-01-02", "2025-01-03"];
  const rows = (odd: boolean) => [1, 2, 3].map((id) => ({ id, active: id === 2 && odd }));
  const any = (value: unknown) => value as never;
  return {
    after: () => check.after(next, day),
    afterOrEqual: () => check.afterOrEqual(next, day),
    arraySubset: () => check.arraySubset([{ id: 4 }], [{ id: 1 }]),
    atLeastLen: () => check.atLeastLen(2, [1]),
    before: () => check.before(day, next),
    beforeOrEqual: () => check.beforeOrEqual(day, next),
    cloned: () => ((tags) => check.cloned({ tags }, { tags }))(["a"]),
    contain: () => check.contain("x", "abc"),
    count: () => check.count(1, "a", "banana"),
    decreasing: () => check.decreasing([2, 3]),
    delegates: () => check.delegates({ get() {} }, new Map()),
    dirExist: () => check.dirExist("no-such-place"),
    duration: () => check.duration("1s", 999),
    empty: () => check.empty([0]),
    encodes: () => check.encodes({ a: 1 }, '{"a":2}'),
    epsilon: () => check.epsilon(200, 0.001, 202, { relative: true }),
    equal: () => check.equal(rows(false), rows(true), { comment: "why" }),
    "equal, a class": () => check.equal(new Order(), Object.assign(new Order(), { id: 8 })),
    "equal, hidden state": () => check.equal(new Purse(1), new Purse(2)),
    "equal, types": () => check.equal(any({ a: 1, b: [] }), { a: "1", c: new Set() }),
    "equal, lengths": () => check.equal([1, 2, 3], [1, 3]),
    "equal, lines": () => check.equal("a\nb\nc\n", "a\nB\nc\n"),
    "equal, a Map": () => check.equal(new Map([["k", 1]]), new Map([["k", 2], ["l", 3]])),
    "equal, a Set": () => check.equal(new Set([{ a: 1, b: 1 }]), new Set([{ a: 1, b: 2 }])),
    "equal, bytes": () => check.equal(Uint8Array.of(1, 2), Uint8Array.of(1, 3)),
    "equal, errors": () => check.equal(new Error("a"), new Error("b", { cause: 1 })),
    "equal, where": () => check.equal({ n: check.where(check.positive) }, { n: -1 }),
    "equal, a missing where": () => check.equal({ at: check.where(check.recent) }, {}),
    "equal, a stray trail": () =>
      check.equal({ a: 1, b: 1 }, { a: 2, b: 1 }, { skipTrails: ["c"] }),
    "equal, out of reach": () => check.equal(new Blob(["a"]), new Blob(["a"])),
    equalFold: () => check.equalFold("Go", "gone"),
    error: () => check.error("a"),
    errorAs: () => check.errorAs(TypeError, new Error("a")),
    errorContain: () => check.errorContain("b", new Error("a")),
    errorEqual: () => check.errorEqual("b", new Error("a")),
    errorIs: () => check.errorIs(new Error("b"), new Error("a")),
    errorRegexp: () => check.errorRegexp(/b/, new Error("a")),
    every: () => check.every([1, -2], check.positive),
    exact: () => check.exact("2025-01-02T01:00:00+01:00", day),
    exitCode: () => check.exitCode(0, { status: 1, signal: null, stderr: "a\n\x1b[31mb\n" }),
    exits: () => check.exits(1, () => {}),
    false: () => check.false(true),
    fields: () => check.fields(2, { a: 1 }),
    fileContain: () => check.fileContain("a", "no-such-place"),
    fileExist: () => check.fileExist("no-such-place"),
    greater: () => check.greater(2, 1),
    greaterOrEqual: () => check.greaterOrEqual(2, 1),
    has: () => check.has({ id: 2, active: true }, rows(false)),
    hasKey: () => check.hasKey("b", { a: 1 }),
    hasKeyValue: () => check.hasKeyValue("a", 2, { a: 1 }),
    hasMethods: () => check.hasMethods(["get"], new Set()),
    hasNo: () => check.hasNo(1, [1]),
    hasNoKey: () => check.hasNoKey("a", { a: 1 }),
    increasing: () => check.increasing([2, 1]),
    json: () => check.json('{"id":9007199254740993}', '{"id":9007199254740992}'),
    "json, invalid": () => check.json("{}", "{,}"),
    len: () => check.len(2, "abc"),
    "len, a misuse": () => check.len(1, any(42)),
    mapSubset: () => check.mapSubset({ a: 1 }, new Map([["a", 2]])),
    mapsSubset: () => check.mapsSubset([{ a: 1 }], [{ a: 2 }]),
    negative: () => check.negative(1),
    nil: () => check.nil(0),
    "nil, a misuse": () => check.nil(null, any(1)),
    noDirExist: () => check.noDirExist("."),
    noError: () => check.noError(new Error("a")),
    noFileExist: () => check.noFileExist("."),
    noThrow: () => check.noThrow(throwing),
    not: () => check.not(undefined),
    notContain: () => check.notContain("b", "abc"),
    notEmpty: () => check.notEmpty(""),
    notEqual: () => check.notEqual([1], [1]),
    notNil: () => check.notNil(null),
    notRegexp: () => check.notRegexp(/\d/, "a1"),
    notSame: () => check.notSame(1, 1),
    notSimilar: () => check.notSimilar("5", 5),
    notType: () => check.notType("number", 1),
    notZero: () => check.notZero({ a: 0 }),
    positive: () => check.positive(-1, { trail: "width" }),
    recent: () => check.recent(day, { now: next }),
    regexp: () => check.regexp(/^v/, "12"),
    rejects: () => check.rejects(Promise.resolve(1)),
    resolves: () => check.resolves(Promise.reject(new Error("a"))),
    responseOk: () => check.responseOk({ status: 500 }),
    same: () => check.same({}, {}),
    sameType: () => check.sameType(1, "a"),
    satisfies: () => check.satisfies(Number.isInteger, 1.5),
    similar: () => check.similar("05", 5),
    smaller: () => check.smaller(1, 2),
    smallerOrEqual: () => check.smallerOrEqual(1, 2),
    some: () => check.some([-1], check.positive),
    status: () => check.status(200, new Response(null, { status: 404 })),
    subset: () => check.subset({ a: { b: 1 } }, { a: { b: 2, c: 3 } }),
    throws: () => check.throws(TypeError, throwing),
    "throws, a text": () => check.throws("near", throwing),
    "throws, nothing": () => check.throws(() => 1),
    time: () => check.time(day, next),
    true: () => check.true(false),
    type: () => check.type(Date, "a"),
    wait: () => check.wait(0, () => false),
    willClose: () => check.willClose(0, new AbortController().signal),
    within: () => check.within(day, "1h", next),
    zero: () => check.zero({ a: 0, b: 1 }),
    zone: () => check.zone("Europe/Warsaw", day),
  };
}

/** Helpers that fail or log through the rest of the library, for `record`. */
export function helpers(library: typeof Library): Record<string, (t: Library.T) => unknown> {
  const { assert, verify, golden, Spy, check } = library;
  return {
    assertions(t) {
      verify(t).equal([{ id: 1, on: true }], [{ id: 1, on: false }]);
      t.error(new TypeError("a"), 1, check.nil(1));
      t.logf("%5.1f %q", 1.25, "a");
      assert(t).has(4, [1]);
    },
    thrown() {
      throw Object.assign(new RangeError("far"), { code: 1 });
    },
    unawaited: (t) => void assert(t).resolves(Promise.resolve()),
    golden: (t) => golden(t, "no-such-place", "a"),
    spy(t) {
      const spy = new Spy(t).expectError().expectLogEqual("a")
        .expectCalls([{ method: "log", args: [{ n: 1 }] }]).close();
      spy.cleanup(() => {});
      spy.log({ n: 2 });
    },
  };
}

/** Every message of {@linkcode failures} and {@linkcode helpers}, by name. */
export function messages(library: typeof Library): Promise<Record<string, unknown>> {
  return collect(library, failures(library), helpers(library));
}

/** The message of each failing check, and what `record` sees of each helper. */
export async function collect(
  library: typeof Library,
  checks: ReturnType<typeof failures>,
  recorded: ReturnType<typeof helpers>,
): Promise<Record<string, unknown>> {
  const all: Record<string, unknown> = {};
  for (const [name, fail] of Object.entries(checks)) {
    all[name] = (await fail() as Error | undefined)?.message ?? "passed";
  }
  for (const [name, helper] of Object.entries(recorded)) {
    const { errors, logs } = await library.record(helper);
    all[`record, ${name}`] = [...errors, ...logs];
  }
  return all;
}
