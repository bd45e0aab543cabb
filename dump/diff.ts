import { align, type Change } from "../internal/align.ts";
import { escapeInvisible, sliceWhole } from "../internal/escape.ts";

interface Line {
  readonly sign: " " | "-" | "+";
  /** With its line break, where it has one. */
  readonly text: string;
  /** The line on the other side that this one replaces or is replaced by. */
  readonly partner?: string;
}

interface Hunk {
  readonly header: string;
  readonly lines: Line[];
}

const CONTEXT = 3;
const NO_NEWLINE = "\\ No newline at end of file";

/**
 * Returns the unified diff that turns `want` into `have`, or `""` when they are the same. It is
 * exact: nothing is escaped or left out, so `patch` can apply it.
 *
 * @example
 * ```ts
 * import { diff } from "@wanthave/testing/dump";
 * import assert from "node:assert/strict";
 *
 * assert.equal(diff("a\nb\n", "a\nc\n"), "@@ -1,2 +1,2 @@\n a\n-b\n+c\n");
 * ```
 */
export function diff(want: string, have: string): string {
  if (typeof want !== "string" || typeof have !== "string") {
    throw new TypeError("diff compares two strings: dump other values first");
  }
  let text = "";
  for (const { header, lines } of hunks(want, have)) {
    text += `${header}\n`;
    for (const line of lines) {
      text += line.sign + line.text + (line.text.endsWith("\n") ? "" : `\n${NO_NEWLINE}\n`);
    }
  }
  return text;
}

const MAX_LINES = 40;
const MAX_RUN = 12;
const MAX_WIDTH = 100;

/**
 * The diff for the `diff` row of a failure: invisible characters are escaped, a long line is cut
 * to the neighbourhood of its change, and what is left out is counted. It has no final line break.
 */
export function readableDiff(want: string, have: string): string {
  const markEnd = want.endsWith("\n") !== have.endsWith("\n");
  const shown: string[] = [];
  let omitted = 0;
  for (const { header, lines } of hunks(want, have)) {
    let run = 0, full = shown.length >= MAX_LINES;
    if (!full) shown.push(header);
    lines.forEach((line, index) => {
      // A long run of removals must not crowd out the additions that answer it.
      const startsRun = line.sign !== lines[index - 1]?.sign;
      run = startsRun ? 1 : run + 1;
      if (startsRun && line.sign === " " && index > 0) full = shown.length >= MAX_LINES;
      if (full) {
        if (line.sign !== " ") omitted++;
      } else if (run <= MAX_RUN) {
        shown.push(line.sign + readableLine(line));
        if (markEnd && !line.text.endsWith("\n")) shown.push(NO_NEWLINE);
      } else if (line.sign !== lines[index + 1]?.sign) {
        shown.push(`${line.sign}… ${count(run - MAX_RUN, "more line")}`);
      }
    });
  }
  if (omitted > 0) shown.push(`… ${count(omitted, "more changed line")}`);
  return shown.join("\n");
}

function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

function readableLine({ sign, text, partner }: Line): string {
  const line = text.replace(/\n$/, "");
  const focus = partner === undefined ? 0 : firstDifference(text, partner);
  const { before, middle, after } = excerpt(line, focus, MAX_WIDTH);
  let visible = escapeInvisible(middle);
  if (sign !== " ") {
    if (!after) visible = visible.replace(/ $/, "\\u0020");
    // A literal backslash and the escape of a real character must not read alike.
    const twin = partner !== undefined && partner !== text &&
      escapeInvisible(partner) === escapeInvisible(text);
    if (twin) visible = escapeInvisible(middle.replaceAll("\\", "\\\\"));
  }
  return before + visible + after;
}

/** The index of the first code point at which two texts differ. */
export function firstDifference(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return index > 0 && a.codePointAt(index - 1)! > 0xffff ? index - 1 : index;
}

/** Cuts about `width` characters around `focus` out of a text, with an ellipsis for each cut. */
export function excerpt(
  text: string,
  focus: number,
  width: number,
): { before: string; middle: string; after: string } {
  const start = focus < width * 0.75 ? 0 : focus - Math.floor(width / 2);
  if (text.length <= width) return { before: "", middle: text, after: "" };
  return {
    before: start > 0 ? "…" : "",
    middle: sliceWhole(text, start, start + width),
    after: start + width < text.length ? "…" : "",
  };
}

function* hunks(wantText: string, haveText: string): Generator<Hunk> {
  const want = splitLines(wantText), have = splitLines(haveText);
  const changes = align(want, have);
  for (let first = 0, end = 1; first < changes.length; first = end++) {
    while (end < changes.length && touches(changes[end - 1]!, changes[end]!)) end++;
    yield hunk(changes.slice(first, end), want, have);
  }
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function touches(first: Change, second: Change): boolean {
  return second.wantStart - first.wantEnd <= 2 * CONTEXT;
}

function hunk(changes: Change[], want: string[], have: string[]): Hunk {
  const first = changes[0]!, last = changes.at(-1)!;
  const lead = Math.min(CONTEXT, first.wantStart);
  const tail = Math.min(CONTEXT, want.length - last.wantEnd);
  const lines: Line[] = [];
  let at = first.wantStart - lead;
  const keepUntil = (end: number): void => {
    while (at < end) lines.push({ sign: " ", text: want[at++]! });
  };
  for (const { wantStart, wantEnd, haveStart, haveEnd } of changes) {
    keepUntil(wantStart);
    const removed = want.slice(wantStart, wantEnd), added = have.slice(haveStart, haveEnd);
    removed.forEach((text, i) => lines.push({ sign: "-", text, partner: added[i] }));
    added.forEach((text, i) => lines.push({ sign: "+", text, partner: removed[i] }));
    at = wantEnd;
  }
  keepUntil(last.wantEnd + tail);
  const from = range(first.wantStart - lead, last.wantEnd + tail);
  const to = range(first.haveStart - lead, last.haveEnd + tail);
  return { header: `@@ -${from} +${to} @@`, lines };
}

// An empty range is named by the line before it.
function range(start: number, end: number): string {
  return `${end === start ? start : start + 1},${end - start}`;
}
