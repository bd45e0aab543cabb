// Chooses a custom dumper or checker for a value by its class or `typeof` name.

import { nativeName } from "./kind.ts";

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

/** The entry of `registry`, keyed by prototype, for the nearest class of `value` that has one. */
export function nearest<Entry>(registry: Map<object, Entry>, value: unknown): Entry | undefined {
  if (registry.size === 0 || value === null || value === undefined) return;
  for (let at = Object.getPrototypeOf(value); at !== null; at = Object.getPrototypeOf(at)) {
    const entry = registry.get(at);
    if (entry !== undefined) return entry;
  }
}
