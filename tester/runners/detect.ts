// Detects the runner from the arguments that it passes to a test.

import { failAtExit } from "../../internal/host/process/exit.ts";
import { avaWorker, host } from "../../internal/host/runtime.ts";
import { ava, type AvaContext } from "./ava.ts";
import { bun } from "./bun.ts";
import { deno, type DenoContext } from "./deno.ts";
import { jest } from "./jest.ts";
import { mocha, type MochaContext } from "./mocha.ts";
import type { RunnerAdapter } from "./adapter.ts";
import { node, type NodeContext } from "./node.ts";
import { failWorker, isPlaywrightWorker, playwright, type TestInfo } from "./playwright.ts";
import { vitest, type VitestContext, vitestEach } from "./vitest.ts";

/** Recognises the runner from the `this` and the arguments that it called a test with. */
export function detectRunner(self: unknown, args: readonly unknown[]): RunnerAdapter {
  // Under `each` and `for` the context comes after the row.
  const last = args.at(-1);
  if (offers(last, "step") && "origin" in last) return deno(last as unknown as DenoContext);
  if (offers(last, "diagnostic")) return node(last as NodeContext);
  if (offers(last, "onTestFinished") || isVitestTask((last as VitestContext | undefined)?.task)) {
    return vitest(last as VitestContext);
  }
  if (offers(last, "outputPath") && "titlePath" in last) return playwright(last as TestInfo);
  // AVA's comes before the arguments of a macro.
  const first = [args[0], last].find((arg) => offers(arg, "throwsAsync") && "title" in arg);
  if (first) return ava(first as AvaContext);
  if (offers((self as MochaContext | undefined)?.test, "titlePath")) {
    return mocha(self as MochaContext);
  }
  return contextless(globalThis);
}

/** The runners that pass nothing, and keep the running test in a global. */
export function contextless(global: object): RunnerAdapter {
  if ("__vitest_worker__" in global) return vitestEach(global);
  if ("Bun" in global) return bun();
  if ("Deno" in global) return { name: () => undefined };
  if (avaWorker(global)) return { name: () => undefined, failLater: failAtExit };
  if (isPlaywrightWorker(global)) return { name: () => undefined, failLater: failWorker };
  return jest(global);
}

/** A value that changes when a runner reloads the tests in the same global, as in watch mode. */
export function loadToken(): unknown {
  return host.__vitest_worker__ ?? host.describe ?? host.suite;
}

function isVitestTask(task: unknown): boolean {
  return "__vitest_worker__" in globalThis &&
    (task as { type?: unknown } | undefined)?.type === "test";
}

function offers(value: unknown, method: string): value is object {
  return typeof (value as Record<string, unknown> | undefined)?.[method] === "function";
}
