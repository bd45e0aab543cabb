// Saves output that does not match beside its golden file.

import { realPath } from "../../internal/host/files.ts";
import { shared } from "../../internal/shared.ts";
import { isDryRun } from "../../tester/run/any_t.ts";
import { internalsOf, lineage } from "../../tester/run/internals.ts";
import type { T } from "../../tester/t.ts";
import { removeFile, writeAtomically } from "./storage.ts";

/** What `golden` adds to a file's name to save the actual output beside it. */
export const ACTUAL = ".actual";

/** Returns whether the file was written. One from a dry run is deleted when the test ends. */
export function saveActual(t: T, path: string, bytes: Uint8Array): boolean {
  if (writeAtomically(path + ACTUAL, bytes) !== undefined) return false;
  // Released copies of the package use this key.
  const fromDryRuns = shared("rehearsed output", () => new Set<string>());
  const real = realPath(path + ACTUAL);
  if (!isDryRun(t)) fromDryRuns.delete(real);
  else if (!fromDryRuns.has(real)) {
    lineage(internalsOf(t)).at(-1)!.defer(() =>
      void (fromDryRuns.delete(real) && removeFile(real))
    );
    fromDryRuns.add(real);
  }
  return true;
}
