import { builtin } from "./runtime.ts";

/** Windows' errors while an editor, a virus scanner or another test has the file open. */
const IN_USE = ["EPERM", "EACCES", "EBUSY"];
/** In milliseconds. */
const PAUSES = [1, 5, 20, 50, 100, 200, 300, 400];

/** Renames a file, retrying for about a second while another program has it or the target open. */
export function rename(from: string, to: string): void {
  const fs = builtin("node:fs");
  for (const pause of PAUSES) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!IN_USE.includes((error as { code: string }).code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}
