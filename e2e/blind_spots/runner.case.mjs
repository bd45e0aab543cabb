// Helpers that take snapshots or assert softly. The runner is told to update its snapshots.

import assert from "node:assert/strict";
import process from "node:process";
import { noBlindSpots, record } from "@wanthave/testing";
import { expect, test } from "./runner.mjs";

const { RUNNER } = process.env;
const sample = () => ({ name: "sample", count: 1 });
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

async function said(helper) {
  const { errors } = await record((t) => noBlindSpots(t, sample, (_, value) => helper(value)));
  return errors.join("\n");
}

test("a snapshot in a helper is refused", async () => {
  const snapshot = (value) => expect(JSON.stringify(value)).toMatchSnapshot();
  const helpers = [
    snapshot,
    (value) => pause().then(() => snapshot(value)),
    (value) => value.count === 1 || snapshot(value),
    (value) => Promise.resolve(value).then(snapshot).catch(() => {}),
  ];
  if (RUNNER !== "playwright") {
    helpers.push(
      (value) => expect(value).toMatchInlineSnapshot(),
      (value) => expect(value).toMatchSnapshot({ count: 1 }),
      (value) => expect(Promise.resolve(value)).resolves.toMatchSnapshot(),
      (value) => expect(() => assert.fail(value.name)).toThrowErrorMatchingSnapshot(),
    );
  }
  if (RUNNER === "vitest") helpers.push((value) => expect(value).toMatchFileSnapshot("file.snap"));
  for (const helper of helpers) {
    const text = await said(helper);
    // Vitest compares the properties before it gets to the snapshot.
    if (RUNNER === "vitest" && `${helper}`.includes("count: 2")) {
      assert.match(text, /to pass on/);
    } else assert.match(text, /^misuse: the helper takes a snapshot/, `${helper}: ${text}`);
  }
  expect("taken afterwards").toMatchSnapshot();
});

test("code that runs during a search takes its snapshots", async () => {
  let resume;
  const paused = new Promise((resolve) => resume = resolve);
  const search = said((value) => paused.then(() => expect(value).toEqual(sample())));
  await pause();
  expect("taken meanwhile").toMatchSnapshot();
  if (RUNNER !== "playwright") expect("inline").toMatchInlineSnapshot();
  resume();
  assert.equal(await search, "");
});

test("a custom matcher and a soft assertion fail only their trial", async () => {
  const extended = expect.extend({
    toBeSingle: ({ count }) => ({ pass: count === 1, message: () => "not single" }),
  });
  const helpers = [
    (value) => (RUNNER === "playwright" ? extended : expect)(value).toBeSingle(),
  ];
  if (RUNNER !== "jest") {
    helpers.push(
      (value) => expect.soft(value.count).toBe(1),
      (value) => pause().then(() => expect.soft(value.count).toBe(1)),
    );
  }
  for (const helper of helpers) {
    assert.deepEqual((await said(helper)).match(/(?<=trail: ).*/g), ["name"]);
  }
});

if (RUNNER !== "jest") {
  test("fails: an assertion is soft again after a search", async () => {
    await said(() => {});
    expect.soft(1).toBe(2);
    console.log("went", "on");
  });
}
