import type { AnyClass, DumpOptions, Paired, TypeOfName } from "../../dump/options.ts";
import { registerForClass } from "../../internal/by_type.ts";
import { typeName } from "../../internal/kind.ts";
import { shared } from "../../internal/shared.ts";
import { appendIndex, appendKey } from "../../internal/trail.ts";
import type { Notice } from "../../notice/notice.ts";

/** What a check returns: a notice when it fails, `undefined` when it passes. */
export type Result = Notice | undefined;

/** Compares two values in place of the usual rules. `options` carries their trail. */
export type Checker<Value = Paired> = (want: Value, have: Value, options: Options) => Result;

/** The last argument of every check. A check ignores the options that do not concern it. */
export interface Options {
  /** The name of the value under test; trails in the message start with it. */
  trail?: string;
  /** Receives the trail of each leaf that is visited; a skipped one ends in ` <skipped>`. */
  trailLog?: string[];
  /** Trails not to compare. `*` stands for one step and `**` for any number. */
  skipTrails?: readonly string[];
  /** Checkers by trail, with the wildcards of `skipTrails`. The first that fits is used. */
  trailCheckers?: Readonly<Record<string, Checker>> | Iterable<readonly [string, Checker]>;
  /** Pairs of a class or `typeof` name and its checker, used where both values are of that type. */
  typeCheckers?: Iterable<readonly [AnyClass | TypeOfName, Checker]>;
  /** Do not compare properties whose names start with `_`. */
  skipPrivate?: boolean;
  /** Let a property that is `undefined` equal an absent one. */
  ignoreUndefined?: boolean;
  /** Compare instances and plain objects whatever their classes, unless a class hides state. */
  ignoreClasses?: boolean;
  /** How far apart two numbers may be, at any depth. */
  epsilon?: number;
  /** `epsilon`, the option or the check, is a fraction of `want`. */
  relative?: boolean;
  /** Compare arrays as multisets, at any depth. */
  unordered?: boolean;
  /** Let a number equal a bigint, and a string its UTF-8 bytes. */
  loose?: boolean;
  /** Let `equals()` decide for every class that has one. */
  useEquals?: boolean;
  /** For `cloned`: trails under which the copy may share with the original. */
  shallow?: readonly string[];
  /** A text for the last row of the message. */
  comment?: string;
  /** How values are written in the message. */
  dump?: DumpOptions;
  /** How many differences to report. The default is 20. */
  maxDifferences?: number;
  /** For the `recent` check: how far from now a time may be. The default is 10 seconds. */
  recent?: number | string | object;
  /** For the `recent` check: the current time, or a function that returns it. */
  now?: number | string | object | (() => number | string | object);
  /** For the time checks: reads a string in place of the ISO 8601 parser. */
  parseTime?: (text: string) => number | string | object;
}

const NONE: Options = Object.freeze({});

/** What `configure` was given, oldest first, and all of that merged. */
const configured = shared("default options", (): { layers: Options[]; merged?: Options } => ({
  layers: [],
}));

/** The options in force for one call: its own, over the configured defaults. */
export function settings(options?: Options): Options {
  const defaults = configured.merged ?? NONE;
  if (options === undefined || options === null) return defaults;
  // A value that is not an object is returned unchanged, so that the check can refuse it.
  return defaults === NONE || typeof options !== "object" ? options : merge(defaults, options);
}

/** Whether `options`, a result of {@linkcode settings}, is known to hold nothing. */
export function isBlank(options: Options): boolean {
  return options === NONE;
}

function merge(base: Options, options: Options): Options {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const merged: Options = { ...base, ...Object.fromEntries(given) };
  if (base.dump && options.dump) merged.dump = { ...base.dump, ...options.dump };
  return merged;
}

/**
 * Sets default options for every check in this process, and returns a function that undoes it.
 * An option given to a check replaces the default of that name.
 *
 * @example
 * ```ts
 * import { configure, equal } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * const undo = configure({ epsilon: 1e-9 });
 * assert.equal(equal(0.3, 0.1 + 0.2), undefined);
 * undo();
 * assert.notEqual(equal(0.3, 0.1 + 0.2), undefined);
 * ```
 */
export function configure(options: Options): () => void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`configure takes an object of options, not ${typeName(options)}`);
  }
  const { layers } = configured, layer = { ...options };
  const update = (): void => {
    configured.merged = layers.length > 0 ? layers.reduce(merge, NONE) : undefined;
  };
  layers.push(layer);
  update();
  // Each call removes only its own layer, so calls may be undone in any order.
  return () => {
    if (layers.includes(layer)) layers.splice(layers.indexOf(layer), 1);
    update();
  };
}

/**
 * Returns `options` with the trail extended by a property name or an index.
 *
 * @example
 * ```ts
 * import { at, equal } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * const result = equal(10, 12, at(at({ trail: "items" }, 2), "price"));
 *
 * assert.equal(result?.trail, "items[2].price");
 * ```
 */
export function at(options: Options | undefined, key: string | number | symbol): Options {
  const trail = settings(options).trail ?? "";
  return {
    ...options,
    trail: typeof key === "number" ? appendIndex(trail, key) : appendKey(trail, key),
  };
}

/** The checkers given to {@linkcode registerTypeChecker}, by prototype. */
export const registeredCheckers: Map<object, Checker> = shared("type checkers", () => new Map());

/**
 * Sets how every comparison in this process treats two instances of `type`. The `typeCheckers`
 * option takes precedence. A second checker for the same class throws.
 *
 * @example
 * ```ts
 * import { at, equal, registerTypeChecker } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * class User {
 *   id = 7;
 *   loadedAt = Math.random();
 * }
 * registerTypeChecker(User, (want, have, options) => equal(want.id, have.id, at(options, "id")));
 *
 * assert.equal(equal([new User()], [new User()]), undefined);
 * ```
 */
export function registerTypeChecker<Value>(type: AnyClass<Value>, checker: Checker<Value>): void {
  registerForClass(registeredCheckers, type, checker, "registerTypeChecker", "type checker");
}
