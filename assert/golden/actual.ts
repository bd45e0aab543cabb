// Saves output that does not match beside its golden file.

import { realPath } from "../../internal/host/run/place.ts";
import { shared } from "../../internal/shared.ts";
import { isRehearsal } from "../../tester/run/any_t.ts";
import { lineage, linkOf } from "../../tester/run/link.ts";
import type { T } from "../../tester/t.ts";
import { removeFile, writeAtomically } from "./storage.ts";

/** What `golden` adds to a file's name to save the actual output beside it. */
export const ACTUAL = ".actual";

/** Returns whether it could. What a rehearsal saves is no news, and goes when the test ends. */
export function saveActual(t: T, path: string, bytes: Uint8Array): boolean {
  if (writeAtomically(path + ACTUAL, bytes) !== undefined) return false;
  const rehearsed = shared("rehearsed output", () => new Set<string>());
  const real = realPath(path + ACTUAL);
  if (!isRehearsal(t)) rehearsed.delete(real);
  else if (!rehearsed.has(real)) {
    lineage(linkOf(t)).at(-1)!.defer(() => void (rehearsed.delete(real) && removeFile(real)));
    rehearsed.add(real);
  }
  return true;
}
