import { builtin } from "./builtin.ts";
import { missingFlag } from "./permission.ts";

interface Host {
  Deno?: {
    makeTempDirSync(options: { prefix: string }): string;
    removeSync(path: string, options: { recursive: true }): void;
  };
}

interface Fs {
  chmodSync(path: string, mode: number): void;
  lstatSync(path: string): { isDirectory(): boolean };
  readdirSync(path: string): string[];
  mkdtempSync(prefix: string): string;
  rmSync(path: string, options: { recursive: true; force: true; maxRetries: number }): void;
}

const PREFIX = "wanthave-";

// Deno's own functions need `--allow-write` alone; its `node:os` and `node:fs` ask for more.

/** Makes a new, empty directory among the system's temporary files. */
export function makeTempDir(): string {
  const deno = (globalThis as Host).Deno;
  if (deno) return deno.makeTempDirSync({ prefix: PREFIX });
  const parent = builtin<{ tmpdir(): string }>("node:os").tmpdir();
  const path = builtin<{ join(...parts: string[]): string }>("node:path");
  return builtin<Fs>("node:fs").mkdtempSync(path.join(parent, PREFIX));
}

/** Removes a directory with all that is in it, read-only or not, unless it is gone already. */
export function removeDir(path: string): void {
  try {
    remove(path);
  } catch {
    unlock(path);
    remove(path);
  }
}

function remove(path: string): void {
  const deno = (globalThis as Host).Deno;
  try {
    if (deno) deno.removeSync(path, { recursive: true });
    else builtin<Fs>("node:fs").rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    if ((error as Error).name !== "NotFound") throw error;
  }
}

/**
 * Gives the owner full access to `path` and every directory in it. Links are not followed, and
 * files keep their modes, as a hard link shares its mode with a file that may be elsewhere.
 */
export function unlock(path: string): void {
  if (missingFlag({ name: "read", path })) {
    throw new Error(`to remove what is read-only in ${path}, run with --allow-read`);
  }
  const fs = builtin<Fs>("node:fs");
  for (const pending = [path]; pending.length > 0;) {
    const next = pending.pop()!;
    try {
      if (!fs.lstatSync(next).isDirectory()) continue;
      fs.chmodSync(next, 0o700);
      for (const name of fs.readdirSync(next)) pending.push(`${next}/${name}`);
    } catch {
      // The removal that follows reports whatever is still in its way.
    }
  }
}
