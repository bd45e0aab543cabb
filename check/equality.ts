// The Equality group of checks. The rules themselves are in compare/rules/rules.ts.

import { render } from "../dump/dump.ts";
import { ownText } from "../dump/sprintf.ts";
import { timeOf } from "../internal/content.ts";
import { kindOf } from "../internal/kind.ts";
import { addReportDetail, setCompared } from "../notice/report_detail.ts";
import { Notice } from "../notice/notice.ts";
import { ignoreRejection, refuse, refuseExtra } from "./core/arguments.ts";
import { suggestUnequal } from "./compare/details/annotate.ts";
import { contrast, contrastTexts } from "./compare/contrast.ts";
import { isLiteral } from "./compare/literal.ts";
import { Pair } from "./compare/pair.ts";
import { isPlaceholder } from "./compare/placeholder.ts";
import { type Policy, readPolicy, readSkips } from "./compare/policy.ts";
import { conclude, placed } from "./compare/report.ts";
import { sharedPlaces } from "./compare/sharing.ts";
import { compare, explain, isPlain } from "./compare/verdict.ts";
import { failure, isMisuse, misuse, show, undecided } from "./core/failure.ts";
import { type Options, type Result, settings } from "./core/options.ts";
import type { Wanted, WithProperties } from "./wanted.ts";

/**
 * Checks that two values are deeply equal, and reports each difference with its trail, the path to
 * it. `want` has the type of `have`, but may be readonly or lack a brand: that is all that `Wanted`
 * means. Leave the type parameters to be inferred.
 *
 * @example
 * ```ts
 * import { equal } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * assert.equal(equal({ tags: new Set(["a", "b"]) }, { tags: new Set(["b", "a"]) }), undefined);
 * assert.equal(equal([{ id: 1 }], [{ id: 2 }])?.trail, "[0].id");
 * ```
 */
export function equal<V, const Given = never, Known = never>(
  want: Wanted<V, Given, Known>,
  have: V,
  options?: Options,
): Result {
  if (arguments.length < 2 || options !== undefined) {
    const wrong = refuseComparison(arguments.length, options);
    if (wrong) return wrong;
  } else if (want === have && isPlain(settings())) return;
  const notice = explain("expected values to be equal", want, have, options, false);
  return notice && withValues(notice, want, have, options);
}

/** Gives a failure the two values, if a runner can show them side by side. */
function withValues(notice: Notice, want: unknown, have: unknown, options?: Options): Notice {
  const canShow = !isMisuse(notice) && isLiteral(want, settings(options));
  return canShow ? setCompared(notice, { want, have }) : notice;
}

/**
 * Checks that two values differ somewhere. Values that cannot be compared are a misuse.
 *
 * @example
 * ```ts
 * import { notEqual } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * assert.equal(notEqual({ id: 1 }, { id: 2 }), undefined);
 * ```
 */
export function notEqual<V, const Given = never, Known = never>(
  want: Wanted<V, Given, Known>,
  have: V,
  options?: Options,
): Result {
  const wrong = refuseComparison(arguments.length, options);
  if (wrong) return wrong;
  const verdict = compare(want, have, options);
  if (verdict instanceof Notice) return verdict;
  if (!verdict) return refuseUnawaited(want, have, options);
  const notice = failure("expected values not to be equal", options)
    .append("both", show(have, options));
  return addReportDetail(notice, () => suggestUnequal(want, have));
}

/**
 * Checks that two values are one and the same, by `Object.is`.
 *
 * @example
 * ```ts
 * import { same } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * const cached = { id: 1 };
 * const cache = new Map([[1, cached]]);
 *
 * assert.equal(same(cached, cache.get(1)), undefined);
 * assert.notEqual(same(cached, { id: 1 }), undefined);
 * ```
 */
export function same<V, const Given = never, Known = never>(
  want: Wanted<V, Given, Known>,
  have: V,
  options?: Options,
): Result {
  const wrong = refuseCall(arguments.length, options);
  if (wrong) return wrong;
  if (Object.is(want, have)) return;
  const notice = failure("expected the same value", options);
  return undecided(contrast(notice, want, have, settings(options)), whyNotAsked(want, have));
}

/**
 * Checks that two values are not one and the same, by `Object.is`.
 *
 * @example
 * ```ts
 * import { notSame } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * assert.equal(notSame({ id: 1 }, { id: 1 }), undefined);
 * ```
 */
export function notSame<V, const Given = never, Known = never>(
  want: Wanted<V, Given, Known>,
  have: V,
  options?: Options,
): Result {
  const wrong = refuseCall(arguments.length, options);
  if (wrong) return wrong;
  if (!Object.is(want, have)) {
    const cause = whyNotAsked(want, have);
    return cause ? misuse(cause, options) : refuseUnawaited(want, have, options);
  }
  return failure("expected not the same value", options).append("both", show(have, options));
}

/** `V` with any property left out, at any depth. A record may stand for `Headers`. */
export type Subset<V> = V extends string | number | bigint | boolean ? V
  : V extends ReadonlyMap<infer Key, infer Item> ? ReadonlyMap<Key, Subset<Item>> | NamedFields<V>
  : V extends ReadonlySet<infer Member> ? ReadonlySet<Subset<Member>>
  : V extends readonly (infer Item)[] ? readonly Subset<Item>[]
  : V extends (...args: never[]) => unknown ? V
  : V extends object ? { readonly [Key in keyof V]?: Subset<V[Key]> } | NamedFields<V>
  : V;

/**
 * The fields of `Headers`, `URLSearchParams` or `FormData` as a record.
 * @internal
 */
export type NamedFields<V> = V extends
  { append(name: string, value: string): void; get(name: string): infer Value }
  ? Readonly<Record<string, NonNullable<Value> | readonly NonNullable<Value>[]>>
  : never;

/**
 * Checks that all of `want` is in `have`, which at any depth may have more properties, Map entries
 * and Set members. A plain object in `want` stands for any class. Arrays must be equally long.
 *
 * @example
 * ```ts
 * import { subset } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * const user = { id: 7, address: { city: "Oslo", zip: "0150" } };
 *
 * assert.equal(subset({ address: { city: "Oslo" } }, user), undefined);
 * ```
 */
export function subset<V, const Given = never, Known = never>(
  want: Wanted<Subset<V>, Given, Subset<Known>>,
  have: V | WithProperties<Known>,
  options?: Options,
): Result {
  const wrong = refuseComparison(arguments.length, options);
  if (wrong) return wrong;
  return explain("expected value to have the subset", want, have, options, true);
}

/**
 * Checks that two values are the same when written as text, whatever their types.
 *
 * @example
 * ```ts
 * import { similar } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * assert.equal(similar("5", 5), undefined);
 * ```
 */
export function similar(want: unknown, have: unknown, options?: Options): Result {
  const wrong = refuseCall(arguments.length, options);
  if (wrong) return wrong;
  const texts = asTexts(want, have, options);
  if (texts instanceof Notice) return texts;
  if (texts[0] === texts[1]) return;
  return contrastTexts(failure("expected values to be the same as text", options), ...texts);
}

/**
 * Checks that two values differ when written as text.
 *
 * @example
 * ```ts
 * import { notSimilar } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * assert.equal(notSimilar("05", 5), undefined);
 * ```
 */
export function notSimilar(want: unknown, have: unknown, options?: Options): Result {
  const wrong = refuseCall(arguments.length, options);
  if (wrong) return wrong;
  const texts = asTexts(want, have, options);
  if (texts instanceof Notice) return texts;
  if (texts[0] !== texts[1]) return;
  return failure("expected values to differ as text", options).append(
    "both",
    show(texts[1], options),
  );
}

// `String` would make "[object Object]" of every record, so those are dumped, without quotes.
function asTexts(want: unknown, have: unknown, options?: Options): [string, string] | Notice {
  const cause = whyNotAsked(want, have);
  if (cause) return misuse(cause, options);
  const texts: string[] = [];
  for (const value of [want, have]) {
    const kind = kindOf(value);
    const isValidDate = kind === "date" && !Number.isNaN(timeOf(value as Date));
    const { text, omission } = isValidDate
      ? { text: (value as Date).toISOString(), omission: undefined }
      : asText(value, ["primitive", "function", "boxed", "regexp"].includes(kind));
    if (omission) {
      return refuse(`a value cannot be written as text: ${omission}`, value, options);
    }
    texts.push(text);
  }
  return texts as [string, string];
}

function asText(value: unknown, isScalar: boolean): { text: string; omission?: string } {
  const text = isScalar ? String(value) : ownText(value);
  if (text !== undefined) return { text };
  return render(value, {
    flat: true,
    sortKeys: true,
    maxDepth: Infinity,
    dumpers: [["string", String], ["bigint", String]],
  });
}

/**
 * Checks that `copy` equals `original` and shares nothing mutable with it, except under the trails
 * of the `shallow` option. Functions and frozen data may be shared.
 *
 * @example
 * ```ts
 * import { cloned } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * const original = { tags: ["a"] };
 *
 * assert.equal(cloned(original, structuredClone(original)), undefined);
 * assert.equal(cloned(original, { ...original })?.trail, "tags");
 * assert.equal(cloned(original, { ...original }, { shallow: ["tags"] }), undefined);
 * ```
 */
export function cloned<V, const Given = never, Known = never>(
  original: Wanted<V, Given, Known>,
  copy: V,
  options?: Options,
): Result {
  const wrong = refuseComparison(arguments.length, options);
  if (wrong) return wrong;
  const unequal = explain(
    "expected the copy to equal the original",
    original,
    copy,
    options,
    false,
  );
  if (unequal) return unequal;
  const policy = readPolicy(settings(options), false) as Policy;
  const shallow = readSkips("shallow", policy.options);
  if (shallow instanceof Notice) return shallow;
  // What the original holds under a shallow trail may not turn up elsewhere in the copy either.
  const from = Pair.root(original, original, undefined, []);
  const to = Pair.root(copy, copy, policy.options.trail, shallow);
  const shared = sharedPlaces(from, to, policy.maxDifferences + 1);
  if (shared === undefined) {
    return misuse("cannot check a copy whose getters keep making new objects", options);
  }
  if (shared.length === 0) return;
  const notices = shared.slice(0, policy.maxDifferences).map((place) =>
    failure("expected the copy to share nothing mutable", placed(place, policy.options))
      .append("shared", show(place.want, options))
  );
  return conclude(notices, shared.length > policy.maxDifferences, policy);
}

/** A misuse for too few or too many values, which an untyped caller may pass. */
function refuseCall(count: number, options: Options | undefined): Result {
  if (count < 2) return misuse("two values are needed: (want, have)");
  return options === undefined ? undefined : refuseExtra(options);
}

/** {@linkcode refuseCall} for a deep comparison, which itself refuses options that are no object. */
function refuseComparison(count: number, options: Options | undefined): Result {
  return refuseCall(count, typeof options === "object" ? options : undefined);
}

/** The cause for a check that takes values as they are, if just one of the two is a placeholder. */
function whyNotAsked(want: unknown, have: unknown): string | undefined {
  if (isPlaceholder(want) === isPlaceholder(have)) return;
  return "this check does not ask a where or a matcher; use equal or notEqual";
}

/** A misuse if the values differ merely because one of them is a promise. */
function refuseUnawaited(want: unknown, have: unknown, options: Options | undefined): Result {
  if ((kindOf(want) === "promise") === (kindOf(have) === "promise")) return;
  ignoreRejection(want);
  ignoreRejection(have);
  return misuse("a promise differs from any other value; await it first", options);
}
