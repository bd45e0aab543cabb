import { dump } from "../dump/mod.ts";
import { belowSpies, type Link, linkOf } from "./link.ts";
import { isInside } from "./setenv.ts";
import type { T } from "./t.ts";

const holders = new WeakMap<object, Map<PropertyKey, Link | undefined>>();

/**
 * Sets a property until the test ends, and then puts back exactly what was there: a value, an
 * accessor, or nothing. No setter is called. A property that cannot be redefined stops the test.
 *
 * @example
 * ```ts
 * import { assert, patch, withT } from "@wanthave/testing";
 *
 * Deno.test("time stands still", withT((t) => {
 *   patch(t, Date, "now", () => 0);
 *   assert(t).equal(0, Date.now());
 * }));
 * ```
 */
export function patch<Target extends object, Key extends PropertyKey>(
  t: T,
  object: Target,
  key: Key,
  value: Key extends keyof Target ? Target[Key] : unknown,
): void {
  const test = belowSpies(linkOf(t));
  const refuse = (why: string) => t.fatal(`patch cannot set ${dump(key)}: ${why}`);
  if (Object(object) !== object) return refuse(`${dump(object)} is not an object`);
  if (Array.isArray(object) && key === "length") return refuse("elements could be lost");
  const held = holders.get(object) ?? new Map<PropertyKey, Link | undefined>();
  const holder = held.get(key);
  // Overlapping tests would see each other's value, and the later to end would restore it for good.
  if (holder?.kind === "test" && test.kind === "test" && !isInside(test, holder)) {
    return refuse(`the test ${dump(holder.name())} has patched it and is still running`);
  }
  const before = Object.getOwnPropertyDescriptor(object, key);
  const length = Array.isArray(object) ? object.length : undefined;
  let applied = false;
  let grown = false;
  // Added first, so that a test that has ended throws before anything is changed.
  t.cleanup(() => {
    if (!applied) return;
    held.set(key, holder);
    const restored = before
      ? Reflect.defineProperty(object, key, before)
      : Reflect.deleteProperty(object, key);
    if (!restored) t.error(`patch cannot restore ${dump(key)}: it has been made read-only`);
    else if (grown) (object as unknown[]).length = length!;
  });
  applied = Reflect.defineProperty(object, key, replacement(object, key, before, value));
  if (!applied) return refuse(before ? "it is read-only" : "the object is not extensible");
  grown = length !== undefined && (object as unknown[]).length > length;
  holders.set(object, held.set(key, test));
}

function replacement(
  object: object,
  key: PropertyKey,
  own: PropertyDescriptor | undefined,
  value: unknown,
): PropertyDescriptor {
  if (own && "value" in own) return { ...own, value };
  // An inherited method must not start to show among the keys.
  return { value, writable: true, configurable: true, enumerable: isEnumerable(object, key) };
}

function isEnumerable(object: object | null, key: PropertyKey): boolean {
  if (object === null) return true;
  return Object.getOwnPropertyDescriptor(object, key)?.enumerable ??
    isEnumerable(Object.getPrototypeOf(object), key);
}
