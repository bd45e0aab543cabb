import { dump } from "../dump/mod.ts";
import { captureTrace } from "../internal/host/stack/stack.ts";
import { isThenable } from "../internal/kind.ts";
import { areFailuresDiscarded } from "../internal/update.ts";
import { helperFailure } from "./report/thrown_error.ts";
import { createT, needFunction } from "./run/methods.ts";
import { Run } from "./run/run.ts";
import type { T } from "./t.ts";

/**
 * Returns `helper` without its first parameter, for tests that have no {@linkcode T}. Each call
 * runs the helper on a `T` of its own and then runs the cleanups. It returns the helper's result,
 * or throws all its failures as one error from the caller's line.
 *
 * The result is synchronous if the helper is, and an async cleanup is then a misuse. So is a skip.
 * What the helper sets up, such as a `tempDir`, is gone when the call ends.
 *
 * @example
 * ```ts
 * import { must, type T, verify, withoutT } from "@wanthave/testing";
 *
 * function isPort(t: T, port: number): void {
 *   t.helper();
 *   verify(t).greater(0, port);
 *   verify(t).smaller(65536, port);
 * }
 *
 * const assertPort = withoutT(isPort);
 *
 * Deno.test("a test with no T", () => {
 *   assertPort(8080);
 *   must.throws('1 failure in "isPort"', () => assertPort(0));
 * });
 * ```
 */
export function withoutT<Args extends unknown[], Value>(
  helper: (t: T, ...args: Args) => Value,
): (...args: Args) => Value {
  needFunction("withoutT", helper);
  const name = helper.name || "helper";
  function wrapped(this: unknown, ...args: Args): Value {
    return runAlone(name, (t) => helper.call(this, t, ...args)) as Value;
  }
  return Object.defineProperty(wrapped, "name", { value: helper.name });
}

function runAlone(name: string, body: (t: T) => unknown): unknown {
  const run = new Run({
    kind: "standalone",
    name: () => name,
    origin: { trace: captureTrace(), callsHelper: true },
    dryRun: areFailuresDiscarded(),
    isReported: true,
  });
  let result: unknown;
  const ended = run.execute(() => {
    result = body(createT(run));
    // Some thenables start their work again at each call of `then`.
    return result = isThenable(result) ? Promise.resolve(result) : result;
  });
  if (isThenable(result)) return ended.then(() => conclude(run, result));
  if (run.phase !== "ended") {
    const advice = "make the helper async, and await it";
    run.fail(
      `misuse: a synchronous helper added an async cleanup; ${advice}`,
      run.origin,
    );
  }
  return conclude(run, result);
}

function conclude(run: Run, result: unknown): unknown {
  const { ending } = run;
  if (ending?.why === "skipped") {
    const reason = ending.reason && `: ${dump(ending.reason)}`;
    run.fail(
      `misuse: a helper under withoutT cannot skip the test (use withT)${reason}`,
      run.origin,
    );
  }
  // The stop signal of an enclosing test has failed that test already, unless it is a skip.
  if (ending?.why === "outerStop" && !run.failed()) throw ending.stop;
  if (run.failed()) throw helperFailure(run);
  return result;
}
