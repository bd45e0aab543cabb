import { jestName } from "./jest.ts";
import { type Native, pathOf, replaceSkip, type Task } from "./native.ts";

/** What Vitest hands to a test. */
export interface VitestContext {
  task: Task;
  skip(...args: unknown[]): void;
  onTestFinished(fn: () => unknown): void;
}

/** Adapts Vitest. */
export function vitest(context: VitestContext): Native {
  return {
    name: () => pathOf(context.task).join("/"),
    skip: (reason) => context.skip(reason || undefined),
    onFinished: (fn) => context.onTestFinished(fn),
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
  return { name: () => name?.replaceAll(" > ", "/") };
}
