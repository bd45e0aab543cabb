// Helpers that take snapshots through the context of node:test or Deno, during an update.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { noBlindSpots, record, startT } from "@wanthave/testing";

const { Deno } = globalThis;
const test = Deno?.test ?? (await import("node:test")).test;
const snapshot = (context, value) =>
  Deno ? context.assertSnapshot(value) : context.assert.snapshot(value);

const REFUSED = /^misuse: the helper takes a snapshot/;
const sample = () => ({ name: "sample", count: 1 });
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

async function said(helper) {
  const { errors } = await record((t) => noBlindSpots(t, sample, (_, value) => helper(value)));
  return errors.join("\n");
}

test("a snapshot in a helper is refused", async (context) => {
  await using _t = startT(context);
  const helpers = [
    // This one notices every change, so nothing else would fail the test.
    async (value) => (await snapshot(context, value), assert.deepEqual(value, sample())),
    (value) => value.count === 1 || snapshot(context, value),
    (value) => pause().then(() => snapshot(context, value)).catch(() => {}),
  ];
  for (const helper of helpers) assert.match(await said(helper), REFUSED);
  await snapshot(context, "taken afterwards");
});

test("a helper may read the context, and other code takes its snapshots", async (context) => {
  await using _t = startT(context);
  const { promise, resolve } = Promise.withResolvers();
  const search = said(async (value) => {
    await promise;
    assert.match(context.origin ?? context.filePath, /case\.test\.mjs$/);
    assert.deepEqual(value, sample());
  });
  await pause();
  await snapshot(context, "taken meanwhile");
  resolve();
  assert.equal(await search, "");
});

if (!Deno) {
  test("it is refused where no T has the context", async ({ assert: { snapshot } }) => {
    assert.match(await said(snapshot), REFUSED);
  });

  test("a file snapshot ends up with the unchanged sample", async (context) => {
    const path = `${import.meta.dirname}/file.json`;
    await said((value) => context.assert.fileSnapshot(value, path));
    assert.deepEqual(JSON.parse(readFileSync(path, "utf8")), sample());
  });
}
