import { callUnseen, type Native, replaceSkip } from "./native.ts";

/** What `node:test` hands to a test. */
export interface NodeContext {
  name: string;
  fullName?: string;
  skip(reason?: string): void;
  after(fn: () => unknown): void;
  test(name: string, fn: (context: NodeContext) => unknown): Promise<unknown>;
}

/** Adapts `node:test`. */
export function node(context: NodeContext): Native {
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
