// The errors that reach the runner: at the user's line, and with the values for an editor's diff.

import { dump } from "../../dump/mod.ts";
import { errorAt } from "../../internal/host/stack/located.ts";
import { callerFrame, framesFrom, type Trace } from "../../internal/host/stack/stack.ts";
import { wantsColour } from "../../internal/host/process/terminal.ts";
import { kindOf } from "../../internal/kind.ts";
import { comparedOf } from "../../notice/report_detail.ts";
import type { Notice } from "../../notice/notice.ts";
import { type Entry, isFailure, locationOf } from "./entries.ts";
import { printAs } from "./printed.ts";
import { reportEntries, reportNotice, type ReportOptions } from "./report.ts";
import { NOTICE } from "./shown.ts";
import { sidesOf } from "./sides.ts";
import type { Site } from "./site.ts";

/** What a report is made from. */
export interface Failed {
  name(): string;
  readonly entries: readonly Entry[];
  readonly origin: Site | undefined;
}

class TestFailure extends Error {
  override get name(): string {
    return "TestFailure";
  }
}

class AssertionError extends Error {
  override get name(): string {
    return "AssertionError";
  }
}

// Jest takes an AssertionError for node:assert's, and rewrites its message unless it has these.
const KEEP_MESSAGE = { showDiff: false, operator: "fail" };

/** The whole text for a failed test. */
export function reportOf(test: Failed, options: ReportOptions = { colour: wantsColour() }): string {
  const count = test.entries.filter(isFailure).length;
  const name = dump(test.name(), { maxLength: 1000 });
  const headline = `${count} failure${count === 1 ? "" : "s"} in ${name}`;
  return `${headline}\n${reportEntries(test.entries, test.origin, options)}`;
}

/** The error for a failed test. `runnerDiffs` says that the runner prints a diff if it is asked. */
export function testFailure(test: Failed, runnerDiffs?: boolean): Error {
  return reportIn((report) => new TestFailure(report), test, runnerDiffs);
}

/**
 * The error for a helper that failed under `withoutT`, at the line that called it. It counts as an
 * assertion's failure unless there was a misuse or an unexpected error.
 */
export function helperFailure(helper: Failed): Error {
  const { origin } = helper;
  if (helper.entries.some((entry) => entry.isInconclusive)) {
    const error = reportIn((report) => new TestFailure(report), helper, false, origin);
    return withFields(error, { [THROWN]: thrownIn(helper.entries) });
  }
  const error = reportIn((report) => new AssertionError(report), helper, false, origin);
  return withFields(error, KEEP_MESSAGE);
}

/** The key under which the error of a helper under `withoutT` keeps what the helper threw. */
const THROWN = Symbol.for("@wanthave/testing.thrown");

/** The exception of each failure, as it was before `withoutT`, or `undefined` if it was none. */
export function thrownIn(entries: readonly Entry[]): unknown[] {
  return entries.filter(isFailure).flatMap(({ thrown }) =>
    (kindOf(thrown) === "error" && Reflect.get(thrown as Error, THROWN)) || [thrown]
  );
}

/** Like {@linkcode testFailure}, for an error of another class, at `site` or the first failure. */
export function reportIn(
  create: (report: string) => Error,
  test: Failed,
  runnerDiffs = false,
  site?: Site,
): Error {
  const failures = test.entries.filter(isFailure);
  let first = failures[0]!;
  while (first.shown?.inner) first = first.shown.inner;
  const sides = failures.length === 1 ? failures[0]!.shown?.sides : undefined;
  // The runner diffs another library's values, as it would if that error had reached it directly.
  const diffs = runnerDiffs && sides?.diff !== undefined;
  const text = reportOf(test, { colour: wantsColour(), diffs });
  const location = locationOf(site, undefined) ?? locationOf(first.site, test.origin);
  const frames = location ? framesFrom(location.frame, location.site.trace) : [];
  const error = errorAt(() => create(text), frames);
  return sides ? withFields(error, { ...sides.fields(), showDiff: diffs }) : error;
}

/**
 * The error for a failed check that has no `T`. Its stack is the user's part of `trace`. Its message
 * is the notice's, and a runner prints the notice's report, which is made before the values change.
 */
export function assertionError(notice: Notice, trace: Trace): Error {
  const caller = callerFrame(trace), compared = comparedOf(notice);
  const error = errorAt(
    () => new AssertionError(notice.message),
    caller ? framesFrom(caller, trace) : [],
  );
  const fields = { ...compared && sidesOf(compared).fields(), ...KEEP_MESSAGE };
  withFields(error, { ...fields, [NOTICE]: notice });
  return printAs(error, reportNotice(notice));
}

// Not enumerable, or Node and Bun would print the values below the message once more.
function withFields(error: Error, fields: Record<string | symbol, unknown>): Error {
  for (const key of Reflect.ownKeys(fields)) {
    Object.defineProperty(error, key, { value: fields[key], writable: true, configurable: true });
  }
  return error;
}
