// What the final report shows for a failure beyond its message: a notice's report details, an
// error's stack and properties, and the two values for a diff.

import { dump } from "../../dump/mod.ts";
import { asBytes, decodeText } from "../../internal/decode.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { isDependency, userFrames } from "../../internal/host/stack/stack.ts";
import { kindOf } from "../../internal/kind.ts";
import { comparedOf, type ReportDetail, reportDetailsOf } from "../../notice/report_detail.ts";
import { isNotice, Notice } from "../../notice/notice.ts";
import { clip, renderSections, type Section } from "../../notice/render.ts";
import { indent } from "../../notice/text.ts";
import type { Shown } from "./entries.ts";
import { foreignSides, isAssertionError, withoutColour } from "./foreign.ts";
import { sidesOf } from "./sides.ts";
import { detail, type ErrorFormat, headline, ownFields, traceOf } from "./thrown.ts";

/** A message for a `T`, and what the report shows instead of it. */
export interface Rewording {
  readonly message: string;
  /** The failure is a misuse or an unexpected error, so it must not pass under a negation. */
  readonly isInconclusive?: boolean;
  shown(): Shown;
}

/** What the text of a message was made from. */
export type Subject = Notice | Rewording;

/** The key under which an error of `must` keeps its notice. */
export const NOTICE: symbol = Symbol.for("@wanthave/testing.notice");

/** The notice that `value` is, or that it carries if it is an error from `must`. */
export function noticeIn(value: unknown): Notice | undefined {
  const notice = kindOf(value) === "error" ? Reflect.get(value as Error, NOTICE) ?? value : value;
  return isNotice(notice) ? notice : undefined;
}

const MAX_MESSAGE = 12_000;
const MAX_PROPERTY = 2_000;

/**
 * How to show `text`, which was made from `subject` or from `args`. `sides` asks for the two values
 * that differ, which only a test's first failure needs.
 */
export function showText(
  text: string,
  subject: Subject | undefined,
  args: readonly unknown[] = [],
  sides = false,
): Shown {
  let shown: Shown = { text: escapeControlChars(text) };
  for (const source of new Set([subject, ...args])) {
    const known = isNotice(source) ? source : source === subject ? subject : undefined;
    if (known) {
      const message = escapeControlChars(known.message);
      if (!shown.text.includes(message)) continue;
      const part = isNotice(known) ? showNotice(known, sides) : known.shown();
      shown = { ...part, text: shown.text.replace(message, () => part.text) };
    } else if (kindOf(source) === "error") {
      shown = { ...shown, text: shown.text + escapeControlChars(detail(source, BRIEF)) };
    }
  }
  return shown;
}

/** How to show that `source` threw `thrown`. */
export function showThrown(source: string, thrown: unknown): Shown {
  const notice = noticeIn(thrown);
  if (notice) return showNotice(notice, true);
  if (!isAssertionError(thrown)) {
    const text = `${source} threw ${BRIEF.headline(thrown)}${detail(thrown, BRIEF)}`;
    return { text: escapeControlChars(text), hasFrames: true };
  }
  return showForeign(`${source} threw ${headline(thrown)}`, thrown);
}

/** How to show another library's failure: `message` in its colours, then the error's causes. */
export function showForeign(message: string, error: Error): Shown {
  const parts = clip(message.trimEnd(), MAX_MESSAGE).split(SGR);
  const text = parts.map((part, i) => i % 2 === 1 ? part : escapeControlChars(part)).join("");
  const causes = escapeControlChars(detail(error, causesOf(error)));
  return { text: text + causes, sides: foreignSides(error) };
}

// deno-lint-ignore no-control-regex
const SGR = /(\x1b\[[\d;]*m)/;

/** How to show a notice, with its report details. */
export function showNotice(given: Notice, sides: boolean): Shown {
  const notice = Notice.from(given), compared = sides ? comparedOf(notice) : undefined;
  // Of the notices that share a summary the last is kept, since it has the comment. Other report
  // details can make several sections identical, so duplicates are dropped too.
  const sections = new Map<unknown, Section>();
  for (const member of notice) {
    const reportDetails = reportDetailsOf(member);
    const summary = reportDetails.findLast(({ summary }) => summary)?.summary;
    const section = summary
      ? summarised(member, summary)
      : withReportDetails(member, reportDetails);
    sections.set(summary?.rows ?? JSON.stringify(section), section);
  }
  const text = escapeControlChars(renderSections([...sections.values()]));
  return { text, sides: compared && sidesOf(compared) };
}

function summarised(notice: Notice, summary: NonNullable<ReportDetail["summary"]>): Section {
  const kept = notice.rows.filter(({ name }) => !summary.replaces.includes(name));
  return { header: summary.header ?? notice.header, trail: "", rows: [...summary.rows, ...kept] };
}

function withReportDetails(notice: Notice, reportDetails: ReportDetail[]): Section {
  const rows = new Map([
    ["trail", notice.trail],
    ...notice.rows.map((r) => [r.name, r.value] as const),
  ]);
  for (const reportDetail of reportDetails) {
    for (const name of reportDetail.without ?? []) rows.delete(name);
    for (const { name, value } of reportDetail.rows ?? []) rows.set(name, value);
  }
  const thrown = reportDetails.find((reportDetail) => "thrown" in reportDetail)?.thrown ??
    notice.cause;
  const stack = kindOf(thrown) === "error" && !isNotice(thrown) ? detail(thrown, BRIEF) : "";
  if (stack !== "") {
    // The row that dumps the error is replaced by the error with its stack.
    const name = ["thrown", "error", "have"].find((name) => isDumpOf(thrown, rows.get(name)));
    rows.set(name ?? "cause", BRIEF.headline(thrown) + stack);
  }
  // The diff of two long texts makes the one-line excerpts of them redundant.
  if (rows.has("diff") && /^…".*\\n|^".*\\n.*"…$/.test(rows.get("want") ?? "")) {
    for (const name of ["want", "have", "offset", "want len", "have len"]) rows.delete(name);
  }
  const trail = rows.get("trail") ?? "";
  rows.delete("trail");
  return {
    header: notice.header,
    trail,
    rows: Array.from(rows, ([name, value]) => ({ name, value })),
  };
}

function isDumpOf(error: unknown, row: string | undefined): boolean {
  const start = /^[^(]*\(/.exec(dump(error, { maxLength: 200 }))?.[0];
  return row === headline(error) || (start !== undefined && !!row?.startsWith(start));
}

const BRIEF: ErrorFormat = {
  headline: (thrown) => clip(headline(thrown), MAX_MESSAGE),
  frames: (error) => userFrames(traceOf(error)),
  keys: (error) => ownFields(error).slice(0, 30),
  property(value) {
    const bytes = asBytes(value);
    const text = bytes ? decodeText(bytes).text : value;
    if (typeof text === "string" && (bytes || text.includes("\n"))) return lastLines(text);
    // A child's `output` is its `stdout` and `stderr` again, as numbers.
    return dump(value, { flat: true, maxLength: MAX_PROPERTY / 4, dumpers: [[Uint8Array, size]] });
  },
};

function causesOf(root: Error): ErrorFormat {
  return {
    ...BRIEF,
    frames: (error) => error === root ? [] : BRIEF.frames(error).filter((f) => !isDependency(f)),
    keys: (error) => error === root ? [] : BRIEF.keys(error),
  };
}

function size({ length }: Uint8Array): string {
  return `<${length} bytes>`;
}

/** The end of a program's output, which is where it says what went wrong. */
function lastLines(output: string): string {
  const text = withoutColour(output).trimEnd();
  const end = text.slice(-MAX_PROPERTY).split("\n").slice(-20).join("\n");
  if (end === text && !text.includes("\n")) return dump(text);
  const rest = end === text ? "" : `… ${text.length - end.length} characters left out\n`;
  return `\n${indent(2, " ", rest + end)}`;
}

/** Escapes control characters, so that a user's text cannot send commands to the terminal. */
export function escapeControlChars(text: string): string {
  // deno-lint-ignore no-control-regex
  return text.replace(/[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g, escapeInvisible);
}
