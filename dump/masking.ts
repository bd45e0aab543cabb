import type { Step } from "../internal/trail.ts";

/** Follows a dump, and has masks written in the place of what varies. */
export interface Masking {
  /** The text for `value`, which lies one `step` further in: a mask, or what `write` gives. */
  child(step: Step, value: unknown, write: () => string): string;
  /** The text for the key of an entry, into which no trail leads. */
  key(write: () => string): string;
  /** `text` with masks in it and the rest escaped, unless it has nothing to mask. */
  scrub(text: string, escape: (part: string) => string): string | undefined;
  /** Whether written text has a mask in it. */
  hasMask(written: string): boolean;
  /** Marks written items to be sorted later, so that their order does not depend on masked values. */
  unordered(items: string[]): string[];
}
