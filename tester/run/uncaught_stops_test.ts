import assert from "node:assert/strict";
import { lines, never, outcome, sleep } from "../../dev/outcome.ts";
import { runtime, test } from "../../dev/test.ts";
import { record, Spy, type T } from "../mod.ts";

// Bun's runner takes an uncaught exception for the failure of this very test.
const unlessBun = { skip: runtime === "bun" };

function later(fn: () => unknown): Promise<never> {
  setTimeout(fn);
  return never();
}

test("a fatal in a timer or an unawaited function ends the test at once", async () => {
  for (const wrap of [(fn) => fn, (fn) => async () => fn(await sleep())]) {
    const { errors, logs, fatal } = await record((t) => {
      t.cleanup(() => t.log("cleaned"));
      return later(wrap(() => t.fatal("bad")));
    });
    assert.deepEqual([errors, logs, fatal], [["bad"], ["cleaned"], true]);
  }
}, unlessBun);

test("so does a skip, and a fatal ends a cleanup that waits", async () => {
  assert.equal(await outcome((t) => later(() => t.skip())), "skipped");
  const { errors } = await record((t) => t.cleanup(() => later(() => t.fatal("bad"))));
  assert.deepEqual(errors, ["bad"]);
}, unlessBun);

test("a rejection that outlives the body does not reach the runner", async () => {
  const { errors } = await record((t) => void (async () => await t.fatal("bad"))());
  assert.deepEqual(errors, ["bad"]);
}, unlessBun);

test("the subtests of a test that is stopped are ended too", async () => {
  const text = await outcome((t) => t.run("a", () => later(() => t.fatal("bad"))));
  assert.match(text, /bad\n.*\n.*"a" failed:\n.*\n +it was not done when its parent was stopped$/);
}, unlessBun);

test("a spy's signal that gets loose fails its test", async () => {
  const { errors } = await record((t) => {
    const spy = new Spy(t, 0).expectFatal().ignoreLogs().close();
    return later(() => spy.fatal("bad"));
  });
  const advice = "call the helper inside spy.capture(() => ...)";
  assert.deepEqual(errors, [
    lines(`a spy stopped its helper and nothing caught that; ${advice}:`, "bad"),
  ]);
}, unlessBun);

test("what a stopped test has left running fails no other", async () => {
  let saved!: T;
  assert.match(await outcome((t) => later(() => (saved = t).fatal("first"))), /^1 failure/);
  setTimeout(() => saved.fatal("second"));
  await sleep(20);
}, unlessBun);
