/**
 * Assertions, which fail a test when a check fails: `must`, `assert` and `verify`. Also waits,
 * golden files, inline wants, `noBlindSpots` and `asMatcher`.
 *
 * ```ts
 * import { assert, verify, withT } from "@wanthave/testing";
 *
 * Deno.test("splits a line", withT((t) => {
 *   const fields = "a,b".split(",");
 *   assert(t).len(2, fields); // Stops the test if it fails.
 *   verify(t).equal(["a", "b"], fields); // Records a failure and goes on.
 * }));
 * ```
 *
 * @module
 */

export { asMatcher, type MatcherResult } from "./as_matcher.ts";
export { assert, verify } from "./assert.ts";
export { eachFile } from "./golden/each_file.ts";
export { eventually, type EventuallyOptions } from "./polling/eventually.ts";
export { consistently, type ConsistentlyOptions } from "./polling/consistently.ts";
export { until, type UntilOptions } from "./polling/until.ts";
export { golden } from "./golden/golden.ts";
export type { GoldenOptions } from "./golden/options.ts";
export { inline } from "./inline/inline.ts";
export { must } from "./must.ts";
export { type BlindSpotOptions, noBlindSpots } from "./blind_spots/no_blind_spots.ts";
export type { Assertions, Verifications } from "./signatures.ts";
