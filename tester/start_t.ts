import { dump } from "../dump/mod.ts";
import { throwUncaught } from "../internal/host/process/uncaught.ts";
import { captureTrace } from "../internal/host/stack/stack.ts";
import { reportIn, testFailure } from "./report/thrown_error.ts";
import { messageOf } from "./run/methods.ts";
import { testT } from "./run/perform.ts";
import { Run } from "./run/run.ts";
import { onAwait } from "./run/async_assertions.ts";
import { runningTests } from "./run/claims.ts";
import { detectRunner } from "./runners/detect.ts";
import { failOutsideTests } from "./runners/fail_later.ts";
import type { RunnerAdapter } from "./runners/adapter.ts";
import type { TestT } from "./t.ts";

/**
 * `AsyncDisposable`, or nothing with a `lib` that lacks it.
 * @internal
 */
export type MaybeAsyncDisposable = Record<
  SymbolConstructor[keyof SymbolConstructor & "asyncDispose"],
  () => Promise<void>
>;

/** A {@linkcode TestT} from {@linkcode startT}, which lives until it is ended or disposed of. */
export interface StartedT extends TestT, MaybeAsyncDisposable {
  /** Waits for the subtests, runs the cleanups, and throws all failures as one error. */
  end(): Promise<void>;
}

/**
 * Starts a `T` for a runner's hooks and fixtures, which lives until `await t.end()`. `context` is
 * what the runner hands to the hook or the test, and gives the `T` its name and its `skip`. A
 * failure on one that is never ended fails the run. Where the runner cannot be told later, as at
 * the top of a Vitest file, the first failure stops the test and is also raised as an uncaught
 * error.
 *
 * A fatal failure is thrown to the runner, and again by `end`. A throw would end the suite in
 * Mocha's `afterEach` and break retries in a Vitest fixture, so there `end` fails the test
 * directly.
 *
 * @example
 * ```ts
 * import { assert, startT, type StartedT } from "@wanthave/testing";
 *
 * let t: StartedT;
 * Deno.test.beforeEach(() => {
 *   t = startT();
 * });
 * Deno.test.afterEach(() => t.end());
 *
 * Deno.test("the directory is new", () => assert(t).empty([...Deno.readDirSync(t.tempDir())]));
 * ```
 *
 * @example With `await using`, it lasts for the rest of a plain test.
 * ```ts
 * import { startT, verify } from "@wanthave/testing";
 *
 * Deno.test("the directory is new", async (context) => {
 *   await using t = startT(context);
 *   verify(t).empty([...Deno.readDirSync(t.tempDir())]);
 * });
 * ```
 */
export function startT(context?: object): StartedT {
  if (context !== undefined && Object(context) !== context) {
    throw new TypeError(`startT takes the runner's context, not ${dump(context)}`);
  }
  const adapter = detectRunner(context, [context]);
  const origin = { trace: captureTrace(1, startT), isDirect: true };
  const name = () => adapter.name() ?? "test";
  let cancelFailure: (() => void) | undefined;
  let lastStop: Error | undefined;
  let hasPassed = false;
  let wasSkipped = false;
  const runnerHasSkipped = adapter.watchSkip?.();
  const run: Run = new Run({
    kind: "test",
    name,
    origin,
    identity: {
      task: adapter.task,
      attempt: adapter.attempt,
      isStarted: true,
      hasPassed: () => hasPassed,
    },
    isHosted: true,
    onFirstFailure() {
      const failLater = adapter.failLater ?? failOutsideTests;
      cancelFailure = failLater(() => failureWithNote(run, NOT_ENDED));
      const isEndThrowing = outcome !== undefined && !wasSkipped;
      if (cancelFailure === undefined && !isEndThrowing) failAtOnce(run);
    },
    onStop: (stop) => lastStop = stop,
  });
  let finish!: () => void;
  const ended = run.execute(() => new Promise<void>((resolve) => finish = resolve));
  runningTests().add(run);

  // A runner's hooks also run around its subtests, and would replace this `T`. So the subtests
  // are not started through the runner.
  const t = testT(run, { name });
  let outcome: Promise<void> | undefined;
  const markReported = (): void => {
    // Runners ignore what is thrown after a skip, so then the run has to be failed from outside.
    if (wasSkipped) return;
    cancelFailure?.();
    cancelFailure = undefined;
  };
  const end = async (isDisposal = false): Promise<void> => {
    // At disposal, the last stop signal is taken to be on its way to the runner.
    const stop = isDisposal ? lastStop : undefined;
    hasPassed = adapter.hasPassed?.() ?? false;
    wasSkipped ||= runnerHasSkipped?.() ?? false;
    finish();
    await ended;
    runningTests().delete(run);
    if (!run.failed()) return;
    // A second error would hide both in a SuppressedError, so the signal gets the final report. If
    // the test has caught it instead, no runner reads it, and the run is failed from outside.
    if (stop && !wasSkipped) return onRead(withReport(stop, run), markReported);
    const error = testFailure(run, adapter.showsDiff);
    if (adapter.failFromHook?.(error)) return markReported();
    // The error may reach nobody. Mocha ignores a rejection that is not awaited, and if the test is
    // throwing too, disposal wraps both in a SuppressedError, which few runners open.
    if (isDisposal) adapter.showSuppressed?.();
    onRead(error, markReported);
    throw error;
  };
  return Object.assign(t, {
    skip(...args: unknown[]): never {
      const reason = messageOf(args);
      ensureCanSkip(run, adapter, reason);
      wasSkipped = true;
      adapter.skip!(reason);
      throw new Error("the runner did not skip the test");
    },
    end: () => outcome ??= onAwait(end(), () => void ended.then(markReported)),
    // Where the engine lacks the symbol, compilers use this one. `end` has thrown its own error.
    [Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")]: () =>
      outcome ? ended : outcome = end(true),
  }) as StartedT;
}

/** Brings the report in a stop signal up to date, since the cleanups may have added to it. */
function withReport(stop: Error, run: Run): Error {
  return reportIn((message) => Object.defineProperty(stop, "message", { value: message }), run);
}

/** Calls `fn` when a runner first reads `error` to report it. Bun does not read the name. */
function onRead(error: Error, fn: () => void): void {
  const values = { name: error.name, message: error.message };
  for (const key of ["name", "message"] as const) {
    const get = (): string => {
      for (const [each, value] of Object.entries(values)) {
        Object.defineProperty(error, each, { value, writable: true });
      }
      fn();
      return values[key];
    };
    const set = (value: string): void => void (get(), error[key] = value);
    Object.defineProperty(error, key, { get, set, configurable: true });
  }
}

function ensureCanSkip(run: Run, adapter: RunnerAdapter, reason: string): void {
  run.ensureLive(reason);
  if (run.failed()) run.stop();
  if (!adapter.skipStops) {
    const advice = "give startT the context of a runner that can skip by throwing, or use withT";
    run.stop(`a T from startT cannot skip this test (${advice})${reason && `: ${reason}`}`);
  }
}

const NOT_ENDED = "this T failed, and t.end() has not reported that";
const NOT_LATER =
  "the runner cannot be told of a failure later, so this T reports its first at once";

/** Uses two ways, since a test can catch a stop signal and a suite can ignore uncaught errors. */
function failAtOnce(run: Run): void {
  throwUncaught(failureWithNote(run, NOT_LATER));
  if (run.phase === "body") run.stop();
}

function failureWithNote(run: Run, text: string): Error {
  const note = { kind: "log", text, site: run.origin } as const;
  return testFailure({
    name: () => run.name(),
    origin: run.origin,
    entries: [...run.entries, note],
  });
}
