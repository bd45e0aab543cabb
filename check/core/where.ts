import type { Paired } from "../../dump/options.ts";
import { typeName } from "../../internal/kind.ts";
import type { Options, Result } from "./options.ts";

type Condition = (have: Paired, options: Options) => Result;

// A property, so that another copy of the package knows a placeholder too.
const CONDITION = Symbol.for("@wanthave/testing.where");

/**
 * Stands anywhere inside `want` for any value that passes `check`. The key must still be present.
 * Its type is `never` so that it fits wherever a value is expected.
 *
 * @example
 * ```ts
 * import { equal, notEmpty, where } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * const user = { id: crypto.randomUUID(), name: "Ada" };
 *
 * assert.equal(equal({ id: where(notEmpty), name: "Ada" }, user), undefined);
 * ```
 */
export function where<Have = Paired>(check: (have: Have, options: Options) => Result): never {
  if (typeof check !== "function") {
    throw new TypeError(`where takes a check, not ${typeName(check)}`);
  }
  // A function equals nothing but itself and dumps as its name, so it needs no rule of its own
  // in the places that do not look for it.
  const placeholder = Object.defineProperty(() => {}, "name", {
    value: `where ${check.name}`.trim(),
  });
  return Object.defineProperty(placeholder, CONDITION, { value: check }) as never;
}

/** The check that `value` stands for, if it came from {@linkcode where}. */
export function conditionOf(value: unknown): Condition | undefined {
  if (typeof value !== "function") return;
  return Object.getOwnPropertyDescriptor(value, CONDITION)?.value;
}
