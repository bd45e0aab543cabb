// What each test runner offers, behind one interface. A runner is told by what it hands the test.

import { findBuiltin } from "../../internal/host/builtin.ts";
import { printSkip } from "../report/entries.ts";

/** The runner's side of one test. What it cannot do is left out. */
export interface Native {
  /** The name after those of its parents; `undefined` if the runner does not tell. */
  name(): string | undefined;
  /** Marks the test as skipped. It may throw to do so. */
  skip?(reason: string): unknown;
  subtest?(name: string, fn: (native: Native) => Promise<void>): Promise<unknown>;
  /** Has the runner await `fn` when it is done with the test, as after its own timeout. */
  onFinished?(fn: () => unknown): void;
  /**
   * Sends the body's own calls of the runner's `skip` to `skip` instead, because a failure that
   * follows a native skip is ignored. Returns a function that undoes it.
   */
  divertSkip?(skip: (reason: string) => never): () => void;
}

interface DenoContext {
  name: string;
  parent?: DenoContext;
  step(definition: Record<string, unknown>): Promise<boolean>;
}

interface NodeContext {
  name: string;
  fullName?: string;
  skip(reason?: string): void;
  after(fn: () => unknown): void;
  test(name: string, fn: (context: NodeContext) => unknown): Promise<unknown>;
}

/** A test or a suite of Vitest or Jest. */
interface Task {
  name: string;
  suite?: Task;
  parent?: Task;
}

interface VitestContext {
  task: Task;
  skip(...args: unknown[]): void;
  onTestFinished(fn: () => unknown): void;
}

interface MochaContext {
  test: { titlePath(): string[] };
  skip(): void;
}

interface ExpectState {
  currentTestName?: string;
  currentConcurrentTestName?(): string | undefined;
}

interface BunTest {
  expect: { getState(): ExpectState };
  onTestFinished(fn: () => unknown): void;
}

/** Recognises the runner from the `this` and the arguments that it called a test with. */
export function detectRunner(self: unknown, args: readonly unknown[]): Native {
  // Under `each` and `for` the context comes after the row.
  const last = args.at(-1);
  if (offers(last, "step") && "origin" in last) return deno(last as unknown as DenoContext);
  if (offers(last, "diagnostic")) return node(last as NodeContext);
  if (offers(last, "onTestFinished")) return vitest(last as VitestContext);
  if (offers((self as MochaContext | undefined)?.test, "titlePath")) {
    return mocha(self as MochaContext);
  }
  return contextless(globalThis);
}

function offers(value: unknown, method: string): value is object {
  return typeof (value as Record<string, unknown> | undefined)?.[method] === "function";
}

function deno(context: DenoContext): Native {
  return {
    name: () => pathOf(context).join("/"),
    skip: (reason) =>
      context.step({ name: reason ? `skipped: ${reason}` : "skipped", ignore: true, fn() {} }),
    subtest: (name, fn) =>
      // Steps with sanitizers may not overlap. Those of the test itself still cover its steps.
      callUnseen(context, context.step, {
        name,
        fn: (step: DenoContext) => fn(deno(step)),
        sanitizeOps: false,
        sanitizeResources: false,
        sanitizeExit: false,
      }),
  };
}

function node(context: NodeContext): Native {
  return {
    name() {
      const { name, fullName = name } = context;
      return fullName.slice(0, fullName.length - name.length).replaceAll(" > ", "/") + name;
    },
    skip: (reason) => context.skip(reason || undefined),
    subtest: (name, fn) => callUnseen(context, context.test, name, (subtest) => fn(node(subtest))),
    onFinished: (fn) => context.after(fn),
    divertSkip: (skip) =>
      replaceSkip(context, (reason = "") => {
        try {
          skip(String(reason));
        } catch {
          // Node's own returns.
        }
      }),
  };
}

function vitest(context: VitestContext): Native {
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

function mocha(context: MochaContext): Native {
  // The context is shared by the suite, and will be pointed at the next test.
  const name = context.test.titlePath().join("/");
  return {
    name: () => name,
    skip(reason) {
      if (reason) printSkip(name, reason); // Mocha's own takes no reason.
      context.skip();
    },
    divertSkip: (skip) => replaceSkip(context, () => skip("")),
  };
}

/** Bun, Jest, and Vitest's `each`, which pass nothing and keep the running test in a global. */
export function contextless(global: object): Native {
  const bun = "Bun" in global ? findBuiltin<BunTest>("bun:test") : undefined;
  const state: ExpectState | undefined = bun?.expect.getState() ??
    Reflect.get(global, Symbol.for("$$jest-matchers-object"))?.state;
  const name = state?.currentConcurrentTestName?.() ?? state?.currentTestName;
  return {
    name() {
      if ("__vitest_worker__" in global) return name?.replaceAll(" > ", "/");
      // Jest and Bun join names with spaces. Jest's tree has them apart, but may have moved on.
      const path = jestPath(global);
      return path?.join(" ") === name ? path?.join("/") : name;
    },
    onFinished(fn) {
      try {
        bun?.onTestFinished(fn);
      } catch {
        // Bun has no such hook in a concurrent test.
      }
    },
  };
}

/** Calls a method from a promise job, or the runner would give this file as a subtest's place. */
function callUnseen<Args extends unknown[]>(
  context: object,
  method: (...args: Args) => Promise<unknown>,
  ...args: Args
): Promise<unknown> {
  return Promise.resolve().then(Function.prototype.bind.call(method, context, ...args));
}

function jestPath(global: object): string[] | undefined {
  const key = Object.getOwnPropertySymbols(global)
    .find(({ description }) => description === "JEST_STATE_SYMBOL");
  const test: Task | null | undefined = key && Reflect.get(global, key).currentlyRunningTest;
  return test ? pathOf(test).slice(1) : undefined;
}

function pathOf(task: Task): string[] {
  const parent = task.parent ?? task.suite;
  return parent ? [...pathOf(parent), task.name] : [task.name];
}

function replaceSkip(context: { skip: unknown }, skip: (...args: unknown[]) => void): () => void {
  const original = context.skip;
  context.skip = skip;
  return () => context.skip = original;
}
