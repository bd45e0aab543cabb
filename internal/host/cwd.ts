// The working directory of the process.

import type { Runtime } from "./api.ts";
import { entryAt } from "./files.ts";
import { builtin, host } from "./runtime.ts";
import { missingFlag } from "./permission.ts";

const REASONS: Record<string, string | undefined> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it is not a directory",
  EACCES: "access is denied",
  ERR_WORKER_UNSUPPORTED_OPERATION: "a worker thread cannot change the working directory; " +
    'run this file in a process, as Vitest does with pool: "forks"',
};

/**
 * Changes the working directory, and returns a function that changes it back. Either throws an
 * error whose message is the reason, in the same words on every runtime.
 */
export function replaceCwd(dir: string | URL): () => void {
  const runtime = host.Deno ?? host.process;
  if (!runtime?.chdir) throw new Error("there is no working directory here");
  const { cwd, chdir } = runtime as Runtime;
  const before = explained(() => cwd.call(runtime), "the present one no longer exists");
  const path = typeof dir === "string" ? dir : builtin("node:url").fileURLToPath(dir.href);
  // Without permission to read the old directory, the change could not be undone.
  if ([before, path].some((path) => missingFlag({ name: "read", path }))) {
    throw new Error("it needs permission to read both directories: run with --allow-read");
  }
  // Windows gives the same error for a file as for a path that does not exist.
  explained(
    () => chdir.call(runtime, path),
    entryAt(path) === "a file" ? REASONS.ENOTDIR : undefined,
  );
  return () => explained(() => chdir.call(runtime, before), `${before} no longer exists`);
}

function explained<Value>(work: () => Value, ifMissing?: string): Value {
  try {
    return work();
  } catch (cause) {
    const { code = "", message } = cause as Error & { code?: string };
    throw new Error((code === "ENOENT" && ifMissing) || REASONS[code] || message, { cause });
  }
}
