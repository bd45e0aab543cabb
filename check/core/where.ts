import type { Paired } from "../../dump/options.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { typeName } from "../../internal/kind.ts";
import type { Options, Result } from "./options.ts";

type Condition = (have: Paired, options: Options) => Result;

const MAX_SOURCE = 80;

// Properties, so that another copy of the package knows a placeholder too.
const CONDITION = Symbol.for("@wanthave/testing.where");
const DESCRIBE = Symbol.for("@wanthave/testing.where.describe");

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
  return placeholder(check, check.name);
}

/** Makes what stands for `check`. A message shows its `name`, and a report what `describe` says. */
export function placeholder(check: unknown, name: string, describe?: () => string): never {
  // A function equals nothing but itself and dumps as its name, so it needs no rule of its own
  // in the places that do not look for it.
  return Object.defineProperties(() => {}, {
    name: { value: `where ${name}`.trim() },
    [CONDITION]: { value: check },
    [DESCRIBE]: { value: describe },
  }) as never;
}

/** The check that `value` stands for, if it came from {@linkcode where}. */
export function conditionOf(value: unknown): Condition | undefined {
  if (typeof value !== "function") return;
  return Object.getOwnPropertyDescriptor(value, CONDITION)?.value;
}

/** What a placeholder checks, much as it was written: `where.regexp(/^k/)` or `where(recent)`. */
export function describeCondition(value: unknown): string | undefined {
  const check = conditionOf(value);
  if (check === undefined) return;
  const describe = Object.getOwnPropertyDescriptor(value, DESCRIBE)?.value;
  return describe ? describe() : `where(${escapeInvisible(check.name || sourceOf(check))})`;
}

function sourceOf(check: Condition): string {
  const source = Function.prototype.toString.call(check).replace(/\s+/g, " ");
  return source.length <= MAX_SOURCE ? source : `${source.slice(0, MAX_SOURCE)}…`;
}
