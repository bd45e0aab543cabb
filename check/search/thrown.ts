// Compares what was thrown with a description of it.

import type { AnyClass } from "../../dump/options.ts";
import { isOfType } from "../../internal/by_type.ts";
import { kindOf } from "../../internal/kind.ts";
import { errorTree, Notice } from "../../notice/notice.ts";
import { isPlaceholder } from "../compare/placeholder.ts";
import { compare, explain } from "../compare/verdict.ts";
import { isClass, isObject, nameOf, ownKeys, refuse } from "../core/arguments.ts";
import { aboutThrown, failure, show } from "../core/failure.ts";
import { lookAlike, revealPart, sameNameRemark } from "../core/truncation.ts";
import type { Options, Result } from "../core/options.ts";
import { describeCondition } from "../core/where.ts";
import { differences } from "./nearest.ts";

/**
 * What should be thrown: a part of its message, a RegExp for its message, its class, or an error
 * that it equals or wraps.
 */
export type Thrown = string | RegExp | AnyClass | Error;

/** Properties that what is thrown must have, as by `subset`. `name` and `message` may be there. */
export type ThrownFields = Readonly<Record<string, unknown>>;

/** Whatever `throws` and `rejects` take first. */
export type Description = Thrown | ThrownFields;

/** A misuse, unless `want`, which is no text, RegExp or error, describes something. */
export function refuseDescription(want: unknown, options: Options | undefined): Result {
  if (kindOf(want) === "object" && ownKeys(want as object).length === 0) {
    return refuse("an empty object describes any error at all", want, options);
  }
  if (isClass(want) || isPattern(want)) return;
  return refuse("a substring, RegExp, class or error must come first", want, options);
}

/** The notice, if `thrown` is not what `want` describes. */
export function mismatch(
  header: string,
  want: Description,
  thrown: unknown,
  options: Options | undefined,
): Result {
  if (isPattern(want)) {
    const notice = explain(header, want, thrown, options, true);
    return notice && aboutThrown(notice.wrap(thrown), thrown);
  }
  const verdict = matches(want, thrown, options);
  if (verdict !== false) return verdict instanceof Notice ? verdict : undefined;
  const [wanted, had] = [describe(want, options), show(thrown, options)];
  const notice = failure(header, options).want(wanted).have(had).wrap(thrown);
  if (typeof want === "function") notice.have(had + sameNameRemark(want, thrown));
  if (typeof want === "string") revealPart(notice, want, messageOf(thrown), options);
  if (kindOf(want) === "error" && lookAlike(wanted, had)) {
    notice.appendRows(differences(want, thrown, options));
  }
  return aboutThrown(notice, thrown);
}

/** `want` in words. */
export function describe(want: Description, options: Options | undefined): string {
  if (isPattern(want)) return describeCondition(want) ?? show(want, options);
  if (typeof want === "function") return `an instance of ${nameOf(want)}`;
  if (kindOf(want) === "error") return show(want, options);
  const verb = typeof want === "string" ? "contains" : "matches";
  return `a message that ${verb} ${show(want, options)}`;
}

/** A plain object, a `where` or an asymmetric matcher. */
function isPattern(want: unknown): want is ThrownFields {
  return kindOf(want) === "object" || isPlaceholder(want);
}

function matches(want: Thrown, thrown: unknown, options: Options | undefined): boolean | Notice {
  if (typeof want === "function") return isOfType(thrown, want);
  if (kindOf(want) === "error") {
    return errorTree(thrown).has(want) || compare(want, thrown, options);
  }
  const message = messageOf(thrown);
  if (typeof message !== "string") return false;
  // The copy has a `lastIndex` of its own.
  return typeof want === "string"
    ? message.includes(want)
    : new RegExp(want as RegExp).test(message);
}

// Never `String(thrown)`: a thrown `undefined` does not contain "def".
function messageOf(thrown: unknown): unknown {
  return isObject(thrown) ? thrown.message : thrown;
}
