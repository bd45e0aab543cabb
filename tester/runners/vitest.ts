import type { Host } from "../../internal/host/api.ts";
import { printSkip } from "../report/print.ts";
import { jestName } from "./jest.ts";
import { pathOf, replaceSkip, type RunnerAdapter, type Task } from "./adapter.ts";

/** What Vitest hands to a test. A fixture destructures it, so all but `task` may be missing. */
export interface VitestContext {
  task: VitestTask;
  skip?(...args: unknown[]): void;
  onTestFinished?(fn: () => unknown): void;
}

/** A test or a file. */
interface Outcome {
  result?: {
    state: string;
    errors?: Error[];
    retryCount?: number;
    repeatCount?: number;
    /** Set by `skip`. */
    pending?: boolean;
    /** Set when it has finished. */
    duration?: number;
  };
}

/** A test, a suite or a file. */
interface VitestTask extends Task, Outcome {
  type?: string;
  mode?: string;
  concurrent?: boolean;
  /** Vitest 2 has here what later versions have in `result`. */
  pending?: boolean;
  file?: Outcome;
  context?: VitestContext;
}

/** What the worker is running. */
function currentTask(global: Host): VitestTask | undefined {
  return (global.__vitest_worker__ as { current?: VitestTask } | undefined)?.current ?? undefined;
}

/** Adapts Vitest. */
export function vitest(context: VitestContext): RunnerAdapter {
  const adapter: RunnerAdapter = {
    name: () => pathOf(context.task).join("/"),
    task: context.task,
    attempt: attemptOf(context.task),
    showsDiff: true,
    onFinished: (fn) => context.onTestFinished?.(fn),
    failLater: (error) => failFile(context.task, error),
    hasPassed: () => hasPassed(context.task),
    watchSkip: () => () => isSkipped(context.task),
    // A hook gets the whole context, which is a function.
    failFromHook: (error) => typeof context !== "function" && failTest(context.task, error),
  };
  if (context.skip === undefined) return adapter;
  return {
    ...adapter,
    skip(reason) {
      const whole = context.task.context;
      // Old versions run no hook or teardown after a skip. `signal` came with 3.2.
      if (whole?.onTestFinished && !("signal" in whole)) {
        if (reason) printSkip(adapter.name()!, reason); // Vitest 2 shows no reason.
        skipAfterHooks(whole, reason);
      }
      context.skip!(reason || undefined);
    },
    skipStops: true,
    // It is `skip(note?)` or `skip(condition, note?)`.
    divertSkip: (skip) =>
      replaceSkip(context, (...args) => {
        if (args[0] !== false) {
          skip(args.find((arg) => typeof arg === "string") ?? "");
        }
      }),
  };
}

/** Adapts Vitest's `each`, which passes no context. It keeps the test's name where Jest does. */
export function vitestEach(global: object): RunnerAdapter {
  const current = currentTask(global);
  // In the hooks of a suite, the name is still that of the last test.
  const isSuite = current !== undefined && current.type !== "test";
  const name = isSuite ? undefined : jestName(global)?.replaceAll(" > ", "/");
  return {
    name: () => name,
    task: isSuite ? undefined : current,
    // Among concurrent tests, `current` may be another one.
    attempt: current && !current.concurrent ? attemptOf(current) : undefined,
    showsDiff: true,
    failLater: (error) => failFile(currentTask(global) ?? current, error),
    hasPassed: () => current?.type === "test" && !current.concurrent && hasPassed(current),
    watchSkip: () => () => current !== undefined && isSkipped(current),
  };
}

function isSkipped({ pending, result }: VitestTask): boolean {
  return !!(pending || result?.pending) || result?.state === "skip";
}

function hasPassed({ result }: Outcome): boolean {
  return result?.state === "pass" || result?.state === "skip";
}

/** Stops the test by failing it, and makes that a skip after its hooks, if nothing else failed. */
function skipAfterHooks(context: VitestContext, note: string): never {
  const { task } = context, message = `the test was skipped${note && `: ${note}`}`;
  context.onTestFinished!(() => {
    if (!task.result?.errors?.every((error) => error.message === message)) return;
    task.mode = "skip";
    Object.assign(task.result, { state: "skip", errors: undefined, note: note || undefined });
  });
  throw new Error(message);
}

/** Counts both `retry` and `repeats`. Vitest does not reset either count. */
function attemptOf({ result }: Outcome): number | undefined {
  return result?.retryCount === undefined
    ? undefined
    : result.retryCount + (result.repeatCount ?? 0);
}

// If a fixture's teardown throws, Vitest skips the other teardowns and reuses it in a retry.
// So the failure is written to the test's result instead.
function failTest({ result }: Outcome, error: Error): boolean {
  if (result?.state !== "pass" && result?.state !== "fail") return false;
  const errors = result.errors ?? [];
  // The result of a test that has finished has been sent already.
  if (!Array.isArray(errors) || result.duration) return false;
  // A fatal failure has been thrown to the runner already, with this very text.
  if (!errors.some(({ message }) => message === error.message)) {
    errors.push(plain(error));
  }
  Object.assign(result, { state: "fail", errors });
  return true;
}

/** An error in the form that Vitest sends from a worker. */
function plain({ name, message, stack }: Error): Error {
  return { name, message, stack };
}

// Vitest ignores how a worker ends, so the file is failed now and the failure is removed later.
function failFile(task: VitestTask | undefined, make: () => Error): (() => void) | undefined {
  const result = task?.file?.result;
  // A file has no result while it is being loaded, and one that has finished is not read again.
  const isRunning = (result?.state === "run" || result?.state === "fail") && !result.duration;
  if (!isRunning || !Array.isArray(result.errors ?? [])) return;
  const error = plain(make());
  Object.assign(result, {
    state: "fail",
    errors: [...result.errors ?? [], error],
  });
  return () => {
    result.errors = result.errors!.filter((other) => other !== error);
    if (result.errors.length === 0) {
      Object.assign(result, { state: "run", errors: undefined });
    }
  };
}
