import { printSkip } from "../report/print.ts";
import type { RunnerAdapter } from "./adapter.ts";
import { guardExit } from "./exit_guard.ts";

interface Runnable {
  titlePath(): string[];
  error?(error: Error): void;
  /** A retry is a copy of the test, and this is the first. */
  retriedTest?(): Runnable | undefined;
  currentRetry?(): number;
  type?: string;
  timedOut?: boolean;
  state?: string;
  pending?: boolean;
}

/** The `this` of a Mocha test or hook. A suite shares one, and Mocha reassigns its `test`. */
export interface MochaContext {
  test: Runnable;
  /** In `beforeEach` and `afterEach`, the test that they run for. */
  currentTest?: Runnable;
  skip(): void;
}

/** Adapts Mocha. */
export function mocha(context: MochaContext): RunnerAdapter {
  const { test } = context;
  const isEachHook = /^"(?:before|after) each" hook/.test(test.titlePath().at(-1) ?? "");
  const subject = isEachHook && context.currentTest || test;
  const name = subject.titlePath().join("/");
  const hasMovedOn = (): boolean => test.timedOut === true || test.state === "failed";
  return {
    name: () => name,
    task: subject.type === "hook" ? undefined : ask(subject, "retriedTest") ?? subject,
    attempt: ask(subject, "currentRetry") as number | undefined,
    showsDiff: true,
    skip(reason) {
      if (hasMovedOn()) return;
      if (reason) printSkip(name, reason); // Mocha's own takes no reason.
      context.skip();
    },
    skipStops: true,
    hasMovedOn,
    divertSkip(skip) {
      const original = context.skip;
      let isActive = true;
      // A test that hangs leaves this in place for the tests that follow.
      const diverted = context.skip = function (this: MochaContext | undefined): void {
        const self = this ?? context;
        if (isActive && self.test === test) skip("");
        original.call(self);
      };
      return () => {
        isActive = false;
        if (context.skip === diverted) context.skip = original;
      };
    },
    watchSkip: () => () => !!subject.pending,
    failFromHook(error) {
      // A hook that has finished is still the context's `test`, but Mocha no longer reads its error.
      const isAfterEach = Object.hasOwn(context, "currentTest") &&
        context.test.titlePath().at(-1)?.startsWith('"after each" hook');
      if (!isAfterEach || typeof context.test.error !== "function") return false;
      context.test.error(error);
      return true;
    },
    hasPassed: () => subject.type === "test" && /^(?:passed|pending)$/.test(subject.state ?? ""),
    guardExit,
  };
}

/** Calls a private method, if it is still one. */
function ask(runnable: Runnable, method: "retriedTest" | "currentRetry"): unknown {
  return typeof runnable[method] === "function" ? runnable[method]() : undefined;
}
