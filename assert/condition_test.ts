import oracle from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { onWindows, test } from "../dev/test.ts";
import { Notice } from "../notice/mod.ts";
import { record, relaxed } from "../tester/mod.ts";
import { explainAt } from "./condition.ts";
import { assert, assert as ok } from "./mod.ts";

test("a true condition does nothing", async () => {
  const { calls } = await record((t) => {
    assert(t, true);
    assert(t, true, "%d", 1);
    assert(t, true, undefined);
  });
  oracle.deepEqual(calls, []);
});

test("a false condition stops the test with a sentence from its source", async () => {
  const user = { age: 17, name: "Bob" };
  const { errors, fatal } = await record((t) => {
    assert(t, user.age >= 18 && user.name === "Bob");
    t.error("not reached");
  });
  oracle.deepEqual(errors, ['user.age is less than 18, or user.name is not equal to "Bob"']);
  oracle.equal(fatal, true);
});

test("a condition is found over lines, beside another and under an alias", async () => {
  const body: string = "no";
  let calls = 0;
  const { errors } = await record((strict) => {
    const t = relaxed(strict);
    // deno-fmt-ignore
    { assert(t, body.includes("ok")); ok(t, ++calls > 1); }
    assert(
      t,
      // A comment, with a ( in it.
      (body as string) === `100%d
`,
    );
    t.log("the last call is not a tail call");
  });
  oracle.deepEqual(errors, [
    'body does not contain "ok"',
    "++calls is not greater than 1",
    "(body as string) is not equal to `100%d\\n`",
  ]);
  oracle.equal(calls, 1);
});

test("a format adds a comment, and is text when no argument follows it", async () => {
  const ready = false;
  const { errors } = await record((t) => {
    assert(relaxed(t), ready, "try %d of %v", 1, [2]);
    assert(relaxed(t), ready, "100%d");
  });
  oracle.deepEqual(errors, [
    "ready is false:\n  comment: try 1 of [2]",
    "ready is false:\n  comment: 100%d",
  ]);
});

test("a call that cannot be made out gets the plain message", async () => {
  const { errors } = await record((t) => {
    assert.call(undefined, t, false, "why");
  });
  oracle.deepEqual(errors, [
    "expected the condition to be true:\n" +
    "   source: the call could not be made out for certain\n" +
    "  comment: why",
  ]);
});

test("anything but a boolean, then a format, is a misuse", async () => {
  const { errors } = await record((strict) => {
    const t = relaxed(strict);
    assert(t, undefined);
    assert(t, 1);
    assert(t, Promise.reject(new Error("not reported")));
    assert(t, true, 2);
    assert(t, true, undefined, 2);
  });
  const condition = "misuse: the condition must be a boolean:\n  given: ";
  const rest =
    "misuse: only a format string and its arguments may follow the condition:\n  given: ";
  oracle.deepEqual(errors, [
    `${condition}undefined`,
    `${condition}1`,
    `${condition}Promise(<hidden>)`,
    `${rest}2`,
    `${rest}undefined`,
  ]);
});

test("explainAt says why a source cannot be read", async () => {
  const at = (file: string) => explainAt({ name: "", file, line: 2, column: 1 }, 2);
  oracle.deepEqual(explainAt(undefined, 2), { problem: "the stack does not show the call" });
  oracle.deepEqual(at("https://example.com/a.ts"), { problem: "it is not a local file" });
  const { errors } = await record((t) => {
    const file = `${t.tempDir()}/a.ts`;
    oracle.deepEqual(at(file), { problem: "its file was not found" });
    const tooLong = onWindows ? "its file was not found" : "ENAMETOOLONG";
    oracle.deepEqual(at(file + "a".repeat(300)), { problem: tooLong });
    writeFileSync(file, "\ufeff\r\nassert(t, a);\r\n");
    oracle.deepEqual(at(file), { sentence: "a is false" });
    writeFileSync(file, Uint8Array.of(0x61, 0xff, 0x61));
    oracle.deepEqual(at(file), { problem: "invalid UTF-8 at byte 1 (0xff)" });
  });
  oracle.deepEqual(errors, []);
});

test("the result of a check is no condition", async () => {
  const { errors } = await record((t) => assert(t, new Notice("h")));
  oracle.deepEqual(errors, [
    "misuse: the condition must be a boolean; assert(t).passes takes the result of a check",
  ]);
});
