// Checks on the items of an iterable. Items are compared as `equal` compares them.

import { kindOf } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import { isIterable, type Maybe, refuse, refuseExtra } from "./core/arguments.ts";
import { isLiteral } from "./compare/literal.ts";
import { unmatched } from "./compare/matching/unmatched.ts";
import { compare } from "./compare/verdict.ts";
import { failure, misuse, show, undecided } from "./core/failure.ts";
import { type Options, type Result, settings } from "./core/options.ts";
import { addNearest } from "./search/nearest.ts";
import { noteRead, refuseSpent } from "./search/spent.ts";
import { forItems } from "./search/trails.ts";
import { NOT_ITEMS, whyNoItem } from "./search/vacuous.ts";
import type { Wanted } from "./wanted.ts";

/**
 * Checks that an item of `have` equals `want`. It reads no further than the first match. A trail in
 * the options may start at the item (`id`) or at the list (`[*].id`).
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
export function has<V, const Given = never, Known = never>(
  want: Wanted<V, Given, Known>,
  have: Maybe<Iterable<V> & object>,
  options?: Options,
): Result {
  const found = refuseItems(have, options) ?? search(want, have!, options);
  if (found instanceof Notice) return found;
  if (!Array.isArray(found)) return refuseExtra(options);
  // An iterator cannot be read a second time for the message.
  const shown = /^(instance|object)$/.test(kindOf(have)) ? found : have;
  const notice = failure("expected the collection to have the item", options)
    .want(show(want, options)).have(show(shown, options));
  addNearest(notice, want, found, forItems(want, options));
  return undecided(notice, whyNoItem(want, have, found));
}

/**
 * Checks that no item of `have` equals `want`. A search that could never succeed is a misuse: for a
 * promise among other values, for a predicate, class or RegExp, for text among bytes, or in a Map.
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
export function hasNo<V, const Given = never, Known = never>(
  want: Wanted<V, Given, Known>,
  have: Maybe<Iterable<V> & object>,
  options?: Options,
): Result {
  const found = refuseItems(have, options) ?? search(want, have!, options);
  if (found instanceof Notice) return found;
  if (!Array.isArray(found)) {
    // With a `where` or an option, the item may look quite unlike `want`.
    const item = isLiteral(want, settings(options)) ? want : found.item;
    return failure("expected the collection not to have the item", options)
      .append("found", show(item, options)).append("index", found.index);
  }
  const cause = whyNoItem(want, have, found);
  if (cause !== undefined) return misuse(cause, options).want(show(want, options));
  return refuseExtra(options) ?? refuseSpent(have!, found.length, options);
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
export function arraySubset<V, const Given = never, Known = never>(
  want: Iterable<Wanted<V, Given, Known>> & object,
  have: Maybe<Iterable<V> & object>,
  options?: Options,
): Result {
  const wrong = refuseItems(want, options) ?? refuseItems(have, options);
  if (wrong) return wrong;
  const wants = [...want];
  const haves = [...have!];
  noteRead(have!, haves.length);
  const missing = unmatched(wants, haves, options);
  if (missing instanceof Notice) return missing;
  if (missing.length === 0) return refuseExtra(options);
  const notice = failure("expected the collection to have all the items", options)
    .append("missing", show(missing.map((index) => wants[index]), options))
    .have(show(haves, options));
  const first = wants[missing[0]!];
  addNearest(notice, first, haves, forItems(first, options));
  return undecided(notice, whyNoItem(first, have, haves));
}

function refuseItems(value: unknown, options: Options | undefined): Notice | undefined {
  if (!isIterable(value)) return refuse("an iterable of items is needed", value, options);
  // These yield pairs, so `hasNo(key, map)` would always pass.
  if (/^(map|headers|searchParams|formData)$/.test(kindOf(value))) {
    return refuse(NOT_ITEMS, value, options);
  }
}

/** The first equal item; else a misuse if one could not be compared; else all the items. */
function search(
  want: unknown,
  items: Iterable<unknown>,
  options: Options | undefined,
): { index: number; item: unknown } | Notice | unknown[] {
  let firstMisuse: Notice | undefined;
  const chosen = forItems(want, options);
  const read: unknown[] = [];
  for (const item of items) {
    const verdict = compare(want, item, chosen);
    if (verdict === true) {
      noteRead(items, 1, true);
      return { index: read.length, item };
    }
    if (verdict !== false) firstMisuse ??= verdict;
    read.push(item);
  }
  noteRead(items, read.length);
  return firstMisuse ?? read;
}
