// The fast path: a plain recursion over ordinary data that builds no trail and reads no option.
//
// It is safe because it only ever says "surely equal". Whatever is unusual (a difference, a symbol
// key, hidden state, a hole, a cycle, great depth, a getter that throws) gives "not sure", and the
// general walk then decides. Every option but the custom checkers only makes more values equal.

import { bytesOf, timeOf } from "../../internal/content.ts";
import { hasHiddenState, profileOf } from "../../internal/exposure.ts";
import { sameBytes } from "../../internal/host/bytes.ts";
import { hasProperty, propertyKeys } from "../../internal/keys.ts";
import { kindOf } from "../../internal/kind.ts";
import { tagOf } from "./rules.ts";

const { getOwnPropertySymbols, getPrototypeOf, keys, values } = Object;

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
      : this.#other(a, b, depth + 1);
    if (this.#work - startedAt > COSTLY) {
      this.#memo ??= new Map();
      this.#memo.set(a, (this.#memo.get(a) ?? new Map()).set(b, equal));
    }
    return equal;
  }

  #record(a: Data, b: Data, depth: number): boolean {
    const aKeys = keys(a), bKeys = keys(b);
    if (aKeys.length !== bKeys.length) return false;
    this.#work += aKeys.length;
    for (let i = 0; i < aKeys.length; i++) {
      const key = aKeys[i]!;
      if (key !== bKeys[i] && !hasProperty(b, key)) return false;
      const x = a[key], y = b[key];
      if (x !== y && !this.#distinct(x, y, depth)) return false;
    }
    return hasNoSymbols(a, b) && (aKeys.length > 0 || tagOf(a) === tagOf(b));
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
    if (kind !== kindOf(b)) return false;
    const profile = profileOf(a, kind);
    if (profile && hasHiddenState(profile, kind, kind === "instance" ? keys(a).length : 1)) {
      return false;
    }
    switch (kind) {
      case "object":
      case "instance":
        return this.#record(a as Data, b as Data, depth);
      case "date":
        return timeOf(a) === timeOf(b) && this.#record(a as Data, b as Data, depth);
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
        return sameBytes(bytesOf(a), bytesOf(b)) &&
          propertyKeys(a, kind).length + propertyKeys(b, kind).length === 0;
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
