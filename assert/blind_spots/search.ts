// Tries each place of a sample until the helper notices a change, and lists those where it did not.

import { misuse } from "../../check/core/failure.ts";
import { LATE } from "../../internal/deadline.ts";
import type { Notice } from "../../notice/mod.ts";
import { thrownIn } from "../../tester/report/thrown_error.ts";
import type { Outcome } from "../../tester/run/attempt.ts";
import { brief, type Change, type ChangeKind, changesAt } from "./changes.ts";
import { hasEngineClass, isMissingValueError } from "./crashes.ts";
import { Draft } from "./draft.ts";
import { blind, type Finding, hung, unchangeable, unfinished, type Unnoticed } from "./findings.ts";
import { ABSENT } from "./slots.ts";
import { type Place, type Survey, trailOf } from "./survey.ts";
import type { Trial } from "./trial.ts";

/** What a search needs. */
export interface SearchSetup {
  readonly sample: () => unknown;
  readonly trial: Trial;
  readonly strict: boolean;
  readonly maxTrials: number;
  /** The time that a trial gets, as text. */
  readonly timeout: string;
  readonly isAborted: () => boolean;
}

/** What a search found. */
export interface SearchResult {
  readonly findings: Finding[];
  /** The leaves at which the helper noticed a change. */
  readonly seen: Place[];
  /** Why the search ended early. */
  readonly end: Notice | undefined;
}

/**
 * What holds for a place and all in it. `blind` and `unchangeable` let its findings be merged into
 * one, `mixed` does not, and `empty` means that it has no place to try.
 */
type Verdict = "blind" | "unchangeable" | "mixed" | "empty";

/** Each costs the whole timeout. */
const MAX_HANGS = 2;

const ABORTED = "the test's signal aborted";

/** One search for blind spots. */
export class Search {
  readonly #setup: SearchSetup;
  readonly #survey: Survey;
  readonly #findings: Finding[] = [];
  readonly #seen: Place[] = [];
  readonly #changed = new WeakSet<object>();
  /** For each rebuilt container, whether the helper passes when it is rebuilt with no change. */
  readonly #acceptsCopy = new Map<Place | undefined, boolean>();
  #trials = 0;
  #hangs = 0;
  #end: Notice | undefined;

  constructor(survey: Survey, setup: SearchSetup) {
    this.#survey = survey;
    this.#setup = setup;
  }

  /** Runs the search. */
  async run(): Promise<SearchResult> {
    const verdict = await this.#visit(this.#survey.root);
    if (verdict === "empty") this.#end = misuse("skipTrails leaves no place to change");
    return { findings: this.#findings, seen: this.#seen, end: this.#end };
  }

  async #visit(place: Place): Promise<Verdict> {
    if (!place.inner) return await this.#visitLeaf(place);
    await undefined; // Keeps the stack flat, however deep the sample is.
    const start = this.#findings.length;
    const verdicts = new Set<Verdict>();
    for (const inner of place.inner) {
      if (this.#end) return "mixed";
      verdicts.add(await this.#visit(inner));
    }
    verdicts.delete("empty");
    if (verdicts.size === 0) return "empty";
    if (this.#end || !place.parent || !place.isWanted) return "mixed";
    const isAll = (verdict: Verdict) => verdicts.size === 1 && verdicts.has(verdict);
    if (isAll("unchangeable") && !place.inner.some(({ slot, inner }) => slot.isPrivate || inner)) {
      const merged = unchangeable(place, this.#acceptsCopy.get(place) === false);
      if (place.inner.length > 1) this.#findings.splice(start, Infinity, merged);
      return "unchangeable";
    }
    const isAllBlind = isAll("blind");
    if (!isAllBlind && !place.isAlias) return "mixed";
    const own = await this.#tryChanges(place);
    if (own === undefined || own.tried.length === 0) return "mixed";
    if (isAllBlind) {
      // The helper needs the container, so the findings inside it say more than one for the whole.
      if (own.crash || own.noticed === "removal") return "mixed";
      this.#findings.length = start;
    }
    this.#findings.push(blind(place, own, isAllBlind));
    return isAllBlind && !own.noticed ? "blind" : "mixed";
  }

  async #visitLeaf(leaf: Place): Promise<Verdict> {
    const own = await this.#tryChanges(leaf);
    if (own === undefined) {
      if (!this.#end && this.#findings.at(-1)?.place !== leaf) this.#seen.push(leaf);
      return "mixed";
    }
    if (own.tried.length === 0) {
      this.#findings.push(unchangeable(leaf, own.rejectsCopy));
      return "unchangeable";
    }
    this.#findings.push(blind(leaf, own, false));
    return own.noticed || own.crash ? "mixed" : "blind";
  }

  /** The changes that went unnoticed, or `undefined` if the place is seen or the helper hung. */
  async #tryChanges(place: Place): Promise<Unnoticed | undefined> {
    const own: Unnoticed = { tried: [] };
    for (let index = 0, changes: Change[] | undefined; !own.noticed; index++) {
      while (changes?.[index]?.needsCrash && !own.crash) index++;
      if (changes && index >= changes.length) break;
      if (this.#setup.isAborted()) return this.#stop(unfinished(place, ABORTED));
      const draft = new Draft(await this.#setup.sample(), this.#survey, this.#changed);
      const value = await draft.valueAt(place);
      if (value === ABSENT) return this.#misuse("every sample must have the same shape", place);
      const change = (changes = changesAt(place, value, this.#setup.strict))[index];
      if (change === undefined || (change.needsCrash && !own.crash)) continue;

      const tried = await this.#runTrial(draft, change, place);
      if (this.#end) return;
      if (tried === undefined) continue;
      const { words, result } = tried, { kind } = change;
      if (result === LATE) return this.#hang(place, words);
      const crash = this.#crashIn(result, kind, place);
      if (!result.failed || crash) {
        own.crash ??= crash;
        if (!change.needsCrash) own.tried.push(words);
      } else if (draft.isRebuilt && !await this.#passesOnCopy(change)) {
        return { tried: [], rejectsCopy: true };
      } else if (this.#showsCheck(kind, place, own)) return;
      else own.noticed = kind;
    }
    return own;
  }

  /** Runs the helper on the changed sample. Returns `undefined` if the change could not be made. */
  async #runTrial(
    draft: Draft,
    change: Change,
    place: Place,
  ): Promise<{ words: string; result: Outcome | typeof LATE } | undefined> {
    try {
      const words = await draft.apply(change);
      if (draft.shared) return this.#refuseShared(place, draft.shared);
      if (words === undefined) return;
      const { maxTrials, trial } = this.#setup;
      if (++this.#trials > maxTrials) {
        return this.#stop(unfinished(place, `maxTrials is ${maxTrials}`));
      }
      return { words, result: await trial(draft.sample) };
    } finally {
      draft.undo();
    }
  }

  /** The engine's error, if the helper failed only by using what the change took away. */
  #crashIn({ entries }: Outcome, kind: ChangeKind, place: Place): Error | undefined {
    if (kind === "value" || (kind === "cut" && !this.#setup.strict)) return;
    // A crash shows that the helper follows this reference. The object's content is tried apart.
    if (place.isAlias) return;
    const isCrash = kind === "type" ? hasEngineClass : isMissingValueError;
    const thrown = thrownIn(entries);
    return thrown.every(isCrash) ? thrown[0] : undefined;
  }

  /** Whether the helper's failure on a change of this kind makes the place count as seen. */
  #showsCheck(kind: ChangeKind, place: Place, { tried }: Unnoticed): boolean {
    if (tried.length === 0) return true;
    if (kind !== "removal" && kind !== "type") return kind !== "drop";
    return !this.#setup.strict || place.slot.isFlag === true;
  }

  /** A helper that fails on any copy would seem to notice every change that is made in one. */
  async #passesOnCopy(change: Change): Promise<boolean> {
    if (!this.#acceptsCopy.has(change.container)) {
      const draft = new Draft(await this.#setup.sample(), this.#survey, this.#changed);
      await draft.apply({ ...change, apply: () => "copied" });
      const result = await this.#setup.trial(draft.sample);
      this.#acceptsCopy.set(change.container, result !== LATE && !result.failed);
    }
    return this.#acceptsCopy.get(change.container)!;
  }

  #refuseShared(place: Place, target: object): undefined {
    const cause = "each sample must be made anew, but this object is in two of them";
    this.#misuse(cause, this.#survey.references.get(target)?.[0] ?? place);
    this.#end!.append("hint", "copy it in the function that makes the sample, or skip its trail");
  }

  #misuse(cause: string, place: Place): undefined {
    this.#stop(misuse(cause).setTrail(trailOf(place)).append("value", brief(place.pair.want)));
  }

  #hang(place: Place, words: string): undefined {
    if (this.#setup.isAborted()) return this.#stop(unfinished(place, ABORTED));
    this.#findings.push(hung(place, words, this.#setup.timeout));
    if (++this.#hangs >= MAX_HANGS) this.#stop(unfinished(place, "the helper hung twice"));
  }

  #stop(why: Notice): undefined {
    this.#end = why;
  }
}
