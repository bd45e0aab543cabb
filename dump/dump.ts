import { sliceWhole } from "../internal/escape.ts";
import type { DumpOptions } from "./options.ts";
import { type Manner, Printer, spaces } from "./printer.ts";
import { writeObject } from "./shapes.ts";

const DEFAULT_LENGTH = 10_000_000;
/** Short of the longest string that an engine can hold. */
const LONGEST = 100_000_000;

/**
 * Writes any value as text, the same on every runtime. It never throws.
 *
 * @example
 * ```ts
 * import { dump } from "@wanthave/testing/dump";
 * import assert from "node:assert/strict";
 *
 * assert.equal(dump({ a: 1 }), "{\n  a: 1,\n}");
 * assert.equal(dump(new Map([["eur", 10n]]), { flat: true }), 'Map {"eur" => 10n}');
 * ```
 */
export function dump(value: unknown, options?: DumpOptions): string {
  return render(value, options ?? {}).text;
}

/** A dump, and why it does not tell the whole value (too long, too deep, hidden), if it does not. */
export interface Rendering {
  readonly text: string;
  readonly omission: string | undefined;
}

/** Dumps a value for a caller that must know whether anything was left out. */
export function render(value: unknown, options: DumpOptions, manner: Manner = {}): Rendering {
  const limit = Math.min(options.maxLength ?? DEFAULT_LENGTH, LONGEST);
  const margin = spaces((options.indent ?? 0) * (options.tabWidth ?? 2));
  // Closing brackets and marks of omission come after the room is used up, so a text that
  // overshoots is written again with that much less.
  for (let room = limit, tries = 0;; tries++) {
    const out = new Printer(options, room, writeObject, manner);
    let text = out.write(value);
    if (margin) text = margin + text.replaceAll("\n", `\n${margin}`);
    if (!(text.length > limit)) return { text, omission: out.omission };
    room -= (text.length - limit + 8) << tries;
    if (tries === 3 || room <= 0 || limit >= DEFAULT_LENGTH) {
      const mark = limit > 40 ? "… the rest is left out" : "…";
      const kept = sliceWhole(text, 0, Math.max(limit - mark.length, 0));
      return { text: kept + mark, omission: "it is too long" };
    }
  }
}
