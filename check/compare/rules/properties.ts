// The rules for own properties and for the fields of an error.

import { read } from "../../../internal/exposure.ts";
import { ERROR_MEMBERS, hasProperty, type Key, unlistedErrorKeys } from "../../../internal/keys.ts";
import { kindOf } from "../../../internal/kind.ts";
import { isObject } from "../../core/arguments.ts";
import type { FastPath } from "../fast.ts";
import { DEEP, MISSING, type Pair, type Rest } from "../pair.ts";
import { isPlaceholder } from "../placeholder.ts";
import { omits, type Policy } from "../policy.ts";
import { DIFFERENT, type Steps } from "../steps.ts";

/** The pair for a property that both sides have. */
export function propertyPair(pair: Pair<object>, key: Key | number): Pair {
  return readPair(pair, key, read(pair.want, key), read(pair.have, key));
}

function readPair(pair: Pair<object>, key: Key | number, want: unknown, have: unknown): Pair {
  const child = pair.child(key, want, have);
  if (pair.depth >= DEEP && typeof child.want === "object" && read(pair.want, key) !== child.want) {
    child.fresh++;
  }
  return child;
}

/**
 * Compares the properties `wantKeys` with `haveKeys`. Without `haveKeys` the comparison is partial:
 * `have` may have more, and may inherit them from its class.
 */
export function* properties(
  pair: Pair<object>,
  wantKeys: Key[],
  haveKeys: Key[] | undefined,
  policy: Policy,
  fast?: FastPath,
): Steps {
  const { want, have } = pair;
  const { options, inspects, lens } = policy;
  const isSkipped = (key: Key, side: object, other?: object): boolean => {
    if (!omits(policy, side, key) || (other && !omits(policy, other, key))) return false;
    if (!pair.quiet) options.trailLog?.push(`${pair.child(key, 0, 0).trail} <skipped>`);
    return true;
  };
  const seesLeaves = inspects || lens !== undefined;
  let shared = 0;
  for (let i = 0; i < wantKeys.length; i++) {
    const key = wantKeys[i]!;
    const entry = haveKeys === undefined && kindOf(want) === "object" && entryPair(pair, key);
    if (entry) {
      if (!isSkipped(key, want, { [key]: entry.have })) yield entry;
      continue;
    }
    const isShared = haveKeys
      ? key === haveKeys[i] || hasProperty(have, key)
      : isDefinedOn(have, key);
    if (isShared) shared++;
    if (isSkipped(key, want, isShared ? have : undefined)) continue;
    if (isShared) {
      const x = read(want, key), y = read(have, key);
      // Most properties are plainly equal, and a pair for each would be most of a walk's time.
      const tries = fast !== undefined && typeof x === "object" && pair.cursor === undefined &&
        (x !== y || kindOf(x) !== "function"); // A placeholder that both sides hold is still run.
      const fastResult = tries ? fast.part(x, y, pair.depth + 1) : undefined;
      if (fastResult === true || (x === y && !seesLeaves && !isObject(x))) {
        pair.spared++;
        continue;
      }
      const child = readPair(pair, key, x, y);
      child.fastResult = fastResult;
      yield child;
    } else if ((yield absentPair(pair, key, policy)) === DIFFERENT) {
      const lookAlike = typeof key === "symbol" && !pair.quiet
        ? symbolWithSameText(key, pair)
        : undefined;
      if (lookAlike) yield pair.keys(key, key, lookAlike);
    }
  }
  if (haveKeys === undefined || shared === haveKeys.length) return;
  for (const key of haveKeys) {
    if (hasProperty(want, key) || isSkipped(key, have)) continue;
    yield pair.child(key, MISSING, read(have, key));
  }
}

/** The pair for a property that `have` lacks. Under `ignoreUndefined` a `where` is still asked. */
function absentPair(pair: Pair<object>, key: Key, { options }: Policy): Pair {
  const want = read(pair.want, key);
  const have = options.ignoreUndefined && isPlaceholder(want) ? undefined : MISSING;
  return pair.child(key, want, have);
}

/** Compares the properties that the fast path has left. */
export function* remaining(pair: Pair<object>, rest: Rest): Steps {
  for (let i = 0; i < rest.length; i++) {
    if (rest[i] === undefined) pair.spared++;
    else yield propertyPair(pair, rest[i]!);
  }
}

interface Keyed {
  has(key: string): unknown;
  get(key: string): unknown;
  getAll?(key: string): unknown[];
  getSetCookie?(): unknown[];
}

/** The pair for a property of a plain `want`, if `have` has an entry of that name, as a Map may. */
function entryPair(pair: Pair<object>, key: Key): Pair | undefined {
  const have = pair.have as Keyed;
  if (typeof key !== "string" || kindOf(have) === "object" || !(Symbol.iterator in have)) return;
  if (typeof have.has !== "function" || typeof have.get !== "function") return;
  try {
    if (have.has(key) !== true) return;
  } catch {
    return; // No header can have such a name.
  }
  const want = read(pair.want, key);
  // Headers join repeated values, except cookies. Bun's `getAll` throws for any other header.
  const all = have.getSetCookie
    ? /^set-cookie$/i.test(key) && have.getSetCookie()
    : have.getAll?.(key);
  const isList = Array.isArray(all) && (all.length > 1 || Array.isArray(want));
  return pair.child(key, want, isList ? all : have.get(key));
}

/** Another symbol, only in `have`, that looks like `key` in a trail. Both are then reported. */
function symbolWithSameText(key: symbol, { want, have }: Pair<object>): symbol | undefined {
  return Object.getOwnPropertySymbols(have).find((other) =>
    other.description === key.description && hasProperty(have, other) && !hasProperty(want, other)
  );
}

// An inherited property counts, unless it comes from `Object.prototype`.
function isDefinedOn(object: object, key: Key): boolean {
  return Object.hasOwn(object, key) ||
    (key in object && !(key in Object.prototype && read(object, key) === read({}, key)));
}

/** Compares what an error holds outside its enumerable properties, but never its stack. */
export function* errorFields(pair: Pair<object>, policy: Policy): Steps {
  const { partial } = policy;
  yield propertyPair(pair, "name");
  yield propertyPair(pair, "message");
  // A key that is enumerable on one side is reported with the properties.
  const unlisted = [...unlistedErrorKeys(pair.want), ...unlistedErrorKeys(pair.have)]
    .filter((key) => !hasProperty(pair.want, key) && (partial || !hasProperty(pair.have, key)));
  for (const key of new Set([...ERROR_MEMBERS, ...unlisted])) {
    const inWant = Object.hasOwn(pair.want, key), inHave = Object.hasOwn(pair.have, key);
    if (inWant && inHave) yield propertyPair(pair, key);
    else if (omits(policy, inWant ? pair.want : pair.have, key)) continue;
    else if (inWant) yield absentPair(pair, key, policy);
    else if (inHave && !partial) yield pair.child(key, MISSING, read(pair.have, key));
  }
}
