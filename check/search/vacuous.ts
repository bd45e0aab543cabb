// Detects arguments with which a search could never find anything, such as a promise among numbers.
// Each function is called after a search has found nothing, and returns the cause for the misuse.

import { isOfType } from "../../internal/by_type.ts";
import { hasProperty } from "../../internal/keys.ts";
import { isThenable, kindOf, tagOf } from "../../internal/kind.ts";
import { descriptorOf } from "../../internal/reflect.ts";
import { ignoreRejection, isClass, isIterable, isObject } from "../core/arguments.ts";
import { conditionOf } from "../core/where.ts";

/** What Map, WeakMap, Headers, URLSearchParams and FormData have in common. */
export interface Keyed {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  keys?(): Iterable<unknown>;
}

/** The cause for a Map or the like where items are needed. */
export const NOT_ITEMS = "pass the keys(), values() or entries() of a keyed collection";

/** Whether `value` is asked for its keys by `has` and `get`. */
export function isKeyed(value: unknown): value is Keyed {
  // A plain object is a record even if two of its values are functions named has and get.
  return isObject(value) && kindOf(value) !== "object" && typeof value.has === "function" &&
    typeof value.get === "function";
}

/** Whether `value` is a fetch `Response` or `Request`, whose content is not in its properties. */
export function isFetchMessage(value: unknown): boolean {
  return /^\[object (Response|Request)\]$/.test(tagOf(value));
}

/** Why `want` could not have been among `items`, which are all that `have` yielded. */
export function whyNoItem(
  want: unknown,
  have: unknown,
  items: readonly unknown[],
): string | undefined {
  const isPromise = (value: unknown): boolean => kindOf(value) === "promise";
  if (items.length === 0) return;
  if (isPromise(want) !== items.some(isPromise)) {
    [want, ...items].forEach(ignoreRejection);
    return "a promise differs from any other value; await it first";
  }
  if (conditionOf(want)) return;
  if (typeof want === "function" && !items.some((item) => typeof item === "function")) {
    const isTest = want.length > 0 || (isClass(want) && items.some((item) => isOfType(item, want)));
    if (isTest && items.some((item) => item !== null && item !== undefined)) {
      return "a function is looked for as an item, not called; use where.satisfies or where.type";
    }
  }
  if (kindOf(want) === "regexp") {
    if (items.some((item) => typeof item === "string" && item.search(want as RegExp) >= 0)) {
      return "a RegExp is looked for as an item, not matched; use where.regexp";
    }
  }
  if (kindOf(have) === "typedArray" && (typeof want === "string" || ArrayBuffer.isView(want))) {
    return "the items of bytes are numbers; use contain or notContain";
  }
  // The Map of a library, or one behind a Proxy. A list of a library may have `has` and `get` too.
  const isPair = (item: unknown): item is unknown[] => Array.isArray(item) && item.length === 2;
  if (!isKeyed(have) || isPair(want)) return;
  if (items.every((item) => isPair(item) && have.get(item[0]) === item[1])) return NOT_ITEMS;
}

/** The likely mistake, if `have`, an array or an object, could not have had `key` as its own. */
export function whyNoKey(key: PropertyKey, have: object): string | undefined {
  if (Array.isArray(have)) return whyNoIndex(key, have);
  const object = have as Record<PropertyKey, unknown>;
  const isIterator = typeof object.next === "function" && isIterable(have);
  if (isIterator) return "an iterator has items, not keys; use has or hasNo";
  if (kindOf(have) === "object") return;
  if (isThenable(have)) return "a promise has no keys yet; await it first";
  if (isFetchMessage(have) || hasHeader(object, key)) {
    return "the headers of a message are not its keys; pass its headers";
  }
  if (isIterable(have) && typeof object.has === "function" && object.has(key) === true) {
    return "this is an item, not a key; use has or hasNo";
  }
  if (key !== "__proto__" && descriptorOf(Object.getPrototypeOf(have), key)?.get) {
    return "this is a getter of the class, and only own properties are keys; check its value";
  }
}

function whyNoIndex(key: PropertyKey, array: unknown[]): string | undefined {
  // An index is a key that an array could have, even if an item happens to equal it.
  if (/^\d+$/.test(String(key))) return;
  if (array.includes(key)) return "this is an item, not a key; use has or hasNo";
  const holds = (item: unknown): boolean =>
    Array.isArray(item)
      ? item.length === 2 && item[0] === key
      : isObject(item) && (hasProperty(item, key) || (isKeyed(item) && item.has(key)));
  if (array.some(holds)) return "this is a key of an item, not of the array; use every or some";
}

/** For the requests and responses of `node:http` and of what is built on it. */
function hasHeader(message: Record<PropertyKey, unknown>, key: PropertyKey): boolean {
  if (typeof key !== "string") return false;
  if (typeof message.hasHeader === "function" && message.hasHeader(key)) return true;
  if (!Array.isArray(message.rawHeaders) || !isObject(message.headers)) return false;
  return Object.hasOwn(message.headers, key.toLowerCase());
}
