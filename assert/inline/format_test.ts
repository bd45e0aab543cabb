// Users keep these forms in their tests. Add to testdata/format_v1.txt, but never change it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { equal } from "../../check/mod.ts";
import { samples } from "../../dev/inline_samples.ts";
import { test } from "../../dev/test.ts";
import { editCall } from "./edit.ts";
import { styleOf } from "./style.ts";

const pinned = new Map(
  readFileSync(new URL("testdata/format_v1.txt", import.meta.url), "utf8").split(/^# /m).slice(1)
    .map((section) => /^(\w+)\ninline([^]*)\n$/.exec(section).slice(1)),
);
const style = styleOf("a.ts", "");

test("every form is written as in version 1", () => {
  assert.deepEqual([...pinned.keys()], Object.keys(samples));
  for (const [name, text] of pinned) {
    assert.equal(editCall({ text: "()", style }, 0, [], samples[name]).text, text);
  }
});

test("every form of version 1 matches its value, and can be updated", () => {
  for (const [name, text] of pinned) {
    const value = new Function(`return ${text.replaceAll("<unknown, unknown>", "")}`)();
    assert.equal(equal(value, samples[name]), undefined, name);
    assert.equal(editCall({ text, style }, 0, [value], 7).text, "(7)", name);
  }
});
