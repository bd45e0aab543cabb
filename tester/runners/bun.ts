import { findBuiltin, host } from "../../internal/host/runtime.ts";
import { unlessThrows } from "../../internal/try.ts";
import { print } from "../report/print.ts";
import { nameIn } from "./jest.ts";
import type { FailLater, RunnerAdapter } from "./adapter.ts";
import { guardExit } from "./exit_guard.ts";
import { failInHook } from "./fail_later.ts";

/** Adapts `bun:test`, which passes nothing and keeps the running test in its module. */
export function bun(): RunnerAdapter {
  const test = findBuiltin("bun:test");
  const name = nameIn(test?.expect.getState?.());
  return {
    name: () => name,
    onFinished(fn) {
      // Bun has no such hook in a concurrent test, outside any, or before 1.3.
      unlessThrows(() => test!.onTestFinished!(fn));
    },
    guardExit,
    failLater: failOnBun,
  };
}

/** Fails the running test as it finishes or, where Bun takes no hook, the run by its exit code. */
export const failOnBun: FailLater = (error) => {
  const { env, version } = host.Bun!;
  // Early releases of 1.2 ignore the exit code, and only those take an `afterAll` inside a test.
  const hook = version.startsWith("1.2.") ? "afterAll" : "onTestFinished";
  const cancel = failInHook((fn) => findBuiltin("bun:test")![hook]!(fn), error);
  // The exit code counts for nothing in a worker of `--parallel`.
  if (cancel || env.BUN_TEST_WORKER_ID) return cancel;
  // `bun test` calls no listener as it ends, so the reason is printed and the code is set now.
  print(error().message);
  return holdExitCode();
};

let holders = 0;

function holdExitCode(): () => void {
  const process = host.process!;
  holders++;
  process.exitCode = 1;
  return () => {
    if (--holders === 0) process.exitCode = 0;
  };
}
