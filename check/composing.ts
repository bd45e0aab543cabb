// Checks made of other checks. A misuse stays a failure through all of them.

import { className, kindOf } from "../internal/kind.ts";
import { inheritReportDetails } from "../notice/report_detail.ts";
import { Notice } from "../notice/mod.ts";
import { inheritPendingUpdate, pendingUpdateOf } from "../notice/pending_update.ts";
import {
  ignoreRejection,
  isIterable,
  type Maybe,
  refuse,
  refuseExtra,
  refuseSurplus,
} from "./core/arguments.ts";
import { refuseFunction } from "./core/calling.ts";
import {
  asResult,
  failure,
  inheritUndecided,
  isInconclusive,
  isMisuse,
  misuse,
  show,
  whyUndecided,
} from "./core/failure.ts";
import { at, type Options, type Result, settings } from "./core/options.ts";
import { asFunction } from "./core/where.ts";
import { noteRead, refuseSpent } from "./search/spent.ts";

/**
 * Turns a failure into a pass and a pass into a failure. A misuse stays what it is, and a failure
 * that decided nothing, such as that of a `wait` whose condition never answered, becomes one. So
 * does that of a `wait` that was silent for the last half of its time, of a `willClose` on a stream
 * that another writer holds, and of a search that `hasNo` or `hasNoKey` would refuse.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.not(check.positive(-1)));
 * assert.ok(check.not(check.positive(1)) instanceof Error);
 * assert.ok(check.not(check.positive(NaN)) instanceof Error);
 * ```
 */
export function not(result: Result, options?: Options): Result {
  const wrong = refuseSurplus(options);
  if (wrong) return wrong;
  const notice = asResult(result, options);
  if (notice === undefined) return failure("expected the check to fail", options);
  if (!isInconclusive(notice)) return;
  if (!isMisuse(notice)) {
    return misuse(whyUndecided(notice)!, options)
      .append("failure", notice.message).wrap(notice);
  }
  return notice === result ? Notice.join(...relocate(notice, undefined, options)) : notice;
}

/**
 * Checks that `fn`, a check, passes for one of `items`. It stops at the first pass or misuse.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.some([-1, 2], check.positive));
 * assert.ok(check.some([], check.positive) instanceof Error);
 * ```
 */
export function some<V>(
  items: Maybe<Iterable<V> & object>,
  fn: (item: V) => Result,
  options?: Options,
): Result {
  const check = asFunction(fn);
  const wrong = refuseArguments(items, check, options);
  if (wrong) return wrong;
  const { maxDifferences = 20 } = settings(options);
  const reasons: Notice[] = [];
  let doubt: Notice | undefined;
  let index = 0;
  for (const item of items!) {
    const notice = asResult(check(item));
    if (notice === undefined) return void noteRead(items!, 1, true);
    if ([...notice].every(whyUndecided)) doubt ??= notice;
    if (isMisuse(notice)) return Notice.join(...relocate(notice, item, at(options, index)));
    if (reasons.length < maxDifferences) {
      reasons.push(...relocate(notice, item, at(options, index)));
    }
    index++;
  }
  const summary = failure("expected some item to pass the check", options).append("items", index);
  noteRead(items!, index);
  const notice = Notice.join(summary, ...reasons)!;
  // An undecided item might have passed, so the whole is undecided too.
  return doubt ? inheritUndecided(notice, doubt) : notice;
}

/**
 * Checks that `fn`, a check, passes for each of `items`. Each failure is reported under its index.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.every([1, 2], check.positive));
 * assert.equal(check.every([1, -2], check.positive)?.trail, "[1]");
 * ```
 */
export function every<V>(
  items: Maybe<Iterable<V> & object>,
  fn: (item: V) => Result,
  options?: Options,
): Result {
  const check = asFunction(fn);
  const wrong = refuseArguments(items, check, options);
  if (wrong) return wrong;
  const { maxDifferences = 20 } = settings(options);
  const reasons: Notice[] = [];
  let unlisted = 0;
  let index = 0;
  for (const item of items!) {
    const notice = asResult(check(item));
    // Items past `maxDifferences` are still checked, because `not` must see any misuse, and an
    // update every inline want.
    if (notice && pendingUpdateOf(notice)) {
      const members = [...notice], copies = relocate(notice, item, at(options, index));
      reasons.push(...copies.map((copy, i) => inheritPendingUpdate(copy, members[i]!)));
    } else if (notice && isMisuse(notice)) {
      return Notice.join(...relocate(notice, item, at(options, index)));
    } else if (notice && reasons.length < maxDifferences) {
      reasons.push(...relocate(notice, item, at(options, index)));
    } else if (notice) unlisted++;
    index++;
  }
  if (unlisted > 0) reasons.push(failure("more items failed", options).append("items", unlisted));
  return refuseSpent(items!, index, options) ?? Notice.join(...reasons);
}

/**
 * Checks that `predicate` returns `true` for `have`. Anything but a boolean is a misuse.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.satisfies(Number.isInteger, 2));
 * assert.ok(check.satisfies((n) => n % 2 === 1, 2) instanceof Error);
 * ```
 */
export function satisfies<V>(predicate: (have: V) => boolean, have: V, options?: Options): Result {
  if (typeof predicate !== "function") return refuse("a function is needed", predicate, options);
  const wrong = refuseExtra(options);
  if (wrong) return wrong;
  const answer: unknown = predicate(have);
  if (answer === true) return;
  ignoreRejection(answer);
  if (answer !== false) return refuse("the predicate must return a boolean", answer, options);
  const notice = failure("expected value to satisfy the predicate", options);
  if (predicate.name) notice.append("predicate", predicate.name);
  return notice.have(show(have, options));
}

function refuseArguments(items: unknown, fn: unknown, options: Options | undefined): Result {
  if (!isIterable(items)) return refuse("an iterable of items is needed", items, options);
  return refuseFunction(fn, options) ?? refuseExtra(options);
}

/** Copies a notice's members under the trail of `options`, leaving the user's notice unchanged. */
function relocate(notice: Notice, item: unknown, options: Options | undefined): Notice[] {
  // `equal` starts a trail with the class of its root, which the index replaces here.
  const root = /^(primitive|object)$/.test(kindOf(item)) ? "" : className(item as object);
  return [...notice].map((member) => {
    const copy = (isMisuse(member) ? misuse : failure)("", options);
    const rest = member.trail.slice(member.trail.split(/[.[]/)[0] === root ? root.length : 0);
    const trail = copy.trail && /^[^.[]/.test(rest) ? `${copy.trail}.${rest}` : copy.trail + rest;
    copy.setHeader(member.header).setTrail(trail).appendRows(member.rows).wrap(member);
    return inheritUndecided(inheritReportDetails(copy, member), member);
  });
}
