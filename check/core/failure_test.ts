import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { Notice } from "../../notice/mod.ts";
import { asResult, failure, isMisuse, misuse, show } from "./failure.ts";

test("the comment stays the last row", () => {
  assert.equal(
    failure("h", { trail: "t", comment: "c" }).want(1).have(2).message,
    "h:\n    trail: t\n     want: 1\n     have: 2\n  comment: c",
  );
});

test("a misuse stays one when it is joined or changed", () => {
  assert.ok(isMisuse(Notice.join(failure("h"), misuse("why")).setHeader("other")));
  assert.ok(!isMisuse(failure("misuse: in name only")));
});

test("a short value is shown on one line, and a long one is bounded", () => {
  assert.equal(show(["a".repeat(76)]), `["${"a".repeat(76)}"]`);
  assert.equal(show(["a".repeat(77)]), `[\n  "${"a".repeat(77)}",\n]`);
  assert.equal(show([1], { dump: { flat: false } }), "[\n  1,\n]");
  assert.ok(show(Array(5000).fill(1)).length <= 2000);
});

test("what is no Result is a misuse", () => {
  const notice = new Notice("h");
  assert.deepEqual([asResult(undefined), asResult(notice) === notice], [undefined, true]);
  assert.equal(asResult(0).message, "misuse: expected a Notice or undefined:\n  have: 0");
  assert.equal(
    asResult(Promise.reject(notice)).message,
    "misuse: expected a Notice or undefined, not a promise",
  );
});

test("misuse takes its cause as text, and refuses anything else", () => {
  assert.equal(misuse("100%s", { trail: "a" }).message, "misuse: 100%s:\n  trail: a");
  assert.throws(() => misuse(), new TypeError("misuse takes its cause as text, not undefined"));
});
