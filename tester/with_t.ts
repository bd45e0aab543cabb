import { dump } from "../dump/mod.ts";
import { captureTrace, withFrameLimit } from "../internal/host/stack.ts";
import { createT, needFunction } from "./run/methods.ts";
import { describeEntries, print, printSkip } from "./report/entries.ts";
import { Run, type Setup } from "./run/run.ts";
import { detectRunner } from "./runners/detect.ts";
import type { Native } from "./runners/native.ts";
import { runningTests } from "./run/setenv.ts";
import type { TestT } from "./t.ts";
import { currentTimer, timeoutOf } from "./run/timing.ts";

/** The options of {@linkcode withT}. */
export interface WithTOptions {
  /**
   * How long the body and its subtests may take: milliseconds, text such as `"1m30s"`, or a
   * `Temporal.Duration`. Each cleanup then gets as long again, and at least a second.
   */
  timeout?: number | string | { total(unit: "milliseconds"): number };
  /** Prints logs and passed assertions as they happen, as `WANTHAVE_VERBOSE=1` does. */
  verbose?: boolean;
}

/**
 * Turns a body that takes a {@linkcode TestT} into a test function for `Deno.test`, `t.step`,
 * `@std/testing/bdd`, `node:test`, `bun:test`, Vitest, Jest or Mocha. The runner's own arguments
 * follow `t`. When the body ends the cleanups run, and then all failures are thrown as one error.
 *
 * @example
 * ```ts
 * import { assert, withT } from "@wanthave/testing";
 *
 * Deno.test("sums", withT(async (t) => {
 *   await t.run("small", (t) => assert(t).equal("sums/small", t.name()));
 * }, { timeout: "5s" }));
 * ```
 */
export function withT<Args extends unknown[] = []>(
  body: (t: TestT, ...args: Args) => unknown,
  options: WithTOptions = {},
): (...args: Args) => Promise<void> {
  needFunction("withT", body);
  const { timeout: duration, verbose, ...unknown } = options;
  for (const key in unknown) throw new TypeError(`withT has no option ${dump(key)}`);
  const timeout = duration === undefined ? undefined : timeoutOf("withT", duration);
  const timer = timeout === undefined ? undefined : currentTimer();
  const origin = { trace: captureTrace(1, withT) };
  // Jest and Bun pass `done` to a function with a parameter, and Vitest refuses `...args`.
  const test = function (this: unknown): Promise<void> {
    const args = Array.from(arguments) as Args;
    const native = detectRunner(this, args);
    const name = () => native.name() ?? (body.name || "test");
    const run = new Run({ kind: "test", name, origin, verbose, timeout, timer });
    return perform(run, native, (t) => body.call(this, t, ...args));
  };
  return Object.assign(test, NOT_A_PROMISE);
}

// `test("x", () => withT(...))` would pass without running the body. Runners await what a test
// returns, which calls this.
const NOT_A_PROMISE = {
  then(_: unknown, reject: (error: Error) => void): void {
    reject(
      new TypeError(
        "withT(...) is the test function: give it to the runner, do not return or await it",
      ),
    );
  },
};

/** Runs a test, and tells the runner how it went. */
async function perform(run: Run, native: Native, body: (t: TestT) => unknown): Promise<void> {
  const t = testT(run, native);
  const restoreSkip = native.divertSkip?.(t.skip);
  run.onFirstUse = () =>
    native.onFinished?.(async () => {
      if (run.phase === "ended") return;
      run.fail("the runner stopped waiting for the test", run.setup.origin);
      run.abandon();
      await end;
      print(describe(run)); // The runner no longer listens for an error.
    });
  if (!run.parent) runningTests.add(run);
  const end = run.execute(() => body(t));
  await end;
  runningTests.delete(run);
  restoreSkip?.();
  if (run.failed()) throw failure(describe(run));
  if (run.skipped === undefined) return;
  // Skipping comes last, as runners ignore what is thrown after it.
  if (native.skip) await native.skip(run.skipped);
  else printSkip(run.name(), run.skipped);
}

function testT(run: Run, native: Native): TestT {
  const t = createT(run) as TestT;
  t.run = (name, fn) => {
    run.ensureLive();
    if (typeof name !== "string" || name === "") {
      throw new TypeError(`run needs a name, not ${dump(name, { flat: true })}`);
    }
    needFunction("run", fn);
    if (run.phase !== "body") throw new Error("run cannot start a subtest during the cleanups");
    const { verbose, timer } = run.setup;
    const origin = run.helpers.site();
    const path = () => `${run.name()}/${name}`;
    const setup: Setup = { kind: "test", parent: run, name: path, origin, verbose, timer };
    const child = new Run(setup);
    const end = subtest(run, child, native, name, fn);
    run.subtests.set(child, end);
    const passed = end.then(() => {
      if (child.strayStop) throw child.strayStop;
      return !child.failed();
    });
    passed.catch(() => {}); // The stop signal's owner has recorded its cause.
    return passed;
  };
  return t;
}

async function subtest(
  parent: Run,
  child: Run,
  native: Native,
  name: string,
  fn: (t: TestT) => unknown,
): Promise<void> {
  const { origin } = child.setup;
  const body = (t: TestT) => parent.phase === "body" && fn(t);
  let reported: Promise<void> | undefined;
  const start = (own: Native) => reported = perform(child, own, body);
  try {
    await (native.subtest ? native.subtest(name, start) : start({ name: () => undefined }));
    await reported;
  } catch (error) {
    // Unless the subtest's own failure was thrown, the runner refused to start it.
    if (!child.failed()) child.fail(String(error), origin);
  }
  parent.subtests.delete(child);
  if (!child.failed()) return;
  const headline = `the subtest ${dump(name)} failed`;
  const shown = native.subtest && reported;
  parent.fail(shown ? headline : `${headline}:\n${describeEntries(child.entries, origin)}`, origin);
}

function describe(run: Run): string {
  const count = run.entries.filter(({ kind }) => kind !== "log").length;
  const headline = `${count} failure${count === 1 ? "" : "s"} in ${dump(run.name())}`;
  // Jest and Vitest take any line that starts with "at " for a frame, and move or drop it.
  return `${headline}\n${describeEntries(run.entries, run.setup.origin)}`
    .replace(/^ {2}(?= *at\s)/gm, "| ");
}

class TestFailure extends Error {
  override get name(): string {
    return "TestFailure";
  }
}

/** An error with no frames: they would all be the library's, and the text has the user's. */
function failure(text: string): Error {
  return withFrameLimit(0, () => new TestFailure(text));
}
