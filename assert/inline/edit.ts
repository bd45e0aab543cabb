// Finds the least change to the source of an argument that makes it equal to a value. The usual
// comparison says what differs, so that options and placeholders count as they do in the test.

import { at, type Options } from "../../check/core/options.ts";
import { equal } from "../../check/equality.ts";
import { dump } from "../../dump/dump.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { kindOf } from "../../internal/kind.ts";
import { readGroup, sourceText, type Token } from "../explain/tokens.ts";
import {
  type Container,
  entriesIn,
  evaluate,
  isLiteral,
  itemsOf,
  outOfDate,
  type Part,
  readPart,
} from "./argument.ts";
import { ANY_ENTRIES, areMixed, ensureShort, noLiteral, writeLiteral } from "./literal.ts";
import { findPartners, isEqual, isOrdered } from "./partners.ts";
import { Refusal } from "./refusal.ts";
import {
  applySplices,
  changeList,
  insertion,
  replacement,
  type Source,
  type Splice,
  type Write,
} from "./splices.ts";
import { indentAt, type Style } from "./style.ts";

/** What `inline` was called with: a want, or nothing. */
export type Given = readonly [want?: unknown];

/** The change to one call. */
export interface Edit {
  readonly splices: readonly Splice[];
  /** The new text of the call's arguments, with the parentheses. */
  readonly text: string;
  /** The value of the new argument. */
  readonly value: unknown;
}

/**
 * Edits the call whose opening parenthesis is at `opener`, and which has run with `given`, so that
 * its argument equals `have`. Throws a refusal if that cannot be done for certain.
 */
export function editCall(
  source: Source,
  opener: number,
  given: Given,
  have: unknown,
  options: Options = {},
): Edit {
  const call = readArguments(source.text, opener), args = entriesIn(call);
  if (args.length !== given.length) throw outOfDate();
  const editor = new Editor(source);
  let value: unknown;
  if (args[0]) value = editor.edit(readPart(args[0].tokens, given[0]), have, options);
  else {
    const text = writeLiteral(have, source.style, indentAt(source.text, opener));
    editor.splices.push(insertion(opener + 1, text));
    value = valueOf(text);
  }
  // This finds whatever a literal cannot say: a hole, a symbol key, a subclass, a Date's property.
  const lost = equal(value, have, options);
  if (lost) throw noLiteral(`the value${lost.trail && ` at ${lost.trail}`}`);
  const text = applySplices(source.text, editor.splices, call.start, call.end);
  ensureShort(text);
  return { splices: editor.splices, text, value };
}

function readArguments(text: string, opener: number): Token {
  try {
    return readGroup(text, opener);
  } catch {
    throw new Refusal("place", "the argument cannot be read for certain; it may hold JSX");
  }
}

/** What the engine makes of a literal that was written here. */
function valueOf(literal: string): unknown {
  return evaluate(readGroup(`(${literal})`, 0).inner!);
}

/** A copy of `have`, as its literal gives it. */
function copyOf(have: unknown, style: Style): unknown {
  return valueOf(writeLiteral(have, style, ""));
}

function notLiteral({ tokens }: Part): Refusal {
  const code = escapeInvisible(sourceText(tokens).slice(0, 80));
  return new Refusal("code", `a part that differs is not a literal: ${code}`);
}

/** Collects the splices. Each method returns the value that the source has after them. */
class Editor {
  readonly splices: Splice[] = [];
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  edit(part: Part, have: unknown, options: Options): unknown {
    if (isEqual(part.value, have, options)) return part.value;
    if (!("list" in part) || part.kind !== kindOf(have)) return this.#replace(part, have);
    return part.kind === "object"
      ? this.#properties(part, have as Record<PropertyKey, unknown>, options)
      : this.#items(part, have, options);
  }

  #replace(part: Part, have: unknown): unknown {
    // First, so that an instance of a class is reported as that.
    const copy = part.kind === "code" ? undefined : copyOf(have, this.#source.style);
    if (!isLiteral(part)) throw notLiteral(part);
    const write = this.#writer(have), mayBeConst = /^(?:["'`[{]|-?\d|true|false)/.test(write(""));
    const tokens = mayBeConst ? part.tokens : part.tokens.concat(part.constCast ?? []);
    this.splices.push(replacement(this.#source, tokens, write));
    return copy;
  }

  #writer(value: unknown, key?: string): Write {
    return (indent) => writeLiteral(value, this.#source.style, indent, key);
  }

  #properties(object: Container, have: Record<PropertyKey, unknown>, options: Options): unknown {
    const removed = new Set<number>(), added: [number, Write][] = [];
    const result: [PropertyKey, unknown][] = [];
    // Without the entry, a spread or an earlier entry of that name might supply the property.
    const canRemove = object.children.every(({ index }) => index >= 0) &&
      object.entries.length === object.children.length;
    for (const { key, index, part } of object.children) {
      // A property is compared inside an object, since an option may leave it out.
      const has = Object.hasOwn(have, key!);
      if (isEqual({ [key!]: part.value }, has ? { [key!]: have[key!] } : {}, options)) {
        result.push([key!, part.value]);
      } else if (has) result.push([key!, this.edit(part, have[key!], at(options, key!))]);
      else if (isLiteral(part) && canRemove) removed.add(index);
      else throw notLiteral(canRemove ? part : object);
    }
    if (removed.size === object.entries.length) return this.#replace(object, have);
    for (const [key, value] of Object.entries(have)) {
      if (Object.hasOwn(object.value!, key) || isEqual({}, { [key]: value }, options)) continue;
      added.push([object.entries.length, this.#writer(value, key)]);
      result.push([key, copyOf(value, this.#source.style)]);
    }
    this.splices.push(...changeList(this.#source, object, { removed, added }));
    return Object.fromEntries(result);
  }

  #items(list: Container, have: unknown, options: Options): unknown {
    const { kind, children, entries } = list, haves = itemsOf(have);
    // Refuses a huge value before any time goes into matching its items.
    if (haves.length > children.length + 1000) copyOf(have, this.#source.style);
    const partners = findPartners(list, haves, options), taken = new Set(partners);
    const removed = new Set<number>(), added: [number, Write][] = [], result: unknown[] = [];
    for (const [i, { index, part }] of children.entries()) {
      if (partners[i] !== undefined) continue;
      if (!isLiteral(part)) throw notLiteral(part);
      removed.add(index);
    }
    if (removed.size === entries.length) return this.#replace(list, have);

    let next = 0;
    const addUpTo = (end: number, child: number): void => {
      for (; next < end; next++) {
        if (taken.has(next)) continue;
        const index = children[child]?.index ?? entries.length;
        if (index === children[child - 1]?.index) throw notLiteral(children[child]!.part);
        added.push([index, this.#writer(haves[next])]);
        result.push(copyOf(haves[next], this.#source.style));
      }
    };
    for (const [i, { part }] of children.entries()) {
      const j = partners[i];
      if (j === undefined) continue;
      if (isOrdered(list, options)) addUpTo(j, i);
      result.push(
        kind === "map"
          ? this.#pair(part, haves[j] as unknown[], options)
          : this.edit(part, haves[j], at(options, j)),
      );
    }
    addUpTo(haves.length, children.length);
    this.splices.push(...changeList(this.#source, list, { removed, added }));
    if (kind !== "map") return kind === "set" ? new Set(result) : result;

    const [, name, types] = list.tokens, pairs = result as [unknown, unknown][];
    if (this.#source.style.isTypeScript && types!.inner && areMixed(pairs)) {
      this.splices.push(insertion(name!.end, ANY_ENTRIES));
    }
    return new Map(pairs);
  }

  /** Edits the value of a Map's entry. */
  #pair(part: Part, [key, value]: unknown[], options: Options): unknown {
    const [ownKey, ownValue] = part.value as unknown[];
    const inner = at(options, typeof key === "string" ? key : dump(key, { flat: true }));
    if (isEqual(ownValue, value, inner)) return part.value;
    if (!("list" in part)) throw notLiteral(part);
    return [ownKey, this.edit(part.children[1]!.part, value, inner)];
  }
}
