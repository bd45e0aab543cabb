// Lays notices out as text of bounded size. The notices themselves keep everything.

import { sliceWhole } from "../internal/escape.ts";
import { indent, pad } from "./text.ts";

/** One named line, or block of lines, of a notice. */
export interface Row {
  /** The name before the colon. */
  readonly name: string;
  /** The text after it, already formatted. */
  readonly value: string;
}

/** What one notice says. */
export interface Section {
  readonly header: string;
  readonly trail: string;
  readonly rows: readonly Row[];
}

// In UTF-8 bytes. A message stays under 20 KB even with a runner's lines around it.
const MAX_MESSAGE = 18_000;
const MAX_VALUE = 8_000;
const MAX_LABEL = 500;

/** Writes notices one after another; neighbours with one header share it. */
export function renderSections(sections: readonly Section[]): string {
  let text = "", size = 0;
  for (const [index, section] of sections.entries()) {
    const before = sections[index - 1];
    const body = renderRows(section);
    const shares = before?.header === section.header && hasBody(before) && hasBody(section);
    const head = shares ? " ---" : clip(section.header, MAX_VALUE) + (body && ":");
    const part = (before ? "\n" : "") + clip(head + body, MAX_MESSAGE);
    size += byteLength(part);
    if (before && size > MAX_MESSAGE) {
      return `${text}\n … ${sections.length - index} more of ${sections.length} notices left out`;
    }
    text += part;
  }
  return text;
}

function hasBody({ trail, rows }: Section): boolean {
  return trail !== "" || rows.length > 0;
}

function renderRows(section: Section): string {
  const trail = section.trail ? [{ name: "trail", value: clip(section.trail, MAX_LABEL) }] : [];
  const rows = [...trail, ...section.rows];
  const names = rows.map(({ name }) => clip(name, MAX_LABEL));
  const width = names.reduce((widest, name) => Math.max(widest, [...name].length), 0);
  const limit = valueLimit(rows);
  return rows.map(({ value }, index) => {
    const name = `\n  ${pad(names[index]!, width)}:`;
    if (!value.includes("\n")) return value ? `${name} ${clip(value, limit)}` : name;
    return `${name}\n${clip(indent(width + 4, " ", value.replace(/^\r?\n/, "")), limit)}`;
  }).join("");
}

// Long rows share the room evenly, so that a long `want` cannot push `have` out.
function valueLimit(rows: Row[]): number {
  const long = rows.filter(({ value }) => value.length > MAX_LABEL).length;
  return Math.max(Math.min(MAX_VALUE, (2 * MAX_VALUE) / long), MAX_LABEL);
}

/** Cuts the middle out of a text of more than `limit` bytes, and says so. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit && byteLength(text) <= limit) return text;
  for (let keep = Math.floor(Math.min(limit, text.length) / 2) - 20;; keep = keep * 0.9 | 0) {
    const start = sliceWhole(text, 0, keep);
    const end = sliceWhole(text, text.length - keep, text.length);
    const clipped = `${start}… ${
      text.length - start.length - end.length
    } characters left out …${end}`;
    if (byteLength(clipped) <= limit) return clipped;
  }
}

/** The size of `text` in UTF-8, or a little more. */
export function byteLength(text: string): number {
  let bytes = text.length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) bytes += code > 0x7ff ? 2 : 1;
  }
  return bytes;
}
