// Follows a dump along its trails, and writes a mark in the place of what `mask` and `scrub` match.

import { Pair } from "../../../check/compare/pair.ts";
import { parseSteps } from "../../../check/compare/patterns.ts";
import { equal } from "../../../check/equality.ts";
import { dump } from "../../../dump/dump.ts";
import type { Masking } from "../../../dump/masking.ts";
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
  /** One object of each set of equal ones, by its dump. */
  readonly #objects = new Map<string, object[]>();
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
    // Copies, so that the caller's `lastIndex` is neither read nor set.
    this.#scrubs = scrub.map(({ source, flags }) =>
      RegExp(source, `${flags.replace(/[gy]/g, "")}g`)
    );
  }

  child(step: Step, value: unknown, write: () => string): string {
    const place = this.#place.child(step, value, value), matches = place.cursor?.actions ?? [];
    for (const noteMatch of matches) (noteMatch as () => void)();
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
    const key = typeof value === "object" && value !== null ? this.#firstEqualTo(value) : value;
    if (!this.#indexes.has(key)) this.#indexes.set(key, this.#indexes.size);
    return markMasked(this.#indexes.get(key)!);
  }

  #firstEqualTo(value: object): object {
    const text = dump(value, { flat: true, sortKeys: true, maxLength: 10_000 });
    const alike = this.#objects.get(text) ?? this.#objects.set(text, []).get(text)!;
    const first = alike.find((other) => other === value || equal(other, value) === undefined);
    if (first === undefined) alike.push(value);
    return first ?? value;
  }
}
