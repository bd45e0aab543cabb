// Runs the user's own checks: trail checkers, `where`, asymmetric matchers and type checkers.

import { isMatcher } from "../../../internal/matchers.ts";
import { asResult, isMisuse } from "../../core/failure.ts";
import type { Checker } from "../../core/options.ts";
import { conditionOf } from "../../core/where.ts";
import type { Pair } from "../pair.ts";
import { type Policy, typeChecker } from "../policy.ts";
import { DIFFERENT, EQUAL, type Finding, UNSURE } from "../steps.ts";
import { type CompareInside, runMatcher } from "./matchers.ts";

const MATCHER = "matcher";

const running: { checker: Checker; pair: Pair }[] = [];

/** Runs the custom check for a pair, or returns `undefined` if it has none. */
export function runCustomCheck(
  pair: Pair,
  policy: Policy,
  compareInside: CompareInside,
): typeof EQUAL | Finding | undefined {
  const checker = findChecker(pair, policy);
  if (checker === undefined) return;
  if (checker === MATCHER) return runMatcher(pair, compareInside);
  // The comparison logs this trail and adds the comment itself.
  const options = { ...policy.options, trail: pair.trail, trailLog: undefined, comment: undefined };
  running.push({ checker, pair });
  try {
    const notice = asResult(checker(pair.want, pair.have, options), options);
    if (notice === undefined) return EQUAL;
    return { verdict: isMisuse(notice) ? UNSURE : DIFFERENT, pair, notice };
  } finally {
    running.pop();
  }
}

function findChecker(pair: Pair, policy: Policy): Checker | typeof MATCHER | undefined {
  const byTrail = pair.stays ? undefined : pair.cursor?.actions[0] as Checker | undefined;
  if (byTrail !== undefined && !isDelegating(byTrail, pair)) return byTrail;
  const condition = conditionOf(pair.want);
  if (condition !== undefined) return (_, have, options) => condition(have, options);
  if (pair.want !== pair.have && isMatcher(pair.want)) return MATCHER;
  const byType = policy.inspects ? typeChecker(policy, pair.want, pair.have) : undefined;
  return byType !== undefined && !isDelegating(byType, pair) ? byType : undefined;
}

// A checker may call `equal` on the values it was given, which must not call that checker again.
function isDelegating(checker: Checker, pair: Pair): boolean {
  return pair.depth === 0 && running.some((call) =>
    call.checker === checker &&
    (call.pair.trail === pair.trail || call.pair.want === pair.want ||
      Object(pair.want) !== pair.want)
  );
}
