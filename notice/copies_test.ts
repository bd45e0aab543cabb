import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { isNotice, MISUSE, Notice } from "./notice.ts";

// The query makes the runtime load the module a second time.
const other = await import(`${new URL("notice.ts?copy", import.meta.url)}`);

test("a notice of another copy keeps its text, meta, cause and misuse", () => {
  const cause = new Error("why");
  const first = new other.Notice("a").setTrail("x").want(1).setMeta("k", 1).wrap(cause);
  const foreign = other.Notice.join(first, new other.Notice("misuse: b"));
  assert.deepEqual([isNotice(foreign), isNotice(cause), isNotice({})], [true, false, false]);
  const own = Notice.from(foreign);
  assert.ok(own instanceof Notice);
  assert.equal(own.message, foreign.message);
  assert.deepEqual([own.getMeta("k"), own.getMeta(MISUSE), own.is(cause), own.is(first)], [
    1,
    true,
    true,
    true,
  ]);
  assert.equal(Notice.join(first, new Notice("c"))!.append("r", 2).getMeta("k"), 1);
});
