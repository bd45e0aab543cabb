// Checks on booleans and on absence.

import { refuse, refuseSurplus } from "./core/arguments.ts";
import { failure, show } from "./core/failure.ts";
import type { Options, Result } from "./core/options.ts";

/**
 * Checks that `have` is `true`. A value that is merely truthy, such as a promise, is a misuse.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.true([1].includes(1)));
 * assert.ok(check.true(undefined) instanceof Error);
 * ```
 */
function isTrue(have: boolean | null | undefined, options?: Options): Result {
  return refuseSurplus(options) ?? (have === true ? undefined : notBoolean(true, have, options));
}

/**
 * Checks that `have` is `false`. A value that is merely falsy, such as `0`, is a misuse.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.false([1].includes(2)));
 * assert.ok(check.false(undefined) instanceof Error);
 * ```
 */
function isFalse(have: boolean | null | undefined, options?: Options): Result {
  return refuseSurplus(options) ?? (have === false ? undefined : notBoolean(false, have, options));
}

export { isFalse as false, isTrue as true };

/**
 * Checks that `have` is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.nil(new Map().get("a")));
 * assert.ok(check.nil(0) instanceof Error);
 * ```
 */
export function nil(have: unknown, options?: Options): Result {
  const wrong = refuseSurplus(options);
  if (wrong || have === null || have === undefined) return wrong;
  return failure("expected null or undefined", options).have(show(have, options));
}

/**
 * Checks that `have` is neither `null` nor `undefined`. On `assert(t)` it returns `have`, narrowed.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.notNil(0));
 * assert.ok(check.notNil(null) instanceof Error);
 * ```
 */
export function notNil<V>(have: V, options?: Options): Result {
  const wrong = refuseSurplus(options);
  if (wrong || (have !== null && have !== undefined)) return wrong;
  return failure("expected a value other than null or undefined", options)
    .have(show(have, options));
}

function notBoolean(want: boolean, have: unknown, options: Options | undefined): Result {
  // Nil is a failure and not a misuse, since `user?.active` may give it.
  if (typeof (have ?? false) !== "boolean") return refuse("a boolean is needed", have, options);
  return failure(`expected value to be ${want}`, options).have(show(have, options));
}
