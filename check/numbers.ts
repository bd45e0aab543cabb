// Checks on numbers. NaN is a misuse in all of them: every comparison with it is false, so a
// negated check would pass.

import type { Notice } from "../notice/mod.ts";
import { isIterable, type Maybe, refuse, refuseExtra, refuseSurplus } from "./core/arguments.ts";
import { failure, show } from "./core/failure.ts";
import { at, type Options, type Result, settings } from "./core/options.ts";
import { revealTexts } from "./core/truncation.ts";
import { refuseSpent } from "./search/spent.ts";

/** What `<` can order. Numbers and bigints mix; a string compares only with a string. */
export type Ordered = number | bigint | string;

/** The options of `increasing` and `decreasing`. */
export interface SequenceOptions extends Options {
  /** With `false`, neighbours may be equal. */
  strict?: boolean;
}

/**
 * Checks that `have` differs from `want` by `tolerance` at most. An infinity is near itself only.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.epsilon(0.3, 1e-9, 0.1 + 0.2));
 * assert.ifError(check.epsilon(200, 0.01, 202, { relative: true }));
 * assert.ok(check.epsilon(200, 0.01, 202) instanceof Error);
 * ```
 */
export function epsilon(
  want: number | bigint,
  tolerance: number | bigint,
  have: Maybe<number | bigint>,
  options?: Options,
): Result {
  const wrong = refuseNumber(want, options) ?? refuseNumber(tolerance, options) ??
    refuseNumber(have, options) ?? refuseExtra(options);
  if (wrong) return wrong;
  if (tolerance < 0 || tolerance === Infinity) {
    return refuse("a tolerance must be finite, and zero or more", tolerance, options);
  }
  const gap = distance(want, have!);
  const relative = settings(options).relative === true && gap > 0;
  const error = relative ? ratio(gap, want) : gap;
  if (error <= tolerance) return;
  return failure("expected numbers to be within the tolerance", options)
    .want(show(want, options)).have(show(have, options))
    .append("tolerance", show(tolerance, options))
    .append(relative ? "relative error" : "difference", show(error, options));
}

/**
 * Checks that `have` is greater than `than`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.greater(1, 2));
 * assert.ok(check.greater(2, 2) instanceof Error);
 * ```
 */
export function greater(than: Ordered, have: Maybe<Ordered>, options?: Options): Result {
  return refusePair(than, have, options) ?? refuseExtra(options) ??
    (have! > than ? undefined : outOfOrder("greater than", than, have, options));
}

/**
 * Checks that `have` is `than` or greater.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.greaterOrEqual(2, 2n));
 * assert.ok(check.greaterOrEqual(2, 1) instanceof Error);
 * ```
 */
export function greaterOrEqual(than: Ordered, have: Maybe<Ordered>, options?: Options): Result {
  return refusePair(than, have, options) ?? refuseExtra(options) ??
    (have! >= than ? undefined : outOfOrder("at least", than, have, options));
}

/**
 * Checks that `have` is smaller than `than`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.smaller(2, 1));
 * assert.ok(check.smaller(2, 2) instanceof Error);
 * ```
 */
export function smaller(than: Ordered, have: Maybe<Ordered>, options?: Options): Result {
  return refusePair(than, have, options) ?? refuseExtra(options) ??
    (have! < than ? undefined : outOfOrder("smaller than", than, have, options));
}

/**
 * Checks that `have` is `than` or smaller.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.smallerOrEqual(2, 2));
 * assert.ok(check.smallerOrEqual(2, 3) instanceof Error);
 * ```
 */
export function smallerOrEqual(than: Ordered, have: Maybe<Ordered>, options?: Options): Result {
  return refusePair(than, have, options) ?? refuseExtra(options) ??
    (have! <= than ? undefined : outOfOrder("at most", than, have, options));
}

/**
 * Checks that `have` is greater than zero.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.positive(0.5));
 * assert.ok(check.positive(0) instanceof Error);
 * ```
 */
export function positive(have: Maybe<number | bigint>, options?: Options): Result {
  const wrong = refuseSurplus(options) ?? refuseNumber(have, options);
  if (wrong || have! > 0) return wrong;
  return failure("expected a positive number", options).have(show(have, options));
}

/**
 * Checks that `have` is smaller than zero, which `-0` is not.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.negative(-1n));
 * assert.ok(check.negative(-0) instanceof Error);
 * ```
 */
export function negative(have: Maybe<number | bigint>, options?: Options): Result {
  const wrong = refuseSurplus(options) ?? refuseNumber(have, options);
  if (wrong || have! < 0) return wrong;
  return failure("expected a negative number", options).have(show(have, options));
}

/**
 * Checks that each item of `have` is greater than the one before it.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.increasing([1, 2, 3]));
 * assert.ifError(check.increasing([1, 1, 2], { strict: false }));
 * assert.ok(check.increasing([1, 1, 2]) instanceof Error);
 * ```
 */
export function increasing(
  have: Maybe<Iterable<Maybe<Ordered>>>,
  options?: SequenceOptions,
): Result {
  return refuseSurplus(options) ??
    sequence("an increasing", (before, item) => item > before, have, options);
}

/**
 * Checks that each item of `have` is smaller than the one before it.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.decreasing([3, 2, 1]));
 * assert.ok(check.decreasing([3, 1, 2]) instanceof Error);
 * ```
 */
export function decreasing(
  have: Maybe<Iterable<Maybe<Ordered>>>,
  options?: SequenceOptions,
): Result {
  return refuseSurplus(options) ??
    sequence("a decreasing", (before, item) => item < before, have, options);
}

function sequence(
  name: string,
  follows: (before: Ordered, item: Ordered) => boolean,
  have: Maybe<Iterable<Maybe<Ordered>>>,
  options: SequenceOptions | undefined,
): Result {
  if (!isIterable(have)) return refuse("an iterable of items is needed", have, options);
  let index = 0;
  let before: Ordered | undefined;
  for (const item of have as Iterable<Ordered>) {
    if (refusePair(before ?? item, item, options)) {
      return refusePair(before ?? item, item, at(options, index));
    }
    if (
      before !== undefined &&
      (options?.strict === false ? follows(item, before) : !follows(before, item))
    ) {
      const notice = failure(`expected ${name} sequence`, at(options, index))
        .append("previous", show(before, options)).have(show(item, options));
      return revealTexts(notice, { previous: before, have: item }, options);
    }
    before = item;
    index++;
  }
  return refuseSpent(have, index, options);
}

function distance(want: number | bigint, have: number | bigint): number | bigint {
  if (want === have) return 0; // Infinity minus itself is NaN.
  if (typeof want === "number" && typeof have === "number") return Math.abs(want - have);
  // A bigint may not fit a number, so whole parts are subtracted as bigints.
  const [big, other] = (typeof want === "bigint" ? [want, have] : [have, want]) as [bigint, number];
  if (other === Infinity || other === -Infinity) return Infinity;
  const fraction = typeof other === "number" ? other % 1 : 0;
  const gap = big - BigInt(fraction === 0 ? other : Math.trunc(other));
  if (fraction !== 0) return Math.abs(Number(gap) - fraction);
  return gap < 0n ? -gap : gap;
}

function ratio(gap: number | bigint, want: number | bigint): number {
  const base = Math.abs(Number(want));
  // A bigint past the range of numbers would make every gap look like none.
  return base === Infinity ? Infinity : Number(gap) / base;
}

function refuseNumber(value: unknown, options: Options | undefined): Notice | undefined {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value))) return;
  return refuse("a number other than NaN is needed", value, options);
}

function refusePair(a: unknown, b: unknown, options: Options | undefined): Notice | undefined {
  if (typeof a === "string" && typeof b === "string") return;
  return refuseNumber(a, options) ?? refuseNumber(b, options);
}

function outOfOrder(relation: string, than: Ordered, have: unknown, options?: Options): Notice {
  const notice = failure(`expected value to be ${relation} the limit`, options)
    .append("limit", show(than, options)).have(show(have, options));
  return revealTexts(notice, { limit: than, have }, options);
}
