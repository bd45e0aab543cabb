// What the rules yield to the walk. A rule is a generator, so that deep nesting needs no call
// stack: it yields each pair that it needs compared, and gets the verdict back.

import { sprintf } from "../../dump/sprintf.ts";
import type { Notice } from "../../notice/notice.ts";
import type { Pair } from "./pair.ts";

/** The values are equal. */
export const EQUAL = 0;
/** No difference was found, but not everything could be compared. */
export const UNSURE = 1;
/** The values differ. */
export const DIFFERENT = 2;

/** The verdict on a whole is the greatest of those on its parts. */
export type Verdict = typeof EQUAL | typeof UNSURE | typeof DIFFERENT;

/** Something to report about a pair. */
export interface Finding {
  readonly verdict: typeof UNSURE | typeof DIFFERENT;
  readonly pair: Pair;
  /** Why the pair could not be compared, or a remark on how it differs. */
  readonly reason?: string;
  /** Though unsure, it reads as a difference to a check that wants the values to be equal. */
  readonly isMismatch?: boolean;
  /** The texts that differ, where the values are not strings themselves. */
  readonly texts?: readonly [want: string, have: string];
  /** What a custom check returned. */
  readonly notice?: Notice;
}

/**
 * A rule yields a pair to compare, a finding, or a bare verdict that needs no report of its own.
 * Unless the pair was marked with `asQuestion`, the `EQUAL` it gets back may mean "not yet compared".
 */
export type Steps<Returned = void> = Generator<Pair | Finding | Verdict, Returned, Verdict>;

/** Finds that a pair differs. */
export function differs(pair: Pair, reason?: string): Finding {
  return { verdict: DIFFERENT, pair, reason };
}

/** Finds that a pair cannot be compared. */
export function doubt(pair: Pair, reason: string): Finding {
  return { verdict: UNSURE, pair, reason };
}

/** Finds that a pair cannot be compared because reading it threw `error`. */
export function unreadable(pair: Pair, error: unknown): Finding {
  return doubt(pair, sprintf("reading a value threw %.200v", error));
}
