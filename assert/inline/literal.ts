// Writes a value as source text. These forms are format version 1: users have them in their tests,
// so each must stay readable to argument.ts. testdata/format_v1.txt has a sample of each.

import { bytesOf, entriesOf, membersOf, textOf, timeOf } from "../../internal/content.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { className, kindOf, typedArrayName, typeName } from "../../internal/kind.ts";
import { Refusal } from "./refusal.ts";
import type { Style } from "./style.ts";

const WIDTH = 80;
const MAX_LINES = 300;
const MAX_LENGTH = MAX_LINES * 100;

/** What lets TypeScript accept a Map whose entries have different types. */
export const ANY_ENTRIES = "<unknown, unknown>";

/** A literal that is still to be laid out in lines. */
type Literal = string | List;

interface List {
  readonly open: string;
  readonly items: readonly Literal[];
  readonly close: string;
  /** Its items are numbers, of which several go on a line. */
  readonly fills?: boolean;
}

/**
 * The text of `value`, or of a property if there is a `key`, for a line that has the indentation
 * `indent`. Throws a refusal for a value that has no literal or is too big.
 */
export function writeLiteral(value: unknown, style: Style, indent: string, key?: string): string {
  const builder = new Builder(style);
  const literal = key === undefined ? builder.literal(value) : builder.property(key, value);
  const text = layOut(literal, indent, style.indent);
  ensureShort(text);
  return text.replaceAll("\n", style.lineEnd);
}

/** Throws a refusal if `text` is too long to be read in a test. */
export function ensureShort(text: string): void {
  if (text.length > MAX_LENGTH || text.split("\n").length > MAX_LINES) throw tooBig();
}

function tooBig(): Refusal {
  const cause = `the value would take more than ${MAX_LINES} lines`;
  return new Refusal("value", cause, "keep it in a file, with golden(t, path, value)");
}

/** The refusal of a value that cannot be written. `what` says which part of it. */
export function noLiteral(what: string): Refusal {
  const hint = "compare dump(value), which is text, or only the fields that matter";
  return new Refusal("value", `${what} has no literal to write into inline()`, hint);
}

/** Whether TypeScript may find no one type for the keys, or for the values, of a Map's entries. */
export function areMixed(entries: readonly (readonly unknown[])[]): boolean {
  return new Set(entries.map((entry) => entry.map(typeOf).join())).size > 1;
}

function typeOf(value: unknown): string {
  const kind = kindOf(value);
  if (kind === "object") {
    return `{${Object.entries(value as object).map(([key, item]) => `${key}:${typeOf(item)}`)}}`;
  }
  if (kind !== "array" && kind !== "set" && kind !== "map") return typeName(value);
  return `${kind}<${[...new Set(Array.from(value as unknown[], typeOf))]}>`;
}

/** Makes the literal of one value. What it leaves out, such as a symbol key, edit.ts finds. */
class Builder {
  readonly #style: Style;
  readonly #parents = new Set<unknown>();
  #count = 0;

  constructor(style: Style) {
    this.#style = style;
  }

  literal(value: unknown): Literal {
    // Stops early what is sure to be too long.
    if (++this.#count > MAX_LENGTH / 3 || this.#parents.size > MAX_LINES) throw tooBig();
    if (this.#parents.has(value)) throw noLiteral("a value that contains itself");
    this.#parents.add(value);
    const literal = Object(value) === value ? this.#object(value!) : this.#primitive(value);
    this.#parents.delete(value);
    return literal;
  }

  property(key: string, value: unknown): Literal {
    const name = /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/.test(key) ? key : this.#quoted(key);
    // Without the brackets it would set the prototype.
    const label = `${key === "__proto__" ? `[${this.#quoted(key)}]` : name}: `;
    const literal = this.literal(value);
    return typeof literal === "string"
      ? label + literal
      : { ...literal, open: label + literal.open };
  }

  #primitive(value: unknown): string {
    switch (typeof value) {
      case "string":
        if (value.length > MAX_LENGTH) throw tooBig();
        return /[^\n]\n+[^\n]/.test(value) && !this.#style.isForPasting
          ? template(value)
          : this.#quoted(value);
      case "number":
        return Object.is(value, -0) ? "-0" : String(value).replace("e+", "e");
      case "bigint":
        return `${value}n`;
      case "symbol":
        throw noLiteral("a symbol");
      default:
        return String(value);
    }
  }

  #object(value: object): Literal {
    const kind = kindOf(value);
    switch (kind) {
      case "object": {
        const items = Object.entries(value).map(([key, item]) => this.property(key, item));
        return { open: "{", items, close: "}" };
      }
      case "array":
        return this.#list("[", value as unknown[], "]");
      case "set":
        return this.#list("new Set([", membersOf(value), "])");
      case "map": {
        const entries = entriesOf(value), list = this.#list("new Map([", entries, "])");
        const isTyped = this.#style.isTypeScript && areMixed(entries);
        return isTyped ? { ...list, open: `new Map${ANY_ENTRIES}([` } : list;
      }
      case "typedArray": {
        const isBuffer = className(value) === "Buffer";
        const maker = isBuffer ? "Buffer.from" : `new ${typedArrayName(value)}`;
        return this.#list(`${maker}([`, value as unknown[], "])");
      }
      case "buffer":
        return this.#list("new Uint8Array([", bytesOf(value), "]).buffer");
      case "date": {
        const date = new Date(timeOf(value));
        return `new Date(${Number.isNaN(timeOf(date)) ? "NaN" : this.#quoted(date.toISOString())})`;
      }
      case "url":
        return `new URL(${this.#quoted(textOf(value, kind))})`;
      case "regexp": {
        const { source, flags } = value as RegExp;
        // Compilers escape other characters in a literal, which changes its `source`.
        if (/^[ -~]+$/.test(source)) return `/${source}/${flags}`;
        return `new RegExp(${this.#quoted(source)}, ${this.#quoted(flags)})`;
      }
      case "function":
        throw noLiteral("a function");
      default:
        throw noLiteral(`an instance of ${escapeInvisible(className(value))}`);
    }
  }

  #list(open: string, values: ArrayLike<unknown>, close: string): List {
    if (values.length > MAX_LENGTH) throw tooBig();
    const all = Array.from(values);
    const fills = all.every((item) => typeof item === "number" || typeof item === "bigint");
    return { open, items: all.map((item) => this.literal(item)), close, fills };
  }

  /** Like formatters, it takes the other quote where that needs fewer escapes. */
  #quoted(text: string): string {
    const usual = this.#style.quote, other = usual === '"' ? "'" : '"';
    const quote = text.split(usual).length > text.split(other).length ? other : usual;
    return quote + escapeInvisible(text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`)) +
      quote;
  }
}

/** Text of several lines, from the left margin. No formatter changes the inside of a template. */
function template(text: string): string {
  const lines = text.split("\n").map((line) =>
    // Editors remove a space at the end of a line.
    escapeInvisible(line.replace(/[\\`]|\$(?=\{)/g, "\\$&")).replace(/ $/, "\\x20")
  );
  return `\`\\\n${lines.join("\n")}\``;
}

function onOneLine(literal: Literal): string {
  if (typeof literal === "string") return literal;
  const { open, items, close } = literal, space = close === "}" && items.length > 0 ? " " : "";
  return open + space + items.map(onOneLine).join(", ") + space + close;
}

function layOut(literal: Literal, indent: string, step: string): string {
  const line = onOneLine(literal);
  if (typeof literal === "string" || literal.items.length === 0) return line;
  if (indent.length + line.length < WIDTH && !line.includes("\n")) return line;
  const inner = indent + step, lines: string[] = [];
  for (const item of literal.items) {
    const text = `${layOut(item, inner, step)},`;
    const fits = literal.fills && lines.length > 0 && lines.at(-1)!.length + text.length < WIDTH;
    lines.push(fits ? `${lines.pop()} ${text}` : inner + text);
  }
  return [literal.open, ...lines, indent + literal.close].join("\n");
}
