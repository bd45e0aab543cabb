import assert from "node:assert/strict";
import process from "node:process";
import fc from "fast-check";
import { outcome, sleep } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { captureConsole, chdir, patch, record, Spy, stages, type T, unsetenv } from "../mod.ts";
import { startAttempt } from "./attempt.ts";
import { runningTests } from "./claims.ts";
import { internalsOf } from "./internals.ts";

const KEY = "CLAIMS_TEST";

test("whatever changes a thing, and in whatever order those end, it is restored", async () => {
  const object = { a: "original" }, list = [0];
  const changes: ((t: T, i: number) => unknown)[] = [
    (t, i) => patch(t, object, "a", `${i}`),
    (t, i) => patch(t, object, "absent", i),
    (t, i) => patch(t, list, i % 2 ? i : `${i + 1}`, i),
    (t, i) => patch(t, list, 6 - i, i),
    (t, i) => patch(t, process.env, KEY, `${i}`),
    (t, i) => t.setenv(KEY, `${i}`),
    (t) => unsetenv(t, KEY),
    (t) => chdir(t, ".."),
    (t) => captureConsole(t),
    (t) => patch(t, console, "info", () => {}),
  ];
  const state = () => [
    { ...object },
    list.slice(),
    Object.entries(process.env).filter(([name]) => name.endsWith(KEY)),
    process.cwd(),
    console.info,
  ];
  // Each starts a change on a `T` of its own, and returns the function that ends that `T`.
  const held = (start: (t: T, body: (t: T) => unknown) => Promise<unknown>) => (t: T, change) => {
    let open!: () => void;
    const gate = new Promise<void>((resolve) => open = resolve);
    const done = start(t, (t) => (change(t), gate));
    return () => (open(), done);
  };
  const holders = [
    held((t, body) => startAttempt(t, body).done),
    held((_, body) => record(body)),
    (t: T, change) => {
      const spy = new Spy(t, 0).expectCleanups(-1).ignoreLogs().close();
      spy.capture(() => change(spy));
      return () => spy.finish();
    },
  ];
  const step = fc.tuple(fc.constantFrom(...holders), fc.constantFrom(...changes), fc.nat());
  const steps = fc.array(step, { maxLength: 6, minLength: 4 });
  process.env[KEY] = "original";
  const before = state();
  const property = fc.asyncProperty(steps, async (steps) => {
    // Some overlaps are refused, and fail this test. That must leave nothing behind either.
    await outcome(async (t) => {
      const ends: [number, () => unknown][] = [];
      try {
        steps.forEach(([hold, change, at], i) => ends.push([at, hold(t, (t: T) => change(t, i))]));
      } finally {
        for (const [, end] of ends.sort(([a], [b]) => a - b)) await end();
      }
    });
    assert.deepEqual(state(), before);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 }).finally(() => delete process.env[KEY]);
});

test("a stage keeps its patch when an earlier one ends", async () => {
  const object = { a: 0 };
  const text = await outcome(async (t) => {
    const { stage, wait } = stages(t);
    stage("first", (t) => (patch(t, object, "a", 1), sleep()));
    stage("second", async (t) => {
      patch(t, object, "a", 2);
      await wait("first");
      assert.equal(object.a, 2);
    });
    await wait("second");
  });
  assert.deepEqual([text, object], ["passed", { a: 0 }]);
});

test("the running tests can be listed", async () => {
  let internals;
  const text = await outcome((t) =>
    assert.deepEqual([...runningTests()], [internals = internalsOf(t)])
  );
  assert.deepEqual([text, runningTests().has(internals)], ["passed", false]);
});
