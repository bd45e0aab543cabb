// Checks on an error that the test already holds.

import type { AnyClass } from "../dump/options.ts";
import { isOfType } from "../internal/by_type.ts";
import { isThenable, kindOf, typeName } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import { errorTree } from "../notice/notice.ts";
import { isClass, nameOf, refuse, refuseExtra, refuseSurplus } from "./core/arguments.ts";
import { aboutThrown, failure, show } from "./core/failure.ts";
import type { Found } from "./core/found.ts";
import type { Options, Result } from "./core/options.ts";
import { compile } from "./text.ts";
import { lookAlike, revealPart, revealTexts, sameNameRemark } from "./core/truncation.ts";

/**
 * Checks that `have` is an Error, from any realm.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.error(new TypeError("a")));
 * assert.ok(check.error("a") instanceof Error);
 * ```
 */
export function error(have: unknown, options?: Options): Result {
  const wrong = refuseSurplus(options);
  if (wrong || kindOf(have) === "error") return wrong;
  return refusePending(have, options) ??
    failure("expected an error", options).have(show(have, options));
}

/**
 * Checks that `have` is `null` or `undefined`, as the error argument of a callback is on success.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.noError(null));
 * assert.ok(check.noError(new Error("a")) instanceof Error);
 * ```
 */
export function noError(have: unknown, options?: Options): Result {
  const wrong = refuseSurplus(options);
  if (wrong || have === null || have === undefined) return wrong;
  return refusePending(have, options) ??
    aboutThrown(failure("expected no error", options).have(show(have, options)).wrap(have), have);
}

/**
 * Checks that `want` itself is `have`, or is reached from it through `cause`, `errors`, or the
 * `error` and `suppressed` of a SuppressedError.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * const closed = new Error("closed");
 * assert.ifError(check.errorIs(closed, new Error("a", { cause: closed })));
 * assert.ok(check.errorIs(closed, new Error("closed")) instanceof Error);
 * ```
 */
export function errorIs(want: unknown, have: unknown, options?: Options): Result {
  if (want === null || want === undefined || kindOf(want) === "function") {
    return refuse("errorIs needs the error to look for; errorAs takes a class", want, options);
  }
  if (errorTree(have).has(want)) return refuseExtra(options);
  const wrong = refusePending(have, options);
  if (wrong) return wrong;
  const [wanted, had] = [show(want, options), show(have, options)];
  const notice = failure("expected the error to be or to wrap the target", options)
    .want(wanted).have(lookAlike(wanted, had) ? `${had} (another ${typeName(have)})` : had);
  return aboutThrown(notice, have);
}

/**
 * Checks that `have`, or an error that `errorIs` would reach from it, is an instance of `want`. On
 * `assert(t)` it returns the nearest one.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.errorAs(TypeError, new AggregateError([new TypeError("a")])));
 * assert.ok(check.errorAs(TypeError, new Error("a")) instanceof Error);
 * ```
 */
export function errorAs(want: AnyClass, have: unknown, options?: Options): Result {
  return findErrorAs(want, have, options).result;
}

/**
 * Checks that `have` is an Error whose message is exactly `want`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.errorEqual("no user", new Error("no user")));
 * assert.ok(check.errorEqual("no user", new Error("no user 7")) instanceof Error);
 * ```
 */
export function errorEqual(want: string, have: unknown, options?: Options): Result {
  if (typeof want !== "string") return refuse("a string is needed", want, options);
  return checkMessage("be", want, (message) => message === want, have, options);
}

/**
 * Checks that `have` is an Error whose message contains `want`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.errorContain("user", new Error("no user 7")));
 * assert.ok(check.errorContain("user", undefined) instanceof Error);
 * ```
 */
export function errorContain(want: string, have: unknown, options?: Options): Result {
  if (typeof want !== "string") return refuse("a string is needed", want, options);
  return checkMessage("contain", want, (message) => message.includes(want), have, options);
}

/**
 * Checks that `have` is an Error whose message matches a RegExp, or a string compiled as one.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.errorRegexp(/user \d+$/, new Error("no user 7")));
 * assert.ok(check.errorRegexp(/^user/, new Error("no user 7")) instanceof Error);
 * ```
 */
export function errorRegexp(want: RegExp | string, have: unknown, options?: Options): Result {
  const pattern = compile(want, options);
  if (pattern instanceof Notice) return pattern;
  return checkMessage("match", pattern, (message) => pattern.test(message), have, options);
}

/** `errorAs`, with the error that it found. */
export function findErrorAs(want: AnyClass, have: unknown, options?: Options): Found {
  if (!isClass(want)) return { result: refuse("a class is needed", want, options) };
  for (const value of errorTree(have)) {
    if (isOfType(value, want)) return { result: refuseExtra(options), value };
  }
  const notice = failure("expected the error to be or to wrap an instance of the class", options)
    .want(nameOf(want)).have(show(have, options) + sameNameRemark(want, have));
  return { result: refusePending(have, options) ?? aboutThrown(notice, have) };
}

function checkMessage(
  verb: "be" | "contain" | "match",
  want: unknown,
  accepts: (message: string) => boolean,
  have: unknown,
  options: Options | undefined,
): Result {
  const wrong = error(have, options);
  if (wrong) return wrong;
  const { message } = have as Error;
  if (typeof message === "string" && accepts(message)) return;
  const notice = failure(`expected the error message to ${verb}`, options)
    .want(show(want, options)).have(show(message, options));
  if (verb === "be") revealTexts(notice, { want, have: message }, options);
  else revealPart(notice, want, message, options);
  return aboutThrown(notice, have);
}

/** A promise or a function has not produced its error yet, so it is a misuse. */
function refusePending(have: unknown, options: Options | undefined): Notice | undefined {
  if (typeof have !== "function" && !isThenable(have)) return;
  return refuse("this is not an error yet; use throws or rejects", have, options);
}
