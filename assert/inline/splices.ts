// Changes to the text of a source file. They replace tokens, and never lose a comment.

import type { Token } from "../explain/tokens.ts";
import type { Container, Entry } from "./argument.ts";
import { indentAt, type Style } from "./style.ts";

/** A source file's text and conventions. */
export interface Source {
  readonly text: string;
  readonly style: Style;
}

/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Gives the text of a new part, for a line with this indentation. */
export type Write = (indent: string) => string;

/** The characters of `text` from `start` up to `end`, with `splices` made. */
export function applySplices(
  text: string,
  splices: readonly Splice[],
  start = 0,
  end = text.length,
): string {
  let result = "", at = start;
  for (const splice of inOrder(splices)) {
    result += text.slice(at, splice.start) + splice.text;
    at = splice.end;
  }
  return result + text.slice(at, end);
}

/** The splices from first to last, and without overlap: two removals may take the same blanks. */
export function inOrder(splices: readonly Splice[]): Splice[] {
  let at = 0;
  // The sort is stable, so insertions at one offset keep their order.
  return [...splices].sort((a, b) => a.start - b.start || a.end - b.end).map((splice) => {
    const start = Math.max(at, splice.start);
    at = Math.max(at, splice.end);
    return { start, end: at, text: splice.text };
  });
}

/** Where `splice` goes once the `earlier` ones, which are in other calls, have been made. */
export function shifted({ start, end, text }: Splice, earlier: readonly Splice[]): Splice {
  let shift = 0;
  for (const other of earlier) {
    if (other.start < start) shift += other.text.length - (other.end - other.start);
  }
  return { start: start + shift, end: end + shift, text };
}

/** Inserts `text` at an offset. */
export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** Replaces `tokens`. The comments among them go before the new text. */
export function replacement(source: Source, tokens: readonly Token[], write: Write): Splice {
  const start = tokens[0]!.start, end = tokens.at(-1)!.end, indent = indentAt(source.text, start);
  const comments = commentsIn(source.text, tokens, start, end).map((comment) =>
    comment + (comment.startsWith("//") ? source.style.lineEnd + indent : " ")
  );
  return { start, end, text: comments.join("") + write(indent) };
}

function commentsIn(text: string, tokens: readonly Token[], start: number, end: number): string[] {
  const between = (from: number, to: number): string[] =>
    text.slice(from, to).match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
  return tokens.flatMap((token, i) => [
    ...between(tokens[i - 1]?.end ?? start, token.start),
    ...token.inner ? commentsIn(text, token.inner, token.start + 1, token.end - 1) : [],
  ]).concat(between(tokens.at(-1)?.end ?? start, end));
}

/** How the entries of a list change. At least one of them stays. */
export interface ListChange {
  readonly removed: ReadonlySet<number>;
  /** Each goes before the entry of its index, or at the end if there is no such entry. */
  readonly added: readonly (readonly [index: number, write: Write])[];
}

/** Removes and adds entries. The list keeps its layout, and its last comma or the lack of one. */
export function changeList(
  source: Source,
  { list, entries }: Container,
  { removed, added }: ListChange,
): Splice[] {
  const { text, style } = source, splices: Splice[] = [];
  const lastKept = entries.findLastIndex((_, i) => !removed.has(i));
  let left = entries.length - removed.size + added.length;
  const nextComma = (): string => --left > 0 || entries.at(-1)!.comma ? "," : "";
  const leader = entries.find(({ tokens }) => tokens[0]!.gap === "\n")?.tokens[0];
  const indent = leader ? indentAt(text, leader.start) : indentAt(text, list.start) + style.indent;

  for (let i = 0; i <= entries.length; i++) {
    const entry = entries[i];
    const from = i === 0 ? list.start + 1 : endOf(entries[i - 1]!);
    const to = entry ? entry.tokens[0]!.start : list.end - 1;
    // A comment at the end of a line stays with the entry before it.
    const lineEnd = lineEndBetween(text, from, to);
    for (const [, write] of added.filter(([index]) => index === i)) {
      const item = write(lineEnd === undefined ? indentAt(text, to) : indent) + nextComma();
      if (lineEnd !== undefined) splices.push(insertion(lineEnd, style.lineEnd + indent + item));
      else splices.push(entry ? insertion(to, `${item} `) : insertion(from, ` ${item}`));
    }
    if (entry === undefined) break;
    if (removed.has(i)) splices.push(removal(source, entry, i < lastKept));
    else {
      const comma = nextComma();
      if (!entry.comma) splices.push(insertion(endOf(entry), comma));
      else if (!comma) splices.push({ start: entry.comma.start, end: entry.comma.end, text: "" });
    }
  }
  return splices;
}

function endOf({ tokens, comma }: Entry): number {
  return (comma ?? tokens.at(-1)!).end;
}

/** The first line ending outside a block comment, in a stretch that has no tokens. */
function lineEndBetween(text: string, from: number, to: number): number | undefined {
  for (const match of text.slice(from, to).matchAll(/\/\/.*|\/\*[^]*?\*\/|(\r?\n)/g)) {
    if (match[1]) return from + match.index;
  }
}

/** Removes an entry, its comma, and its line or the blanks on one side of it. */
function removal(source: Source, entry: Entry, hasFollower: boolean): Splice {
  const { text } = source;
  const splice = replacement(source, entry.tokens.concat(entry.comma ?? []), () => "");
  if (splice.text !== "") return splice;
  let { start, end } = splice;
  while (/[ \t]/.test(text[start - 1]!)) start--;
  while (/[ \t]/.test(text[end]!)) end++;
  const startsLine = text[start - 1] === "\n", endsLine = /[\r\n]/.test(text[end]!);
  if (startsLine && endsLine) start -= text[start - 2] === "\r" ? 2 : 1;
  else if (startsLine || (hasFollower && !endsLine)) start = splice.start;
  else end = splice.end;
  return { start, end, text: "" };
}
