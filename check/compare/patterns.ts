// Trail patterns, followed one step at a time so that no trail has to be written out to be matched.

import { quote } from "../../internal/escape.ts";

/** The step of a pattern that matches any one step. */
export const ONE = "*";
/** The step of a pattern that matches any number of steps. */
export const ANY = "**";

// A name, a quoted key, or whatever else a trail puts in brackets: an index, a symbol, a Map key.
const STEP = /(?:^|\.)([^.[\]]+)|\[("(?:[^"\\]|\\.)*"|(?:[^[\]]|\[[^[\]]*\])+)\]/gy;

/**
 * Splits a trail into steps, each in one spelling: a name or key in quotes, anything else as it
 * stands. It returns `undefined` for text that is no trail.
 */
export function parseSteps(trail: string): string[] | undefined {
  const matches = [...trail.matchAll(STEP)];
  if (matches.reduce((length, [text]) => length + text.length, 0) < trail.length) return;
  return matches.map(([, name, inner]) =>
    inner ?? (name === ONE || name === ANY ? name : quote(name!))
  );
}

/** The steps of the name that a root was given, which need not be a well-formed trail. */
function rootSteps(trail: string): string[] {
  return parseSteps(trail) ?? [quote(trail)];
}

/** The rest of `pattern`, if it starts with the very steps of `trail`. */
export function stepsAfter(trail: string, pattern: string): string[] | undefined {
  const start = rootSteps(trail), steps = parseSteps(pattern);
  return start.every((step, i) => step === steps?.[i]) ? steps?.slice(start.length) : undefined;
}

/** Writes steps after the trail `start`, so that {@linkcode parseSteps} gives them back. */
export function formatSteps(steps: readonly string[], start = ""): string {
  return steps.reduce((trail, step) => {
    const name = step === ANY ? step : /^"([A-Za-z_$][\w$]*(?:\(\))?)"$/.exec(step)?.[1];
    return name === undefined ? `${trail}[${step}]` : `${trail}${trail && "."}${name}`;
  }, start);
}

/** A parsed pattern, and what to do where it matches. */
export interface Pattern<Action> {
  readonly steps: readonly string[];
  readonly action: Action;
}

/** How many keys a cursor caches the next cursor for. A dictionary may have millions. */
const MAX_KEYS = 1000;

type Position = readonly [pattern: number, step: number];

/** How far each pattern has got along a trail. Equal cursors are one object. */
export class Cursor<Action> {
  /** The actions of the patterns that match here, in the order given. */
  readonly actions: Action[] = [];
  readonly patterns: readonly Pattern<Action>[];
  readonly #open: Position[] = [];
  readonly #known: Map<string, Cursor<Action>>;
  /** The steps that some pattern names next. All others lead to one cursor. */
  readonly #named = new Set<string>();
  #namesIndex = false;
  // Caches of the next cursor, since the records of a list all take the same steps.
  readonly #bySteps = new Map<string, Cursor<Action> | null>();
  readonly #byKeys = new Map<string, Cursor<Action> | null>();
  #byOthers: Cursor<Action> | null | undefined;

  private constructor(
    patterns: readonly Pattern<Action>[],
    positions: Position[],
    known: Map<string, Cursor<Action>>,
  ) {
    this.patterns = patterns;
    this.#known = known;
    for (const position of positions) {
      const { steps, action } = patterns[position[0]]!;
      if (position[1] === steps.length) this.actions.push(action);
      else {
        this.#open.push(position);
        this.#named.add(steps[position[1]]!);
        this.#namesIndex ||= /^\d/.test(steps[position[1]]!);
      }
    }
  }

  /** The actions of the patterns whose next step is `*` or `**`. */
  get actionsAtWildcard(): Action[] {
    return this.#open.flatMap(([pattern, index]) => {
      const { steps, action } = this.patterns[pattern]!;
      return steps[index] === ONE || steps[index] === ANY ? [action] : [];
    });
  }

  /** The cursor at the end of `trail`, or `undefined` if no pattern can match there or below. */
  static at<Action>(patterns: Pattern<Action>[], trail: string): Cursor<Action> | undefined {
    if (patterns.length === 0) return;
    let cursor = Cursor.#intern(patterns, patterns.map((_, index) => [index, 0]), new Map());
    for (const step of rootSteps(trail)) {
      cursor = cursor?.advance(step);
    }
    return cursor;
  }

  static #intern<Action>(
    patterns: readonly Pattern<Action>[],
    reached: Position[],
    known: Map<string, Cursor<Action>>,
  ): Cursor<Action> | undefined {
    if (reached.length === 0) return;
    const positions = new Map<string, Position>();
    for (const [pattern, first] of reached) {
      // `**` may also stand for no step at all.
      for (let step = first; step === first || patterns[pattern]!.steps[step - 1] === ANY; step++) {
        positions.set(`${pattern}:${step}`, [pattern, step]);
      }
    }
    const key = [...positions.keys()].sort().join();
    if (!known.has(key)) known.set(key, new Cursor(patterns, [...positions.values()], known));
    return known.get(key);
  }

  /** The cursor one step further, or `undefined` if no pattern can match there or below. */
  advance(step: string): Cursor<Action> | undefined {
    if (!this.#named.has(step)) return this.#atOther();
    if (!this.#bySteps.has(step)) this.#bySteps.set(step, this.#follow(step));
    return this.#bySteps.get(step) ?? undefined;
  }

  /** {@linkcode advance} by a property name, or by a Map key that is a string. */
  atKey(key: string): Cursor<Action> | undefined {
    const known = this.#byKeys.get(key);
    if (known !== undefined) return known ?? undefined;
    const next = this.advance(quote(key));
    if (this.#byKeys.size < MAX_KEYS) this.#byKeys.set(key, next ?? null);
    return next;
  }

  /** {@linkcode advance} by an index. */
  atIndex(index: number): Cursor<Action> | undefined {
    return this.#namesIndex ? this.advance(String(index)) : this.#atOther();
  }

  #atOther(): Cursor<Action> | undefined {
    if (this.#byOthers === undefined) this.#byOthers = this.#follow(ONE);
    return this.#byOthers ?? undefined;
  }

  #follow(step: string): Cursor<Action> | null {
    const reached: Position[] = [];
    for (const [pattern, index] of this.#open) {
      const expected = this.patterns[pattern]!.steps[index];
      if (expected === ANY) reached.push([pattern, index]);
      else if (expected === ONE || expected === step) reached.push([pattern, index + 1]);
    }
    return Cursor.#intern(this.patterns, reached, this.#known) ?? null;
  }
}
