// What `eventually`, `until` and `consistently` share: their arguments, and judging an attempt.

import { refuse } from "../../check/core/arguments.ts";
import { refuseFunction } from "../../check/core/calling.ts";
import { failure, markUndecided } from "../../check/core/failure.ts";
import type { Result } from "../../check/core/options.ts";
import { readLimit } from "../../check/time/moment.ts";
import { Deadline } from "../../internal/deadline.ts";
import { formatDuration } from "../../internal/duration.ts";
import { Notice } from "../../notice/mod.ts";
import { addReportRow } from "../../notice/report_detail.ts";
import { indentEntry } from "../../tester/report/entries.ts";
import { reportTo } from "../../tester/report/handoff.ts";
import type { Site } from "../../tester/report/site.ts";
import { captureSite, signalOf } from "../../tester/run/any_t.ts";
import { trackAsync } from "../../tester/run/async_assertions.ts";
import type { Outcome } from "../../tester/run/attempt.ts";
import { unreportedIn } from "../../tester/run/returned.ts";
import type { T } from "../../tester/t.ts";
import { needT, stopUnless } from "../outcome.ts";

/** A user's call of a polling assertion. */
export interface Call {
  readonly name: string;
  readonly t: T;
  readonly options: object;
  /** The name of the option that holds the duration. */
  readonly span: string;
  readonly fn: unknown;
  /** Options that it does not know are ignored. */
  readonly allowsUnknownOptions?: boolean;
}

/** The state of one call of a polling assertion. */
export interface Schedule {
  readonly t: T;
  readonly site: Site;
  readonly signal: AbortSignal;
  readonly deadline: Deadline;
  /** The pause between two attempts, in milliseconds. */
  readonly every: number;
  /** Notes an attempt that ran to its end, for the report of a wait that is cut short. */
  noteFinished(count: number, outcome: Outcome): void;
  /** Starts the notice for a failure after `count` attempts. */
  failure(header: string, count: number, last: Outcome): Notice;
}

/** How a polling assertion ended. */
export interface PollResult<Value> {
  readonly result?: Result;
  readonly skipped?: string;
  readonly value?: Value;
}

/** Checks the arguments of `call`, runs `work`, and tells the test how it ended. */
export function poll<Value>(
  call: Call,
  work: (schedule: Schedule) => Promise<PollResult<Value>>,
): Promise<Value> {
  const { name, t } = call;
  needT(name, t);
  const history: History = {};
  const ending = schedule(call, captureSite(t), history, work);
  const conclude = ({ result, skipped, value }: PollResult<Value>, site: Site): Value => {
    if (skipped !== undefined) reportTo(t, "skip", skipped, { site });
    return stopUnless(t, name, result, site, value) as Value;
  };
  return trackAsync(t, name, ending, conclude, () => describeFinished(history));
}

/** The last attempt that ran to its end. */
interface History {
  finished?: { readonly count: number; readonly outcome: Outcome };
}

function describeFinished({ finished }: History): string | undefined {
  if (!finished?.outcome.failed) return;
  const report = indentEntry(finished.outcome.report());
  return `attempt ${finished.count}, the last that finished, failed:\n${report}`;
}

async function schedule<Value>(
  { t, options, span, fn, allowsUnknownOptions }: Call,
  site: Site,
  history: History,
  work: (schedule: Schedule) => Promise<PollResult<Value>>,
): Promise<PollResult<Value>> {
  const given = options as Record<string, unknown> | undefined;
  if (given?.[span] === undefined) {
    return { result: refuse(`the option ${span} is needed`, options, undefined) };
  }
  const stray = Object.keys(given).find((key) =>
    !allowsUnknownOptions && ![span, "every", "comment"].includes(key)
  );
  const labels = given.comment === undefined ? undefined : { comment: given.comment as string };
  if (stray) return { result: refuse(`the options are ${span}, every and comment`, stray, labels) };
  const length = refuseFunction(fn, labels) ?? readLimit(given[span], labels);
  if (length instanceof Notice) return { result: length };
  const every = readLimit(given.every ?? 10, labels);
  if (every instanceof Notice) return { result: every };

  const signal = signalOf(t), deadline = new Deadline(Number(length) / 1e6);
  const describe = (header: string, count: number, last: Outcome): Notice => {
    const unfinished = last.abandoned && "the attempt did not finish";
    const row = (text: string): string => [text, unfinished].filter(Boolean).join("\n");
    const notice = failure(header, labels).append(span, formatDuration(length))
      .append("attempts", count)
      .append("spent", formatDuration(BigInt(Math.round(deadline.elapsed)) * 1_000_000n))
      .append("last", row(last.describe()));
    if (last.isInconclusive) markUndecided(notice, "its last attempt could not be carried out");
    if (!last.failed && !last.abandoned) return notice.remove("last");
    // An attempt that was cut off may have had no time to say what is wrong.
    const earlier = last.failed ? undefined : describeFinished(history);
    return addReportRow(
      notice,
      "last",
      () => [row(last.report()), earlier].filter(Boolean).join("\n"),
    );
  };
  const noteFinished = (count: number, outcome: Outcome): void => {
    history.finished = { count, outcome };
  };
  try {
    return await work({
      t,
      site,
      signal,
      deadline,
      every: Number(every) / 1e6,
      failure: describe,
      noteFinished,
    });
  } finally {
    deadline.stop();
  }
}

/** The time that an attempt gets beyond the deadline, given the slowest that has finished. */
export function grace(slowest: number): Deadline {
  return new Deadline(250 + 2 * slowest);
}

/** Fails an attempt by its result too, as `() => ready` and `() => check.equal(a, b)` need. */
export function failingOnResult(attempt: (t: T) => unknown): (t: T) => Promise<void> {
  return async (t) => {
    const returned = await attempt(t);
    if (t.failed()) return;
    // An attempt that takes a `T` may end in an assertion that returns 0 or null.
    const isFalsy = returned === false ||
      (!returned && returned !== undefined && attempt.length === 0);
    if (isFalsy) t.errorf("the attempt returned %#v", returned);
    const notice = unreportedIn(returned);
    if (notice) t.error(notice);
  };
}
