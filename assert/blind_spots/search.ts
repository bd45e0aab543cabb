// Tries each place of a sample until the helper notices a change, and says what it never noticed.

import { misuse } from "../../check/core/failure.ts";
import { LATE } from "../../internal/deadline.ts";
import type { Notice } from "../../notice/mod.ts";
import { brief, changesAt } from "./changes.ts";
import { blind, fixed, hung, unfinished, type Unnoticed } from "./findings.ts";
import { type Place, type Survey, trailOf } from "./survey.ts";
import type { Trial } from "./trial.ts";

/** What a search needs. */
export interface Means {
  readonly sample: () => unknown;
  readonly trial: Trial;
  readonly maxTrials: number;
  /** The time that a trial gets, as text. */
  readonly timeout: string;
  readonly isAborted: () => boolean;
}

/** `mixed` is all that is not the same throughout, and `none` what has no place to try. */
type Verdict = "blind" | "fixed" | "mixed" | "none";

/** Each costs the whole timeout. */
const MAX_HANGS = 2;

/** One search for blind spots. */
export class Search {
  readonly #means: Means;
  readonly #survey: Survey;
  readonly #findings: Notice[] = [];
  readonly #changed = new WeakSet<object>();
  #trials = 0;
  #hangs = 0;
  /** Why the search ended early. */
  #end: Notice | undefined;

  constructor(survey: Survey, means: Means) {
    this.#survey = survey;
    this.#means = means;
  }

  /** Searches, and returns all that there is to say. */
  async run(): Promise<Notice[]> {
    const verdict = await this.#visit(this.#survey.root);
    if (verdict === "none") this.#end = misuse("skipTrails leaves no place to change");
    // First, since a long message loses its end.
    return this.#end ? [this.#end, ...this.#findings] : this.#findings;
  }

  async #visit(place: Place): Promise<Verdict> {
    if (!place.inner) return await this.#report(place);
    await undefined; // Keeps the stack flat, however deep the sample is.
    const start = this.#findings.length;
    const verdicts = new Set<Verdict>();
    for (const inner of place.inner) {
      if (this.#end) return "mixed";
      verdicts.add(await this.#visit(inner));
    }
    verdicts.delete("none");
    if (verdicts.size === 0) return "none";
    if (this.#end || !place.parent) return "mixed";
    const isAll = (verdict: Verdict) => verdicts.size === 1 && verdicts.has(verdict);
    if (isAll("fixed") && !place.inner.some(({ slot, inner }) => slot.isPrivate || inner)) {
      if (place.inner.length > 1) this.#findings.splice(start, Infinity, fixed(place));
      return "fixed";
    }
    if (!isAll("blind") && !place.isAlias) return "mixed";
    const own = await this.#try(place);
    if (own === undefined || own.tried.length === 0) return "mixed";
    if (isAll("blind")) this.#findings.length = start;
    this.#findings.push(blind(place, own, isAll("blind")));
    return isAll("blind") && !own.sawDrop ? "blind" : "mixed";
  }

  async #report(leaf: Place): Promise<Verdict> {
    const own = await this.#try(leaf);
    if (own === undefined) return "mixed";
    const isFixed = own.tried.length === 0;
    this.#findings.push(isFixed ? fixed(leaf) : blind(leaf, own, false));
    return isFixed ? "fixed" : own.sawDrop ? "mixed" : "blind";
  }

  /** The changes that went unnoticed, or `undefined` if one did not, or no more may be tried. */
  async #try(place: Place): Promise<Unnoticed | undefined> {
    const own: Unnoticed = { tried: [], sawDrop: false };
    for (let index = 0, count = 1; index < count; index++) {
      if (this.#means.isAborted()) {
        return this.#stop(unfinished(place, "the test's signal aborted"));
      }
      const box: [unknown] = [await this.#means.sample()];
      const changes = changesAt(place, box);
      if (!changes) return this.#misuse("every sample must have the same shape", place);
      const change = changes[index];
      count = changes.length;
      if (change === undefined) break;
      if (change.isFutile) continue;
      if (this.#isShared(change.target)) return this.#refuseShared(place, change.target);
      const words = change.apply();
      if (words === undefined) continue;
      this.#changed.add(change.target);
      try {
        if (this.#trials++ >= this.#means.maxTrials) {
          return this.#stop(unfinished(place, `maxTrials is ${this.#means.maxTrials}`));
        }
        const outcome = await this.#means.trial(box[0]);
        if (outcome === LATE) return this.#hang(place, words);
        if (!outcome.failed) own.tried.push(words);
        else if (change.isDrop && own.tried.length > 0) own.sawDrop = true;
        else return;
      } finally {
        change.undo?.();
      }
    }
    return own;
  }

  /** Whether a change would outlast its trial. */
  #isShared(target: object): boolean {
    return this.#survey.objects.has(target) || this.#changed.has(target);
  }

  #refuseShared(place: Place, target: object): undefined {
    const cause = "each sample must be made anew, but this object is in two of them";
    this.#misuse(cause, this.#survey.objects.get(target) ?? place);
    this.#end!.append("hint", "copy it in the function that makes the sample, or skip its trail");
  }

  #misuse(cause: string, place: Place): undefined {
    this.#stop(misuse(cause).setTrail(trailOf(place)).append("value", brief(place.pair.want)));
  }

  #hang(place: Place, words: string): undefined {
    if (this.#means.isAborted()) return this.#stop(unfinished(place, "the test's signal aborted"));
    this.#findings.push(hung(place, words, this.#means.timeout));
    if (++this.#hangs >= MAX_HANGS) this.#stop(unfinished(place, "the helper hung twice"));
  }

  #stop(why: Notice): undefined {
    this.#end = why;
  }
}
