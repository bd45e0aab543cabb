// Turns what a walk found into notices.

import { Notice } from "../../notice/notice.ts";
import { failure, misuse, undecided } from "../core/failure.ts";
import type { Options } from "../core/options.ts";
import { annotate } from "./details/annotate.ts";
import { addDiff, contrast } from "./contrast.ts";
import type { Pair } from "./pair.ts";
import type { Policy } from "./policy.ts";
import { type Finding, UNSURE } from "./steps.ts";

/** One notice for each finding, up to `maxDifferences`. The last one carries the comment. */
export function report(header: string, findings: Finding[], policy: Policy): Notice {
  const { maxDifferences, options } = policy;
  const notices = findings.slice(0, maxDifferences).map((finding) =>
    describe(header, finding, options)
  );
  return conclude(notices, findings.length > maxDifferences, policy);
}

/** Joins the notices of one check; `hasMore` says that it stopped at `maxDifferences`. */
export function conclude(found: Notice[], hasMore: boolean, { options }: Policy): Notice {
  const notices = found.flatMap((notice) => [...notice]);
  const last = notices.at(-1)!;
  if (hasMore) last.append("more", "more differences follow; maxDifferences is %d", found.length);
  if (options.comment) last.append("comment", options.comment);
  return Notice.join(...notices)!;
}

/** The options for the notice about one pair: its trail, and no comment yet. */
export function placed(pair: Pair, options: Options): Options {
  // A class name alone would say nothing that the values do not.
  const isRoot = pair.depth === 0 || (pair.depth === 1 && pair.stays);
  return { ...options, trail: isRoot ? options.trail : pair.trail, comment: "" };
}

function describe(header: string, finding: Finding, options: Options): Notice {
  const { pair, reason, texts, notice: custom } = finding;
  const here = placed(pair, options);
  if (custom !== undefined) {
    for (const member of custom) if (member.trail === "") member.setTrail(here.trail ?? "");
    return custom;
  }
  if (finding.isMismatch && header !== "") {
    const notice = contrast(failure(header, here), pair.want, pair.have, options);
    return undecided(annotate(notice, pair, options), reason);
  }
  if (finding.verdict === UNSURE) {
    const refusal = misuse(`cannot compare: ${reason}`, here)
      .append("hint", "say how to compare it in typeCheckers, or leave it out with skipTrails");
    return annotate(refusal, pair, options);
  }
  const notice = contrast(failure(header, here), pair.want, pair.have, options);
  if (pair.lengths) notice.append("want len", pair.lengths[0]).append("have len", pair.lengths[1]);
  if (pair.offset !== undefined) notice.append("offset", pair.offset);
  if (texts) addDiff(notice, ...texts);
  return annotate(reason ? notice.append("reason", reason) : notice, pair, options);
}
