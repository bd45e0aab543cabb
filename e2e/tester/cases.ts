// Tests that mostly fail on purpose. `tester_test.ts` runs one at a time, chosen by `CASE`.

import { existsSync } from "node:fs";
import process from "node:process";
import { Spy, type T, withT } from "../../tester/mod.ts";

type Runner = { test(name: string, fn: () => unknown): void };

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

function isOdd(t: T, have: number): void {
  t.helper();
  if (have % 2 === 0) t.errorf("%d is even", have);
}

function allOdd(t: T, numbers: number[]): void {
  t.helper();
  for (const n of numbers) isOdd(t, n);
}

async function oddLater(t: T, have: number): Promise<void> {
  t.helper();
  await sleep(1);
  allOdd(t, [have]);
}

let held: { signal: AbortSignal; directory: string };

async function hang(t: T): Promise<void> {
  t.setenv("TESTER_E2E", "set");
  held = { signal: t.signal(), directory: t.tempDir() };
  await sleep(1500);
}

function leftovers(): void {
  const { signal, directory } = held;
  const env = process.env.TESTER_E2E;
  console.log(`aborted: ${signal.aborted}, env: ${env}, directory: ${existsSync(directory)}`);
}

const cases: Record<string, (() => unknown)[]> = {
  errors: [withT(async (t) => {
    isOdd(t, 2); // @direct
    allOdd(t, [1, 4]); // @nested
    await oddLater(t, 6); // @async
  })],
  caught: [withT((t) => {
    try {
      t.fatal("stopped"); // @fatal
    } catch {
      t.log("went on"); // @caught
    }
  })],
  skip: [withT((t) => t.skip("not today"))],
  skipAfterError: [withT((t) => {
    t.error("first"); // @error
    t.skip("not today"); // @skip
  })],
  throwUndefined: [withT(() => { // @undefined
    throw undefined;
  })],
  cleanup: [withT((t) => {
    t.cleanup(() => void t.log("the other cleanup ran")); // @other
    t.cleanup(() => {
      throw new Error("broken"); // @broken
    });
    t.error("first"); // @first
  })],
  timeout: [withT(hang, { timeout: 50 }), leftovers], // @timeout
  quiet: [withT((t) => void t.log("a note"))], // @quiet
  verbose: [withT((t) => void t.log("a note"), { verbose: true })], // @verbose
  escape: [withT((t) => {
    const spy = new Spy(t, 0).expectFatal().ignoreLogs().close();
    spy.fatal("no port"); // @escape
  })],
};

for (const [i, fn] of cases[process.env.CASE!]!.entries()) {
  const name = i === 0 ? "subject" : "next";
  if ("Deno" in globalThis) Deno.test(name, fn as () => void);
  else if ("Bun" in globalThis) (process.getBuiltinModule("bun:test") as Runner).test(name, fn);
  else (process.getBuiltinModule("node:test") as Runner).test(name, fn);
}
