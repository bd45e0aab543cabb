// Maximum bipartite matching. A member may fit several others, so one that finds no free partner
// looks for a chain of earlier pairs to shift (an augmenting path).

import { EQUAL, type Steps, UNSURE, type Verdict } from "../steps.ts";

/**
 * Compares `wants[i]` with `haves[j]`. With `isQuestion`, the verdict is only returned. Otherwise
 * it counts for the whole comparison, unless the trial returns `DIFFERENT` to refuse the pairing.
 */
export type Trial = (i: number, j: number, isQuestion: boolean) => Steps<Verdict>;

/** The matching of some wanted members with their candidates. */
export class Matching {
  /** From the index of a matched `have` to that of its `want`. */
  readonly taken = new Map<number, number>();
  /** Last to first, so that taking the next in order costs nothing. */
  readonly free: number[];
  unmatched: number[];
  sawUnsure = false;
  readonly #trial: Trial;
  #missesLeft: number;

  constructor(wants: number[], haves: number[], trial: Trial, misses: number) {
    this.free = haves.toReversed();
    this.unmatched = wants;
    this.#trial = trial;
    this.#missesLeft = misses;
  }

  /** Matches until `maxUnmatched` members have failed. Returns false if it ran out of misses first. */
  *run(maxUnmatched: number): Steps<boolean> {
    // Partners that are surely equal are preferred to those that only might be.
    for (const worst of [EQUAL, UNSURE] as const) {
      const failed: number[] = [];
      for (const i of this.unmatched) {
        // Those not tried are not listed: they may well have a partner.
        if (failed.length >= maxUnmatched && (worst === UNSURE || !this.sawUnsure)) break;
        if (!(yield* this.#findPartner(i, worst))) failed.push(i);
        if (this.#missesLeft < 0) return false;
      }
      this.unmatched = failed;
      if (!this.sawUnsure) break;
    }
    return true;
  }

  *#findPartner(start: number, worst: Verdict): Steps<boolean> {
    // Each link is a want, and the partner that it gives up to the link before it.
    interface Link {
      want: number;
      gives?: number;
      to?: Link;
    }
    const links: Link[] = [{ want: start }];
    let reached: Set<number> | undefined;
    for (const link of links) {
      for (let at = this.free.length - 1; at >= 0 && this.#missesLeft >= 0; at--) {
        if (!this.#accepts(yield* this.#trial(link.want, this.free[at]!, true), worst)) continue;
        let partner: number | undefined = this.free.splice(at, 1)[0];
        for (let step: Link | undefined = link; step; partner = step.gives, step = step.to) {
          this.taken.set(partner!, step.want);
        }
        return true;
      }
      if (this.free.length === 0) return false;
      for (const [j, want] of this.taken) {
        if (this.#missesLeft < 0) return false;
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
    if (verdict > worst) this.#missesLeft--;
    return verdict <= worst;
  }
}
