import { jestName } from "./jest.ts";
import { type Native, pathOf, replaceSkip, type Task } from "./native.ts";

/** What Vitest hands to a test. A fixture has to pick from it, so all but `task` may be missing. */
export interface VitestContext {
  task: Task;
  skip?(...args: unknown[]): void;
  onTestFinished?(fn: () => unknown): void;
}

interface File {
  result?: { state: string; errors?: object[] };
}

interface Worker {
  __vitest_worker__?: { current?: Task & { type: string; file: File } };
}

/** Adapts Vitest. */
export function vitest(context: VitestContext): Native {
  const native: Native = {
    name: () => pathOf(context.task).join("/"),
    task: context.task,
    showsDiff: true,
    onFinished: (fn) => context.onTestFinished?.(fn),
    failLater: failFile,
  };
  if (context.skip === undefined) return native;
  return {
    ...native,
    skip: (reason) => context.skip!(reason || undefined),
    skipStops: true,
    // It is `skip(note?)` or `skip(condition, note?)`.
    divertSkip: (skip) =>
      replaceSkip(context, (...args) => {
        if (args[0] !== false) skip(args.find((arg) => typeof arg === "string") ?? "");
      }),
  };
}

/** Adapts Vitest's `each`, which passes no context. It keeps the test's name where Jest does. */
export function vitestEach(global: object): Native {
  const name = jestName(global);
  const task = (global as Worker).__vitest_worker__?.current;
  return { name: () => name?.replaceAll(" > ", "/"), task, showsDiff: true, failLater: failFile };
}

// Nothing that a worker does as it ends is heard, so the file is failed now and pardoned later.
function failFile(make: () => Error): () => void {
  const result = (globalThis as Worker).__vitest_worker__?.current?.file.result;
  if (result === undefined) return () => {};
  const { name, message, stack } = make(), error = { name, message, stack };
  Object.assign(result, { state: "fail", errors: [...result.errors ?? [], error] });
  return () => {
    result.errors = result.errors!.filter((other) => other !== error);
    if (result.errors.length === 0) Object.assign(result, { state: "run", errors: undefined });
  };
}
