// Two values at one place in a comparison, and the trail that leads there.

import { dump } from "../../dump/dump.ts";
import { quote } from "../../internal/escape.ts";
import { className, kindOf } from "../../internal/kind.ts";
import { isMatcher } from "../../internal/matchers.ts";
import { appendIndex, appendKey, type Step, symbolText } from "../../internal/trail.ts";
import type { Checker } from "../core/options.ts";
import { Cursor, type Pattern } from "./patterns.ts";

/** Stands for the value of a key, element or member that one side does not have. */
export const MISSING: unique symbol = Symbol("missing");

/** Ordinary data is never this deep. Below it, a walk saves memory and watches for endless values. */
export const DEEP = 64;

/** What a trail pattern asks for. */
export type Action = Checker | "skip";

/** The keys of a record in order, with a gap for each property that is known to be equal. */
export type Rest = (string | undefined)[];

/** Two values to compare. */
export class Pair<Value = unknown> {
  readonly want: Value;
  readonly have: Value;
  readonly parent: Pair | undefined;
  readonly depth: number;
  readonly cursor: Cursor<Action> | undefined;
  /** Only the verdict matters: nothing is reported, and the first difference settles it. */
  quiet: boolean;
  /** The parent's rule only wants to know the verdict: a difference does not fail the parent. */
  isQuestion = false;
  /** The pair is inside a number's digits, where no option reorders or rounds anything. */
  isExact: boolean;
  /** How many objects on the way here a getter or method made anew when it was read. */
  fresh: number;
  /** The lengths of the two collections that hold the values, where they differ. */
  lengths: readonly [want: number, have: number] | undefined;
  /** Where in two byte arrays the values are. */
  offset: number | undefined;
  /** How many properties a rule has found equal without making a pair of them. */
  spared = 0;
  /** The result of the fast path, if it has been tried on this pair. */
  fastResult: boolean | Rest | undefined;

  /** How the parent leads here. */
  readonly step: Step;
  #trail: string | undefined;

  private constructor(
    want: Value,
    have: Value,
    parent: Pair | undefined,
    step: Step,
    cursor: Cursor<Action> | undefined,
  ) {
    this.want = want;
    this.have = have;
    this.parent = parent;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.cursor = cursor;
    this.quiet = parent?.quiet ?? false;
    this.isExact = parent?.isExact ?? false;
    this.fresh = parent?.fresh ?? 0;
    this.step = step;
  }

  /** The first pair. Its trail is `trail` if given, and otherwise the class name of `want`. */
  static root(
    want: unknown,
    have: unknown,
    trail: string | undefined,
    patterns: Pattern<Action>[],
  ): Pair {
    const name = trail || rootName(want);
    const root = new Pair(want, have, undefined, undefined, Cursor.at(patterns, name));
    root.#trail = name;
    return root;
  }

  /** The pair one step further in. */
  child(step: Step, want: unknown, have: unknown): Pair {
    return new Pair(want, have, this, step, this.cursor && advance(this.cursor, step));
  }

  /** This pair with other values, for a rule to read in place of the real ones. */
  holding<Other>(want: Other, have: Other): Pair<Other> {
    const twin = new Pair(want, have, this.parent, this.step, this.cursor);
    twin.#trail = this.#trail;
    twin.quiet = this.quiet;
    twin.isExact = this.isExact;
    twin.fresh = this.fresh;
    return twin;
  }

  /** Whether the pair is an element, a member or the value of an entry. */
  get isItem(): boolean {
    return typeof this.step === "number" || (typeof this.step === "object" && "entry" in this.step);
  }

  /** The pair of two Map keys. Trail patterns address the value under a key, never the key. */
  keys(step: Step, want: unknown, have: unknown): Pair {
    return new Pair(want, have, this, step, undefined);
  }

  /** Compares this pair without reporting, and without failing its parent. */
  asQuestion(asks = true): this {
    if (asks) this.quiet = this.isQuestion = true;
    return this;
  }

  /** Notes the lengths of the collections that hold the values, if they differ. */
  within(wantLength: number, haveLength: number): this {
    if (wantLength !== haveLength) this.lengths = [wantLength, haveLength];
    return this;
  }

  /** Whether the pair has its parent's trail, so that the patterns have been applied already. */
  get stays(): boolean {
    return this.parent !== undefined && this.step === undefined;
  }

  /** The trail, written when first asked for. */
  get trail(): string {
    if (this.#trail !== undefined) return this.#trail;
    if (this.depth < DEEP) return this.#trail = appendStep(this.parent!.trail, this.step);
    const unwritten: Pair[] = [this];
    while (unwritten.at(-1)!.#trail === undefined) unwritten.push(unwritten.at(-1)!.parent!);
    let trail = unwritten.pop()!.#trail!;
    for (const pair of unwritten.reverse()) pair.#trail = trail = appendStep(trail, pair.step);
    return trail;
  }
}

function rootName(want: unknown): string {
  const kind = kindOf(want);
  if (kind === "primitive" || kind === "function" || kind === "object") return "";
  if (isMatcher(want)) return "";
  const name = className(want as object);
  return name === "Array" || name === "Object" ? "" : name;
}

function appendStep(trail: string, step: Step): string {
  if (step === undefined) return trail;
  if (typeof step === "number") return appendIndex(trail, step);
  if (typeof step !== "object") return appendKey(trail, step);
  if ("entry" in step) return `${trail}[${entryName(step.entry)}]`;
  return appendKey(trail, step.key) + (step.called ? "()" : "");
}

function advance(cursor: Cursor<Action>, step: Step): Cursor<Action> | undefined {
  if (step === undefined) return cursor;
  if (typeof step === "string") return cursor.atKey(step);
  if (typeof step === "number") return cursor.atIndex(step);
  if (typeof step === "symbol") return cursor.advance(symbolText(step));
  if ("entry" in step) return cursor.advance(entryName(step.entry));
  return advance(cursor, step.called ? `${String(step.key)}()` : step.key);
}

function entryName(key: unknown): string {
  return typeof key === "string" ? quote(key) : keyText(key);
}

/** A Map key, short enough for a trail. */
export function keyText(key: unknown): string {
  return dump(key, { flat: true, maxLength: 100 });
}
