// A class's own idea of equality.

import { kindOf } from "../kind.ts";

/** The keys of `equals()`: its usual name, and those that effect has given it. */
export const EQUALS_KEYS: readonly (string | symbol)[] = [
  "equals",
  "~effect/Equal",
  Symbol.for("effect/Equal"),
];

/** The `equals()` of an object's class, if it has one. It never throws. */
export function equalsOf(value: unknown): ((other: unknown) => unknown) | undefined {
  if (/^(primitive|function|object|revoked)$/.test(kindOf(value))) return;
  try {
    const proto = Object.getPrototypeOf(value);
    const key = EQUALS_KEYS.find((key) => key in proto);
    const method = key && Reflect.get(value as object, key);
    return typeof method === "function" ? (other) => method.call(value, other) : undefined;
  } catch {
    return;
  }
}
