import { refuse } from "../../check/core/arguments.ts";
import { parseSteps } from "../../check/compare/patterns.ts";
import type { Result } from "../../check/core/options.ts";
import { kindOf } from "../../internal/kind.ts";

/** What a golden file leaves out of a value, and how it is laid out. */
export interface GoldenOptions {
  /**
   * Trails whose values vary, written as for `equal`: `id`, `items[*].id`, `**.createdAt`. A trail
   * reaches what the dump shows: the value under a Map's key, but not the key. The whole value
   * cannot be masked.
   */
  mask?: readonly string[];
  /**
   * What varies in text, and in the strings and keys inside a value. Every match is masked, with or
   * without the `g` flag, and `lastIndex` is left alone. Matches that overlap become one.
   * Properties whose keys are scrubbed are written last.
   */
  scrub?: readonly RegExp[];
  /**
   * With `false`, every mask is written `<masked>`, whichever values are equal. By default masks
   * are numbered as they appear; neither the masked values nor the order of a Set or Map affects
   * the numbers.
   */
  numbered?: boolean;
  /** Writes the properties of each object in the order of their keys. */
  sortKeys?: boolean;
}

const NAMES = ["mask", "scrub", "numbered", "sortKeys"];

/** A misuse if `options` are not those of `golden`. */
export function refuseOptions(options: GoldenOptions): Result {
  const no = (cause: string, given: unknown) => refuse(cause, given, undefined);
  if (kindOf(options) !== "object") return no("the options must be a plain object", options);
  const stray = Object.keys(options).find((key) => !NAMES.includes(key));
  if (stray !== undefined) return no("the options are mask, scrub, numbered and sortKeys", stray);
  const { mask = [], scrub = [], numbered = true, sortKeys = false } = options;
  if (!Array.isArray(mask)) return no("mask must be an array of trails", mask);
  for (const trail of mask) {
    const isTrail = typeof trail === "string" && trail !== "" && parseSteps(trail);
    if (!isTrail) return no("mask holds something that is no trail", trail);
  }
  if (!Array.isArray(scrub)) return no("scrub must be an array of RegExps", scrub);
  for (const each of scrub) {
    if (kindOf(each) !== "regexp") return no("scrub holds something that is no RegExp", each);
  }
  if (typeof numbered !== "boolean") return no("numbered must be a boolean", numbered);
  if (typeof sortKeys !== "boolean") return no("sortKeys must be a boolean", sortKeys);
}
