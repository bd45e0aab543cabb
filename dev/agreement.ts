// The verdict on two values by every path that a comparison can take.

import { isMisuse } from "../check/core/failure.ts";
import type { Options, Result } from "../check/core/options.ts";
import { equal, notEqual } from "../check/equality.ts";

const word = (result: Result) =>
  result === undefined ? "equal" : isMisuse(result) ? "misuse" : "differ";
const NEGATED = { equal: "differ", differ: "equal", misuse: "misuse" };

/** `equal`, `differ` or `misuse`; several, joined, if the paths disagree. */
export function verdict(a: unknown, b: unknown, options?: Options): string {
  const words = [[a, b], [b, a]].flatMap(([want, have]) => [
    word(equal(want, have, options)),
    word(equal(want, have, { ...options, trailLog: [] })),
    word(equal([want], [have], options)),
    word(equal(new Set([want, {}, []]), new Set([[], {}, have]), options)),
    NEGATED[word(notEqual(want, have, options))],
  ]);
  return [...new Set(words)].join(" and ");
}
