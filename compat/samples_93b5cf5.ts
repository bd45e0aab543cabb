// The samples of the release 93b5cf5: those of samples.ts, and what that release added.
// testdata/93b5cf5/ has what it made of them, and is never regenerated.

import process from "node:process";
import { mock } from "node:test";
import type * as Library from "../mod.ts";
import * as first from "./samples.ts";

class Invoice {
  id = "inv-81";
  customer = { id: "cus-5", name: "Ann", since: new Date(0) };
  lines = [{ id: 11, owner: "cus-5", sku: "tea" }, { id: 12, owner: "cus-5", sku: "jam" }];
  paid = false;
  note = null;
}

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;
const [ONE, TWO] = ["3f2b8c1e-9a4d-4e7b-8c21-5d6e7f809a1b", "a0c4e6f8-1b3d-4f5a-9c7e-2d4f6a8b0c1e"];

/** The value and the options that are given to `golden`, by the name of its file. */
export function goldenCalls(): Record<string, [unknown, Library.GoldenOptions?]> {
  const shared = { id: 1 };
  const cycle = { id: 5, self: {} };
  cycle.self = cycle;
  return {
    ...first.goldenCalls(),
    mask_property: [new Invoice(), { mask: ["Invoice.id", "Invoice.customer.since"] }],
    mask_wildcard: [{ ...new Invoice() }, { mask: ["lines[*].id"] }],
    mask_repeated: [new Invoice(), { mask: ["**.id", "**.owner"] }],
    mask_subtree: [{ ...new Invoice() }, { mask: ["customer", "lines[0]"] }],
    mask_types: [
      { all: ["a", 1, 2n, true, null, undefined, new Date(0), [1], { a: 1 }, new Set([1]), "a"] },
      { mask: ["all[*]"] },
    ],
    mask_map: [new Map([["b", { at: 2, n: 1 }], ["a", { at: 1, n: 2 }]]), { mask: ["**.at"] }],
    mask_map_entry: [{ by: new Map([["k", 1], ["l", 2]]) }, { mask: ['by["k"]'] }],
    mask_set: [new Set([{ id: 9, name: "b" }, { id: 3, name: "a" }]), { mask: ["**.id"] }],
    mask_error: [Object.assign(new Error("far"), { pid: 4711 }), { mask: ["**.pid"] }],
    mask_shared: [{ a: shared, b: shared, cycle }, { mask: ["**.id"] }],
    scrub_text: [`start ${ONE}\nnext ${TWO} in 12ms\nend ${ONE}\n`, { scrub: [UUID, /\d+ms/] }],
    scrub_strings: [{ url: `/u/${ONE}`, seen: [TWO, ONE], n: 1 }, { scrub: [UUID] }],
    scrub_keys: [{ [TWO]: 1, [ONE]: 2, by: new Map([[ONE, "x"], [TWO, "y"]]) }, { scrub: [UUID] }],
    scrub_set: [{ ids: new Set([TWO, ONE]), first: ONE }, { scrub: [UUID] }],
    scrub_builtins: [[new URL(`https://a.test/${ONE}`), new Error(`no ${TWO}`)], { scrub: [UUID] }],
    mask_and_scrub: [{ id: ONE, link: `/u/${ONE}`, n: 7 }, { mask: ["id", "n"], scrub: [UUID] }],
    sorted_keys: [{ b: { z: 1, y: 2 }, a: [{ d: 1, c: 2 }] }, { sortKeys: true }],
    sorted_and_masked: [{ b: "x", a: "y", c: "x" }, { sortKeys: true, mask: ["*"] }],
  };
}

function calledWith(...args: unknown[]) {
  const fn = mock.fn((..._args: unknown[]) => {});
  fn(...args);
  return fn;
}

/** A failure of every check. */
export function failures(library: typeof Library): Record<string, () => unknown> {
  const { check } = library;
  const reply = () => Response.json({ name: "bob" }, { status: 404, headers: { etag: "b" } });
  return {
    ...first.failures(library),
    calls: () => check.calls([[1, "a"]], calledWith(1, "b")),
    "calls, too few": () => check.calls([[1], [2]], calledWith(1)),
    "calls, a misuse": () => check.calls([], 1 as never),
    noExit: () => check.noExit(() => process.exit(3)),
    response: () =>
      check.response({ status: 200, headers: { ETag: "a" }, json: { name: "ann" } }, reply()),
    "response, a text": () => check.response({ text: "a" }, new Response("b")),
    "response, a misuse": () => check.response({}, reply()),
    "equal, unordered": () => check.equal([1, 2, 2], [2, 1, 3], { unordered: true }),
    "equal, epsilon": () => check.equal({ n: 1 }, { n: 1.5 }, { epsilon: 0.1 }),
    "equal, too many": () => check.equal([1, 2, 3], [4, 5, 6], { maxDifferences: 1 }),
    "equal, where.regexp": () => check.equal({ id: check.where.regexp(/^u/) }, { id: "x" }),
  };
}

/** Calls of `must` that throw. */
function thrownByMust({ must }: typeof Library): Record<string, () => unknown> {
  return {
    equal: () => must.equal({ id: 1, tags: ["a"] }, { id: 2, tags: ["b"] }),
    "equal, lines": () => must.equal("a\nb\n", "a\nB\n"),
    notNil: () => must.notNil(null, { trail: "user", comment: "why" }),
    throws: () => must.throws(() => 1),
    rejects: () => must.rejects(Promise.resolve(1)),
    "a misuse": () => must.len(1, 42 as never),
  };
}

type Helpers = Record<string, (t: Library.T) => unknown>;

function spies({ Spy }: typeof Library): Helpers {
  const spy = (t: Library.T) => new Spy(t, 0);
  return {
    "spy, calls that never came": (t) =>
      void new Spy(t, 2).expectFatal().expectCleanups(1).expectNames(1).expectTempDir(1)
        .expectSetenv("A", Spy.ANY).close(),
    "spy, no failure": (t) => void spy(t).expectFail().close(),
    "spy, no skip": (t) => void spy(t).expectSkipped().close(),
    "spy, too few errors": (t) => spy(t).expectError(2).ignoreLogs().close().error("a"),
    "spy, an unexpected error": (t) => spy(t).close().error("a"),
    "spy, an unexpected fatal"(t) {
      const own = spy(t).close();
      own.capture(() => own.fatal("a"));
    },
    "spy, logs": (t) =>
      spy(t).expectLogContain("c").expectLogNotContain("a").expectLog("regexp", "^b")
        .expectLogEqual("a\nB").close().log("a\nb"),
    "spy, exact calls"(t) {
      const own = spy(t).ignoreLogs().expectCalls([{ method: "log" }], { exact: true }).close();
      own.log(1);
      own.log(2);
    },
    "spy, not closed": (t) => spy(t).log("a"),
    "spy, closed already": (t) => void spy(t).close().expectError(),
  };
}

function polling({ assert, check, consistently, eventually, until }: typeof Library): Helpers {
  const once = { within: 0 };
  return {
    eventually: (t) => eventually(t, once, (t) => assert(t).equal("done", "running")),
    "eventually, false": (t) => eventually(t, once, () => false),
    "eventually, a notice": (t) => eventually(t, once, () => check.positive(-1)),
    "eventually, a throw": (t) => eventually(t, once, () => Promise.reject(new Error("a"))),
    "eventually, a misuse": (t) => eventually(t, {} as never, () => true),
    until: (t) => until(t, once, () => null),
    "until, a throw": (t) => until(t, once, () => Promise.reject(new Error("a"))),
    "until, a notice": (t) => until(t, once, () => check.nil(1)),
    consistently: (t) => consistently(t, { during: "1m" }, (t) => assert(t).empty([1])),
    "consistently, a misuse": (t) => consistently(t, once as never, () => true),
  };
}

function blindSpots({ assert, noBlindSpots }: typeof Library): Helpers {
  const user = () => ({ name: "Ann", age: 30, tags: ["a"] });
  const named = (t: Library.T, { name }: { name: string }) => assert(t).equal("Ann", name);
  return {
    noBlindSpots: (t) => noBlindSpots(t, user, named),
    "noBlindSpots, a trail": (t) =>
      noBlindSpots(t, user, named, { trail: "user", skipTrails: ["user.tags"] }),
    "noBlindSpots, a stray trail": (t) =>
      noBlindSpots(t, user, named, { skipTrails: ["age", "nick"] }),
    "noBlindSpots, a failing helper": (t) => noBlindSpots(t, user, (t) => t.error("never")),
    "noBlindSpots, too few trials": (t) => noBlindSpots(t, user, named, { maxTrials: 1 }),
    "noBlindSpots, a misuse": (t) => noBlindSpots(t, user, named, { maxTrials: 0 }),
  };
}

/** Every message, by name. */
export async function messages(library: typeof Library): Promise<Record<string, unknown>> {
  const helpers: Helpers = {
    ...first.helpers(library),
    ...spies(library),
    ...polling(library),
    ...blindSpots(library),
    "golden, a misuse": (t) => library.golden(t, "no-such-place", {}, { mask: [""] }),
  };
  const all = await first.collect(library, failures(library), helpers);
  for (const [name, call] of Object.entries(thrownByMust(library))) {
    all[`must, ${name}`] = await Promise.resolve().then(call)
      .then(() => "passed", (error) => `${error.name}: ${error.message}`);
  }
  return JSON.parse(JSON.stringify(all), withoutTimesAndLines);
}

/** Leaves out what varies by run or runtime: the time spent, stack frames and line numbers. */
function withoutTimesAndLines(_key: string, value: unknown): unknown {
  if (typeof value !== "string") return value;
  return value.replace(/(?<=spent: )\S+/g, "<time>")
    .replace(/\n +in .*:\d+\)?/g, "")
    .replace(/\S*samples\w*\.ts(?::\d+)+/g, "<file:line>");
}
