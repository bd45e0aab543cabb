// Matches two lists one to one, and finds a full pairing whenever there is one. Members are sorted
// into buckets by a fingerprint that equal values share, so that each is tried against few others.

import { Matching, type Trial } from "./augmenting.ts";
import { fingerprints } from "./hash.ts";
import type { Pair } from "../pair.ts";
import type { Policy } from "../policy.ts";
import { DIFFERENT, type Steps } from "../steps.ts";

/** The indexes of the members that have no partner. */
export interface Leftovers {
  wants: number[];
  haves: number[];
}

interface Bucket extends Leftovers {
  /** How deep the fingerprints went that made this bucket; `Infinity` if deeper would not help. */
  depth: number;
}

interface PairingOptions {
  /** List every member without a partner, even when the verdict is already known. */
  exhaustive?: boolean;
  /** Compare each matched pair again so that its verdict counts. */
  confirm?: boolean;
}

// Fingerprints start shallow: that is cheap, and keeps a parent that all members point back to
// from making them all look changed.
const DEEPENING = 2;
/** Down to here, a deeper fingerprint is cheaper than trying a wrong partner, which may be cyclic. */
const EAGER_DEPTH = 4;
const LAST_DEPTH = 256;

/** Pairs `wants` with `haves`, which are used for their fingerprints only. */
export function* pairUp(
  wants: readonly unknown[],
  haves: readonly unknown[],
  trial: Trial,
  pair: Pair,
  policy: Policy,
  { exhaustive, confirm }: PairingOptions = {},
): Steps<Leftovers> {
  const maxUnmatched = exhaustive ? Infinity : pair.quiet ? 1 : policy.maxDifferences + 1;
  const left: Leftovers = { wants: [], haves: [] };
  const comparesShared = confirm || policy.inspects || policy.partial ||
    policy.effects.some((effect) => !effect.isTransitive);
  const all: Bucket = { wants: [...wants.keys()], haves: [...haves.keys()], depth: 0 };
  const pending: Iterator<Bucket, void>[] = [[all].values()];
  while (pending.length > 0 && !(maxUnmatched === 1 && left.wants.length > 0)) {
    let bucket = pending.at(-1)!.next().value;
    if (bucket === undefined) {
      pending.pop();
      continue;
    }
    const size = bucket.wants.length + bucket.haves.length;
    // A single candidate is compared directly, so that no rule stays suspended for its verdict.
    if (bucket.wants.length === 1 && size === 2) {
      if ((yield* trial(bucket.wants[0]!, bucket.haves[0]!, false)) !== DIFFERENT) continue;
      left.wants.push(bucket.wants[0]!);
      left.haves.push(bucket.haves[0]!);
      continue;
    }
    if (bucket.depth > 0 && !comparesShared) bucket = withoutShared(bucket, wants, haves);
    // Below the eager depth, a bucket is split again only when trying its members gets costly.
    const isFinal = bucket.depth >= LAST_DEPTH || bucket.wants.length * bucket.haves.length === 0;
    const misses = isFinal ? Infinity : bucket.depth >= EAGER_DEPTH ? 2 * size + 8 : -1;
    const matching = new Matching(bucket.wants, bucket.haves, trial, misses);
    if (!(yield* matching.run(maxUnmatched))) {
      pending.push(split(bucket, wants, haves, pair, policy));
      continue;
    }
    if (confirm || matching.sawUnsure || (policy.options.trailLog && !pair.quiet)) {
      for (const [j, i] of matching.taken) yield* trial(i, j, false);
    }
    for (const i of matching.unmatched) left.wants.push(i);
    for (const j of matching.free) left.haves.push(j);
  }
  left.wants.sort((a, b) => a - b);
  left.haves.sort((a, b) => a - b);
  return left;
}

/** Removes the members that both sides hold, each of which is its own partner. */
function withoutShared(
  bucket: Bucket,
  wants: readonly unknown[],
  haves: readonly unknown[],
): Bucket {
  const indexes = new Map(bucket.haves.map((j) => [haves[j], j]));
  const shared = new Set<number>();
  const rest = bucket.wants.filter((i) => {
    const j = indexes.get(wants[i]);
    return j === undefined || shared.has(j) || !shared.add(j);
  });
  return { wants: rest, haves: bucket.haves.filter((j) => !shared.has(j)), depth: bucket.depth };
}

/** Splits a bucket by deeper fingerprints. Parts are yielded one at a time, to save memory. */
function* split(
  bucket: Bucket,
  wants: readonly unknown[],
  haves: readonly unknown[],
  pair: Pair,
  policy: Policy,
): Generator<Bucket, void> {
  const tried = Math.max(DEEPENING * bucket.depth, 1);
  const found = fingerprints(
    bucket.wants.map((i) => wants[i]),
    bucket.haves.map((j) => haves[j]),
    tried,
    pair,
    policy,
    true,
  );
  if (found === undefined) return yield { ...bucket, depth: Infinity };
  const prints = found.wants.concat(found.haves), count = found.wants.length;
  const order = prints.map((_, at) => at);
  if (policy.options.epsilon !== undefined) {
    // Numbers are then left out of a fingerprint; sorted, near ones meet first.
    order.sort((a, b) => found.weights[a]! - found.weights[b]!);
  }
  // The members with one fingerprint form a chain, in order.
  const first = new Map<number, number>(), next = new Array<number | undefined>(prints.length);
  for (let i = order.length - 1; i >= 0; i--) {
    const at = order[i]!;
    next[at] = first.get(prints[at]!);
    first.set(prints[at]!, at);
  }
  const isTaken = new Uint8Array(prints.length);
  for (let i = 0; i < order.length; i++) {
    const start = order[i]!;
    if (isTaken[start]) continue;
    const part: Bucket = { wants: [], haves: [], depth: found.isWhole ? Infinity : tried };
    for (let at: number | undefined = start; at !== undefined; at = next[at]) {
      isTaken[at] = 1;
      if (at < count) part.wants.push(bucket.wants[at]!);
      else part.haves.push(bucket.haves[at - count]!);
    }
    yield part;
  }
}
