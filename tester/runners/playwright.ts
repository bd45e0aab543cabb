import type { Host, Process } from "../../internal/host/api.ts";
import { host } from "../../internal/host/runtime.ts";
import { playwrightMode } from "../../internal/host/update_switch.ts";
import { dump } from "../../dump/mod.ts";
import { kindOf } from "../../internal/kind.ts";
import type { RunnerAdapter } from "./adapter.ts";

/** What Playwright Test hands to a test after its fixtures. */
export interface TestInfo {
  titlePath: string[];
  testId: string;
  expectedStatus: string;
  config?: { updateSnapshots?: string };
  status?: string;
  /** It is 0 until the body is over. */
  duration?: number;
  skip(condition: true, reason?: string): void;
}

/** Adapts Playwright Test. */
export function playwright(info: TestInfo): RunnerAdapter {
  const { expectedStatus } = info;
  playwrightMode().value = info.config?.updateSnapshots;
  let ownSkip: unknown;
  return {
    name: () => info.titlePath.slice(1).join("/"), // The first is the file.
    task: info.testId,
    skip(reason) {
      if (ownSkip) throw ownSkip;
      info.skip(true, reason || undefined);
    },
    skipStops: true,
    async enclose(t, args, body) {
      if (args.length === 2 && kindOf(args[0]) === "object") {
        args[0] = refusingAbsent(args[0] as object);
      }
      try {
        return await body(t);
      } catch (thrown) {
        // `test.skip()` and `test.fixme()` mark the test, and then throw.
        const reason = /^Test is skipped: ?(.*)/s.exec(
          (thrown as Error | undefined)?.message ?? "",
        );
        if (reason === null || info.expectedStatus !== "skipped") throw thrown;
        ownSkip = thrown;
        t.skip(reason[1]);
      }
    },
    failLater: failWorker,
    hasPassed: () => !!info.duration && (info.status === "passed" || info.status === "skipped"),
    willFail() {
      if (info.expectedStatus === "skipped") info.expectedStatus = expectedStatus;
    },
  };
}

/** Whether `global` is that of a worker of Playwright Test. */
export function isPlaywrightWorker(global: object): boolean {
  const { process } = global as Host;
  return process?.send !== undefined && process.env?.TEST_WORKER_INDEX !== undefined;
}

const STOP = "__stop__";

/** Playwright ignores a worker's exit code, so an exception is raised when it stops the worker. */
export function failWorker(
  error: () => Error,
  worker: Process = host.process as Process,
): (() => void) | undefined {
  // The name of the message is private. The worker's own listener shows that it is still in use.
  const isKnown = worker.listeners("message").some((fn) => String(fn).includes(STOP));
  if (!isKnown || worker.listeners("uncaughtException").length === 0) return;
  const onMessage = (message: { method?: string } | undefined): void => {
    if (message?.method === STOP) worker.emit("uncaughtException", error());
  };
  worker.prependListener("message", onMessage);
  return () => void worker.off("message", onMessage);
}

// Playwright sets up only the fixtures that the parameter names, and the rest would be undefined.
function refusingAbsent(fixtures: object): object {
  return new Proxy(fixtures, {
    get(target, key) {
      if (key in target || typeof key === "symbol" || key === "then" || key === "toJSON") {
        return Reflect.get(target, key);
      }
      throw new TypeError(
        `the fixture ${
          dump(key)
        } was not asked for: name it in the parameter, as in (t, { ${key} })`,
      );
    },
  });
}
