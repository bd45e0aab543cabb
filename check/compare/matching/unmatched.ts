// Comparisons of two lists whose own order does not count.

import { Notice } from "../../../notice/notice.ts";
import { type Options, type Result, settings } from "../../core/options.ts";
import type { Trial } from "./augmenting.ts";
import { FastPath } from "../fast.ts";
import { Pair } from "../pair.ts";
import { pairUp } from "./pairing.ts";
import { readPolicy } from "../policy.ts";
import { unorderedMembers } from "../rules/collections.ts";
import { DIFFERENT, EQUAL, type Steps } from "../steps.ts";
import { toNotice } from "../verdict.ts";
import { Walk } from "../walk.ts";

/** Pairs each of `wants` with its own equal in `haves`, and lists the indexes left over. A notice is a misuse. */
export function unmatched(
  wants: readonly unknown[],
  haves: readonly unknown[],
  options?: Options,
): number[] | Notice {
  const policy = readPolicy(settings(options), false);
  if (policy instanceof Notice) return policy;
  const root = Pair.root([], [], policy.options.trail, policy.patterns);
  let left: number[] = [];
  // Members are always asked about first: one that finds no partner is an answer, not a failure.
  const trial: Trial = function* (i, j, isQuestion) {
    const verdict = yield root.child(i, wants[i], haves[j]).asQuestion();
    if (!isQuestion && verdict !== DIFFERENT) yield root.child(i, wants[i], haves[j]);
    return verdict;
  };
  const steps = function* (): Steps {
    left = (yield* pairUp(wants, haves, trial, root, policy, { exhaustive: true })).wants;
  };
  const walk = new Walk(policy, policy.inspects ? undefined : new FastPath());
  const verdict = walk.run(root, steps());
  return verdict === EQUAL ? left : toNotice("", verdict, root, walk, policy);
}

/** Like `explain` for two lists, whose items may come in any order. */
export function explainInAnyOrder(
  header: string,
  wants: readonly unknown[],
  haves: readonly unknown[],
  options: Options | undefined,
): Result {
  const policy = readPolicy(settings(options), false);
  if (policy instanceof Notice) return policy;
  const root = Pair.root(wants, haves, policy.options.trail, policy.patterns) as Pair<object>;
  const steps = function* (): Steps {
    yield* unorderedMembers(root, [...wants], [...haves], false, policy);
  };
  const walk = new Walk(policy, policy.inspects ? undefined : new FastPath());
  const verdict = walk.run(root, steps());
  return verdict === EQUAL ? undefined : toNotice(header, verdict, root, walk, policy);
}
