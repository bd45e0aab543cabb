// The fast path: a plain recursion over ordinary data that builds no trail and runs no custom check.
//
// It is safe because it only ever says "surely equal". Anything unusual (a difference, a symbol key,
// hidden state, a matcher, a hole, great depth, a getter that throws) gives "not sure", and the
// general walk then decides. It is not used under an option that `mayReject`.

import { textOf, timeOf } from "../../internal/content.ts";
import { bothInSight } from "../../internal/exposure.ts";
import { sameBareElements } from "../../internal/host/bytes.ts";
import { hasProperty, propertyKeys } from "../../internal/keys.ts";
import { type Kind, kindOf, kindUnder, tagOf } from "../../internal/kind.ts";
import { isMatcher, MOCK_KEY } from "../../internal/matchers.ts";
import { conditionOf } from "../core/where.ts";
import type { Action, Rest } from "./pair.ts";
import type { Cursor } from "./patterns.ts";

const { getOwnPropertySymbols, getPrototypeOf, hasOwn, keys, values } = Object;
const { hasOwnProperty } = Object.prototype;

/** Cycles are looked for only in a second attempt, after the first has reached this depth. */
const MAX_DEPTH = 48;
/** Only a pair that took more steps than this is remembered, so small ones cost no Map entry. */
const REMEMBER_AFTER_STEPS = 256;
/** A failed attempt is wasted work, so only parts this near the root are tried. */
const FAST_LEVELS = 4;

type Data = Record<string, unknown>;
type Keyed = Map<unknown, unknown>;
/** How far the patterns of `skipTrails` have got. */
type SkipCursor = Cursor<Action> | undefined;

/** The state of one comparison's fast path. */
export class FastPath {
  #work = 0;
  #memo: Map<SkipCursor, Map<object, Map<object, boolean>>> | undefined;
  #isWhole = false;
  #isPartial = false;
  #wentTooDeep = false;
  #rest: Rest | undefined;
  /** While cycles are looked for: the values and the cursor of each pair in progress. */
  #path: unknown[] | undefined;
  /** A pair passed by a rule that only `whole` uses, so `part` must not reuse the memo. */
  #passedWholeOnly = false;
  /** Both sides hold the same `where`. In plain data it equals itself; otherwise the walk runs it. */
  #sharesWhere = false;

  /**
   * True if two objects inside a walk are equal; false if they differ or it cannot tell. For records
   * that are equal apart from functions, such as a `where`, it returns the keys of those functions.
   */
  part(a: unknown, b: unknown, level: number): boolean | Rest {
    if (level === 0 || level > FAST_LEVELS) return false;
    this.#rest = undefined;
    if (this.#attempt(a, b, undefined)) return true;
    return level < FAST_LEVELS && !this.#sharesWhere && (this.#rest ?? false);
  }

  /**
   * Like {@linkcode part}, for the two roots. It also handles cycles, skipped trails, subsets, URLs
   * and RegExps. `part` leaves those to the walk, so as not to change how often a `where` runs.
   */
  whole(a: unknown, b: unknown, cursor?: SkipCursor, isPartial = false): boolean {
    this.#isWhole = true;
    this.#isPartial = isPartial;
    let isEqual = this.#attempt(a, b, cursor);
    if (this.#wentTooDeep) {
      this.#memo = undefined;
      this.#path = [];
      isEqual = this.#attempt(a, b, cursor);
      this.#path = undefined;
    }
    this.#isWhole = this.#isPartial = false;
    if (!this.#passedWholeOnly) return isEqual;
    // The memo may hold results that assumed a cycle to be equal, which then turned out to differ.
    this.#memo = undefined;
    return isEqual && (!this.#sharesWhere || this.#attempt(a, b, undefined));
  }

  #attempt(a: unknown, b: unknown, cursor: SkipCursor): boolean {
    try {
      return a === b || this.#equal(a, b, 0, cursor);
    } catch {
      return false;
    }
  }

  #passWholeOnly(): true {
    return this.#passedWholeOnly = true;
  }

  #noteSharedWhere(value: unknown): void {
    if (typeof value === "object" ? value === null : typeof value !== "function") return;
    if (conditionOf(value)) this.#sharesWhere = true;
  }

  #equal(a: unknown, b: unknown, depth: number, cursor: SkipCursor): boolean {
    if (cursor !== undefined && cursor.actions[0] === "skip") return this.#passWholeOnly();
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
      return a !== a && b !== b;
    }
    const known = this.#memo?.get(cursor)?.get(a)?.get(b);
    if (known !== undefined) return known;
    const proto = getPrototypeOf(a);
    if (proto !== getPrototypeOf(b)) return false;
    if (depth > MAX_DEPTH) return (this.#wentTooDeep = true, false);
    if (proto === Date.prototype) return timeOf(a) === timeOf(b) && hasNoProperties(a, b);
    if (this.#path && closesCycle(this.#path, a, b, depth, cursor)) return this.#passWholeOnly();
    const startedAt = this.#work;
    const equal = proto === Object.prototype && !Array.isArray(a) && !Array.isArray(b)
      ? this.#record(a as Data, b as Data, this.#isPartial ? undefined : keys(b), depth + 1, cursor)
      : proto === Array.prototype
      ? this.#array(a as unknown[], b as unknown[], depth + 1, cursor)
      : this.#other(a, b, proto, depth + 1, cursor);
    if (this.#work - startedAt > REMEMBER_AFTER_STEPS) this.#remember(a, b, cursor, equal);
    return equal;
  }

  #remember(a: object, b: object, cursor: SkipCursor, equal: boolean): void {
    const table = this.#memo?.get(cursor) ?? new Map<object, Map<object, boolean>>();
    table.set(a, (table.get(a) ?? new Map()).set(b, equal));
    (this.#memo ??= new Map()).set(cursor, table);
  }

  /** Without `bKeys`, `b` may have more properties. */
  #record(
    a: Data,
    b: Data,
    bKeys: string[] | undefined,
    depth: number,
    cursor: SkipCursor,
  ): boolean {
    let count = 0, rest: Rest | undefined;
    // Engines read `a[key]` straight from the object's layout in this form of loop.
    for (const key in a) {
      if (!hasOwnProperty.call(a, key)) continue;
      if (key === MOCK_KEY) return false;
      if (bKeys ? key !== bKeys[count++] && !hasProperty(b, key) : !hasOwn(b, key)) return false;
      const x = a[key], y = b[key];
      if (x === y) this.#noteSharedWhere(x);
      else if (!this.#equal(x, y, depth, cursor?.atKey(key))) {
        if (this.#isWhole || depth !== 1 || kindOf(x) !== "function") return false;
        (rest ??= Array(bKeys!.length))[count - 1] = key;
      }
      this.#work++;
    }
    if (bKeys === undefined) {
      return getOwnPropertySymbols(a).length === 0 && this.#passWholeOnly();
    }
    if (count !== bKeys.length || !hasNoSymbols(a, b)) return false;
    if (rest) return (this.#rest = rest, false);
    return count > 0 || tagOf(a) === tagOf(b);
  }

  #array(a: unknown[], b: unknown[], depth: number, cursor: SkipCursor): boolean {
    const length = a.length;
    if (!Array.isArray(a) || !Array.isArray(b) || length !== b.length) return false;
    for (let i = 0; i < length; i++) {
      const x = a[i], y = b[i];
      this.#work++;
      if ((x === undefined || y === undefined) && !(i in a && i in b)) return false;
      if (x === y) this.#noteSharedWhere(x);
      else if (!this.#equal(x, y, depth, cursor?.atIndex(i))) return false;
    }
    // With no holes, any extra key is a named property. `keys` is faster only for short arrays.
    const list = length < 8 ? keys : values;
    return list(a).length === length && list(b).length === length && hasNoSymbols(a, b);
  }

  #other(a: object, b: object, proto: object | null, depth: number, cursor: SkipCursor): boolean {
    const kind = kindUnder(proto, a);
    if (kind !== kindUnder(proto, b) || isMatcher(a)) return false;
    if (kind === "typedArray") {
      this.#work += (a as Uint8Array).length >> 4;
      return bothInSight(a, b, proto, kind) && sameBareElements(a as Uint8Array, b as Uint8Array) &&
        hasNoSymbols(a, b);
    }
    if (kind === "url" || kind === "regexp") {
      // At depth 1 this counts as one step of the walk, as it would without the fast path.
      return (this.#isWhole || depth === 1) && bothInSight(a, b, proto, kind) &&
        sameText(a, b, kind) &&
        this.#passWholeOnly();
    }
    const isKeyed = kind === "map" || kind === "set";
    if (!isKeyed && kind !== "instance" && kind !== "object") return false;
    const bKeys = keys(b);
    return bothInSight(a, b, proto, kind, bKeys) &&
      (!isKeyed || this.#keyed(a as Keyed, b as Keyed, kind === "map", depth, cursor)) &&
      this.#record(a as Data, b as Data, bKeys, depth, cursor);
  }

  #keyed(a: Keyed, b: Keyed, isMap: boolean, depth: number, cursor: SkipCursor): boolean {
    // A subclass may override the methods used here.
    if (getPrototypeOf(a) !== (isMap ? Map : Set).prototype || a.size !== b.size) return false;
    for (const key of a.keys()) {
      this.#work++;
      if (!b.has(key)) return false;
      this.#noteSharedWhere(key);
      if (!isMap) continue;
      const x = a.get(key), y = b.get(key);
      if (x === y) this.#noteSharedWhere(x);
      else if (
        !this.#equal(x, y, depth, typeof key === "string" ? cursor?.atKey(key) : undefined)
      ) return false;
    }
    return true;
  }
}

/** Whether the pair is already in progress. If not, it is recorded in `path` at its depth. */
function closesCycle(
  path: unknown[],
  a: object,
  b: object,
  depth: number,
  cursor: SkipCursor,
): boolean {
  const end = 3 * depth;
  for (let i = 0; i < end; i += 3) {
    if (path[i] === a && path[i + 1] === b && path[i + 2] === cursor) return true;
  }
  path[end] = a;
  path[end + 1] = b;
  path[end + 2] = cursor;
  return false;
}

function sameText(a: object, b: object, kind: Kind): boolean {
  const isSame = kind === "regexp"
    ? sameRegExp(a as RegExp, b as RegExp)
    : textOf(a, kind) === textOf(b, kind);
  return isSame && propertyKeys(a, kind).length + propertyKeys(b, kind).length === 0;
}

function sameRegExp(a: RegExp, b: RegExp): boolean {
  return a.source === b.source && a.flags === b.flags && a.lastIndex === b.lastIndex;
}

function hasNoSymbols(a: object, b: object): boolean {
  return getOwnPropertySymbols(a).length === 0 && getOwnPropertySymbols(b).length === 0;
}

const FROZEN = Object.freeze(Object.create(null));

// Copying any enumerable property into a frozen object throws, which is taken as "not sure".
// That is several times quicker than listing string keys and symbols.
function hasNoProperties(a: object, b: object): true {
  Object.assign(FROZEN, a, b);
  return true;
}
