import { Notice } from "../../notice/notice.ts";
import { type Options, settings } from "../options.ts";
import { memberTrial } from "./collections.ts";
import { FastPath } from "./fast.ts";
import { Pair } from "./pair.ts";
import { pairUp } from "./pairing.ts";
import { readPolicy } from "./policy.ts";
import { EQUAL, type Steps } from "./steps.ts";
import { toNotice } from "./verdict.ts";
import { Walk } from "./walk.ts";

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
  const steps = function* (): Steps {
    const from = [...wants], to = [...haves];
    left =
      (yield* pairUp(from, to, memberTrial(root, from, to), root, policy, { exhaustive: true }))
        .wants;
  };
  const walk = new Walk(policy, policy.inspects ? undefined : new FastPath());
  const verdict = walk.run(root, steps());
  return verdict === EQUAL ? left : toNotice("", verdict, root, walk, policy);
}
