/**
 * Puts `count` copies of `char` before every line of `text` that is not empty.
 *
 * @example
 * ```ts
 * import { indent } from "@wanthave/testing/notice";
 * import assert from "node:assert/strict";
 *
 * assert.equal(indent(2, " ", "a\n\nb"), "  a\n\n  b");
 * ```
 */
export function indent(count: number, char: string, text: string): string {
  const margin = char.repeat(count);
  return text.split("\n").map((line) => line && margin + line).join("\n");
}

/**
 * Aligns `text` to the right in `width` columns. A longer text stays as it is.
 *
 * @example
 * ```ts
 * import { pad } from "@wanthave/testing/notice";
 * import assert from "node:assert/strict";
 *
 * assert.equal(pad("want", 6), "  want");
 * ```
 */
export function pad(text: string, width: number): string {
  return " ".repeat(Math.max(width - [...text].length, 0)) + text;
}
