import { builtin } from "./builtin.ts";

interface Host {
  Deno?: {
    makeTempDirSync(options: { prefix: string }): string;
    removeSync(path: string, options: { recursive: true }): void;
  };
}

interface Fs {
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

/** Removes a directory with all that is in it, unless it is gone already. */
export function removeDir(path: string): void {
  const deno = (globalThis as Host).Deno;
  try {
    if (deno) deno.removeSync(path, { recursive: true });
    else builtin<Fs>("node:fs").rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    if ((error as Error).name !== "NotFound") throw error;
  }
}
