// The collections of libraries, whose internals depend on how they were built: a tree's shape, a
// cached hash, a list of observers.

import { className, tagOf } from "../kind.ts";
import { unlessThrows } from "../try.ts";

/** The items of a collection, in the form that says how to compare them. */
export interface Items {
  /** A Map for entries, a Set for members in no order, and otherwise an array. */
  readonly content: unknown[] | Set<unknown> | Map<unknown, unknown>;
  /** The keys of the entries, if their order counts. */
  readonly order?: unknown[];
}

const SIZES = ["size", "length"];

/** Whether the own property `key` of a collection is part of how it is built, not of what it is. */
export function isInternalKey(collection: object, key: string | symbol): boolean {
  if (typeof key === "symbol" || /^_|_$/.test(key) || SIZES.includes(key)) return true;
  // A collection without a class comes from a factory, and has no public fields.
  if (className(collection) === "Object") return true;
  return isClosure(collection, key);
}

/** Whether an own property overrides a method, which is how a lazy sequence gets its items. */
export function isClosure(collection: object, key: string | symbol): boolean {
  return typeof Object.getOwnPropertyDescriptor(collection, key)!.value === "function" &&
    key in Object.getPrototypeOf(collection);
}

const families = new WeakMap<object, "map" | "set" | "list">();

/** What a collection calls itself, which says whether the order of its items counts. */
function familyOf(collection: object): "map" | "set" | "list" {
  const proto = Object.getPrototypeOf(collection);
  if (families.has(proto)) return families.get(proto)!;
  const names = [tagOf(collection).slice("[object ".length, -1), className(collection)];
  // A collection without a class, such as effect's HashMap, has its name in one of its keys.
  if (names[1] === "Object") {
    names.push(...[collection, proto].flatMap(Reflect.ownKeys).map(String));
  }
  // Immutable has marks, which a minifier leaves alone as it does not leave the names of classes.
  const isMarked = (mark: string): boolean => `@@__IMMUTABLE_${mark}__@@` in collection;
  if (!isMarked("ORDERED")) names.push(isMarked("MAP") ? "Map" : isMarked("SET") ? "Set" : "");
  const isCalled = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const family = isCalled(/^Map$|(?:^|\/)HashMap/)
    ? "map"
    : isCalled(/^Set$|(?:^|\/)HashSet/)
    ? "set"
    : "list";
  families.set(proto, family);
  return family;
}

/** Arranges what the iterator of `collection` has yielded. */
export function arrange(collection: object, items: unknown[]): Items {
  const family = familyOf(collection), isMap = family === "map";
  const keyed = collection as { get?(key: unknown): unknown };
  // If `get` throws, it takes no such key, so the item is no entry.
  const isStored = ([key, value]: unknown[]): boolean =>
    value !== undefined && Object.is(unlessThrows(() => keyed.get?.(key)), value);
  const isEntry = (item: unknown): item is [unknown, unknown] =>
    Array.isArray(item) && item.length === 2 && (isMap || isStored(item));
  if (items.every(isEntry) && (isMap || items.length > 0)) {
    const content = new Map(items);
    const order = isMap ? undefined : [...content.keys()];
    if (content.size === items.length) return { content, order };
  }
  const members = family === "set" ? new Set(items) : undefined;
  return { content: members?.size === items.length ? members : items };
}
