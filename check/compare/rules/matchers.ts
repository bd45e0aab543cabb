// Asks the asymmetric matchers of other libraries.
//
// What is inside `objectContaining` and its like is compared by the matcher's own library, which
// takes any two Sets for equal and knows no matcher but its own. So each such value is replaced by
// a matcher of that library's protocol, which compares it by our rules.

import { sprintf } from "../../../dump/sprintf.ts";
import { hasHiddenState, profileOf } from "../../../internal/exposure.ts";
import { propertyKeys } from "../../../internal/keys.ts";
import { isThenable, kindByPrototype, kindOf } from "../../../internal/kind.ts";
import {
  askMatcher,
  holdsForeignMatcher,
  holdsUnseenRecord,
  isMockObject,
  withSample,
} from "../../../internal/matchers.ts";
import type { Pair } from "../pair.ts";
import { isPlaceholder } from "../placeholder.ts";
import { differs, doubt, EQUAL, type Finding } from "../steps.ts";

/** Compares two values inside a matcher. A finding says why they cannot be compared. */
export type CompareInside = (want: unknown, have: unknown) => boolean | Finding;

/** The verdict of the matcher that is `pair.want`. */
export function runMatcher(pair: Pair, compareInside: CompareInside): typeof EQUAL | Finding {
  let unsure: Finding | undefined;
  const ask = (ifUnsure: boolean): unknown => {
    const matcher = withSample(
      pair.want as object,
      (sample, standIn) =>
        replaceInside(sample, (want) =>
          standIn((have) => {
            const result = compareInside(want, have);
            if (typeof result === "boolean") return result;
            unsure ??= result;
            return ifUnsure;
          })),
    );
    return askMatcher(matcher, pair.have);
  };
  try {
    const answer = ask(false);
    // Jest and Vitest look for `pass` on the promise of an async matcher, and find none.
    if (answer === undefined || isThenable(answer)) {
      return doubt(pair, "a matcher gave no answer; an async one cannot stand inside a value");
    }
    // A part that cannot be compared does no harm if the answer is the same either way.
    if (unsure && ask(true) !== answer) return { ...unsure, pair };
    if (answer) return EQUAL;
    if (holdsForeignMatcher(pair.want as object)) {
      return doubt(pair, "a matcher holds another that it cannot ask; use where.subset");
    }
    if (!holdsUnseenRecord(pair.want as object)) return differs(pair);
    const reason = "a nested record in Sinon's matcher may hold a matcher that it cannot ask; " +
      "wrap the record in sinon.match, or use where.subset";
    return { ...doubt(pair, reason), isMismatch: true };
  } catch (error) {
    return doubt(pair, sprintf("a matcher threw %.200v", error));
  }
}

/** Copies as much of `sample` as it takes to replace each value that only our rules can compare. */
function replaceInside(sample: unknown, replace: (value: unknown) => unknown): unknown {
  const results = new Map<unknown, unknown>();
  const visit = (value: unknown): unknown => {
    if (needsOurRules(value)) return replace(value);
    const isContainer = /^(object|array|instance)$/.test(kindOf(value)) && !isMockObject(value);
    if (!isContainer) return value;
    if (results.has(value)) return results.get(value);
    results.set(value, value); // For a cycle.
    const fields = Object.getOwnPropertyDescriptors(value) as Record<symbol, PropertyDescriptor>;
    let isChanged = false;
    for (const key of Reflect.ownKeys(fields)) {
      const field = fields[key as symbol]!, before = field.value;
      if (field.enumerable && Object(before) === before) field.value = visit(before);
      isChanged ||= !Object.is(field.value, before);
    }
    if (!isChanged) return value;
    const blank = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
    results.set(value, Object.defineProperties(blank, fields));
    return blank;
  };
  return visit(sample);
}

/** Whether `value` is a placeholder, or holds more than its properties show. */
function needsOurRules(value: unknown): boolean {
  if (isPlaceholder(value)) return true;
  const kind = kindOf(value);
  if (kind !== "instance") {
    return !/^(primitive|function|object|array|error|date|regexp|boxed|typedArray)$/.test(kind);
  }
  if (isMockObject(value)) return false;
  const instance = value as object, profile = profileOf(instance, kind)!;
  return profile.collects || kindByPrototype(instance) !== "instance" ||
    hasHiddenState(profile, kind, propertyKeys(instance, kind).length);
}
