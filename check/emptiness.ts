// Checks that a value holds nothing. `zero` looks inside an object's properties; `empty` does not.

import { hasHiddenState, profileOf } from "../internal/exposure.ts";
import { kindOf } from "../internal/kind.ts";
import { appendKey } from "../internal/trail.ts";
import { Notice } from "../notice/mod.ts";
import { ownKeys, refuse, refuseSurplus } from "./core/arguments.ts";
import { failure, show } from "./core/failure.ts";
import { measure } from "./length.ts";
import { readTime, temporalType } from "./time/moment.ts";
import { type Options, type Result, settings } from "./core/options.ts";
import { isCut } from "./core/truncation.ts";
import { isFetchMessage } from "./search/vacuous.ts";

/**
 * Checks that `have` is its type's zero value: whatever `empty` accepts, or an object whose own
 * properties are all zero. An `isZero()` method has the last word. `NaN` is a misuse.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.zero({ count: 0, name: "", tags: [] }));
 * assert.ok(check.zero({ count: 1 }) instanceof Error);
 * ```
 */
export function zero(have: unknown, options?: Options): Result {
  const verdict = refuseSurplus(options) ?? findNonZero(have, options);
  if (verdict === undefined || verdict instanceof Notice) return verdict;
  const shown = show(have, options);
  const notice = failure("expected a zero value", options).have(shown);
  if (verdict.owner === undefined || !isCut(shown) || isShown(verdict, shown, options)) {
    return notice;
  }
  return notice.append("not zero", trailTo(verdict)).append("value", show(verdict.value, options));
}

/**
 * Checks that `have` is not what `zero` accepts.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.notZero(new Date()));
 * assert.ok(check.notZero(0n) instanceof Error);
 * ```
 */
export function notZero(have: unknown, options?: Options): Result {
  const verdict = refuseSurplus(options) ?? findNonZero(have, options);
  if (verdict instanceof Notice) return verdict;
  return judge(verdict === undefined, false, "expected a non-zero value", have, options);
}

/**
 * Checks that `have` is `null`, `undefined`, `false`, `0`, `""`, the epoch, a zero duration, or a
 * collection or object with nothing in it. An iterable is read for one item at most.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.empty(new Set()));
 * assert.ok(check.empty({ count: 0 }) instanceof Error);
 * ```
 */
export function empty(have: unknown, options?: Options): Result {
  return refuseSurplus(options) ??
    judge(isEmpty(have, options), true, "expected an empty value", have, options);
}

/**
 * Checks that `have` is not what `empty` accepts.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.notEmpty([0]));
 * assert.ok(check.notEmpty("") instanceof Error);
 * ```
 */
export function notEmpty(have: unknown, options?: Options): Result {
  return refuseSurplus(options) ??
    judge(isEmpty(have, options), false, "expected a non-empty value", have, options);
}

function judge(
  verdict: boolean | Notice,
  want: boolean,
  header: string,
  have: unknown,
  options: Options | undefined,
): Result {
  if (verdict === want) return;
  return verdict instanceof Notice ? verdict : failure(header, options).have(show(have, options));
}

/** A value, and the property that holds it. */
interface Property {
  readonly value: unknown;
  readonly owner?: Property;
  readonly key?: string | symbol;
}

function findNonZero(root: unknown, options: Options | undefined): Property | Notice | undefined {
  // A Map visits what is added while it is walked, and each value once: no recursion, no cycles.
  const properties = new Map<unknown, Property>([[root, { value: root }]]);
  let doubt: Notice | undefined;
  for (const [value, property] of properties) {
    const verdict = askIsZero(value, options) ?? holdsNothing(value, options);
    if (verdict === false) return property;
    if (verdict instanceof Notice) doubt ??= verdict;
    if (verdict !== undefined) continue;
    for (const key of ownKeys(value as object)) {
      const inner = Reflect.get(value as object, key);
      if (!properties.has(inner)) properties.set(inner, { value: inner, owner: property, key });
    }
    doubt ??= refuseHidden(value as object, options);
  }
  return doubt;
}

function trailTo(property: Property): string {
  const keys: (string | symbol)[] = [];
  for (let at = property; at.owner; at = at.owner) keys.push(at.key!);
  return keys.reduceRight<string>(appendKey, "");
}

/** Whether `shown`, the text of the whole value, includes the property and how its value starts. */
function isShown({ key, value }: Property, shown: string, options: Options | undefined): boolean {
  const property = show({ [key!]: value }, { dump: { ...settings(options).dump, flat: true } });
  const start = property.slice(1, -1).slice(0, 60).replace(/\s/g, "");
  const text = shown.replace(/\s/g, "").replace(/,(?=[\]}])/g, "");
  return text.includes(`,${start}`) || text.includes(`{${start}`);
}

function isEmpty(value: unknown, options: Options | undefined): boolean | Notice {
  return holdsNothing(value, options) ??
    (ownKeys(value as object).length === 0 && (refuseHidden(value as object, options) ?? true));
}

function askIsZero(value: unknown, options: Options | undefined): boolean | Notice | undefined {
  const method = (value as { isZero?: unknown } | undefined)?.isZero;
  if (typeof method !== "function") return;
  const answer: unknown = method.call(value);
  if (typeof answer === "boolean") return answer;
  return refuse("isZero() must return a boolean", answer, options);
}

/** The answer for a scalar or a collection; `undefined` where it depends on the properties. */
function holdsNothing(value: unknown, options: Options | undefined): boolean | Notice | undefined {
  const kind = kindOf(value);
  switch (kind) {
    case "primitive":
      return Number.isNaN(value) ? refuse("NaN is not a number", value, options) : !value;
    case "boxed":
      return holdsNothing((value as object).valueOf(), options);
    case "date":
    case "temporal": {
      if (temporalType(value) === "Temporal.Duration") {
        return (value as { blank: boolean }).blank;
      }
      const time = readTime(value, options);
      return time instanceof Notice ? time : time.epochNanoseconds === 0n;
    }
    case "function":
    case "regexp":
    case "error":
    case "url":
    case "locale":
      return false;
    case "promise":
    case "weak":
    case "revoked":
      return cannotSee(value, options);
  }
  if (Symbol.asyncIterator in (value as object) || isFetchMessage(value)) {
    return cannotSee(value, options);
  }
  const { nanoseconds } = value as { nanoseconds?: unknown };
  if (kind === "instance" && typeof nanoseconds === "bigint") return nanoseconds === 0n;
  const size = measure(value, 1);
  return size === undefined ? undefined : size === 0;
}

/** A misuse for an object that may hold more than its own properties show. */
function refuseHidden(object: object, options: Options | undefined): Notice | undefined {
  const kind = kindOf(object);
  const profile = profileOf(object, kind);
  if (profile && hasHiddenState(profile, kind, ownKeys(object).length)) {
    return cannotSee(object, options);
  }
}

function cannotSee(value: unknown, options: Options | undefined): Notice {
  return refuse("what this value holds cannot be seen", value, options);
}
