// What a runner's run of many test files looks like from inside one of them.

import { mainGlobal } from "../builtin.ts";

interface Process {
  pid: number;
  ppid: number;
  argv: string[];
  env: Record<string, string | undefined>;
  send?: unknown;
}

interface Host {
  Deno?: { mainModule?: string };
  Bun?: { main: string };
  __vitest_worker__?: { filepath?: string };
  describe?: unknown;
  suite?: unknown;
}

/** What Jest, Bun, Vitest, Mocha and Playwright set in a worker. Its own children inherit them. */
const WORKER_IDS = ["JEST_WORKER_ID", "VITEST_WORKER_ID", "MOCHA_WORKER_ID", "TEST_WORKER_INDEX"];

/** The id of the Node or Bun process that lasts for the whole run: this one, or the runner's. */
export function runnerPid(): number | undefined {
  const process = mainGlobal<Process>("process");
  if (process === undefined) return;
  const { env, send } = process;
  const isWorker = env.NODE_TEST_CONTEXT || env.BUN_TEST_WORKER_ID ||
    (send && WORKER_IDS.some((name) => env[name]));
  return isWorker ? process.ppid : process.pid;
}

/** The path or URL of the test file that the runner has loaded, if it tells. */
export function loadedFile(): string | undefined {
  const { Deno, Bun, __vitest_worker__: vitest } = globalThis as Host;
  const jest = Reflect.get(globalThis, Symbol.for("$$jest-matchers-object"))?.state;
  const told = vitest?.filepath ?? jest?.testPath ?? Deno?.mainModule ?? Bun?.main;
  if (told !== undefined) return told;
  const process = mainGlobal<Process>("process");
  return process?.env.NODE_TEST_CONTEXT ? process.argv[1] : undefined;
}

/** A value that changes when a runner loads tests anew without a new global, as Mocha's watch does. */
export function loadToken(): unknown {
  const host = globalThis as Host;
  return host.__vitest_worker__ ?? host.describe ?? host.suite;
}
