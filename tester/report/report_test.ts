import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as check from "../../check/mod.ts";
import { lines, marked, mochaContext, outcome } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { replaceEnv } from "../../internal/host/env.ts";
import { parseFrames } from "../../internal/host/stack/stack.ts";
import { must, verify } from "../../assert/mod.ts";
import { addReportDetail } from "../../notice/report_detail.ts";
import { Notice } from "../../notice/mod.ts";
import { record, Spy, stages, type T, type TestT, withT } from "../mod.ts";
import { withoutColour } from "./foreign.ts";
import { position } from "./report.ts";

/** The error that a test ends in, with no runner or under Mocha, which prints a diff if asked. */
function errorOf(body: (t: TestT) => unknown, context?: object) {
  return withT(body).call(context).then(() => assert.fail("it passed"), (error) => error);
}

/** An error whose stack has no frames. */
function error(message: string, fields = {}): Error {
  return Object.assign(new Error(message), { stack: `Error: ${message}` }, fields);
}

// The bodies whose text is compared whole use `void`: Bun keeps no frame of a call in tail position.
const body = (text: string) => text.split("\n").slice(2).map((line) => line.slice(4)).join("\n");

test("report details reach the report, and neither a spy nor a recording", async () => {
  const notice = () => {
    const made = new Notice("header").want(1).have(2).append("noise", "a").setTrail("x");
    addReportDetail(made, () => ({ rows: [{ name: "have", value: "two" }], without: ["noise"] }));
    addReportDetail(made, () => assert.fail("a report detail that throws is left out"));
    return addReportDetail(made, () => ({ rows: [{ name: "hint", value: "b" }] }));
  };
  const shown = lines("header:", "  trail: x", "   want: 1", "   have: two", "   hint: b");
  assert.equal(body(await outcome((t) => void verify(t).passes(notice()))), shown);
  assert.equal(body(await outcome((t) => void t.error("first:", notice()))), `first: ${shown}`);
  assert.equal(body(await outcome(notice)), shown);
  assert.equal(body(await outcome(() => void must.passes(notice()))), shown);
  assert.equal(body(await outcome((t) => void t.error(Notice.join(notice(), notice())))), shown);
  assert.match(await outcome((t) => stages(t).stage("a", () => notice())), /hint: b$/m);
  assert.deepEqual((await record((t) => verify(t).passes(notice()))).errors, [notice().message]);
});

test("an error is shown with its frames, properties and causes", async () => {
  const cause = error("why");
  const thrown = error("bad", { code: 7, cause, stack: "Error: bad\n    at f (/a.js:1:2)" });
  const detail = ["Error: bad", "  in f (/a.js:1:2)", "  code: 7", "  cause: Error: why"];
  assert.equal(body(await outcome((t) => void t.error(thrown))), lines(...detail));
  assert.equal(
    body(await outcome((t) => void verify(t).noThrow(() => raise(thrown)))),
    lines(
      "expected the function not to throw:",
      "  thrown:",
      ...detail.map((l) => " ".repeat(10) + l),
    ),
  );
  assert.match(
    await outcome((t) => t.error(new Notice("a").wrap(thrown))),
    /cause:\n +Error: bad\n/,
  );
});

function raise(thrown: unknown): never {
  throw thrown;
}

test("a child's output is shown as its last lines", async () => {
  const stdout = Buffer.from("line\n".repeat(100_000) + "\x1b[31mlast\x1b[0m\n");
  const failed = error("failed", { output: [null, stdout], stdout, stderr: Buffer.from("why\n") });
  assert.equal(
    body(await outcome(() => raise(failed))),
    lines(
      ...["the test threw Error: failed", "  output: [null, <500014 bytes>]", "  stdout:"],
      ...["    … 499905 characters left out", ...Array(19).fill("    line"), "    last"],
      '  stderr: "why"',
    ),
  );
});

test("a report is bounded, and says what it left out", async () => {
  const flood = (t: T) => {
    for (let i = 0; i < 200; i++) (t.error("é".repeat(30_000)), t.log(`${i} `.repeat(9000)));
  };
  const { message } = await errorOf(flood);
  assert.ok(Buffer.byteLength(message) < 64_000);
  assert.match(message, /^200 failures in .*\n\(earlier logs not shown: 19\d\)\n/);
  assert.match(message, /characters left out …[^]*199 199 \n\(further failures not shown: 198\)$/);
  assert.ok((await errorOf(() => raise(error("a".repeat(5e6))))).message.length < 64_000);
  assert.ok((await errorOf((t) => t.run("a".repeat(1e6), flood))).message.length < 64_000);
});

test("what a terminal would obey is escaped, with colour or without", async () => {
  const speak = (t: T) => {
    t.log("\x1b[2J\r");
    t.error("\x1b[31mred\x07\ta\r\nb");
  };
  const plain = (await errorOf(speak)).message;
  assert.ok(
    plain.includes("    \\u001b[2J\\r\n") && plain.endsWith("\\u001b[31mred\\u0007\ta\r\n    b"),
  );
  const restore = [replaceEnv("NO_COLOR", ""), replaceEnv("FORCE_COLOR", "1")];
  const coloured = await errorOf(speak).finally(() => restore.forEach((undo) => undo()));
  assert.notEqual(coloured.message, plain);
  assert.equal(withoutColour(coloured.message), plain);
});

test("one failed equality gives its values to an editor, and asks for no second diff", async () => {
  const [want, have] = [{ id: 1 }, { id: 2 }];
  const errors = [
    await errorOf((t) => verify(t).equal(want, have), mochaContext("x")),
    await errorOf((t) => t.run("a", (t) => verify(t).equal(want, have))),
    await errorOf(() => must.equal(want, have)),
    await Promise.resolve().then(() => must.equal(want, have)).catch((error) => error),
  ];
  for (const { expected, actual, showDiff } of errors) {
    assert.ok(expected === want && actual === have && showDiff === false);
  }
  assert.deepEqual(errors.flatMap(Object.keys), []);
  const two = await errorOf((t) => verify(t).equal(want, have) || t.error("another"));
  assert.equal("expected" in two, false);
});

test("values that change later, or are large, are given as text", async () => {
  const have = [2];
  const changed = await errorOf((t) => verify(t).equal([1], have) || have.pop());
  assert.deepEqual([changed.expected, changed.actual], ["[\n  1,\n]", "[\n  2,\n]"]);
  const long = (end: string) => "a".repeat(100_000) + end;
  const large = await errorOf((t) => verify(t).equal(long("b"), long("c")));
  assert.deepEqual([large.expected, large.actual], [long("b").slice(-251), long("c").slice(-251)]);
});

test("must throws an AssertionError with the notice's message, from its caller", () => {
  try {
    must.positive(-1); // @caller
  } catch (error) {
    assert.deepEqual([error.name, error.message], ["AssertionError", check.positive(-1)!.message]);
    return assert.equal(marked(position(parseFrames(error.stack)[0])), "@caller");
  }
  assert.fail("it passed");
});

test("two numbers that chai's message has get no diff", async () => {
  const fields = { name: "AssertionError", showDiff: true, expected: 1, actual: 0 };
  const { message } = await errorOf(() => raise(error("expected 0 to be 1", fields)));
  assert.equal(body(message), "the test threw AssertionError: expected 0 to be 1");
});

test("another library's values go to the runner's diff, or else to ours", async () => {
  const fields = { name: "AssertionError", showDiff: true, expected: { a: 1 }, actual: { a: 2 } };
  const native = await errorOf(() => raise(error("differs", fields)), mochaContext("x"));
  assert.equal(body(native.message), "the test threw AssertionError: differs");
  assert.deepEqual([native.expected, native.actual, native.showDiff], [{ a: 1 }, { a: 2 }, true]);
  assert.equal(
    body((await errorOf(() => raise(error("differs", fields)))).message),
    lines(
      ...["the test threw AssertionError: differs", "diff:"],
      ...["@@ -1,3 +1,3 @@", " {", "-  a: 1,", "+  a: 2,", " }"].map((line) => `      ${line}`),
    ),
  );
  const matcherResult = { pass: false };
  const jest = await errorOf(() => raise(error("\x1b[2mexpect\x1b[22m\x07", { matcherResult })));
  assert.deepEqual([body(jest.message), jest.matcherResult], [
    "the test threw Error: expect\\u0007",
    matcherResult,
  ]);
});

test("a spy says how to allow the cleanups that it did not expect", async () => {
  assert.equal(
    body(await outcome((t) => void new Spy(t, 0).close().cleanup(() => {}))),
    lines(
      ...["expected no call of cleanup:", "  want: 0", "  have: 1"],
      "  hint: if the helper is meant to, say .expectCleanups(1) before .close()",
    ),
  );
});

test("two long texts are shown by their diff alone, and a list by a line for each item", async () => {
  const text = (end: string) => `${"a".repeat(90)}\n${end}`;
  assert.equal(
    body(await outcome((t) => void verify(t).equal(text("b"), text("c")))),
    lines(
      ...["expected values to be equal:", "  diff:"],
      ...["@@ -1,2 +1,2 @@", ` ${"a".repeat(90)}`, "-b", "+c"].map((line) => " ".repeat(8) + line),
    ),
  );
  const users = Array.from({ length: 12 }, (_, id) => ({ id, name: "Ann" }));
  assert.equal(
    body(await outcome((t) => void verify(t).has({ id: 11, name: "Bob" }, users))),
    lines(
      ...[
        "expected the collection to have the item:",
        '     want: {id: 11, name: "Bob"}',
        "     have:",
      ],
      ...users.slice(0, 10).map(({ id }) => `           [${id}] {id: ${id}, name: "Ann"}`),
      ...[
        "           … 2 more",
        '  nearest: [11] {id: 11, name: "Ann"}',
        '  differs: name: want "Bob", have "Ann"',
      ],
    ),
  );
});
