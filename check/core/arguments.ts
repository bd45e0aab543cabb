// What the checks ask of their arguments at run time. Types do not protect untyped callers, and a
// nonsensical argument must not become a pass.

import type { AnyClass } from "../../dump/options.ts";
import { hasProperty } from "../../internal/keys.ts";
import { isFakeDateClass, kindOf } from "../../internal/kind.ts";
import type { Notice } from "../../notice/mod.ts";
import { misuse, show } from "./failure.ts";
import { isOptionName } from "./option_table.ts";
import type { Options } from "./options.ts";

/**
 * A value under test that may be nil, as `headers.get(name)` may. The check then fails.
 * @internal
 */
export type Maybe<Value> = Value | null | undefined;

/** A misuse that shows the argument it is about. */
export function refuse(cause: string, value: unknown, options: Options | undefined): Notice {
  return misuse(cause, options).append("given", show(value, options));
}

/**
 * A misuse for a value in the place of the options. By the habit of `(want, have)`, an untyped
 * `nil(null, user)` or `true(true, isOpen)` would otherwise check its first argument, and pass.
 */
export function refuseSurplus(options: unknown): Notice | undefined {
  if (options === undefined || kindOf(options) === "object") return;
  return refuse("one value too many: the last argument must be options", options, undefined);
}

/**
 * {@linkcode refuseSurplus} for a check of several values, where `null` or an instance in that
 * place is probably not a mistake. `errorAs(TypeError, error, "text")` would not look at the text.
 */
export function refuseExtra(options: unknown): Notice | undefined {
  if (options === undefined || options === null || kindOf(options) === "instance") return;
  return refuseSurplus(options);
}

/**
 * A misuse for something else in the place of the options. Other libraries take the expectation
 * there, and `throws(fn, "text")` or `throws(fn, { code })` would pass for any error at all.
 */
export function refuseOptions(options: unknown): Notice | undefined {
  if (options === undefined) return;
  const isPlain = kindOf(options) === "object";
  if (isPlain && Object.keys(options as object).every(isOptionName)) return;
  return refuse(
    "the last argument must be options; what is wanted comes first",
    options,
    undefined,
  );
}

/** A misuse, unless `value` is a valid count. */
export function refuseCount(value: number, options: Options | undefined): Notice | undefined {
  if (Number.isSafeInteger(value) && value >= 0) return;
  return refuse("a count must be a whole number, zero or more", value, options);
}

/** Says whether `value` can have properties of its own. */
export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/** Says whether `for...of` accepts `value`. A string does not count: it is rarely meant as a list. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof value[Symbol.iterator] === "function";
}

/** Keeps a refused promise from ending the process later with an unhandled rejection. */
export function ignoreRejection(value: unknown): void {
  if (kindOf(value) === "promise") (value as Promise<unknown>).catch(() => {});
}

/** Says whether `value` can stand to the right of `instanceof`. */
export function isClass(value: unknown): value is AnyClass {
  return typeof value === "function" && isObject(value.prototype);
}

/** The name of a class, for a message. */
export function nameOf(type: AnyClass): string {
  return isFakeDateClass(type) ? "Date" : type.name || "<anonymous>";
}

/** The own enumerable keys of `object`, symbols included. */
export function ownKeys(object: object): (string | symbol)[] {
  return Reflect.ownKeys(object).filter((key) => hasProperty(object, key));
}
