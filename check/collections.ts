// Checks on the items of an iterable. Items are compared as `equal` compares them.

import { kindOf } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import { isIterable, refuse } from "./core/arguments.ts";
import { unmatched } from "./compare/matching/unmatched.ts";
import { compare } from "./compare/verdict.ts";
import { failure, show } from "./core/failure.ts";
import type { Options, Result } from "./core/options.ts";

/**
 * Checks that an item of `have` equals `want`. It reads no further than the first match.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.has({ id: 2 }, [{ id: 1 }, { id: 2 }]));
 * assert.ok(check.has(3, new Set([1, 2])) instanceof Error);
 * ```
 */
export function has<V>(want: NoInfer<V>, have: Iterable<V> & object, options?: Options): Result {
  const wrong = refuseItems(have, options);
  if (wrong) return wrong;
  // An iterator cannot be read a second time for the message.
  const read = kindOf(have) === "instance" || kindOf(have) === "object" ? [] : undefined;
  const index = indexOf(want, have, options, read);
  if (index instanceof Notice) return index;
  if (index >= 0) return;
  return failure("expected the collection to have the item", options)
    .want(show(want, options)).have(show(read ?? have, options));
}

/**
 * Checks that no item of `have` equals `want`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.hasNo(3, [1, 2]));
 * assert.ok(check.hasNo({ id: 1 }, [{ id: 1 }]) instanceof Error);
 * ```
 */
export function hasNo<V>(want: NoInfer<V>, have: Iterable<V> & object, options?: Options): Result {
  const index = refuseItems(have, options) ?? indexOf(want, have, options);
  if (index instanceof Notice) return index;
  if (index < 0) return;
  return failure("expected the collection not to have the item", options)
    .append("found", show(want, options)).append("index", index);
}

/**
 * Checks that each item of `want` has an equal item of its own in `have`, in any order. An item
 * wanted twice must be there twice.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.arraySubset([3, 1], [1, 2, 3]));
 * assert.ok(check.arraySubset([1, 1], [1, 2, 3]) instanceof Error);
 * ```
 */
export function arraySubset<V>(
  want: Iterable<NoInfer<V>> & object,
  have: Iterable<V> & object,
  options?: Options,
): Result {
  const wrong = refuseItems(want, options) ?? refuseItems(have, options);
  if (wrong) return wrong;
  const wants = [...want];
  const haves = [...have];
  const missing = unmatched(wants, haves, options);
  if (missing instanceof Notice) return missing;
  if (missing.length === 0) return;
  return failure("expected the collection to have all the items", options)
    .append("missing", show(missing.map((index) => wants[index]), options))
    .have(show(haves, options));
}

function refuseItems(value: unknown, options: Options | undefined): Notice | undefined {
  if (!isIterable(value)) return refuse("an iterable of items is needed", value, options);
  // These yield pairs, so `hasNo(key, map)` would always pass.
  if (/^(map|headers|searchParams|formData)$/.test(kindOf(value))) {
    return refuse("pass the keys(), values() or entries() of a keyed collection", value, options);
  }
}

/** The index of the first equal item; else a misuse if one could not be compared; else -1. */
function indexOf(
  want: unknown,
  items: Iterable<unknown>,
  options: Options | undefined,
  read?: unknown[],
): number | Notice {
  let doubt: Notice | undefined;
  let index = 0;
  for (const item of items) {
    const verdict = compare(want, item, options);
    if (verdict === true) return index;
    if (verdict !== false) doubt ??= verdict;
    read?.push(item);
    index++;
  }
  return doubt ?? -1;
}
