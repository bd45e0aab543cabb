// Today's source must match the golden files and give the messages that each release produced.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "../dev/test.ts";
import * as library from "../mod.ts";
import * as first from "./samples.ts";
import * as second from "./samples_93b5cf5.ts";

const releases = { "1d0ea92": first, "93b5cf5": second };

const path = (name: string) => fileURLToPath(new URL(name, import.meta.url));

test("every release has pinned data", () => {
  const commits = readFileSync(path("releases.txt"), "utf8").match(/^[\da-f]+$/gm);
  assert.deepEqual(Object.keys(releases), [...commits!]);
});

for (const [commit, samples] of Object.entries(releases)) {
  const pinned = path(`testdata/${commit}/`);

  test(`the golden files of ${commit} match the values that they were written from`, async () => {
    const calls = samples.goldenCalls();
    assert.deepEqual(readdirSync(`${pinned}golden`).sort(), Object.keys(calls).sort());
    for (const [name, [value, options]] of Object.entries(calls)) {
      const { errors, logs } = await library.record((t) => {
        library.golden(t, `${pinned}golden/${name}`, value, options);
      });
      assert.deepEqual([errors, logs], [[], []], name);
    }
  });

  test(`the messages of ${commit} are unchanged`, async () => {
    const want = JSON.parse(readFileSync(`${pinned}messages.json`, "utf8"));
    assert.deepEqual(await samples.messages(library), want);
  });
}
