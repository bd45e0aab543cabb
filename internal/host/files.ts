// Looks at the file system. Only "there is no such entry" counts as absence:
// any other error leaves open what is there.

import { unlessThrows } from "../try.ts";
import { builtin } from "./runtime.ts";
import { missingFlag } from "./permission.ts";
import type { Stats } from "./api.ts";
import { kindOf } from "../kind.ts";

/** What a path leads to, with symbolic links followed. */
export type Entry = "nothing" | "a file" | "a directory" | "a broken link" | "a special file";

/** Why a path could not be examined or read. */
export interface Refusal {
  readonly problem: string;
}

/** The path that a string or a `file:` URL names, or `undefined` if it names none. */
export function toPath(given: unknown): string | undefined {
  const text = kindOf(given) === "url" ? String(given) : given;
  // No file has such a name, so `noFileExist` would pass whatever the test had meant.
  if (typeof text !== "string" || text === "" || text.includes("\0")) return;
  if (text === given && !/^[a-z]{2,}:\/\//i.test(text)) return text;
  const { fileURLToPath } = builtin("node:url");
  try {
    // A file has no query or fragment. Dropping them would cut `a?.txt` and `case#1.txt` short.
    return fileURLToPath(text.replace(/[?#]/g, encodeURIComponent));
  } catch {
    return;
  }
}

/** Says what is at `path`. */
export function entryAt(path: string): Entry | Refusal {
  const flag = missingFlag({ name: "read", path });
  if (flag) return { problem: `reading it needs ${flag}` };
  const fs = builtin("node:fs");
  const stats = unlessAbsent(() => fs.statSync(path));
  if (stats === undefined) {
    return unlessAbsent(() => fs.lstatSync(path)) === undefined ? "nothing" : "a broken link";
  }
  if ("problem" in stats) return stats;
  return stats.isFile() ? "a file" : stats.isDirectory() ? "a directory" : "a special file";
}

/** Reads a file that `entryAt` has found. */
export function readBytes(path: string): Uint8Array | Refusal {
  try {
    return builtin("node:fs").readFileSync(path);
  } catch (error) {
    return refusal(error);
  }
}

/** Whether a file that `entryAt` has found is marked as read-only, or is so for this user. */
export function isReadOnly(path: string): boolean {
  const fs = builtin("node:fs"), W_OK = 2;
  try {
    fs.accessSync(path, W_OK);
  } catch (error) {
    // Deno's own refusal, for want of a flag, says nothing about the file.
    if (/^(?:EACCES|EPERM|EROFS)$/.test((error as { code: string }).code)) return true;
  }
  // The superuser may write anything.
  return (fs.statSync(path).mode & 0o222) === 0;
}

function unlessAbsent(stat: () => Stats): Stats | Refusal | undefined {
  try {
    return stat();
  } catch (error) {
    const { code } = error as { code?: string };
    return code === "ENOENT" || code === "ENOTDIR" ? undefined : refusal(error);
  }
}

function refusal(error: unknown): Refusal {
  const { code, message } = error as { code?: string; message: string };
  const denied = code === "EACCES" || code === "EPERM" || code === "ERR_ACCESS_DENIED";
  return { problem: denied ? `permission denied (${code})` : code ?? message };
}

/** A directory's entries, and a path that is the same by whichever links it was reached. */
export interface Listing {
  readonly names: readonly string[];
  readonly identity: string;
}

/** Lists a directory, which is empty if it is not there. Throws if it cannot be read. */
export function listDirectory(path: string): Listing {
  const flag = missingFlag({ name: "read", path });
  if (flag) throw new Error(`reading ${path} needs ${flag}`);
  const fs = builtin("node:fs");
  try {
    return { names: fs.readdirSync(path), identity: fs.realpathSync(path) };
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "ENOENT" || code === "ENOTDIR") return { names: [], identity: path };
    throw new Error(`reading ${path} failed with ${code}`, { cause: error });
  }
}

/** The absolute path with links followed, as far as it exists and may be read. */
export function realPath(path: string): string {
  const { basename, dirname, resolve } = builtin("node:path");
  if (missingFlag({ name: "read", path })) return resolve(path);
  // Some runtimes simplify `link/..` before they follow the link, so `..` is resolved stepwise.
  const isDotted = /(?:^|[\\/])\.\.(?:[\\/]|$)/.test(path);
  // Unlike the plain one, the native function gives each name in the case that the disk has.
  const whole = isDotted
    ? undefined
    : unlessThrows(() => builtin("node:fs").realpathSync.native(path));
  if (whole !== undefined || dirname(path) === path) return whole ?? resolve(path);
  const joined = resolve(realPath(dirname(path)), basename(path));
  return isDotted ? realPath(joined) : joined;
}
