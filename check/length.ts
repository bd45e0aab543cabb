// Checks on how many things a value holds.

import { asBytes } from "../internal/decode.ts";
import { kindOf } from "../internal/kind.ts";
import type { Notice } from "../notice/mod.ts";
import {
  isIterable,
  type Maybe,
  ownKeys,
  refuse,
  refuseCount,
  refuseExtra,
} from "./core/arguments.ts";
import { failure, show } from "./core/failure.ts";
import type { Options, Result } from "./core/options.ts";
import { noteRead } from "./search/spent.ts";

/**
 * Checks that `have` holds exactly `want` things: the UTF-16 units of a string, the bytes of a
 * buffer, the keys of a plain object or the items of any iterable, which is read no further than
 * needed.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.len(2, new Set(["a", "b"])));
 * assert.ok(check.len(2, "abc") instanceof Error);
 * ```
 */
export function len(want: number, have: Maybe<string | object>, options?: Options): Result {
  const size = refuseCount(want, options) ?? refuseExtra(options) ??
    lengthOf(have, want + 1, options);
  if (size === want) return;
  if (typeof size !== "number") return size;
  const text = size > want && knownSize(have) === undefined && isIterable(have)
    ? `more than ${want}`
    : String(size);
  return failure("expected a different length", options).want(want).have(text)
    .append("value", show(have, options));
}

/**
 * Checks that `have` holds `want` things or more, counted as `len` counts them.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.atLeastLen(2, [1, 2, 3]));
 * assert.ok(check.atLeastLen(2, [1]) instanceof Error);
 * ```
 */
export function atLeastLen(want: number, have: Maybe<string | object>, options?: Options): Result {
  const size = refuseCount(want, options) ?? refuseExtra(options) ?? lengthOf(have, want, options);
  if (typeof size !== "number") return size;
  if (size >= want) return;
  return failure("expected a greater length", options).want(`at least ${want}`).have(size)
    .append("value", show(have, options));
}

/** The size of a collection. One that must be read to be counted is read up to `limit` items. */
export function measure(value: unknown, limit: number): number | undefined {
  const size = knownSize(value);
  if (size !== undefined || !isIterable(value)) return size;
  let count = 0;
  if (limit === 0) return count;
  for (const _ of value) if (++count === limit) break;
  noteRead(value, count, count === limit);
  return count;
}

function lengthOf(value: unknown, limit: number, options: Options | undefined): number | Notice {
  const size = measure(value, limit);
  if (size !== undefined) return size;
  if (kindOf(value) !== "object") return refuse("this value has no length", value, options);
  if (typeof (value as { length?: unknown }).length === "number") {
    return refuse("it is unclear whether to count the keys or read `length`", value, options);
  }
  return ownKeys(value as object).length;
}

function knownSize(value: unknown): number | undefined {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  const sized = value as { length: number; size: number };
  switch (kindOf(value)) {
    case "typedArray":
      return sized.length;
    case "map":
    case "set":
      return sized.size;
    case "instance":
      // An iterable is counted by reading it, since its `size` may be a capacity or a page size.
      return isIterable(value) ? undefined : [sized.length, sized.size].find(Number.isSafeInteger);
  }
  return asBytes(value)?.length;
}
