// Fails the run from outside any test, on a runner whose adapter has no way of its own.

import { exitCodeCounts, failAtExit } from "../../internal/host/process/exit.ts";
import { findBuiltin, host, mainGlobal } from "../../internal/host/runtime.ts";
import type { FailLater } from "./adapter.ts";

/** Fails the run through its exit code or, in a worker of Mocha's, through a root hook. */
export const failOutsideTests: FailLater = (error) =>
  exitCodeCounts() ? failProcess(error) : failInMochaHook(error);

/**
 * Fails the run through the exit code. `node --test` ignores that of a file in which a skipped or
 * `todo` test has thrown, so there a last test is added, which fails.
 */
export const failProcess: FailLater = (error) => {
  const cancel = failAtExit(error);
  const process = mainGlobal("process");
  if (!process?.env.NODE_TEST_CONTEXT) return cancel;
  const addTest = (): void => {
    process.off("beforeExit", addTest);
    findBuiltin("node:test")?.test("a T from startT has failed", () => {
      throw new Error("see the report that is printed as the file ends");
    });
  };
  process.prependListener("beforeExit", addTest);
  return () => {
    process.off("beforeExit", addTest);
    cancel();
  };
};

const failInMochaHook: FailLater = (error) => {
  const addHook = host.after ?? host.suiteTeardown;
  // Mocha listens only while it runs tests. A hook that is added before or after may never run.
  const isIdle = host.process?.listeners?.("uncaughtException").length === 0;
  if (typeof addHook === "function" && !isIdle) return failInHook((fn) => addHook(fn), error);
};

/** Throws `error()` in a hook that `addHook` adds, unless the result is called before it runs. */
export function failInHook(
  addHook: (fn: () => void) => void,
  error: () => Error,
): (() => void) | undefined {
  let isOpen = true;
  try {
    addHook(() => {
      if (isOpen) throw error();
    });
  } catch {
    return; // The runner takes no hook at this point.
  }
  return () => isOpen = false;
}
