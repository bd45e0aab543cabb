// What the converters for JavaScript's own types have in common.

import { refuse } from "../error.ts";

/** A converter for a `js.` type. `decode` and `create` trust nothing in their input. */
export interface JsType<V = unknown> {
  encode(value: V): unknown;
  /**
   * For a type that can be part of a cycle: checks the payload while it is still plain JSON, and
   * makes the empty value that `decode` fills.
   */
  create?(payload: unknown): V;
  decode(payload: unknown, target: V): V;
}

/** An array or object that belongs to the format: it has no identity, and no converter sees it. */
export class Structure {
  readonly node: object;

  constructor(node: object) {
    this.node = node;
  }
}

/** Keys with their values. */
export type Entries<Key = unknown> = [Key, unknown][];

/** The wire form of entries: an array of pairs. */
export function entryList(entries: Iterable<readonly [unknown, unknown]>): Structure {
  return new Structure(Array.from(entries, (entry) => new Structure(entry)));
}

/** Says whether `value` is an array of pairs, whose keys pass `isKey`. */
export function isEntries(value: unknown, isKey: (key: unknown) => boolean): boolean {
  return Array.isArray(value) &&
    value.every((entry) => Array.isArray(entry) && entry.length === 2 && isKey(entry[0]));
}

/** Says whether `value` is an object with no keys but `allowed`. */
export function hasOnly(value: unknown, allowed: string[]): value is Record<string, unknown> {
  return typeof value === "object" && value !== null &&
    Object.getPrototypeOf(value) === Object.prototype &&
    Object.keys(value).every((key) => allowed.includes(key));
}

/** Says whether `value` is a string. */
export function isString(value: unknown): value is string {
  return typeof value === "string";
}

/** Refuses a payload of the wrong shape. */
export function demand(shaped: boolean, type: string, shape: string): asserts shaped {
  if (!shaped) refuse(`${type} needs ${shape}`);
}

/** Gives `target` own properties. Unlike assignment, it runs no setter, not even `__proto__`. */
export function define<T extends object>(
  target: T,
  entries: Entries<PropertyKey>,
  enumerable = true,
): T {
  for (const [key, value] of entries) {
    if (Object.hasOwn(target, key)) refuse("a key comes twice");
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
  }
  return target;
}

/** A class that not every runtime has, such as `Float16Array` or `Temporal.Instant`. */
export function globalClass<Class>(name: string): Class {
  const found = name.split(".").reduce(
    (at, key) => at && Reflect.get(at, key),
    globalThis as object,
  );
  return (found as Class | undefined) ?? refuse(`this runtime has no ${name}`);
}
