// A row shows only the start of a long value. If the difference is in the part that was cut off,
// these functions add it to the notice. A message that already shows it is not changed.

import { excerpt, firstDifference } from "../../dump/diff.ts";
import type { AnyClass } from "../../dump/options.ts";
import { asBytes, binaryString } from "../../internal/decode.ts";
import { quote } from "../../internal/escape.ts";
import { typeName } from "../../internal/kind.ts";
import type { Notice } from "../../notice/notice.ts";
import { show } from "./failure.ts";
import type { Options } from "./options.ts";

const WIDTH = 80;
const OMISSION = /… \d+ more|… the rest is left out|[[{(]…[\]})]/;

/** Whether the text of a value says that something was left out. */
export function isCut(shown: string): boolean {
  return OMISSION.test(shown);
}

/** Whether a reader could not tell two different values apart by their texts. */
export function lookAlike(want: string, have: string): boolean {
  // A dump escapes NUL, so it can mark each cut apart from any "…" in the data.
  const [a, b] = [want, have].map((text) => text.replace(/"?… (?:\d+ more|the rest is).*/g, "\0"));
  const index = firstDifference(a!, b!);
  // Where two texts are cut depends on the length of the count that follows.
  return a === b || a![index] === "\0" || b![index] === "\0";
}

/** A remark for the row of `have`, which is no instance of `want`, if its class has that name. */
export function sameNameRemark(want: AnyClass, have: unknown): string {
  return typeName(have) === want.name ? " (another class of that name)" : "";
}

/** Whether the row for `text` ends before its character at `index`. */
export function hides(text: string, index: number, options: Options | undefined): boolean {
  if (index >= text.length) return false;
  const other = text.slice(0, index) + (text[index] === "a" ? "b" : "a") + text.slice(index + 1);
  return show(other, options) === show(text, options);
}

/** The neighbourhood of `index` in a text, in quotes. */
export function around(text: string, index: number): string {
  const { before, middle, after } = excerpt(text, index, WIDTH);
  return before + quote(middle) + after;
}

/** If two rows of text end before the texts differ, they become excerpts of that place. */
export function revealTexts(
  notice: Notice,
  rows: Record<string, unknown>,
  options: Options | undefined,
  index?: number,
): Notice {
  const [a, b] = Object.values(rows);
  if (typeof a !== "string" || typeof b !== "string" || a === b) return notice;
  const at = index ?? firstDifference(a, b);
  if (!hides(a, at, options) && !hides(b, at, options)) return notice;
  for (const [name, text] of Object.entries(rows)) notice.append(name, around(text as string, at));
  return index === undefined ? notice.append("offset", at) : notice;
}

/** If the start of `part` occurs in `whole` and the rows end before they diverge, shows where. */
export function revealPart(
  notice: Notice,
  part: unknown,
  whole: unknown,
  options: Options | undefined,
): Notice {
  if (!isCut(show(part, options))) return notice;
  if (typeof part !== "string") return revealBytes(notice, asBytes(part), asBytes(whole), options);
  if (typeof whole !== "string") return notice;
  const { found, end } = longestStart(part, whole);
  if (!hides(part, found, options) && !(found >= WIDTH && hides(whole, end, options))) {
    return notice;
  }
  return notice.append("matched", "the first %d characters", found)
    .append("then want", around(part, found)).append("then have", around(whole, end));
}

function revealBytes(
  notice: Notice,
  part: Uint8Array | undefined,
  whole: Uint8Array | undefined,
  options: Options | undefined,
): Notice {
  if (part === undefined || whole === undefined) return notice;
  const { found, end } = longestStart(binaryString(part), binaryString(whole));
  if (show(part.with(found, part[found]! ^ 1), options) !== show(part, options)) return notice;
  const next = (bytes: Uint8Array, at: number): string => show([...bytes.subarray(at, at + 8)]);
  return notice.append("matched", "the first %d bytes", found)
    .append("then want", next(part, found)).append("then have", next(whole, end));
}

/** How much of the start of `part` occurs in `whole`, which lacks the rest, and where that ends. */
function longestStart(part: string, whole: string): { found: number; end: number } {
  let [found, absent] = [0, part.length];
  while (absent - found > 1) {
    const length = (found + absent) >>> 1;
    if (whole.includes(part.slice(0, length))) found = length;
    else absent = length;
  }
  return { found, end: whole.indexOf(part.slice(0, found)) + found };
}
