// The fast path: a plain recursion over ordinary data that builds no trail and reads no option.
//
// It is safe because it only ever says "surely equal". Whatever is unusual (a difference, a symbol
// key, hidden state, a matcher, a hole, a cycle, great depth, a getter that throws) gives "not sure", and the
// general walk then decides. Every option but the custom checkers only makes more values equal.

import { timeOf } from "../../internal/content.ts";
import { hasHiddenState, profileOf } from "../../internal/exposure.ts";
import { sameBareElements } from "../../internal/host/bytes.ts";
import { hasProperty } from "../../internal/keys.ts";
import { kindOf, tagOf } from "../../internal/kind.ts";
import { isMatcher } from "../../internal/matchers.ts";

const { getOwnPropertySymbols, getPrototypeOf, keys, values } = Object;
const { hasOwnProperty } = Object.prototype;

/** A cycle runs into this depth, so there is no need to look for one. */
const MAX_DEPTH = 48;
/** Only a pair that took more steps than this is remembered, so small ones cost no Map entry. */
const COSTLY = 256;

type Data = Record<string, unknown>;

/** The state of one comparison's fast path. */
export class FastPath {
  #work = 0;
  #memo: Map<object, Map<object, boolean>> | undefined;

  /** True if the values are equal; false if they differ or it cannot tell. */
  equal(a: unknown, b: unknown): boolean {
    try {
      return a === b || this.#distinct(a, b, 0);
    } catch {
      return false;
    }
  }

  #distinct(a: unknown, b: unknown, depth: number): boolean {
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
      return a !== a && b !== b;
    }
    const known = this.#memo?.get(a)?.get(b);
    if (known !== undefined) return known;
    const proto = getPrototypeOf(a);
    if (depth > MAX_DEPTH || proto !== getPrototypeOf(b)) return false;
    const startedAt = this.#work;
    const equal = proto === Object.prototype && !Array.isArray(a) && !Array.isArray(b)
      ? this.#record(a as Data, b as Data, depth + 1)
      : proto === Array.prototype
      ? this.#array(a as unknown[], b as unknown[], depth + 1)
      : proto === Date.prototype
      ? timeOf(a) === timeOf(b) && hasNoProperties(a, b)
      : this.#other(a, b, depth + 1);
    if (this.#work - startedAt > COSTLY) {
      this.#memo ??= new Map();
      this.#memo.set(a, (this.#memo.get(a) ?? new Map()).set(b, equal));
    }
    return equal;
  }

  #record(a: Data, b: Data, depth: number): boolean {
    const bKeys = keys(b);
    let count = 0;
    // Engines read `a[key]` straight from the object's layout in this form of loop.
    for (const key in a) {
      if (!hasOwnProperty.call(a, key)) continue;
      if (key !== bKeys[count++] && !hasProperty(b, key)) return false;
      const x = a[key], y = b[key];
      if (x !== y && !this.#distinct(x, y, depth)) return false;
      this.#work++;
    }
    return count === bKeys.length && hasNoSymbols(a, b) && (count > 0 || tagOf(a) === tagOf(b));
  }

  #array(a: unknown[], b: unknown[], depth: number): boolean {
    const length = a.length;
    if (!Array.isArray(a) || !Array.isArray(b) || length !== b.length) return false;
    for (let i = 0; i < length; i++) {
      const x = a[i], y = b[i];
      this.#work++;
      if (x === y ? x === undefined && !(i in a && i in b) : !this.#distinct(x, y, depth)) {
        return false;
      }
    }
    // With no holes, any further value belongs to a named property.
    return values(a).length === length && values(b).length === length && hasNoSymbols(a, b);
  }

  #other(a: object, b: object, depth: number): boolean {
    const kind = kindOf(a);
    if (kind !== kindOf(b) || isMatcher(a)) return false;
    const profile = profileOf(a, kind);
    if (profile && hasHiddenState(profile, kind, kind === "instance" ? keys(a).length : 1)) {
      return false;
    }
    // A getter may read a property that only `b` has.
    if (profile?.clues.length && profileOf(b, kind)!.hidden) return false;
    switch (kind) {
      case "object":
      case "instance":
        return this.#record(a as Data, b as Data, depth);
      case "map":
      case "set":
        return this.#keyed(
          a as Map<unknown, unknown>,
          b as Map<unknown, unknown>,
          kind === "map",
          depth,
        ) &&
          this.#record(a as Data, b as Data, depth);
      case "typedArray":
        this.#work += (a as Uint8Array).length >> 4;
        return sameBareElements(a as Uint8Array, b as Uint8Array) && hasNoSymbols(a, b);
      default:
        return false;
    }
  }

  #keyed(
    a: Map<unknown, unknown>,
    b: Map<unknown, unknown>,
    isMap: boolean,
    depth: number,
  ): boolean {
    // A subclass may override the methods used here.
    if (getPrototypeOf(a) !== (isMap ? Map : Set).prototype || a.size !== b.size) return false;
    for (const key of a.keys()) {
      this.#work++;
      if (!b.has(key)) return false;
      if (!isMap) continue;
      const x = a.get(key), y = b.get(key);
      if (x !== y && !this.#distinct(x, y, depth)) return false;
    }
    return true;
  }
}

function hasNoSymbols(a: object, b: object): boolean {
  return getOwnPropertySymbols(a).length === 0 && getOwnPropertySymbols(b).length === 0;
}

const FROZEN = Object.freeze(Object.create(null));

// Copying any enumerable property into a frozen object throws, which `equal` takes as "not sure".
// That is several times quicker than listing string keys and symbols.
function hasNoProperties(a: object, b: object): true {
  Object.assign(FROZEN, a, b);
  return true;
}
