// Checks on the type and the shape of a value.

import type { AnyClass } from "../dump/options.ts";
import { isOfType } from "../internal/by_type.ts";
import { kindOf, sameClass, samePrototype, typeName } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import {
  isClass,
  isObject,
  type Maybe,
  nameOf,
  ownKeys,
  refuse,
  refuseCount,
  refuseExtra,
  refuseSurplus,
} from "./core/arguments.ts";
import { failure, misuse, show } from "./core/failure.ts";
import type { Options, Result } from "./core/options.ts";
import { sameNameRemark } from "./core/truncation.ts";

/** The names that `type` accepts, and the type that each stands for. */
export interface TypeNames {
  /** A bigint. */
  bigint: bigint;
  /** `true` or `false`. */
  boolean: boolean;
  /** Any function or class. */
  function: (...args: unknown[]) => unknown;
  /** `null` alone. */
  null: null;
  /** Any number, `NaN` included. */
  number: number;
  /** Any object. Unlike with `typeof`, not `null`. */
  object: object;
  /** A string. */
  string: string;
  /** A symbol. */
  symbol: symbol;
  /** `undefined` alone. */
  undefined: undefined;
}

/**
 * Checks that `have` is an instance of a class, or has a `typeof` name. `null` is `"null"`, not
 * `"object"`, and a primitive counts as its wrapper class. On `assert(t)` it returns `have`,
 * narrowed.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.type(Error, new TypeError("a")));
 * assert.ifError(check.type("string", "a"));
 * assert.ok(check.type("object", null) instanceof Error);
 * ```
 */
export function type(want: AnyClass | keyof TypeNames, have: unknown, options?: Options): Result {
  const verdict = refuseExtra(options) ?? hasType(want, have, options);
  if (verdict === true) return;
  if (verdict instanceof Notice) return verdict;
  const remark = typeof want === "string" ? "" : sameNameRemark(want, have);
  return failure("expected a value of another type", options).want(wantedName(want))
    .have(typeName(have) + remark).append("value", show(have, options));
}

/**
 * Checks that `have` is not what `type` accepts.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.notType(TypeError, new Error("a")));
 * assert.ok(check.notType("number", 1) instanceof Error);
 * ```
 */
export function notType(
  want: AnyClass | keyof TypeNames,
  have: unknown,
  options?: Options,
): Result {
  // A value that is left out would be `undefined`, which has almost no type.
  if (arguments.length < 2) return misuse("two values are needed: (want, have)");
  const verdict = refuseExtra(options) ?? hasType(want, have, options);
  if (verdict === false) return;
  if (verdict instanceof Notice) return verdict;
  return failure("expected a value not to have the type", options)
    .append("type", wantedName(want)).have(show(have, options));
}

/**
 * Checks that two values have the same `typeof` name and, if objects, exactly the same class.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.sameType(new Date(0), new Date()));
 * assert.ok(check.sameType(new Error("a"), new TypeError("a")) instanceof Error);
 * ```
 */
export function sameType(want: unknown, have: unknown, options?: Options): Result {
  const wrong = refuseSurplus(options);
  if (wrong) return wrong;
  const wanted = typeName(want);
  const had = typeName(have);
  if (typeof want === typeof have && wanted === had) {
    if (typeof want !== "object" || want === null || sameClass(want, have as object)) return;
  }
  return failure("expected values of the same type", options).want(wanted)
    .have(wanted === had ? `${had} (another class of that name)` : had);
}

/**
 * Checks that `have` has exactly `want` own enumerable properties. It makes a test notice that a
 * type has gained a field.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.fields(2, { id: 1, name: undefined }));
 * assert.ok(check.fields(2, { id: 1 }) instanceof Error);
 * ```
 */
export function fields(want: number, have: Maybe<object>, options?: Options): Result {
  const wrong = refuseCount(want, options) ?? refuseExtra(options);
  if (wrong) return wrong;
  const kind = kindOf(have);
  if (kind !== "object" && kind !== "instance" && kind !== "error") {
    return refuse("only a plain object or a class instance has fields", have, options);
  }
  const keys = ownKeys(have!);
  if (keys.length === want) return;
  return failure("expected a different number of fields", options).want(want).have(keys.length)
    .append("fields", show(keys, options));
}

/**
 * Checks that `have` has methods, its own or inherited. `want` lists their names, or is a class or
 * an object whose methods are all required.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.hasMethods(["get", "set"], new WeakMap()));
 * assert.ok(check.hasMethods(Map, new Set()) instanceof Error);
 * ```
 */
export function hasMethods(
  want: readonly PropertyKey[] | object,
  have: unknown,
  options?: Options,
): Result {
  const names = Array.isArray(want) ? want : methodNames(isClass(want) ? want.prototype : want);
  if (names.length === 0) return refuse("no method is named", want, options);
  const missing = names.filter((name) =>
    typeof (have as Record<PropertyKey, unknown> | undefined)?.[name] !== "function"
  );
  if (missing.length === 0) return refuseExtra(options);
  return failure("expected a value to have methods", options).append("type", typeName(have))
    .append("missing", show(missing, options));
}

/** The methods of an object, own and inherited, without those that every object has. */
export function methodNames(object: unknown): (string | symbol)[] {
  const seen = new Set<string | symbol>(["constructor"]);
  const names = [];
  for (let at = object; isObject(at); at = Object.getPrototypeOf(at)) {
    if (samePrototype(Object.prototype, at) || samePrototype(Function.prototype, at)) break;
    for (const key of Reflect.ownKeys(at)) {
      const isMethod = typeof Object.getOwnPropertyDescriptor(at, key)!.value === "function";
      if (isMethod && !seen.has(key)) names.push(key);
      seen.add(key);
    }
  }
  return names;
}

function hasType(want: unknown, have: unknown, options: Options | undefined): boolean | Notice {
  const name = have === null ? "null" : typeof have;
  if (want === name) return true;
  if (isClass(want)) return isOfType(have, want);
  const names = /^(bigint|boolean|function|null|number|object|string|symbol|undefined)$/;
  if (typeof want === "string" && names.test(want)) return false;
  return refuse("a type must be a class or a typeof name", want, options);
}

function wantedName(want: AnyClass | string): string {
  return typeof want === "string" ? want : nameOf(want);
}
