// Follows a dump along its trails, and writes a mark in the place of what `mask` and `scrub` match.

import { Pair } from "../../../check/compare/pair.ts";
import { parseSteps } from "../../../check/compare/patterns.ts";
import type { Masking } from "../../../dump/masking.ts";
import { childrenOf, unproxied } from "../../../internal/children.ts";
import { kindOf } from "../../../internal/kind.ts";
import type { Step } from "../../../internal/trail.ts";
import { hasMask, markGroup, markMasked } from "./draft.ts";

/** The masking of one value. */
export class Masker implements Masking {
  /** The trails that have matched nothing so far. */
  readonly unmatched: Set<string>;
  /** Whether a trail matches the value as a whole. */
  readonly coversAll: boolean;
  /** The class name that trails start with, if any. */
  readonly root: string;
  readonly hasMask = hasMask;
  readonly unordered = markGroup;
  readonly #scrubs: RegExp[];
  readonly #indexes = new Map<unknown, number>();
  #place: Pair;

  constructor(value: unknown, mask: readonly string[], scrub: readonly RegExp[]) {
    this.unmatched = new Set(mask);
    const patterns = mask.map((trail) => ({
      steps: parseSteps(trail)!,
      action: () => void this.unmatched.delete(trail),
    }));
    this.#place = Pair.root(value, value, undefined, patterns);
    this.root = this.#place.trail;
    this.coversAll = !!this.#place.cursor?.actions.length;
    noteEmpty(this.#place);
    // Copies, so that the caller's `lastIndex` is neither read nor set.
    this.#scrubs = scrub.map(({ source, flags }) =>
      RegExp(source, `${flags.replace(/[gy]/g, "")}g`)
    );
  }

  /** The distinct values that have been masked, each at the index that its marks have. */
  get values(): unknown[] {
    return [...this.#indexes.keys()];
  }

  child(step: Step, value: unknown, write: () => string): string {
    const place = this.#place.child(step, value, value), matches = place.cursor?.actions ?? [];
    for (const noteMatch of matches) (noteMatch as () => void)();
    if (this.unmatched.size > 0) noteEmpty(place);
    return matches.length > 0 ? this.#mark(value) : this.#writeAt(place, write);
  }

  key(write: () => string): string {
    return this.#writeAt(this.#place.keys(undefined, undefined, undefined), write);
  }

  scrub(text: string, escape: (part: string) => string): string | undefined {
    const spans = this.#spansIn(text);
    if (spans.length === 0) return;
    let written = "", done = 0;
    for (const [start, end] of spans) {
      written += escape(text.slice(done, start)) + this.#mark(text.slice(start, end));
      done = end;
    }
    return written + escape(text.slice(done));
  }

  /** Each RegExp sees the text as it came. Matches that overlap become one. */
  #spansIn(text: string): [start: number, end: number][] {
    const matches = this.#scrubs.flatMap((scrub) => [...text.matchAll(scrub)])
      .filter(([match]) => match !== "").sort((a, b) => a.index - b.index);
    const spans: [number, number][] = [];
    for (const { index, 0: match } of matches) {
      const last = spans.at(-1), end = index + match.length;
      if (last && index < last[1]) last[1] = Math.max(last[1], end);
      else spans.push([index, end]);
    }
    return spans;
  }

  #writeAt(place: Pair, write: () => string): string {
    const outer = this.#place;
    this.#place = place;
    try {
      return write();
    } finally {
      this.#place = outer;
    }
  }

  #mark(value: unknown): string {
    if (!this.#indexes.has(value)) this.#indexes.set(value, this.#indexes.size);
    return markMasked(this.#indexes.get(value)!);
  }
}

const COLLECTIONS = /^(array|set|map|object|headers|searchParams|formData)$/;

/** A trail counts as matched if its wildcard stands for the items of an empty collection. */
function noteEmpty({ cursor, want }: Pair): void {
  if (!cursor?.actionsAtWildcard.length || typeof want !== "object" || want === null) return;
  if (!COLLECTIONS.test(kindOf(unproxied(want))) || childrenOf(want).length > 0) return;
  for (const noteMatch of cursor.actionsAtWildcard) (noteMatch as () => void)();
}
