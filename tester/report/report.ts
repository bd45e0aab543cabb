// The final report of a failed test. Everything is in its text, because runners drop `cause` and
// `errors`. Its size is bounded, however much the test recorded.

import { wantsColour } from "../../internal/host/process/terminal.ts";
import { shortPath } from "../../internal/host/stack/paths.ts";
import {
  type Frame,
  framesFrom,
  isDependency,
  userFrames,
} from "../../internal/host/stack/stack.ts";
import type { Notice } from "../../notice/notice.ts";
import { byteLength, clip } from "../../notice/render.ts";
import {
  type Entry,
  indentEntry,
  inOrder,
  isFailure,
  locationOf,
  MAX_FAILURES,
  MAX_LOGS,
  UNKNOWN_LOCATION,
} from "./entries.ts";
import { withoutColour } from "./foreign.ts";
import { paint } from "./paint.ts";
import { escapeControlChars, showForeign, showNotice } from "./shown.ts";
import type { Sides } from "./sides.ts";
import { locate, type Site } from "./site.ts";
import { traceOf } from "./thrown.ts";

/** How to write a report. */
export interface ReportOptions {
  readonly colour?: boolean;
  /** The runner will print a diff of its own, so none is added to another library's message. */
  readonly diffs?: boolean;
}

// In UTF-8 bytes.
const MAX_REPORT = 60_000;
const RESERVED_FOR_LOGS = 12_000;
const MIN_PER_FAILURE = 24_000;
const MIN_PER_LOG = 4_000;

/** As many of the first failures and the last logs as fit, in order, each under its location. */
export function reportEntries(
  entries: readonly Entry[],
  origin: Site | undefined,
  options: ReportOptions = {},
): string {
  const written = new Map<Entry, string>();
  const fill = (candidates: Entry[], room: number, least: number): number => {
    const limit = Math.max(Math.min(least, room), room / candidates.length) - 1;
    let used = 0;
    for (const entry of candidates) {
      const part = write(entry, origin, options, limit), size = byteLength(part) + 1;
      if (used + size > room) break;
      written.set(entry, part);
      used += size;
    }
    return used;
  };
  const failures = entries.filter(isFailure).slice(0, MAX_FAILURES);
  const logs = entries.filter((entry) => !isFailure(entry)).slice(-MAX_LOGS).reverse();
  const used = fill(
    failures,
    MAX_REPORT - (logs.length > 0 ? RESERVED_FOR_LOGS : 0),
    MIN_PER_FAILURE,
  );
  fill(logs, MAX_REPORT - used, MIN_PER_LOG);
  return inOrder(entries, written);
}

function write(
  entry: Entry,
  origin: Site | undefined,
  options: ReportOptions,
  limit: number,
): string {
  const { text = escapeControlChars(clip(entry.text, limit)), sides, hasFrames, inner } =
    entry.shown ?? {};
  const location = locationOf(entry.site, origin);
  const lines = [text || "(no message)", ...options.diffs ? [] : diffLines(sides)];
  const caller = location && isFailure(entry) && !hasFrames && !inner &&
    callerOf(location.frame, location.site);
  if (caller) lines.push(`called from ${position(caller)}`);
  const label = `${position(location?.frame)}${isFailure(entry) ? "" : " (log)"}`;
  const body = unlikeFrames(indentEntry(lines.join("\n")));
  const plain = clip(`${label}:\n${withoutColour(body)}`, limit);
  const painted = options.colour ? paint(`${label}:\n${body}`) : undefined;
  return painted !== undefined && byteLength(painted) <= limit ? painted : plain;
}

/** The report of a notice that is thrown by itself, as by `must`. */
export function reportNotice(notice: Notice): string {
  const text = unlikeFrames(showNotice(notice, false).text);
  return wantsColour() ? paint(text) : text;
}

/**
 * The report of another library's failure that reaches the runner only as text, as from a matcher.
 * It has the diff and the line that the runner would have taken from the error.
 */
export function reportForeign(error: Error): string {
  const { text, sides } = showForeign(error.message, error);
  const frame = userFrames(traceOf(error)).find((frame) => !isDependency(frame));
  const lines = [text, ...diffLines(sides), ...frame ? [`in ${position(frame)}`] : []];
  const report = unlikeFrames(lines.join("\n"));
  return wantsColour() ? paint(report) : report;
}

function diffLines(sides: Sides | undefined): string[] {
  return sides?.diff ? ["diff:", sides.diff.replace(/^/gm, "      ")] : [];
}

/** Jest and Vitest take any line that starts with "at " for a frame, and move or drop it. */
function unlikeFrames(text: string): string {
  return text.replace(/^ {0,2}(?= *at\s)/gm, "| ");
}

/** The test's line that led to `frame`, if that is in a helper that did not call `t.helper()`. */
function callerOf(frame: Frame, site: Site): Frame | undefined {
  const callers = framesFrom(frame, site.trace).slice(1).filter((f) => !isDependency(f));
  const home = site.test && locate(site.test)?.file;
  const inTest = callers.findLast(({ file }) => file === home);
  // A function without a name is the test itself, or a callback in it, unless it is in another file.
  const caller = frame.name !== ""
    ? inTest ?? callers.at(-1)
    : frame.file === home
    ? undefined
    : inTest;
  return caller?.file === frame.file && caller.line === frame.line ? undefined : caller;
}

/** `file:line:column`, which editors and terminals turn into a link. */
export function position(frame: Frame | undefined): string {
  return frame
    ? `${escapeControlChars(shortPath(frame.file))}:${frame.line}:${frame.column}`
    : UNKNOWN_LOCATION;
}
