// Drives the rules over two values with a stack of its own, and collects what they find.

import type { FastPath } from "./fast.ts";
import { Memo, type Visit } from "./memo.ts";
import { DEEP, Pair } from "./pair.ts";
import { type Policy, readPolicy } from "./policy.ts";
import { compareObjects, settle } from "./rules/rules.ts";
import {
  DIFFERENT,
  doubt,
  EQUAL,
  type Finding,
  type Steps,
  unreadable,
  UNSURE,
  type Verdict,
} from "./steps.ts";

interface Frame extends Visit {
  /** The rule, until it has finished. */
  steps: Steps | undefined;
  /** Where this frame's pairs start in the list of deferred pairs. */
  readonly deferredStart: number;
  readonly startedAt: number;
}

/** A pair that took more steps than this is remembered. */
const REMEMBER_AFTER_STEPS = 32;
// Past any of these limits, a value is treated as infinite. They keep a walk within about 1 GB.
const MAX_DEPTH = 2_500_000;
const MAX_FRESH = 10_000;
const MAX_WAITING = 100_000;

/** Compares values inside a matcher, as leniently as `toEqual` would and with none of the options. */
function compareInside(want: unknown, have: unknown): boolean | Finding {
  const options = { ignoreUndefined: true, ignoreClasses: true, maxDifferences: 1 };
  const walk = new Walk(readPolicy(options, false) as Policy, undefined);
  const root = Pair.root(want, have, undefined, []), verdict = walk.run(root);
  if (verdict !== UNSURE) return verdict === EQUAL;
  return walk.doubts[0] ?? doubt(root, "a value changed while it was being compared");
}

/** One comparison. */
export class Walk {
  /** The differences, up to one more than the policy reports. */
  readonly differences: Finding[] = [];
  /** The pairs that could not be compared. */
  readonly doubts: Finding[] = [];

  readonly #policy: Policy;
  readonly #fast: FastPath | undefined;
  readonly #memo = new Memo();
  readonly #stack: Frame[] = [];
  /** Pairs of objects to compare once the rule that yielded them has finished. */
  readonly #deferred: Pair[] = [];
  /** How many frames have a rule that has not finished. */
  #waiting = 0;
  #work = 0;
  #isEndless = false;

  constructor(policy: Policy, fast: FastPath | undefined) {
    this.#policy = policy;
    this.#fast = fast;
  }

  /** Compares `root`, or runs `steps` of the caller's own at its place. */
  run(root: Pair, steps?: Steps): Verdict {
    const stack = this.#stack;
    let verdict = steps ? this.#push(root, steps) : this.#enter(root);
    while (stack.length > 0) {
      if (this.differences.length > this.#policy.maxDifferences) return DIFFERENT;
      const frame = stack[stack.length - 1]!;
      const isSettled = frame.verdict === DIFFERENT && frame.pair.quiet;
      if (!isSettled && frame.steps !== undefined) verdict = this.#resume(frame, verdict!);
      else if (!isSettled && this.#deferred.length > frame.deferredStart) {
        this.#open(this.#deferred.pop()!);
      } else verdict = this.#leave(frame);
    }
    return verdict!;
  }

  /** Gives a rule the verdict it waits for, and acts on its next step. */
  #resume(frame: Frame, verdict: Verdict): Verdict | undefined {
    let step: Pair | Finding | Verdict | void;
    try {
      step = frame.steps!.next(verdict).value;
    } catch (error) {
      step = unreadable(frame.pair, error);
    }
    if (step instanceof Pair) return this.#enter(step);
    if (step !== undefined) {
      return this.#count(typeof step === "number" ? step : this.#record(step));
    }
    frame.steps = undefined;
    this.#waiting--;
  }

  /** Gives the verdict on a pair, or starts a frame for it and returns `undefined`. */
  #enter(pair: Pair): Verdict | undefined {
    this.#work++;
    const settled = settle(pair, this.#policy, compareInside);
    if (settled !== undefined) {
      return this.#count(settled === EQUAL ? EQUAL : this.#record(settled), pair);
    }
    if (pair.depth < DEEP || pair.isQuestion) return this.#open(pair);
    // A suspended rule takes a kilobyte, too much for a million levels. At this depth the rule gets
    // EQUAL and finishes first. The pair is compared afterwards, and counts against the same frame.
    this.#deferred.push(pair);
    return EQUAL;
  }

  #open(pair: Pair): Verdict | undefined {
    const known = this.#recall(pair);
    if (known !== undefined) return this.#count(known, pair);
    pair.fastResult ??= this.#fast?.part(pair.want, pair.have, pair.depth);
    if (pair.fastResult === true) return EQUAL;
    const isTooFar = pair.depth > MAX_DEPTH || pair.fresh > MAX_FRESH ||
      this.#waiting > MAX_WAITING;
    if (isTooFar && !this.#isEndless) {
      this.#isEndless = true;
      const reason = "the values have no end, or getters keep making new objects";
      this.doubts.unshift(doubt(this.#stack[3]!.pair, reason));
    }
    if (this.#isEndless) return this.#count(UNSURE, pair);
    return this.#push(pair, compareObjects(pair as Pair<object>, this.#policy, this.#fast));
  }

  #recall(pair: Pair): Verdict | undefined {
    const visit = this.#memo.find(pair);
    if (visit === undefined) return;
    if (!visit.isDone) return (visit.isAssumed = true, EQUAL);
    // A pair that was compared quietly is compared again if it must now be reported or logged.
    const mustRepeat = visit.verdict !== EQUAL || this.#policy.options.trailLog;
    return !pair.quiet && visit.pair.quiet && mustRepeat ? undefined : visit.verdict;
  }

  #push(pair: Pair, steps: Steps): undefined {
    const frame: Frame = {
      pair,
      verdict: EQUAL,
      isDone: false,
      isAssumed: false,
      mark: this.#memo.mark,
      steps,
      deferredStart: this.#deferred.length,
      startedAt: this.#work,
    };
    this.#waiting++;
    this.#memo.begin(frame);
    this.#stack.push(frame);
  }

  #leave(frame: Frame): Verdict {
    this.#stack.pop();
    this.#deferred.length = frame.deferredStart;
    if (frame.steps !== undefined) this.#waiting--;
    frame.steps = undefined;
    this.#work += frame.pair.spared;
    const isReported = frame.verdict !== EQUAL && !frame.pair.quiet;
    this.#memo.finish(frame, isReported || this.#work - frame.startedAt > REMEMBER_AFTER_STEPS);
    return this.#count(frame.verdict, frame.pair);
  }

  /** Counts a verdict against the current frame, unless it is on a pair that was only a question. */
  #count(verdict: Verdict, pair?: Pair): Verdict {
    if (verdict === EQUAL) return verdict;
    const frame = this.#stack.at(-1);
    if (frame !== undefined && !pair?.isQuestion && verdict > frame.verdict) {
      frame.verdict = verdict;
    }
    return verdict;
  }

  #record(finding: Finding): Verdict {
    const list = finding.verdict === DIFFERENT ? this.differences : this.doubts;
    if (!finding.pair.quiet && list.length <= this.#policy.maxDifferences) list.push(finding);
    return finding.verdict;
  }
}
