// Chooses a custom dumper or checker for a value by its class or `typeof` name.

import { isFakeDateClass, kindOf, nativeName, samePrototype, typeName } from "./kind.ts";
import { prototypesOf } from "./reflect.ts";

/** Whether `value` is of `type`: a `typeof` name, or a class. A built-in of any realm counts. */
export function isOfType(value: unknown, type: unknown): boolean {
  if (typeof type !== "function") return value !== null && typeof value === (type as "object");
  if (value === null || value === undefined) return false;
  // `Number` stands for numbers too; a checker that silently never ran would be worse.
  if (Object(value) !== value) return Object.getPrototypeOf(value) === type.prototype;
  // Under fake timers `instanceof Date` can miss a real date, and a subclass can match every date.
  if (isFakeDateClass(type)) return kindOf(value) === "date" || value instanceof type;
  if (value instanceof type) {
    return !inheritsFakeInstanceOf(type) ||
      Object.prototype.isPrototypeOf.call(type.prototype, value);
  }
  const name = value instanceof Object ? undefined : nativeName(type.prototype);
  return name !== undefined && prototypesOf(value).some((proto) => nativeName(proto) === name);
}

function inheritsFakeInstanceOf(type: object | null): boolean {
  if (type === null || Object.hasOwn(type, Symbol.hasInstance)) return isFakeDateClass(type);
  return inheritsFakeInstanceOf(Object.getPrototypeOf(type));
}

/** The prototypes that were registered through this copy of the package, by registry. */
const registeredHere = new Map<object, WeakSet<object>>();

/**
 * Adds `entry` for a class to a registry that all copies of the package share. A second entry
 * throws, unless the first came through another copy, which the caller may know nothing of.
 */
export function registerForClass<Entry>(
  registry: Map<object, Entry>,
  type: unknown,
  entry: Entry,
  caller: string,
  noun: string,
): void {
  if (typeof type !== "function" || !type.prototype || typeof entry !== "function") {
    const given = `${typeName(type)} and ${typeName(entry)}`;
    throw new TypeError(`${caller} takes a class and a function, not ${given}`);
  }
  const own = registeredHere.get(registry) ?? new WeakSet();
  if (own.has(type.prototype)) throw new Error(`a ${noun} is already registered for ${type.name}`);
  registeredHere.set(registry, own.add(type.prototype));
  registry.set(type.prototype, entry);
}

/** The entry of `registry`, keyed by prototype, for the nearest class of `value` that has one. */
export function nearest<Entry>(registry: Map<object, Entry>, value: unknown): Entry | undefined {
  if (registry.size === 0 || value === null || value === undefined) return;
  const isDate = kindOf(value) === "date";
  for (let at = Object.getPrototypeOf(value); at !== null; at = Object.getPrototypeOf(at)) {
    // `Date` may have been a fake one when it was registered.
    const entry = registry.get(at) ??
      (isDate ? [...registry].find(([proto]) => samePrototype(proto, at))?.[1] : undefined);
    if (entry !== undefined) return entry;
  }
}
