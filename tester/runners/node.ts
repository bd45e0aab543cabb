import { failAtExit } from "../../internal/host/process/exit.ts";
import { replaceSkip, type RunnerAdapter } from "./adapter.ts";
import { guardExit } from "./exit_guard.ts";

/** What `node:test` hands to a test. The hooks of a suite get one that has only names. */
export interface NodeContext {
  name: string;
  fullName?: string;
  passed?: boolean;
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
    failLater: failAtExit,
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
