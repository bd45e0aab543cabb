// Safe writing, for golden files and inline wants.

import { builtin } from "../../internal/host/runtime.ts";
import { missingFlag } from "../../internal/host/permission.ts";
import { rename } from "../../internal/host/rename.ts";
import { realPath } from "../../internal/host/files.ts";
import { unlessThrows } from "../../internal/try.ts";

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
    rename(draft, target);
  } catch (error) {
    if (draft !== undefined) removeFile(draft);
    const { code, message } = error as { code?: string; message: string };
    return code ?? message;
  }
}

/** Removes a file, if it is there and that is allowed. */
export function removeFile(path: string): void {
  if (missingFlag({ name: "write", path })) return;
  // A file that is left over must not fail the test.
  unlessThrows(() => builtin("node:fs").unlinkSync(path));
}
