import { builtin, host } from "./runtime.ts";
import { missingFlag } from "./permission.ts";

const PREFIX = "wanthave-";

// Deno's own functions need `--allow-write` alone; its `node:os` and `node:fs` ask for more.

/** Makes a new, empty directory among the system's temporary files. */
export function makeTempDir(): string {
  if (host.Deno) return host.Deno.makeTempDirSync({ prefix: PREFIX });
  const parent = builtin("node:os").tmpdir();
  return builtin("node:fs").mkdtempSync(builtin("node:path").join(parent, PREFIX));
}

/** Removes a directory with all that is in it, read-only or not, unless it is gone already. */
export function removeDir(path: string): void {
  try {
    remove(path);
  } catch {
    makeWritable(path);
    remove(path);
  }
}

function remove(path: string): void {
  try {
    if (host.Deno) host.Deno.removeSync(path, { recursive: true });
    else builtin("node:fs").rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    if ((error as Error).name !== "NotFound") throw error;
  }
}

/**
 * Gives the owner full access to `path` and every directory in it. Links are not followed, and
 * files keep their modes, as a hard link shares its mode with a file that may be elsewhere.
 */
export function makeWritable(path: string): void {
  if (missingFlag({ name: "read", path })) {
    throw new Error(`to remove what is read-only in ${path}, run with --allow-read`);
  }
  const fs = builtin("node:fs");
  for (const pending = [path]; pending.length > 0;) {
    const next = pending.pop()!;
    try {
      if (!fs.lstatSync(next).isDirectory()) continue;
      fs.chmodSync(next, 0o700);
      for (const name of fs.readdirSync(next)) pending.push(`${next}/${name}`);
    } catch {
      // The removal that follows reports whatever still cannot be removed.
    }
  }
}
