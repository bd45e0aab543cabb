// Tells the runner by what it hands the test.

import { bun } from "./bun.ts";
import { deno, type DenoContext } from "./deno.ts";
import { jest } from "./jest.ts";
import { mocha, type MochaContext } from "./mocha.ts";
import type { Native } from "./native.ts";
import { node, type NodeContext } from "./node.ts";
import { vitest, type VitestContext, vitestEach } from "./vitest.ts";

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

/** The runners that pass nothing, and keep the running test in a global. */
export function contextless(global: object): Native {
  if ("__vitest_worker__" in global) return vitestEach(global);
  return "Bun" in global ? bun() : jest(global);
}

function offers(value: unknown, method: string): value is object {
  return typeof (value as Record<string, unknown> | undefined)?.[method] === "function";
}
