import type { Paired } from "../../dump/options.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { typeName } from "../../internal/kind.ts";
import type { Options, Result } from "./options.ts";

type Condition = (have: Paired, options: Options) => Result;

const MAX_SOURCE = 80;

// Properties, so that another copy of the package knows a placeholder too.
const CONDITION = Symbol.for("@wanthave/testing.where");
const DESCRIBE = Symbol.for("@wanthave/testing.where.describe");

/** Makes a placeholder for `check`. Users get it from derived/where.ts, with its properties. */
export function where<Have = Paired>(check: (have: Have, options: Options) => Result): never {
  if (typeof check !== "function") {
    throw new TypeError(`where takes a check, not ${typeName(check)}`);
  }
  return placeholder(check as Condition, check.name);
}

/** Makes what stands for `check`. A message shows its `name`, and a report what `describe` says. */
export function placeholder(check: Condition, name: string, describe?: () => string): never {
  // A function equals nothing but itself and dumps as its name, so it needs no rule of its own
  // in the places that do not look for it. Given to `every` for a check, it must not just pass.
  const standIn = (...[have, options = {}]: [unknown, Options?]): Result => check(have, options);
  return Object.defineProperties(standIn, {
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
