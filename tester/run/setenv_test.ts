import assert from "node:assert/strict";
import process from "node:process";
import { outcome, sleep } from "../../dev/outcome.ts";
import { onOldestDeno, onWindows, runtime, test } from "../../dev/test.ts";
import { replaceEnv } from "../../internal/host/env.ts";
import { startAttempt } from "./attempt.ts";
import { patch, record, type T, unsetenv } from "../mod.ts";

const KEY = "SETENV_TEST";
const overlap = (name: string) =>
  `setenv cannot set ${KEY}: the test "${name}" has set it and is still running; ` +
  "tests that set the same variable must not overlap";
const traces = () => Object.keys(process.env).filter((name) => name.endsWith(KEY));
const lastLine = (text: string) => text.split("\n").at(-1)!.trim();

async function holder(t: T): Promise<void> {
  t.setenv(KEY, t.name());
  await sleep(5);
  assert.equal(process.env[KEY], t.name());
}

test("setenv restores a value, an empty value and an absence", async () => {
  const text = await outcome(async (t) => {
    t.setenv(KEY, "a");
    t.setenv(KEY, "");
    await t.run("child", holder);
    await t.run("second child", holder);
    assert.equal(process.env[KEY], "");
  });
  assert.equal(text, "passed");
  assert.deepEqual(traces(), []);
});

test("of two overlapping tests the second fails, and the first keeps its value", async () => {
  const both = await Promise.all([outcome(holder, { name: "a" }), outcome(holder, { name: "ab" })]);
  assert.deepEqual(both.map(lastLine), ["passed", overlap("a")]);
  const recorded = await Promise.all([record(holder), record(holder)]);
  assert.deepEqual(recorded.map(({ errors }) => errors), [[], [overlap("record")]]);
  assert.equal(await outcome(holder), "passed");
  assert.equal(process.env[KEY], undefined);
});

test("overlapping subtests fail, as does a parent that overlaps its subtest", async () => {
  const siblings = await outcome((t) => Promise.all([t.run("a", holder), t.run("b", holder)]));
  assert.equal(lastLine(siblings), overlap("x/a"));
  const parent = await outcome((t) => {
    t.run("a", holder);
    t.setenv(KEY, "parent");
  });
  assert.equal(lastLine(parent), overlap("x/a"));
});

test("what runs inside a test may set its variable again", async () => {
  const text = await outcome(async (t) => {
    t.setenv(KEY, "outer");
    assert.deepEqual((await record(holder)).errors, []);
    await t.run("a", async () => assert.deepEqual((await record(holder)).errors, []));
    assert.equal((await startAttempt(t, holder).done).failed, false);
    assert.equal(await outcome(holder, { name: "x/step" }), "passed");
    assert.equal(process.env[KEY], "outer");
    assert.equal(lastLine(await outcome(holder, { name: "y" })), overlap("x"));
  });
  assert.equal(text, "passed");
});

test("a recording in one test may not take the variable of another", async () => {
  let errors;
  await Promise.all([
    outcome(holder, { name: "a" }),
    outcome(async () => errors = (await record(holder)).errors),
  ]);
  assert.deepEqual(errors, [overlap("a")]);
});

test("a claim is visible to other threads on Deno", async () => {
  const board = `WANTHAVE_SETENV_${process.pid}_${KEY}`;
  const posted = await outcome((t) => {
    t.setenv(KEY, "1");
    assert.equal(process.env[board], "ab");
  }, { name: "a\0b" });
  assert.equal(posted, "passed");
  const restore = replaceEnv(board, "in another file");
  const { errors } = await record(holder);
  restore();
  assert.deepEqual(errors, [overlap("in another file")]);
}, { skip: runtime !== "deno" });

test("a permission for the one variable is enough", async () => {
  const text = await outcome((t) => {
    const query = ({ variable }) => ({ state: variable === KEY ? "granted" : "prompt" });
    patch(t, Deno.permissions, "querySync", query as never);
    t.setenv(KEY, "1");
    assert.deepEqual(traces(), [KEY]);
  });
  assert.equal(text, "passed");
}, { skip: runtime !== "deno" });

const changes: [string | undefined, (t: T) => void][] = [
  ["new", (t) => t.setenv(KEY, "new")],
  [undefined, (t) => unsetenv(t, KEY)],
  ["new", (t) => patch(t, process.env, KEY, "new")],
  [undefined, (t) => patch(t, process.env, KEY, undefined)],
];

/** Calls `check` for each change and each value before it, and then puts `process.env` back. */
async function forEachChange(check: (change, value, before) => Promise<void>): Promise<void> {
  const real = process.env;
  for (const [value, change] of changes) {
    for (const before of ["old", undefined]) {
      if (before) real[KEY] = before;
      try {
        await check(change, value, before);
        assert.equal(real[KEY], before);
      } finally {
        process.env = real;
        delete real[KEY];
      }
    }
  }
}

test("a change reaches a copy that has replaced process.env", () =>
  forEachChange(async (change, value, before) => {
    process.env = { ...process.env };
    const text = await outcome((t) => (change(t), assert.equal(process.env[KEY], value)));
    assert.deepEqual([text, process.env[KEY]], ["passed", before]);
  }));

test("a change is undone in a copy of process.env that was made during the test", () =>
  forEachChange(async (change, _, before) => {
    const text = await outcome((t) => {
      t.setenv(KEY, "first");
      change(t);
      process.env = { ...process.env };
    });
    assert.deepEqual([text, process.env[KEY], traces()], ["passed", before, before ? [KEY] : []]);
  }));

test("a value of a copy does not leak into the real process.env when that is put back", () =>
  forEachChange(async (change) => {
    const real = process.env;
    process.env = { ...real, [KEY]: "of the copy" };
    assert.equal(await outcome((t) => (change(t), process.env = real)), "passed");
  }));

test("a value that the test gave its copy of process.env stays", () =>
  forEachChange(async (change) => {
    await outcome((t) => (change(t), process.env = { ...process.env, [KEY]: "own" }));
    assert.equal(process.env[KEY], "own");
  }));

test("setenv refuses what the environment cannot hold", async () => {
  const refusal = async (key: unknown, value: unknown) =>
    (await record((t) => t.setenv(key as string, value as string))).errors.join();
  const name = 'setenv needs a name that is not empty and has no "=" or NUL, not';
  assert.equal(await refusal("", "1"), `${name} ""`);
  assert.equal(await refusal("A=B", "1"), `${name} "A=B"`);
  assert.equal(await refusal(1, "1"), `${name} 1`);
  const value = "setenv needs a string without NUL as the value of A, not";
  assert.equal(await refusal("A", undefined), `${value} undefined`);
  assert.ok((await refusal("A", "a\0")).startsWith(value));
});

test("on Windows, names that differ in case are one variable", async () => {
  const other = (t: T) => t.setenv(KEY.toLowerCase(), "1");
  for (const platform of onWindows ? ["win32"] : ["win32", "linux"]) {
    let both;
    await record(async (t) => {
      patch(t, process, "platform", platform);
      both = await Promise.all([record(holder), record(other)]);
    });
    const refusal = overlap("record").replace(KEY, KEY.toLowerCase());
    assert.deepEqual(both.map(({ errors }) => errors), [[], platform === "win32" ? [refusal] : []]);
  }
}, { skip: onOldestDeno && "process.platform is read-only on Deno 2.2" });
