// Drives the rules over two values with a stack of its own, and collects what they find.

import type { FastPath } from "./fast.ts";
import { Memo, type Visit } from "./memo.ts";
import { Pair } from "./pair.ts";
import type { Policy } from "./policy.ts";
import { Thrown } from "./properties.ts";
import { compareObjects, settle } from "./rules.ts";
import {
  DIFFERENT,
  doubt,
  EQUAL,
  type Finding,
  type Steps,
  UNSURE,
  type Verdict,
} from "./steps.ts";

interface Frame {
  readonly pair: Pair;
  readonly steps: Steps;
  readonly visit: Visit | undefined;
  readonly mark: number;
  readonly startedAt: number;
  verdict: Verdict;
}

/** A pair that took more steps than this is remembered. */
const COSTLY = 32;
/** A fast path that fails has worked in vain, so it is tried near the root only. */
const FAST_LEVELS = 4;
// Past either of these, a value is taken to have no end.
const MAX_DEPTH = 2_500_000;
const MAX_FRESH = 10_000;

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
  #work = 0;
  #endless: Finding | undefined;

  constructor(policy: Policy, fast: FastPath | undefined) {
    this.#policy = policy;
    this.#fast = fast;
  }

  /** Compares `root`, or runs `steps` of the caller's own at its place. */
  run(root: Pair, steps?: Steps): Verdict {
    const stack = this.#stack;
    let verdict = steps ? this.#push(root, steps, undefined) : this.#enter(root);
    while (stack.length > 0) {
      if (this.differences.length > this.#policy.maxDifferences) return DIFFERENT;
      const frame = stack[stack.length - 1]!;
      const isSettled = frame.verdict === DIFFERENT && frame.pair.quiet;
      const step = isSettled ? undefined : this.#resume(frame, verdict!);
      if (step === undefined) verdict = this.#leave(frame);
      else if (step instanceof Pair) verdict = this.#count(step, this.#enter(step));
      else verdict = this.#count(undefined, typeof step === "number" ? step : this.#note(step));
    }
    return verdict!;
  }

  #resume(frame: Frame, verdict: Verdict): Pair | Finding | Verdict | undefined {
    try {
      return frame.steps.next(verdict).value ?? undefined;
    } catch (error) {
      return doubt(frame.pair, `reading a value threw ${new Thrown(error).text}`);
    }
  }

  /** Gives the verdict on a pair, or starts a frame for it and returns `undefined`. */
  #enter(pair: Pair): Verdict | undefined {
    this.#work++;
    const settled = settle(pair, this.#policy);
    if (settled !== undefined) return settled === EQUAL ? EQUAL : this.#note(settled);

    const visit = this.#memo.find(pair);
    if (visit !== undefined) {
      if (visit.verdict === undefined) return (visit.assumed = true, EQUAL);
      // A pair that was only asked about has still to be reported, or logged.
      const owesWork = visit.verdict !== EQUAL || this.#policy.options.trailLog;
      if (pair.quiet || !visit.pair.quiet || !owesWork) return visit.verdict;
    }
    if (pair.depth > 0 && pair.depth <= FAST_LEVELS && this.#fast?.equal(pair.want, pair.have)) {
      return EQUAL;
    }
    if (pair.depth > MAX_DEPTH || pair.fresh > MAX_FRESH) this.#endless ??= this.#findEndless();
    if (this.#endless !== undefined) return UNSURE;
    const steps = compareObjects(pair as Pair<object>, this.#policy);
    return this.#push(pair, steps, this.#memo.begin(pair));
  }

  #findEndless(): Finding {
    const reason = "the values have no end, or getters keep making new objects";
    const finding = doubt(this.#stack[3]!.pair, reason);
    this.doubts.unshift(finding);
    return finding;
  }

  #push(pair: Pair, steps: Steps, visit: Visit | undefined): undefined {
    const mark = this.#memo.mark;
    this.#stack.push({ pair, steps, visit, mark, startedAt: this.#work, verdict: EQUAL });
  }

  #leave({ pair, visit, mark, startedAt, verdict }: Frame): Verdict | undefined {
    this.#stack.pop();
    const isReported = verdict !== EQUAL && !pair.quiet;
    const isCostly = this.#work - startedAt > COSTLY;
    if (visit !== undefined) this.#memo.finish(visit, verdict, mark, isReported || isCostly);
    return this.#count(pair, verdict);
  }

  /** Counts a verdict against the frame that it belongs to, unless that frame only asked. */
  #count(pair: Pair | undefined, verdict: Verdict | undefined): Verdict | undefined {
    const frame = this.#stack[this.#stack.length - 1];
    if (frame !== undefined && !pair?.isQuestion && verdict! > frame.verdict) {
      frame.verdict = verdict!;
    }
    return verdict;
  }

  #note(finding: Finding): Verdict {
    const list = finding.verdict === DIFFERENT ? this.differences : this.doubts;
    if (!finding.pair.quiet && list.length <= this.#policy.maxDifferences) list.push(finding);
    return finding.verdict;
  }
}
