// The options of one comparison, checked and put in the form that the rules need.

import { isOfType, nearest } from "../../internal/by_type.ts";
import { equalsOf } from "../../internal/classes/equals.ts";
import type { Key } from "../../internal/keys.ts";
import { Notice } from "../../notice/notice.ts";
import { refuse } from "../core/arguments.ts";
import { type Effect, effectsOf, type LeafRule } from "../core/option_table.ts";
import { type Checker, type Options, registeredCheckers } from "../core/options.ts";
import type { Action, Pair } from "./pair.ts";
import { parseSteps, type Pattern } from "./patterns.ts";

/** How one comparison is to be made. */
export interface Policy {
  readonly options: Options;
  /** `want` need only be part of `have`. */
  readonly partial: boolean;
  readonly maxDifferences: number;
  readonly patterns: Pattern<Action>[];
  readonly typeCheckers: (readonly [unknown, Checker])[];
  /** The effects of the options that are on. */
  readonly effects: Effect[];
  /** The leaf rules among those effects. */
  readonly leaves: LeafRule[];
  /** A checker or the trail log must see even values that are equal by the usual rules. */
  readonly inspects: boolean;
  /** What the iterators of classes have yielded so far. */
  readonly items: WeakMap<object, unknown>;
  readonly lens?: Lens;
}

/** Rules of the caller's own, which are applied to every pair before the usual ones. */
export interface Lens {
  /** The verdict, or `undefined` for two objects that are as equal as their contents. */
  judge(pair: Pair): boolean | undefined;
  /** The contents to compare for an object, as an array or a Map. */
  content(value: object): unknown;
}

/** More than a message could ever show. */
const MOST_DIFFERENCES = 10_000;

/** Reads options that have been through `settings`. A notice is a misuse. */
export function readPolicy(options: Options, partial: boolean): Policy | Notice {
  if (typeof options !== "object") return refuse("options must be an object", options, {});
  const { epsilon, maxDifferences = 20, trailLog } = options;
  if (
    epsilon !== undefined && !(typeof epsilon === "number" && epsilon >= 0 && epsilon < Infinity)
  ) {
    return refuse("epsilon must be a finite number, 0 or more", epsilon, options);
  }
  if (!(typeof maxDifferences === "number" && maxDifferences >= 1)) {
    return refuse("maxDifferences must be 1 or more", maxDifferences, options);
  }
  if (trailLog !== undefined && !Array.isArray(trailLog)) {
    return refuse("trailLog must be an array", trailLog, options);
  }
  const skips = readSkips("skipTrails", options);
  if (skips instanceof Notice) return skips;
  const byTrail = readCheckers("trailCheckers", options);
  if (byTrail instanceof Notice) return byTrail;
  const checks = readPatterns("trailCheckers", byTrail, options);
  if (checks instanceof Notice) return checks;
  const typeCheckers = readCheckers("typeCheckers", options);
  if (typeCheckers instanceof Notice) return typeCheckers;
  const stray = typeCheckers.find(([type]) => !isType(type));
  if (stray) return refuse("typeCheckers takes a class or a typeof name", stray[0], options);

  const effects = effectsOf(options), leaves: LeafRule[] = [];
  let inspects = trailLog !== undefined || registeredCheckers.size > 0;
  for (const effect of effects) {
    if (effect.leaves) leaves.push(effect.leaves);
    inspects ||= effect.mayReject;
  }
  return {
    options,
    partial,
    maxDifferences: Math.min(Math.floor(maxDifferences), MOST_DIFFERENCES),
    patterns: checks.length === 0 ? skips : [...skips, ...checks],
    typeCheckers,
    effects,
    leaves,
    inspects,
    items: new WeakMap(),
  };
}

/** Reads an option that lists trails to skip. A notice is a misuse. */
export function readSkips(
  name: "skipTrails" | "shallow" | "onlyTrails",
  options: Options & { onlyTrails?: readonly string[] },
): Pattern<Action>[] | Notice {
  const trails = options[name];
  if (trails === undefined || trails === null) return [];
  if (!Array.isArray(trails)) return refuse(`${name} must be an array of trails`, trails, options);
  return readPatterns(name, trails.map((trail) => [trail, "skip"]), options);
}

function readPatterns(
  name: string,
  entries: (readonly [unknown, Action])[],
  options: Options,
): Pattern<Action>[] | Notice {
  const patterns: Pattern<Action>[] = [];
  for (const [trail, action] of entries) {
    const steps = typeof trail === "string" && trail !== "" ? parseSteps(trail) : undefined;
    if (steps === undefined) {
      return refuse(`${name} holds something that is no trail`, trail, options);
    }
    patterns.push({ steps, action });
  }
  return patterns;
}

function readCheckers(
  name: "trailCheckers" | "typeCheckers",
  options: Options,
): (readonly [unknown, Checker])[] | Notice {
  const given: unknown = options[name];
  if (given === undefined || given === null) return [];
  const entries: unknown[] = typeof given !== "object"
    ? [given]
    : Symbol.iterator in given
    ? [...given as Iterable<unknown>]
    : Object.entries(given);
  const stray = entries.findIndex((entry) =>
    !Array.isArray(entry) || typeof entry[1] !== "function"
  );
  if (stray >= 0) {
    return refuse(`${name} must pair each key with a function`, entries[stray], options);
  }
  return entries as [unknown, Checker][];
}

function isType(type: unknown): boolean {
  if (typeof type === "function") return type.prototype !== undefined;
  return typeof type === "string" &&
    /^(bigint|boolean|function|number|object|string|symbol|undefined)$/.test(type);
}

/** Whether an option lets the property `key` of `object` go uncompared. */
export function omits({ effects }: Policy, object: object, key: Key): boolean {
  for (let i = 0; i < effects.length; i++) if (effects[i]!.omits?.(object, key)) return true;
  return false;
}

/** Whether an option lets `object` equal one of another class. A class with its own rule counts. */
export function ignoresClass(policy: Policy, object: object): boolean {
  if (!policy.effects.some((effect) => effect.ignoresClass?.(object))) return false;
  return !typeChecker(policy, object, object) && !(policy.options.useEquals && equalsOf(object));
}

/** Whether an option lets `value` equal a primitive other than itself. */
export function hasLeafRule({ leaves }: Policy, value: unknown): boolean {
  for (let i = 0; i < leaves.length; i++) if (leaves[i]!.appliesTo(value)) return true;
  return false;
}

/** The checker for two values of one type, if the policy or the registry has one. */
export function typeChecker(policy: Policy, want: unknown, have: unknown): Checker | undefined {
  const given = policy.typeCheckers.find(([type]) => isOfType(want, type) && isOfType(have, type));
  if (given) return given[1];
  const registered = nearest(registeredCheckers, want);
  return registered === nearest(registeredCheckers, have) ? registered : undefined;
}
