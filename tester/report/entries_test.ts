import assert from "node:assert/strict";
import { lines, marked, outcome } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { Notice } from "../../notice/mod.ts";
import { describeEntries, type Entry } from "./entries.ts";
import { describeThrown } from "./thrown.ts";

/** An error with a known stack. */
function error(message: string, fields: object = {}, frames = ""): Error {
  return Object.assign(new Error(message), { stack: `Error: ${message}${frames}` }, fields);
}

function shown(thrown: unknown): string {
  const { text, detail } = describeThrown("it", thrown);
  return text + detail;
}

test("an exception is shown with its frames, fields and causes", () => {
  const frames = "\n    at f (/a.ts:1:2)\n    at /b.ts:3:4\n    at node:internal/x:5:6";
  const cause = error("inner\n    at quoted (/c.ts:7:8)", { errors: [1, error("member")] });
  assert.equal(
    shown(error("outer", { code: { a: 1 }, cause, rename: 1, names: 2 }, frames)),
    lines(
      "it threw Error: outer",
      "  in f (/a.ts:1:2)",
      "  in /b.ts:3:4",
      "  code: {a: 1}",
      "  rename: 1",
      "  names: 2",
      "  cause: Error: inner",
      "      at quoted (/c.ts:7:8)",
      "    errors[0]: 1",
      "    errors[1]: Error: member",
    ),
  );
  assert.equal(
    shown(error("both", { error: 1, suppressed: 2 })),
    "it threw Error: both\n  error: 1\n  suppressed: 2",
  );
});

test("an assertion error adds no fields, except those chai leaves out of its message", () => {
  const fields = { name: "AssertionError", actual: 1, expected: 2 };
  assert.equal(shown(error("a", fields)), "it threw AssertionError: a");
  assert.equal(
    shown(error("a", { ...fields, showDiff: true })),
    "it threw AssertionError: a\n  expected: 2\n  actual: 1",
  );
  const notice = Object.assign(new Notice("header"), { extra: 1 });
  assert.doesNotMatch(marked(shown(notice)), /extra/);
});

test("causes that never end are cut", () => {
  const loop = error("loop");
  loop.cause = loop;
  assert.equal(shown(loop), "it threw Error: loop");
  const many = shown(error("many", { errors: Array.from({ length: 20 }, (_, i) => i) }));
  assert.ok(many.endsWith("\n  errors[9]: 9\n  (further causes not shown)"), many);
});

test("anything can be thrown", () => {
  assert.equal(shown({ a: 1 }), "it threw {\n  a: 1,\n}");
  const hostile = Object.defineProperty(error("a"), "message", {
    get() {
      throw new Error("no");
    },
  });
  assert.match(shown(hostile), /^it threw Error/);
});

test("the first failures and the last logs are shown", () => {
  const many = (kind: Entry["kind"], length: number) =>
    describeEntries(
      Array.from({ length }, (_, i) => ({ kind, text: `${i}`, site: undefined })),
      undefined,
    );
  assert.ok(many("failure", 100).endsWith("(unknown location):\n    99"));
  assert.ok(many("failure", 102).endsWith("\n    99\n(further failures not shown: 2)"));
  assert.ok(many("log", 1000).startsWith("(unknown location) (log):\n    0\n"));
  assert.ok(
    many("log", 1002).startsWith("(earlier logs not shown: 2)\n(unknown location) (log):\n    2\n"),
  );
});

test("an entry with no frame of its own is placed at its origin, or else at its test", () => {
  const at = (line: number) => ({ trace: { stack: `    at /a.ts:${line}:1` } });
  const entries: Entry[] = [{ kind: "failure", text: "a", site: { trace: {}, test: at(1) } }];
  assert.equal(describeEntries(entries, at(2)), "/a.ts:2:\n    a");
  assert.equal(describeEntries(entries, undefined), "/a.ts:1:\n    a");
});

test("no line looks like a frame, and an empty message is still one", async () => {
  const text = await outcome((t) => {
    t.error("at home\n  at work\nattic  at night"); // @a
    t.error(); // @b
  });
  assert.equal(
    text,
    lines(
      ...['2 failures in "x"', "@a:", "|   at home", "|     at work", "    attic  at night"],
      ...["@b:", "    (no message)"],
    ),
  );
});
