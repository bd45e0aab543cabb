// Runners write their own inline snapshots when a file's tests have ended, at the positions that
// the calls had when it was loaded. If an update has moved them, Vitest writes into the wrong call.

import { unlessThrows } from "../../internal/try.ts";
import { isRunnerUpdating } from "../../internal/update.ts";
import { readGroup } from "../explain/tokens.ts";

/** The offset of the last inline snapshot that the runner may write in this run, or -1. */
export function lastPendingSnapshot(source: string): number {
  const openers = Array.from(source.matchAll(/(?<=InlineSnapshot)\(/g), ({ index }) => index);
  // One that has no text yet is written without any switch.
  const hasText = (opener: number): boolean | undefined =>
    unlessThrows(() => readGroup(source, opener).inner!.some(({ text }) => /^["'`]/.test(text)));
  return openers.findLast((opener) => isRunnerUpdating() || !hasText(opener)) ?? -1;
}
