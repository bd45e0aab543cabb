import type { Paired } from "../../dump/options.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { kindOf, PLACEHOLDER_TAG, typeName } from "../../internal/kind.ts";
import { asResult, isInconclusive, misuse } from "./failure.ts";
import type { Options, Result } from "./options.ts";

type Condition = (have: Paired, options: Options) => Result;

const MAX_SOURCE = 80;

// Properties, so that another copy of the package knows a placeholder too.
const CONDITION = Symbol.for("@wanthave/testing.where");
const DESCRIBE = Symbol.for("@wanthave/testing.where.describe");

/**
 * What makes a placeholder an asymmetric matcher of Jest, Vitest, Bun and Playwright. It has to be
 * an object, because Vitest and Bun ask no function. To this library its kind is still "function":
 * it equals nothing but itself, and dumps as its name.
 */
const MATCHER = {
  [Symbol.toStringTag]: PLACEHOLDER_TAG,
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
  asymmetricMatch(have: unknown): boolean {
    const notice = asResult(conditionOf(this)!(have, {}));
    // The caller may be negating the answer, so only a certain failure can be `false`.
    if (notice && isInconclusive(notice)) {
      throw new TypeError(`${describeCondition(this)}: ${notice.message}`);
    }
    return notice === undefined;
  },
  toAsymmetricMatcher(): string {
    return describeCondition(this)!;
  },
  toString(): string {
    return describeCondition(this)!;
  },
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return describeCondition(this)!;
  },
};

/** Makes a placeholder for `check`. Users get it from derived/where.ts, with its properties. */
export function where<Have = Paired>(check: (have: Have, options: Options) => Result): never {
  const fn = asFunction(check);
  if (typeof fn !== "function") throw new TypeError(`where takes a check, not ${typeName(check)}`);
  return placeholder(fn as Condition, fn.name);
}

/** Makes what stands for `check`. A message shows its `name`, and a report what `describe` says. */
export function placeholder(check: Condition, name: string, describe?: () => string): never {
  return Object.create(MATCHER, {
    // Bun prints these two. Without them, a library that asks no matcher would take it for `{}`.
    name: { value: `where ${name}`.trim(), enumerable: true },
    check: { value: check, enumerable: true },
    [CONDITION]: { value: check },
    [DESCRIBE]: { value: describe },
  }) as never;
}

/** Makes `factory`, such as `where.notEmpty`, a misuse wherever it stands without being called. */
export function mustBeCalled<Factory extends object>(factory: Factory, name: string): Factory {
  const check: Condition = (_, options) =>
    misuse(`where.${name} must be called: where.${name}(…)`, options);
  const describe = (): string => `where.${name}`;
  return Object.defineProperties(factory, {
    name: { value: `where.${name}` },
    [CONDITION]: { value: check },
    [DESCRIBE]: { value: describe },
    // These let it be found in the description of a matcher of Sinon's or Bun's.
    toString: { value: describe },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => `[uncalled ${describe()}]` },
  });
}

/** The check that `value` stands for, if it came from {@linkcode where}. */
export function conditionOf(value: unknown): Condition | undefined {
  if (kindOf(value) !== "function") return;
  return Object.getOwnPropertyDescriptor(value, CONDITION)?.value;
}

/** For a placeholder that was given as a check, a function that runs it. Otherwise `value`. */
export function asFunction<Check>(value: Check): Check {
  const check = conditionOf(value);
  if (check === undefined) return value;
  const fn = (have: unknown, options: Options = {}): Result => check(have, options);
  return Object.defineProperty(fn, "name", { value: (value as Condition).name }) as Check;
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
