// What holds for the checks as a whole.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "../dev/test.ts";
import { passes, reportDetails } from "../dev/verdicts.ts";
import * as checks from "./checks.ts";
import * as check from "./mod.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const checksNotIn = (text) =>
  Object.keys(checks).filter((name) => !text.split(/\W/).includes(name));

test("each check is used by the tests of its family", () => {
  // The tests of x.ts are x_test.ts and those in x/. The linter refuses an import that is not used.
  const files = readdirSync(new URL(".", import.meta.url), { recursive: true })
    .map((file) => file.replaceAll("\\", "/")).filter((file) => file.endsWith("_test.ts"));
  const used = [...read("checks.ts").matchAll(/\{([^}]*)\} from "\.\/(\w+)\.ts"/g)]
    .flatMap(([, names, family]) => {
      const source = files.filter((file) => new RegExp(`^${family}(_test|/)`).test(file))
        .map(read).join("\n").replace(/^\s*\/\/.*/gm, "");
      const imports = source.match(new RegExp(`\\{[^}]*\\} from "[./]+(mod|${family})\\.ts"`, "g"));
      const words = [...imports ?? [], ...source.match(/(?<=\bcheck\.)\w+/g) ?? []].join().split(
        /\W/,
      );
      return names.match(/\w+/g).filter((name) => words.includes(name));
    });
  assert.deepEqual(checksNotIn(used.join()), []);
});

test("each check has a row in docs/check.md", () => {
  const tables = read("../docs/check.md").match(/^\| Check +\| Passes when .*(\r?\n\|.*)+/gm);
  const firstCells = tables.join("\n").match(/^\|[^|]*/gm).join();
  const named = [...firstCells.matchAll(/`(?:await )?(\w+)[^`]*`/g)].map(([, name]) => name);
  assert.deepEqual(checksNotIn(named.join()), []);
});

const boom = new RangeError("boom");
const raise = () => {
  throw boom;
};

/** Arguments with which each check passes; the last is the value under test. */
const PASSING = {
  contain: ["a", "a"],
  notContain: ["a", "b"],
  equalFold: ["a", "A"],
  count: [0, "a", "b"],
  regexp: [/.*/, "a"],
  notRegexp: [/x/, "a"],
  json: ["null", "null"],
  epsilon: [0, 1, 0],
  greater: [-1, 0],
  greaterOrEqual: [0, 0],
  smaller: [1, 0],
  smallerOrEqual: [0, 0],
  positive: [1],
  negative: [-1],
  increasing: [[]],
  decreasing: [[]],
  time: [0, 0],
  exact: [0, 0],
  before: [1, 0],
  after: [-1, 0],
  beforeOrEqual: [0, 0],
  afterOrEqual: [0, 0],
  within: [0, 1, 0],
  zone: ["UTC", 0],
  duration: [0, 0],
  has: [1, [1]],
  hasNo: [1, []],
  arraySubset: [[], []],
  len: [0, ""],
  atLeastLen: [0, ""],
  hasKey: ["a", { a: 1 }],
  hasNoKey: ["a", {}],
  hasKeyValue: ["a", 1, { a: 1 }],
  mapSubset: [{}, {}],
  mapsSubset: [[], []],
  fields: [0, {}],
  hasMethods: [["at"], []],
  type: ["string", ""],
  noFileExist: ["no-such-file"],
  noDirExist: ["no-such-file"],
  errorIs: [boom, boom],
  errorAs: [Error, boom],
  errorEqual: ["boom", boom],
  status: [200, { status: 200 }],
  responseOk: [{ status: 200 }],
  exitCode: [0, { exitCode: 0 }],
  response: [{ status: 200 }, new Response()],
  willClose: [0, AbortSignal.abort()],
  notEmpty: [1],
  notZero: [1],
  satisfies: [Boolean, 1],
};

test("a check fails on nil, even one that passes on absence", async () => {
  for (const [name, args] of Object.entries(PASSING)) {
    passes(await check[name](...args));
    for (const nil of [null, undefined]) assert.ok(await check[name](...args.with(-1, nil)), name);
  }
  for (const run of [check.every, check.some]) assert.ok(run(undefined, check.nil));
});

test("a value after the last is a misuse, since it would go unchecked", async () => {
  const more = {
    every: [[], check.nil],
    some: [[null], check.nil],
    notType: ["string", 1],
    wait: [1, () => true],
  };
  for (const [name, args] of Object.entries({ ...PASSING, ...more })) {
    for (const extra of [2, "text", [1], /a/, check.nil]) {
      assert.match((await check[name](...args, extra))?.header ?? "", /^misuse: /, name);
    }
  }
  assert.equal(
    check.errorAs(Error, boom, "text").message,
    'misuse: one value too many: the last argument must be options:\n  given: "text"',
  );
  assert.equal(check.notType("string").message, "misuse: two values are needed: (want, have)");
  passes(check.contain("a", "a", null), check.contain("a", "a", new (class {})()));
});

test("what was thrown travels beside the message, also through other checks", async () => {
  const codec = { stringify: raise, parse: raise };
  const results = [
    check.noThrow(raise),
    check.noError(boom),
    await check.resolves(Promise.reject(boom)),
    await check.rejects(raise),
    await check.rejects("other", Promise.reject(boom)),
    check.throws(TypeError, raise),
    check.throws({ name: "a", message: "b" }, raise),
    check.errorIs(new Error("other"), boom),
    check.errorAs(TypeError, boom),
    check.errorContain("other", boom),
    check.encodes(1, "1", codec),
    check.delegates({ a: raise }, { a() {} }),
    await check.willClose("1m", new ReadableStream({ pull: raise })),
    check.every([raise], check.noThrow),
    check.some([raise], check.noThrow),
  ];
  results.forEach((result, index) => assert.equal(reportDetails(result).thrown, boom, `${index}`));
  assert.deepEqual(reportDetails(check.noError("text")), {});
});

test("exitCode shows the end of stderr beside the message, as plain lines", () => {
  const stderrOf = (stderr) => reportDetails(check.exitCode(0, { exitCode: 1, stderr })).stderr;
  const coloured = "\x1b[1;31merror\x1b[0m: \x1b]8;;file:///a\x07a\x1b]8;;\x07\r\n\tb\x00\n";
  assert.equal(stderrOf(coloured), "error: a\n  b\\u0000");
  const lines = Array.from({ length: 500 }, (_, i) => `line ${i}`);
  assert.equal(
    stderrOf(lines.join("\n")),
    ["… the last 20 of 500 lines", ...lines.slice(-20)].join("\n"),
  );
  assert.equal(stderrOf("a".repeat(999) + "b"), `${"a".repeat(150)}…${"a".repeat(149)}b`);
});
