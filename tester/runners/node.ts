import { host } from "../../internal/host/runtime.ts";
import { kindOf } from "../../internal/kind.ts";
import { showThrown } from "../report/shown.ts";
import { replaceSkip, type RunnerAdapter } from "./adapter.ts";
import { failOnBun } from "./bun.ts";
import { guardExit } from "./exit_guard.ts";
import { failProcess } from "./fail_later.ts";

/** What `node:test` hands to a test. The hooks of a suite get one that has only names. */
export interface NodeContext {
  name: string;
  fullName?: string;
  passed?: boolean;
  /** In an `after` hook, its `cause` is what the test threw. */
  error?: { cause?: unknown } | null;
  skip(reason?: string): void;
  after(fn: () => unknown): void;
  test(name: string, fn: (context: NodeContext) => unknown): Promise<unknown>;
}

/** Adapts `node:test`. */
export function node(context: NodeContext): RunnerAdapter {
  const named: RunnerAdapter = {
    name() {
      const { name, fullName = name } = context;
      return fullName.slice(0, fullName.length - name.length).replaceAll(" > ", "/") + name;
    },
    guardExit,
    failLater: host.Bun ? failOnBun : failProcess,
  };
  if (typeof context.test !== "function") return named;
  return {
    ...named,
    task: context.name === "<root>" ? undefined : context,
    attempt: 0, // It reruns a test only in a new process.
    skip: (reason) => context.skip(reason || undefined),
    // Called from a promise job, or the runner would report this file as the subtest's location.
    subtest: (name, fn) =>
      Promise.resolve().then(context.test.bind(context, name, (own) => fn(node(own)))),
    hasPassed: () => context.passed === true,
    onFinished: (fn) => context.after(fn),
    showSuppressed: () => context.after(() => spellOutSuppressed(context.error?.cause)),
    watchSkip() {
      let isSkipped = false;
      const skip = context.skip.bind(context);
      context.skip = (reason) => {
        isSkipped = true;
        skip(reason);
      };
      return () => isSkipped;
    },
    divertSkip: (skip) =>
      replaceSkip(context, (reason = "") => {
        try {
          skip(String(reason));
        } catch {
          // Node's own `skip` returns, so this one must not throw either.
        }
      }),
  };
}

/** Node prints only the message and the stack of a `SuppressedError`, which name neither error. */
function spellOutSuppressed(thrown: unknown): void {
  const error = thrown as Error;
  // By name, since compilers make their own where the engine has no such class.
  if (kindOf(thrown) !== "error" || error.name !== "SuppressedError") return;
  error.stack = error.message = showThrown("the test", thrown).text;
}
