import { findBuiltin, host } from "../../internal/host/runtime.ts";
import { print } from "../report/print.ts";
import { nameIn } from "./jest.ts";
import type { RunnerAdapter } from "./adapter.ts";
import { guardExit } from "./exit_guard.ts";
import { failInHook } from "./fail_later.ts";

/** Adapts `bun:test`, which passes nothing and keeps the running test in its module. */
export function bun(): RunnerAdapter {
  const test = findBuiltin("bun:test");
  const name = nameIn(test?.expect.getState?.());
  const onFinished = (fn: () => unknown): boolean => {
    try {
      test!.onTestFinished!(fn);
      return true;
    } catch {
      return false; // Bun has no such hook in a concurrent test, outside any, or before 1.3.
    }
  };
  return {
    name: () => name,
    onFinished,
    guardExit,
    failLater(error) {
      // The exit code counts for nothing in a worker of `--parallel`, nor in early releases of 1.2.
      // Only those take an `afterAll` from inside a test.
      const { env, version } = host.Bun!;
      if (env.BUN_TEST_WORKER_ID) return failInHook((fn) => test!.onTestFinished!(fn), error);
      const cancel = version.startsWith("1.2.") && failInHook((fn) => test!.afterAll(fn), error);
      if (cancel) return cancel;
      // `bun test` calls no listener as it ends, so the exit code is set now, and the reason is
      // printed when the test finishes.
      let isOpen = true;
      const explain = (): void => void (isOpen && print(error().message));
      if (!onFinished(explain)) explain();
      const release = holdExitCode();
      return () => {
        isOpen = false;
        release();
      };
    },
  };
}

let holders = 0;

function holdExitCode(): () => void {
  const process = host.process!;
  holders++;
  process.exitCode = 1;
  return () => {
    if (--holders === 0) process.exitCode = 0;
  };
}
