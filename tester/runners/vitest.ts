import type { Host } from "../../internal/host/api.ts";
import { host } from "../../internal/host/runtime.ts";
import { jestName } from "./jest.ts";
import { pathOf, replaceSkip, type RunnerAdapter, type Task } from "./adapter.ts";

/** What Vitest hands to a test. A fixture destructures it, so all but `task` may be missing. */
export interface VitestContext {
  task: Task & Outcome;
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
  };
}

/** The test, suite or file that the worker is running. */
type CurrentTask = Task & Outcome & {
  type: string;
  concurrent?: boolean;
  file: Outcome;
};

function currentTask(global: Host): CurrentTask | undefined {
  return (global.__vitest_worker__ as { current?: CurrentTask } | undefined)
    ?.current;
}

/** Adapts Vitest. */
export function vitest(context: VitestContext): RunnerAdapter {
  const adapter: RunnerAdapter = {
    name: () => pathOf(context.task).join("/"),
    task: context.task,
    attempt: attemptOf(context.task),
    showsDiff: true,
    onFinished: (fn) => context.onTestFinished?.(fn),
    failLater: failFile,
    // A hook gets the whole context, which is a function.
    failFromHook: (error) => typeof context !== "function" && failTest(context.task, error),
  };
  if (context.skip === undefined) return adapter;
  return {
    ...adapter,
    skip: (reason) => context.skip!(reason || undefined),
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
    failLater: failFile,
  };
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
function failFile(make: () => Error): () => void {
  const result = currentTask(host)?.file.result;
  if (result === undefined) return () => {};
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
