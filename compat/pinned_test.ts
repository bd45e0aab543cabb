import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "../dev/test.ts";
import * as library from "../mod.ts";
import { goldenValues, messages } from "./samples.ts";

const pinned = fileURLToPath(new URL("testdata/1d0ea92/", import.meta.url));

test("the golden files of 1d0ea92 match the values that they were written from", async () => {
  const values = goldenValues();
  assert.deepEqual(readdirSync(`${pinned}golden`).sort(), Object.keys(values).sort());
  for (const [name, value] of Object.entries(values)) {
    const { errors, logs } = await library.record((t) => {
      library.golden(t, `${pinned}golden/${name}`, value);
    });
    assert.deepEqual([errors, logs], [[], []], name);
  }
});

test("the messages of 1d0ea92 are unchanged", async () => {
  const want = JSON.parse(readFileSync(`${pinned}messages.json`, "utf8"));
  assert.deepEqual(await messages(library), want);
});
