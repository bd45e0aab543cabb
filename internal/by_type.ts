// Chooses a custom dumper or checker for a value by its class or `typeof` name.

import { nativeName, typeName } from "./kind.ts";

/** Whether `value` is of `type`: a `typeof` name, or a class. A built-in of any realm counts. */
export function isOfType(value: unknown, type: unknown): boolean {
  if (typeof type !== "function") return value !== null && typeof value === (type as "object");
  if (value === null || value === undefined) return false;
  // `Number` stands for numbers too; a checker that silently never ran would be worse.
  if (Object(value) !== value) return Object.getPrototypeOf(value) === type.prototype;
  if (value instanceof type) return true;
  const name = value instanceof Object ? undefined : nativeName(type.prototype);
  if (name === undefined) return false;
  for (let at = Object.getPrototypeOf(value); at !== null; at = Object.getPrototypeOf(at)) {
    if (nativeName(at) === name) return true;
  }
  return false;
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
  for (let at = Object.getPrototypeOf(value); at !== null; at = Object.getPrototypeOf(at)) {
    const entry = registry.get(at);
    if (entry !== undefined) return entry;
  }
}
