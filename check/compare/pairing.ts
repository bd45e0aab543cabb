// Matches two lists one to one, and finds a full pairing whenever there is one.
//
// Members are sorted into buckets by a fingerprint that equal values share, so that each is tried
// against few others. Within a bucket a member may fit several, so one that finds no free partner
// looks for a chain of earlier pairs to shift (an augmenting path).

import { fingerprints } from "./hash.ts";
import type { Pair } from "./pair.ts";
import type { Policy } from "./policy.ts";
import { DIFFERENT, EQUAL, type Steps, UNSURE, type Verdict } from "./steps.ts";

/**
 * Compares the wanted member `i` with `j`. If it `asks`, the verdict is only returned. Otherwise the
 * two are partners and the verdict counts, unless the trial returns `DIFFERENT` to refuse that.
 */
export type Trial = (i: number, j: number, asks: boolean) => Steps<Verdict>;

/** The indexes of the members that have no partner. */
export interface Leftovers {
  wants: number[];
  haves: number[];
}

interface Bucket extends Leftovers {
  /** How deep the fingerprints went that made this bucket; `Infinity` if deeper is no use. */
  depth: number;
}

interface Manner {
  /** Go on past members without a partner, though the verdict is already clear. */
  exhaustive?: boolean;
  /** Compare each matched pair again so that its verdict counts. */
  confirm?: boolean;
}

// Fingerprints start shallow: that is cheap, and keeps a parent that all members point back to
// from making them all look changed.
const DEEPENING = 4;
const LAST_DEPTH = 256;

/** Pairs `wants` with `haves`, which are used for their fingerprints only. */
export function* pairUp(
  wants: readonly unknown[],
  haves: readonly unknown[],
  trial: Trial,
  pair: Pair,
  policy: Policy,
  { exhaustive, confirm }: Manner = {},
): Steps<Leftovers> {
  const patience = exhaustive ? Infinity : pair.quiet ? 1 : policy.maxDifferences + 1;
  const left: Leftovers = { wants: [], haves: [] };
  const all = { wants: [...wants.keys()], haves: [...haves.keys()], depth: 0 };
  // A member that both sides share is its own partner, unless an option could prefer another.
  const pending = [confirm || policy.fuzzy || policy.inspects ? all : withoutShared(wants, haves)];
  for (let bucket = pending.pop(); bucket !== undefined; bucket = pending.pop()) {
    const size = bucket.wants.length + bucket.haves.length;
    // With one candidate there is nothing to ask, and so no rule is left waiting for the answer.
    if (bucket.wants.length === 1 && size === 2) {
      if ((yield* trial(bucket.wants[0]!, bucket.haves[0]!, false)) !== DIFFERENT) continue;
      left.wants.push(bucket.wants[0]!);
      left.haves.push(bucket.haves[0]!);
      continue;
    }
    // After the first split, a bucket is split again only when trying its members gets costly.
    const isFinal = bucket.depth >= LAST_DEPTH || bucket.wants.length * bucket.haves.length === 0;
    const misses = isFinal ? Infinity : bucket.depth > 0 ? 2 * size + 8 : -1;
    const matching = new Matching(bucket, trial, misses);
    if (!(yield* matching.run(patience))) {
      for (const part of split(bucket, wants, haves, pair, policy)) pending.push(part);
      continue;
    }
    if (confirm || matching.sawUnsure || (policy.options.trailLog && !pair.quiet)) {
      for (const [j, i] of matching.taken) yield* trial(i, j, false);
    }
    for (const i of matching.unmatched) left.wants.push(i);
    for (const j of matching.free) left.haves.push(j);
    if (patience === 1 && left.wants.length > 0) break;
  }
  left.wants.sort((a, b) => a - b);
  left.haves.sort((a, b) => a - b);
  return left;
}

function withoutShared(wants: readonly unknown[], haves: readonly unknown[]): Bucket {
  const indexes = new Map(haves.map((member, j) => [member, j]));
  const shared = new Set<number>();
  const rest = [...wants.keys()].filter((i) => {
    const j = indexes.get(wants[i]);
    return j === undefined || shared.has(j) || !shared.add(j);
  });
  return { wants: rest, haves: [...haves.keys()].filter((j) => !shared.has(j)), depth: 0 };
}

function split(
  bucket: Bucket,
  wants: readonly unknown[],
  haves: readonly unknown[],
  pair: Pair,
  policy: Policy,
): Bucket[] {
  const tried = Math.max(DEEPENING * bucket.depth, 1);
  const prints = fingerprints(
    bucket.wants.map((i) => wants[i]),
    bucket.haves.map((j) => haves[j]),
    tried,
    pair,
    policy,
  );
  if (prints === undefined) return [{ ...bucket, depth: Infinity }];
  const depth = prints.isWhole ? Infinity : tried;
  const parts = new Map<number, Bucket>();
  for (const side of ["wants", "haves"] as const) {
    const order = [...bucket[side].keys()], weights = prints.weights[side];
    // Under `epsilon` numbers are left out of a fingerprint; sorted, near ones meet first.
    if (policy.options.epsilon !== undefined) order.sort((a, b) => weights[a]! - weights[b]!);
    for (const at of order) {
      const print = prints[side][at]!;
      if (!parts.has(print)) parts.set(print, { wants: [], haves: [], depth });
      parts.get(print)![side].push(bucket[side][at]!);
    }
  }
  return [...parts.values()].reverse();
}

/** The matching within one bucket. */
class Matching {
  /** From the index of a matched `have` to that of its `want`. */
  readonly taken = new Map<number, number>();
  /** Last to first, so that taking the next in order costs nothing. */
  readonly free: number[];
  unmatched: number[];
  sawUnsure = false;
  readonly #trial: Trial;
  #misses: number;

  constructor(bucket: Bucket, trial: Trial, misses: number) {
    this.free = bucket.haves.toReversed();
    this.unmatched = bucket.wants;
    this.#trial = trial;
    this.#misses = misses;
  }

  /** Matches until `patience` members have failed. Returns false if it ran out of misses first. */
  *run(patience: number): Steps<boolean> {
    // Partners that are surely equal are preferred to those that only might be.
    for (const worst of [EQUAL, UNSURE] as const) {
      const failed: number[] = [];
      for (const i of this.unmatched) {
        const givesUp = failed.length >= patience && (worst === UNSURE || !this.sawUnsure);
        if (givesUp || !(yield* this.#place(i, worst))) failed.push(i);
        if (this.#misses < 0) return false;
      }
      this.unmatched = failed;
      if (!this.sawUnsure) break;
    }
    return true;
  }

  *#place(start: number, worst: Verdict): Steps<boolean> {
    // Each link is a want, and the partner that it gives up to the link before it.
    interface Link {
      want: number;
      gives?: number;
      to?: Link;
    }
    const links: Link[] = [{ want: start }];
    let reached: Set<number> | undefined;
    for (const link of links) {
      for (let at = this.free.length - 1; at >= 0 && this.#misses >= 0; at--) {
        if (!this.#accepts(yield* this.#trial(link.want, this.free[at]!, true), worst)) continue;
        let partner: number | undefined = this.free.splice(at, 1)[0];
        for (let step: Link | undefined = link; step; partner = step.gives, step = step.to) {
          this.taken.set(partner!, step.want);
        }
        return true;
      }
      if (this.free.length === 0) return false;
      for (const [j, want] of this.taken) {
        if (this.#misses < 0) return false;
        if ((reached ??= new Set()).has(j)) continue;
        if (!this.#accepts(yield* this.#trial(link.want, j, true), worst)) continue;
        reached.add(j);
        links.push({ want, gives: j, to: link });
      }
    }
    return false;
  }

  #accepts(verdict: Verdict, worst: Verdict): boolean {
    this.sawUnsure ||= verdict === UNSURE;
    if (verdict > worst) this.#misses--;
    return verdict <= worst;
  }
}
