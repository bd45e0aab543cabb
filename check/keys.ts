// Checks on Maps and records. Of a record only own properties count: `{}` has no key "toString".

import { kindOf } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import { isObject, type Maybe, ownKeys, refuse, refuseExtra } from "./core/arguments.ts";
import { compare } from "./compare/verdict.ts";
import { equal } from "./equality.ts";
import { failure, misuse, show, undecided } from "./core/failure.ts";
import type { Found } from "./core/found.ts";
import { isOptionName } from "./core/option_table.ts";
import { at, type Options, type Result } from "./core/options.ts";
import { type Candidates, indexKeys } from "./search/key_index.ts";
import { addNearest } from "./search/nearest.ts";
import { isKeyed, whyNoItem, whyNoKey } from "./search/vacuous.ts";

/**
 * Checks that a Map, a record, Headers or the like has `key`, even with the value `undefined`. On
 * `assert(t)` it returns the value.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.hasKey("a", new Map([["a", 1]])));
 * assert.ok(check.hasKey("toString", {}) instanceof Error);
 * ```
 */
export function hasKey(key: unknown, have: Maybe<object>, options?: Options): Result {
  return findKey(key, have, options).result;
}

/**
 * Checks that a Map, a record, Headers or the like does not have `key`. It is a misuse to ask a
 * `Response`, a `Request` or an iterator, or to name a header of a Node message, a getter, an item
 * of an array or a key of such an item.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.hasNoKey("b", { a: 1 }));
 * assert.ok(check.hasNoKey("a", { a: undefined }) instanceof Error);
 * ```
 */
export function hasNoKey(key: unknown, have: Maybe<object>, options?: Options): Result {
  const entry = lookUp(key, have, options);
  if (entry instanceof Notice) return entry;
  if (entry === undefined) {
    const cause = whyAbsent(key, have!);
    return cause ? misuse(cause, options).append("key", show(key, options)) : refuseExtra(options);
  }
  return failure("expected the key to be absent", options)
    .append("key", show(key, options)).append("value", show(entry.value, options));
}

/**
 * Checks that `have` has `key`, and that its value equals `want`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.hasKeyValue("a", [1], { a: [1], b: [2] }));
 * assert.ok(check.hasKeyValue("c", undefined, { a: 1 }) instanceof Error);
 * ```
 */
export function hasKeyValue(
  key: unknown,
  want: unknown,
  have: Maybe<object>,
  options?: Options,
): Result {
  const { result, value } = valueAt(key, have, options);
  return result ??
    equal(shapedLike(have, [[key, want]]), shapedLike(have, [[key, value]]), options) ??
    refuseExtra(options);
}

/**
 * Checks that `have` has every key of `want`, each with an equal value. Either may be a Map or a
 * record. The values are compared whole; `subset` is partial at every depth.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.mapSubset({ a: 1 }, new Map([["a", 1], ["b", 2]])));
 * assert.ok(check.mapSubset({ a: { x: 1 } }, { a: { x: 1, y: 2 } }) instanceof Error);
 * ```
 */
export function mapSubset(want: object, have: Maybe<object>, options?: Options): Result {
  const pair = overlap(want, have, options);
  return pair instanceof Notice ? pair : equal(pair[0], pair[1], options) ?? refuseExtra(options);
}

/**
 * Checks that two arrays have the same length, and that `mapSubset` holds at each index.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.mapsSubset([{ id: 1 }], [{ id: 1, name: "a" }]));
 * assert.ok(check.mapsSubset([{ id: 1 }], [{ id: 1 }, { id: 2 }]) instanceof Error);
 * ```
 */
export function mapsSubset(
  want: readonly object[],
  have: Maybe<readonly object[]>,
  options?: Options,
): Result {
  for (const list of [want, have]) {
    if (!Array.isArray(list)) return refuse("an array of Maps or records is needed", list, options);
  }
  if (want.length !== have!.length) {
    return failure("expected arrays of the same length", options)
      .want(want.length).have(have!.length);
  }
  const wants = [];
  const haves = [];
  for (const [index, wanted] of want.entries()) {
    const pair = overlap(wanted, have![index], at(options, index));
    if (pair instanceof Notice) return pair;
    wants.push(pair[0]);
    haves.push(pair[1]);
  }
  return equal(wants, haves, options) ?? refuseExtra(options);
}

/** `hasKey`, with the value under the key. */
export function findKey(key: unknown, have: Maybe<object>, options?: Options): Found {
  const found = valueAt(key, have, options);
  if (found.result || !isWantedValue(options, found.value)) return found;
  const cause = "one value too many: hasKeyValue checks the value under a key";
  return { result: refuse(cause, options, undefined) };
}

/** Whether what stands in the place of the options looks like a description of `value`. */
function isWantedValue(options: unknown, value: unknown): boolean {
  if (options === undefined) return false;
  if (!/^(object|instance)$/.test(kindOf(options))) return true;
  return isObject(value) &&
    Object.keys(options as object).some((key) => !isOptionName(key) && key in value);
}

function valueAt(key: unknown, have: Maybe<object>, options: Options | undefined): Found {
  const entry = lookUp(key, have, options);
  if (entry instanceof Notice) return { result: entry };
  if (entry) return entry;
  const result = failure("expected the key to be present", options)
    .append("key", show(key, options));
  const listed = isKeyed(have) ? have.keys?.() : ownKeys(have!);
  const keys = listed && [...listed];
  if (keys) addNearest(result.append("keys", show(keys, options)), key, keys, options);
  return { result: undecided(result, whyAbsent(key, have!)) };
}

function whyAbsent(key: unknown, have: object): string | undefined {
  if (!isKeyed(have)) return whyNoKey(key as PropertyKey, have);
  const isPending = kindOf(key) === "promise" && kindOf(have) === "map";
  return isPending ? whyNoItem(key, undefined, [...have.keys!()]) : undefined;
}

/** `want`, and as much of `have` as `want` names, in one shape: `equal` does the rest. */
function overlap(
  want: unknown,
  have: unknown,
  options: Options | undefined,
): [want: object, have: object] | Notice {
  const kind = kindOf(want);
  if (kind !== "map" && kind !== "object") {
    return refuse("the subset must be a Map or a plain object", want, options);
  }
  const wrong = refuseContainer(have, options);
  if (wrong) return wrong;
  const wanted: [unknown, unknown][] = kind === "map"
    ? [...want as Map<unknown, unknown>]
    : ownKeys(want as object).map((key) => [key, Reflect.get(want as object, key)]);
  const had: [unknown, unknown][] = [];
  const byContent = wanted.map(([key]) => key).filter(isObject);
  const candidates = indexKeys(byContent, have as Map<unknown, unknown>, options);
  for (const [key] of wanted) {
    const entry = lookUp(key, have, options, candidates);
    if (entry instanceof Notice) return entry;
    if (entry) had.push([key, entry.value]);
  }
  // A record would merge the keys 1 and "1", and one of the two would go unchecked.
  const model = kind === "map" ? want : have;
  return [shapedLike(model, wanted), shapedLike(model, had)];
}

function shapedLike(model: unknown, entries: [unknown, unknown][]): object {
  const kind = kindOf(model);
  return kind === "map" || kind === "weak" ? new Map(entries) : Object.fromEntries(entries);
}

function lookUp(
  key: unknown,
  have: unknown,
  options: Options | undefined,
  candidates?: Candidates,
): { value: unknown } | Notice | undefined {
  const wrong = refuseContainer(have, options);
  if (wrong) return wrong;
  const kind = kindOf(have);
  if (kind !== "map" && kind !== "weak" && !/^(string|number|symbol)$/.test(typeof key)) {
    return refuse("this key must be a string, a number or a symbol", key, options);
  }
  if (!isKeyed(have)) {
    if (!Object.hasOwn(have as object, key as PropertyKey)) return;
    return { value: Reflect.get(have as object, key as PropertyKey) };
  }
  if (have.has(key)) return { value: have.get(key) };
  if (kind !== "map" || !isObject(key)) return;
  // `equal` matches the keys of Maps by content, so this does too.
  let firstMisuse: Notice | undefined;
  for (const candidate of candidates?.(key) ?? have.keys!()) {
    const verdict = compare(key, candidate, options);
    if (verdict === true) return { value: have.get(candidate) };
    if (verdict !== false) firstMisuse ??= verdict;
  }
  return firstMisuse;
}

function refuseContainer(have: unknown, options: Options | undefined): Notice | undefined {
  if (isKeyed(have) || /^(object|instance|array|error)$/.test(kindOf(have))) return;
  return refuse("a Map or a record is needed", have, options);
}
