import { dump } from "../dump/mod.ts";
import { captureTrace } from "../internal/host/stack/stack.ts";
import { needFunction } from "./run/methods.ts";
import { perform } from "./run/perform.ts";
import { Run } from "./run/run.ts";
import { timeoutOf } from "./run/timing.ts";
import { detectRunner } from "./runners/detect.ts";
import { sourceWithFixtures } from "./runners/fixture_names.ts";
import type { TestT } from "./t.ts";

/** The options of {@linkcode withT}. */
export interface WithTOptions {
  /**
   * How long the body and its subtests may take in real time: milliseconds, text such as `"1m30s"`, or a
   * `Temporal.Duration`. Each cleanup then gets as long again, and at least a second.
   */
  timeout?: number | string | { total(unit: "milliseconds"): number };
  /** Prints logs and passed assertions as they happen, as `WANTHAVE_VERBOSE=1` does. */
  verbose?: boolean;
}

/**
 * A test's body. The condition changes nothing in the type. It has TypeScript take `Args` from the
 * runner's `test` even if that is generic, as Vitest's is. A default for `Args` would prevent this.
 * @internal
 */
export type TestBody<Args extends unknown[]> = [Args] extends [unknown]
  ? (t: TestT, ...args: Args) => unknown
  : (t: TestT, ...args: Args) => unknown;

/**
 * Turns a body that takes a {@linkcode TestT} into a test function for `Deno.test`, `t.step`,
 * `@std/testing/bdd`, `node:test`, `bun:test`, Vitest, Jest, Mocha, Playwright Test or AVA. The runner's own arguments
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
export function withT<Args extends unknown[]>(
  body: TestBody<Args>,
  options: WithTOptions = {},
): (...args: Args) => Promise<void> {
  needFunction("withT", body);
  const { timeout: duration, verbose, ...unknown } = options;
  for (const key in unknown) throw new TypeError(`withT has no option ${dump(key)}`);
  const timeout = duration === undefined ? undefined : timeoutOf("withT", duration);
  const origin = { trace: captureTrace(1, withT), isDirect: true };
  // Jest and Bun pass `done` to a function with a parameter, and Vitest refuses `...args`.
  const test = function (this: unknown): Promise<void> {
    const args = Array.from(arguments) as Args;
    const adapter = detectRunner(this, args);
    const name = () => adapter.name() ?? (body.name || "test");
    const identity = { fn: test, task: adapter.task, attempt: adapter.attempt };
    const run = new Run({ kind: "test", name, origin, identity, verbose, timeout });
    const call = (t: TestT) => body.call(this, t, ...args);
    return perform(run, adapter, adapter.enclose ? (t) => adapter.enclose!(t, args, call) : call);
  };
  return Object.assign(test, NOT_A_PROMISE, { toString: () => sourceWithFixtures(body) });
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
