// What each kind of object looks like: a head, then its content and properties in brackets.

import { unproxied } from "../internal/children.ts";
import { isClosure } from "../internal/classes/collection.ts";
import {
  bytesOf,
  type Elements,
  entriesOf,
  fieldsOf,
  membersOf,
  textOf,
  timeOf,
  unbox,
} from "../internal/content.ts";
import { escapeInvisible, quote } from "../internal/escape.ts";
import { hasHiddenState, read } from "../internal/exposure.ts";
import {
  ERROR_MEMBERS,
  isDense,
  isPrivateKey,
  type Key,
  presentIndexes,
  propertyKeys,
  unlistedErrorKeys,
} from "../internal/keys.ts";
import { className, type Kind, kindOf, tagOf } from "../internal/kind.ts";
import { dialectOf } from "../internal/matchers.ts";
import { unlessThrows } from "../internal/try.ts";
import { profileFor, writeExposed } from "./exposed.ts";
import { hostForm } from "./host_forms.ts";
import { markupOf } from "./markup.ts";
import { writeMatcher } from "./matchers.ts";
import { compareKeys, compareNaturally, hasOrder } from "./order.ts";
import type { Printer } from "./printer.ts";
import { scrubbedLast, writeMasked } from "./masked.ts";

/** Writes an object or function. */
export function writeObject(value: object, out: Printer): string {
  const actual = kindOf(value), content = actual === "instance" ? unproxied(value) : value;
  const kind = content === value ? actual : kindOf(content);
  if (kind === "revoked") return out.revoked();
  if (kind === "function") {
    const { name } = value as { name?: unknown };
    return out.spend(
      `Function(${escapeInvisible(typeof name === "string" && name || "anonymous")})`,
    );
  }
  const dialect = kind === "instance" ? dialectOf(value) : undefined;
  if (dialect !== undefined) return writeMatcher(value, dialect, out);
  const isPlain = kind === "object" || Object.getPrototypeOf(value) === Array.prototype;
  const profile = isPlain ? undefined : profileFor(value, kind, out);
  if (profile?.isNode) return writeNode(value, out);
  const name = isPlain
    ? plainName(value, out)
    : escapeInvisible((out.manner.className ?? className)(value));
  const summary = isPlain ? undefined : writeSummary(content, kind, name, out);
  const head = summary ?? (kind === "array" && name === "Array" ? "" : out.spend(name));
  const isList = summary === undefined && LISTS.has(kind);
  const open = (head && head + out.space) + (isList ? "[" : "{");
  const close = isList ? "]" : "}";

  const keys = propertyKeys(value, kind);
  const hidden = profile !== undefined && hasHiddenState(profile, kind, keys.length);
  if (kind === "error") keys.unshift(...errorKeys(value as Error, name));
  if (kind === "regexp" && out.manner.exact && read(value, "lastIndex")) keys.unshift("lastIndex");
  const unlisted = kind === "error" && out.manner.exact ? untoldKeys(value) : NO_FORM;
  if (summary !== undefined && keys.length + unlisted.length === 0 && !hidden) return summary;
  if (out.tooDeep && (keys.length > 0 || hidden || !isEmpty(content, kind))) {
    return open + out.omit("…", "it is nested too deeply") + close;
  }

  if (profile?.collects && keys.some((key) => isClosure(value, key))) {
    out.blur("a lazy sequence has not worked out its items");
  }
  const items = writeContent(content, kind, out);
  // What is a getter on one runtime may be an own property on another.
  const form = hidden && kind === "instance"
    ? hostForm(value, profile, !!out.manner.exact)
    : NO_FORM;
  const own = form?.length ? keys.filter((key) => !form.includes(key as string)) : keys;
  writeProperties(value, own, items, out);
  for (const key of unlisted) {
    items.push(out.label(key, " (not enumerable)") + out.read(value, key));
  }
  if (hidden) writeExposed(value, kind, profile, form, items, out);
  if (summary !== undefined && items.length === 0) return summary;
  return out.enclose(open, items, close);
}

const NO_FORM: readonly string[] = [];
const LISTS: ReadonlySet<Kind> = new Set<Kind>(["array", "typedArray", "dataView", "buffer"]);

/** Equality tells `arguments`, and a tagged object without keys such as `Math`, from a record. */
function plainName(value: object, out: Printer): string {
  if (!out.manner.exact || Array.isArray(value)) return "";
  const tag = tagOf(value).slice("[object ".length, -1);
  const counts = tag === "Arguments" || propertyKeys(value, "object").length === 0;
  return counts && tag !== "Object" ? `[${quote(tag)}]` : "";
}

function writeNode(node: object, out: Printer): string {
  const { lines, objects } = markupOf(node);
  if (objects.length > 0) out.omit("", "a DOM node holds an object that markup cannot show");
  return out.lines(lines);
}

/** Writes the kinds whose content is one short text. */
function writeSummary(value: object, kind: Kind, name: string, out: Printer): string | undefined {
  const call = (argument: string): string => `${out.spend(`${name}(`)}${argument})`;
  switch (kind) {
    case "date":
      return call(out.spend(dateText(value as Date, out)));
    case "boxed":
      return call(out.write(unbox(value)));
    case "error":
      return call(out.read(value, "message"));
    case "regexp": {
      const literal = out.spend(escapeInvisible(textOf(value, kind)));
      return name === "RegExp" ? literal : call(literal);
    }
    case "url": {
      const text = textOf(value, kind);
      return call(
        out.spend(out.manner.masking?.scrub(text, escapeInvisible) ?? escapeInvisible(text)),
      );
    }
    case "locale":
    case "temporal":
      return call(out.spend(escapeInvisible(textOf(value, kind))));
    case "promise":
    case "weak":
      return call(out.omit("<hidden>", `the content of a ${name} is out of reach`));
  }
}

function dateText(date: Date, out: Printer): string {
  const time = timeOf(date), format = out.options.timeFormat;
  if (Number.isNaN(time)) return "invalid";
  if (typeof format === "function") return escapeInvisible(String(format(date)));
  return format === "unix"
    ? String(time / 1000)
    : new Date(time).toISOString().replace(".000Z", "Z");
}

function errorKeys(error: Error, type: string): Key[] {
  const keys: Key[] = ERROR_MEMBERS.filter((key) => Object.hasOwn(error, key));
  const name = read(error, "name");
  const isImplied = name === type || (name === "Error" && !Object.hasOwn(error, "name"));
  return isImplied ? keys : ["name", ...keys];
}

/** Some errors, such as zod's, have their details as their message too. */
function untoldKeys(error: object): string[] {
  const message = read(error, "message");
  return unlistedErrorKeys(error).filter((key) => {
    const detail = read(error, key);
    return unlessThrows(() =>
      !Array.isArray(detail) || JSON.stringify(detail, null, 2) !== message
    ) ?? true;
  });
}

function isEmpty(value: object, kind: Kind): boolean {
  if (kind === "object" || kind === "instance") return true;
  return (value as unknown[]).length === 0 || (value as Set<unknown>).size === 0;
}

function writeContent(value: object, kind: Kind, out: Printer): string[] {
  const masked = out.manner.masking && writeMasked(value, kind, out.manner.masking, out);
  if (masked) return masked;
  switch (kind) {
    case "array":
      return writeElements(value as unknown[], out);
    case "typedArray":
      return writeNumbers(value as Elements, out);
    case "dataView":
    case "buffer":
      return writeNumbers(bytesOf(value), out);
    case "set":
      return writeSorted(membersOf(value), (member) => member, (member) => out.write(member), out);
    case "map":
      return writeSorted(entriesOf(value), ([key]) => key, (entry) => writeEntry(entry, out), out);
    case "searchParams":
    case "headers":
    case "formData": {
      const fields = fieldsOf(value, kind);
      return out.fill([], fields.length, (i) => writeEntry(fields[i]!, out));
    }
    default:
      return [];
  }
}

function writeEntry([key, value]: [unknown, unknown], out: Printer): string {
  return out.write(key) + out.spend(`${out.space}=>${out.space}`) + out.write(value);
}

function writeElements(array: unknown[], out: Printer): string[] {
  if (isDense(array)) return out.fill([], array.length, (i) => out.read(array, i));
  // Each part is an index, or the negated length of a run of holes.
  const parts: number[] = [];
  let next = 0;
  for (const index of presentIndexes(array)) {
    if (index > next) parts.push(next - index);
    parts.push(index);
    next = index + 1;
  }
  if (array.length > next) parts.push(next - array.length);
  return out.fill([], parts.length, (i) => {
    const part = parts[i]!;
    return part >= 0
      ? out.read(array, part)
      : out.spend(part === -1 ? "<hole>" : `<${-part} holes>`);
  });
}

const NUMBERS_PER_LINE = 16;

function writeNumbers(numbers: Elements, out: Printer): string[] {
  const items = out.fill([], numbers.length, (i) => out.child(i, numbers[i]));
  const lines: string[] = [];
  for (let i = 0; i < items.length; i += NUMBERS_PER_LINE) {
    lines.push(items.slice(i, i + NUMBERS_PER_LINE).join(`,${out.space}`));
  }
  return lines;
}

/** Writes primitives in their natural order, then objects in the order of their text. */
function writeSorted<Item>(
  items: Item[],
  keyOf: (item: Item) => unknown,
  write: (item: Item) => string,
  out: Printer,
): string[] {
  const natural = items.filter((item) => hasOrder(keyOf(item)))
    .sort((a, b) => compareNaturally(keyOf(a), keyOf(b)));
  const ordered = natural.concat(items.filter((item) => !hasOrder(keyOf(item))));
  let written = 0;
  const texts = out.fill([], ordered.length, (i) => (written++, write(ordered[i]!)));
  const split = Math.min(natural.length, written);
  return texts.slice(0, split).concat(texts.slice(split, written).sort(), texts.slice(written));
}

function writeProperties(value: object, all: Key[], items: string[], out: Printer): void {
  const keys = out.options.skipPrivate ? all.filter((key) => !isPrivateKey(key)) : all;
  if (out.options.sortKeys) keys.sort((a, b) => compareKeys(String(a), String(b)));
  const start = items.length, { masking } = out.manner;
  out.fill(items, keys.length, (i) => out.label(keys[i]!) + out.read(value, keys[i]!));
  if (masking) {
    for (const item of scrubbedLast(keys, items.splice(start), masking)) items.push(item);
  }
}
