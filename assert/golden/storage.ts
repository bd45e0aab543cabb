// Safe writing, for golden files and inline wants.

import { builtin } from "../../internal/host/runtime.ts";
import { missingFlag } from "../../internal/host/permission.ts";
import { retryWhile } from "../../internal/host/retry.ts";
import { realPath } from "../../internal/host/files.ts";
import { unlessThrows } from "../../internal/try.ts";

/** Windows' errors while an editor, a virus scanner or another test has the file open. */
const IN_USE = ["EPERM", "EACCES", "EBUSY"];

/**
 * Writes a file and the directories above it, so that a reader or an interrupted run sees the old
 * content or the new, never a part. On failure it returns the reason.
 */
export function writeAtomically(path: string, bytes: Uint8Array): string | undefined {
  const flag = missingFlag({ name: "write", path });
  if (flag) return `writing it needs ${flag}`;
  const fs = builtin("node:fs");
  const { dirname, join } = builtin("node:path");
  let draft: string | undefined;
  try {
    // Renaming onto `path` would replace a symbolic link with a file, and lose the file's mode.
    const target = realPath(path), exists = fs.existsSync(target);
    if (!fs.existsSync(path)) fs.mkdirSync(dirname(path), { recursive: true });
    draft = join(dirname(target), `.wanthave-${Math.random().toString(36).slice(2)}.tmp`);
    fs.writeFileSync(draft, bytes, { flag: "wx" });
    if (exists) fs.chmodSync(draft, fs.statSync(target).mode & 0o777);
    retryWhile(IN_USE, () => fs.renameSync(draft!, target));
  } catch (error) {
    if (draft !== undefined) removeFile(draft);
    const { code, message } = error as { code?: string; message: string };
    return code ?? message;
  }
}

/**
 * Calls `replace`, which reads and then writes the file at `path`, while no other process does. A
 * lock that stays for a second was left by a run that was killed, and is taken over.
 */
export function whileLocked(path: string, replace: () => void): void {
  const { basename, dirname, join } = builtin("node:path"), target = realPath(path);
  const lock = join(dirname(target), `.wanthave-${basename(target)}.lock`);
  const create = () => builtin("node:fs").writeFileSync(lock, new Uint8Array(), { flag: "wx" });
  // Where no lock can be made, the write fails too, and says why.
  if (!missingFlag({ name: "write", path: lock })) {
    unlessThrows(() => retryWhile(["EEXIST"], create));
  }
  try {
    replace();
  } finally {
    removeFile(lock);
  }
}

/** Removes a file, if it is there and that is allowed. */
export function removeFile(path: string): void {
  if (missingFlag({ name: "write", path })) return;
  // A file that is left over must not fail the test.
  unlessThrows(() => builtin("node:fs").unlinkSync(path));
}
