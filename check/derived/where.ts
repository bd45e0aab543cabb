// `where`, with a property for each check. The walk knows only core/where.ts: it cannot import the
// checks, which import it.

import { dump } from "../../dump/dump.ts";
import type { Paired } from "../../dump/options.ts";
import { kindOf } from "../../internal/kind.ts";
import * as checks from "../checks.ts";
import { isOptionName } from "../core/option_table.ts";
import type { Options, Result } from "../core/options.ts";
import {
  describeCondition,
  mustBeCalled,
  placeholder,
  where as whereCheck,
} from "../core/where.ts";
import type { Documented } from "./documented.ts";
import { lazily } from "./lazily.ts";

/**
 * The checks that may be async, or whose last value is not the one under test.
 * @internal
 */
export const UNPLACEABLE = [
  "delegates",
  "encodes",
  "every",
  "exits",
  "noExit",
  "not",
  "rejects",
  "resolves",
  "response",
  "some",
  "wait",
  "willClose",
] as const;

/**
 * Each check with its last value left out. Being mapped, it keeps the check's doc comment.
 * @internal
 */
export type Placeholders<Checks = Omit<Documented, typeof UNPLACEABLE[number]>> = {
  readonly [Name in keyof Checks]: Name extends "satisfies"
    ? <Have = Paired>(predicate: (have: Have) => boolean, options?: Options) => never
    : Checks[Name] extends (...args: infer Args) => Result
      ? Required<Args> extends [...infer Leading, unknown, infer Last]
        ? (...args: [...Leading, options?: Last]) => never
      : never
    : never;
};

/**
 * Stands anywhere inside `want` for any value that passes `check`. The key must still be present.
 * Its type is `never` so that it fits wherever a value is expected.
 *
 * Each synchronous check that ends in the value under test is also a property, with that value left
 * out: `where.regexp(/^k/)`, `where.type("string")`, `where.recent({ recent: "1m" })`.
 *
 * It is also an asymmetric matcher, for the `expect` of Jest, Vitest, Bun and Playwright:
 * `expect(user).toEqual({ id: where.regexp(/^u/) })`. There a misuse throws, under `.not` too.
 *
 * @example
 * ```ts
 * import { equal, notEmpty, where } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * const user = { id: crypto.randomUUID(), name: "Ada", age: 36 };
 * const want = { id: where(notEmpty), name: where.regexp(/^A/), age: where.greater(17) };
 *
 * assert.equal(equal(want, user), undefined);
 * ```
 */
export const where:
  & (<Have = Paired>(check: (have: Have, options: Options) => Result) => never)
  & Placeholders = /* @__PURE__ */ lazily(whereCheck, derivePlaceholders);

type Check = (...args: unknown[]) => Result;

function derivePlaceholders(): object {
  const placeable = Object.entries(checks).filter(([name]) => !UNPLACEABLE.includes(name as never));
  return Object.fromEntries(
    placeable.map(([name, check]) => [name, mustBeCalled(derive(name, check as Check), name)]),
  );
}

function derive(name: string, check: Check): (...args: unknown[]) => never {
  // All parameters but `have` and the options.
  const count = check.length - 2;
  return (...args) => {
    const leading = args.slice(0, count), own = args[count];
    const describe = (): string => `where.${name}(${args.map(argumentText).join(", ")})`;
    if (args.length < count || args.length > count + 1 || !areOptions(own)) {
      const values = ["no value", "one value", "two values"][count];
      throw new TypeError(`where.${name} takes ${values} and then options, not ${describe()}`);
    }
    const condition = (have: unknown, options?: Options): Result =>
      check(...leading, have, own === undefined ? options : { ...options, ...own });
    return placeholder(condition, name, describe);
  };
}

// A value in this place would go unchecked.
function areOptions(value: unknown): value is Options | undefined {
  if (value === undefined) return true;
  return kindOf(value) === "object" &&
    Object.keys(value as object).every((name) => isOptionName(name) || name === "strict");
}

function argumentText(value: unknown): string {
  const name = describeCondition(value) ?? (typeof value === "function" && value.name);
  return name || dump(value, { flat: true, maxLength: 200 });
}
