// The entry points of a comparison: `compare` gives a verdict, and `explain` a notice.

import { addReportDetail, addSummary } from "../../notice/report_detail.ts";
import { Notice } from "../../notice/notice.ts";
import {
  isBlank,
  type Options,
  registeredCheckers,
  type Result,
  settings,
} from "../core/options.ts";
import { markIncomplete, setPendingUpdate } from "../../notice/pending_update.ts";
import { suggestOptions } from "./details/lenient_options.ts";
import { summariseOrder } from "./details/reordered.ts";
import { strayTrails } from "./details/stray_trails.ts";
import { FastPath } from "./fast.ts";
import { Pair } from "./pair.ts";
import { type Lens, type Policy, readPolicy } from "./policy.ts";
import { report } from "./report.ts";
import { DIFFERENT, differs, doubt, EQUAL, UNSURE, type Verdict } from "./steps.ts";
import { Walk } from "./walk.ts";

/** A comparison that the fast path could not settle. */
interface Unsettled {
  readonly policy: Policy;
  readonly fast: FastPath | undefined;
}

/** Whether there is no option and no registered checker, so that a value equals itself. */
export function isPlain(options: Options): boolean {
  return isBlank(options) && registeredCheckers.size === 0;
}

/** Returns `undefined` if the values are plainly equal, and a notice if the options are a misuse. */
function tryFastPath(
  want: unknown,
  have: unknown,
  given: Options | undefined,
  partial: boolean,
): Unsettled | Result {
  const options = settings(given);
  // The commonest case passes before anything is allocated for it.
  if (want === have && isPlain(options)) return;
  const policy = isPlain(options) ? undefined : readPolicy(options, partial);
  if (policy instanceof Notice) return policy;
  const fast = policy?.inspects ? undefined : new FastPath();
  const cursor = fast && policy?.patterns.length ? rootOf(want, have, policy).cursor : undefined;
  if (fast?.whole(want, have, cursor, partial)) return;
  return { policy: policy ?? readPolicy(options, partial) as Policy, fast };
}

function rootOf(want: unknown, have: unknown, { options, patterns }: Policy): Pair {
  return Pair.root(want, have, options.trail, patterns);
}

/** Whether two values are equal. No message is built, except that a misuse is returned as a notice. */
export function compare(want: unknown, have: unknown, options?: Options): boolean | Notice {
  const unsettled = tryFastPath(want, have, options, false);
  if (unsettled === undefined || unsettled instanceof Notice) return unsettled ?? true;
  const root = rootOf(want, have, unsettled.policy);
  root.quiet = unsettled.policy.options.trailLog === undefined;
  const walk = new Walk(unsettled.policy, unsettled.fast);
  const verdict = walk.run(root);
  if (verdict !== UNSURE) return verdict === EQUAL;
  return root.quiet
    ? explainUnsettled("", want, have, unsettled) ?? true
    : toNotice("", verdict, root, walk, unsettled.policy);
}

/** Whether two values are surely equal through `lens`. Defaults and checkers are ignored. */
export function compareThrough(lens: Lens, want: unknown, have: unknown): boolean {
  const policy = { ...readPolicy({}, false) as Policy, inspects: false, lens };
  return new Walk(policy, undefined).run(rootOf(want, have, policy).asQuestion()) === EQUAL;
}

/** Compares two values, or with `partial` a part with a whole, and describes every difference. */
export function explain(
  header: string,
  want: unknown,
  have: unknown,
  options: Options | undefined,
  partial: boolean,
): Result {
  const unsettled = tryFastPath(want, have, options, partial);
  return unsettled === undefined || unsettled instanceof Notice
    ? unsettled
    : explainUnsettled(header, want, have, unsettled);
}

function explainUnsettled(
  header: string,
  want: unknown,
  have: unknown,
  { policy, fast }: Unsettled,
): Result {
  const root = rootOf(want, have, policy), walk = new Walk(policy, fast);
  const verdict = walk.run(root);
  if (verdict === EQUAL) return;
  const notice = toNotice(header, verdict, root, walk, policy);
  const passesWith = (more: Options): boolean => {
    const lenient = readPolicy({ ...policy.options, ...more, trailLog: undefined }, policy.partial);
    const again = rootOf(want, have, lenient as Policy).asQuestion();
    return new Walk(lenient as Policy, undefined).run(again) === EQUAL;
  };
  addReportDetail(notice, () => suggestOptions(walk.differences, passesWith));
  if (walk.doubts.length > 0) return notice;
  const areEqual = (want: unknown, have: unknown, trail: string): boolean =>
    compare(want, have, { ...policy.options, trail, trailLog: undefined }) === true;
  const pairs = walk.differences.map(({ pair }) => pair);
  return addSummary(notice, () => summariseOrder(pairs, policy.options, areEqual));
}

/** The notice for a walk that did not end in `EQUAL`. */
export function toNotice(
  header: string,
  verdict: Verdict,
  root: Pair,
  walk: Walk,
  policy: Policy,
): Notice {
  // If the values differ, content that could not be read is not reported, but a checker's misuse is.
  const findings = verdict === DIFFERENT
    ? [...walk.doubts.filter(({ notice }) => notice), ...walk.differences]
    : walk.doubts;
  if (findings.length === 0) {
    const reason = "a value changed while it was being compared";
    findings.push(verdict === DIFFERENT ? differs(root, reason) : doubt(root, reason));
  }
  const notice = report(header, findings, policy);
  const found = walk.doubts.length + walk.differences.length;
  // Without a header the caller is searching, or wants a difference, so no inline want is updated.
  if (header === "") setPendingUpdate(notice, undefined);
  else if (found > Math.min(findings.length, policy.maxDifferences)) markIncomplete(notice);
  if (policy.patterns.length > 0) {
    const trails = (): string[] => findings.map(({ pair }) => pair.trail);
    addReportDetail(notice, () => strayTrails(root, trails(), policy));
  }
  // The most common mistake in a pattern: "id" where the trail is "Order.id".
  if (root.cursor === undefined && policy.patterns.length > 0) {
    [...notice].at(-1)!.append("hint", "no trail in the options starts with %s", root.trail);
  }
  return notice;
}
