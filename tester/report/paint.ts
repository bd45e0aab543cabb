// Colours the text of a failure. It goes by the layout of rows, so it also serves a helper that
// writes `want:` and `have:` itself. It adds codes and changes no character.

import { commonEnds } from "../../internal/align.ts";

const [RESET, DIM, INVERSE, UPRIGHT] = ["\x1b[0m", "\x1b[2m", "\x1b[7m", "\x1b[27m"];
const [RED, GREEN, CYAN] = ["\x1b[31m", "\x1b[32m", "\x1b[36m"];

const ROW = /^( *(want|have|diff)(?: type| len)?:)( ?)(.*)$/;
const LOCATION = /^ *\S+:\d+:\d+:$/;
const FAINT = /^ *(?:in (?:.* \()?\S+:\d+:\d+\)?|called from \S+|---)$/;
const LOG = /^( *)(?:\S+|\(unknown location\)) \(log\):$/;
// An escape sequence or a word is highlighted as a whole.
const TOKEN = /\\u\{\w+\}|\\u\w{4}|\\.|\b\w{1,16}\b|./gsu;

interface Line {
  readonly lead: string;
  readonly text: string;
  readonly colour: string;
}

/** Colours `want` green, `have` red and logs dim, and highlights what changed in a line. */
export function paint(text: string): string {
  const lines = classify(text.split("\n"));
  const partners = pairUp(lines);
  // Some runners print the whole message in red, so each line starts afresh.
  return lines.map(({ lead, text, colour }, i) => {
    const body = partners.has(i) ? highlightChange(text, lines[partners.get(i)!]!.text) : text;
    return RESET + lead + colour + body + (colour && RESET);
  }).join("\n");
}

function classify(texts: string[]): Line[] {
  let block: { margin: number; kind: string } | undefined;
  return texts.map((text): Line => {
    if (block && text !== "" && text.search(/\S|$/) < block.margin) block = undefined;
    if (block) return inBlock(text, block.kind, block.margin);
    const log = LOG.exec(text), row = ROW.exec(text);
    if (log) block = { margin: log[1]!.length + 1, kind: "log" };
    if (row?.[4] === "") block = { margin: row[1]!.length + 1, kind: row[2]! };
    if (row) return { lead: row[1]! + row[3]!, text: row[4]!, colour: COLOURS[row[2]!] ?? "" };
    return {
      lead: "",
      text,
      colour: log || FAINT.test(text) ? DIM : LOCATION.test(text) ? CYAN : "",
    };
  });
}

const COLOURS: Record<string, string | undefined> = { want: GREEN, have: RED, log: DIM };
const SIGNS: Record<string, string | undefined> = { "-": GREEN, "+": RED, "@": DIM };

function inBlock(text: string, kind: string, margin: number): Line {
  const colour = (kind === "diff" ? SIGNS[text[margin]!] : COLOURS[kind]) ?? "";
  if (kind !== "diff" || colour === "" || colour === DIM) return { lead: "", text, colour };
  return { lead: colour + text.slice(0, margin + 1), text: text.slice(margin + 1), colour };
}

/** Pairs each run of `want` lines with an equally long run of `have` lines right below it. */
function pairUp(lines: Line[]): Map<number, number> {
  const partners = new Map<number, number>();
  const runOf = (colour: string, start: number): number => {
    let end = start;
    while (lines[end]?.colour === colour && lines[end]!.lead !== "") end++;
    return end - start;
  };
  for (let start = 0; start < lines.length; start++) {
    const count = runOf(GREEN, start);
    if (count === 0) continue;
    for (let i = start; i < start + count && runOf(RED, start + count) === count; i++) {
      partners.set(i, i + count).set(i + count, i);
    }
    start += count;
  }
  return partners;
}

function highlightChange(text: string, other: string): string {
  const [before, changed, after] = divide(text.match(TOKEN) ?? [], other.match(TOKEN) ?? []);
  // If the two share only punctuation, a highlight adds nothing to the colour.
  if (changed === "" || !/[\p{L}\p{N}]/u.test(before + after)) return text;
  // In words of equal length, highlight only the characters that differ: they may look alike.
  const isLookAlike = text.length === other.length && /^\w+$/.test(changed);
  const [head, core, tail] = isLookAlike ? divide([...text], [...other]) : [before, changed, after];
  return head + INVERSE + core + UPRIGHT + tail;
}

/** Splits `own` into the prefix it shares with `theirs`, the rest, and the shared suffix. */
function divide(own: string[], theirs: string[]): [string, string, string] {
  const [head, tail] = commonEnds(own, theirs);
  const part = (start: number, end?: number): string => own.slice(start, end).join("");
  return [part(0, head), part(head, own.length - tail), part(own.length - tail)];
}
