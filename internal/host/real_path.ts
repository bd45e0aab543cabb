// Canonical paths, so that two spellings of one file compare equal.

import { unlessThrows } from "../try.ts";
import { builtin } from "./runtime.ts";
import { missingFlag } from "./permission.ts";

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
