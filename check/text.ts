// Checks on text and bytes. Bytes are searched exactly as they are; a string beside them is UTF-8.

import { asBytes, binaryString } from "../internal/decode.ts";
import { encodeUtf8, utf8Decoder } from "../internal/host/utf8.ts";
import { kindOf } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import { type Maybe, refuse, refuseCount, refuseExtra } from "./core/arguments.ts";
import { failure, show } from "./core/failure.ts";
import type { Options, Result } from "./core/options.ts";
import { revealPart, revealTexts } from "./core/truncation.ts";

/** A string, or bytes in any container. */
export type TextOrBytes = string | ArrayBufferLike | ArrayBufferView;

/**
 * Checks that `want` occurs in `have`. It is text, never a pattern.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.contain("b.", "ab.c"));
 * assert.ifError(check.contain("é", new TextEncoder().encode("café")));
 * assert.ok(check.contain("b.", "abc") instanceof Error);
 * ```
 */
export function contain(want: TextOrBytes, have: Maybe<TextOrBytes>, options?: Options): Result {
  const index = refuseExtra(options) ?? search(want, have, options);
  if (index instanceof Notice) return index;
  if (index >= 0) return;
  const shown = forMessage(want, have, options);
  const notice = failure("expected to find the content", options)
    .want(show(want, options)).have(show(shown, options));
  return revealPart(notice, want, shown, options);
}

/**
 * Checks that `want` does not occur in `have`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.notContain("secret", "user=bob"));
 * assert.ok(check.notContain("bob", "user=bob") instanceof Error);
 * ```
 */
export function notContain(want: TextOrBytes, have: Maybe<TextOrBytes>, options?: Options): Result {
  const index = refuseExtra(options) ?? search(want, have, options);
  if (index instanceof Notice) return index;
  if (index < 0) return;
  return failure("expected not to find the content", options).append("found", show(want, options))
    .append("index", index).have(show(forMessage(want, have, options), options));
}

/**
 * Checks that two texts are equal but for case, by Unicode's simple case folding: one character
 * matches one character, in every locale alike.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.equalFold("ΟΔΟΣ", "οδος"));
 * assert.ok(check.equalFold("go", "gone") instanceof Error);
 * ```
 */
export function equalFold(want: TextOrBytes, have: Maybe<TextOrBytes>, options?: Options): Result {
  const wanted = refuseExtra(options) ?? asText(want, options);
  if (wanted instanceof Notice) return wanted;
  const had = asText(have, options);
  if (had instanceof Notice) return had;
  const index = foldedMismatch(wanted, had);
  if (index === undefined) return;
  const notice = failure("expected texts to be equal, ignoring case", options)
    .want(show(wanted, options)).have(show(had, options)).append("index", index);
  return revealTexts(notice, { want: wanted, have: had }, options, index);
}

/**
 * Checks that `what` occurs exactly `want` times in `where`, without overlap.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.count(2, "aa", "aaaaa"));
 * assert.ok(check.count(1, "a", "banana") instanceof Error);
 * ```
 */
export function count(
  want: number,
  what: TextOrBytes,
  where: Maybe<TextOrBytes>,
  options?: Options,
): Result {
  const pair = refuseCount(want, options) ?? refuseExtra(options) ??
    searchable(what, where, options);
  if (pair instanceof Notice) return pair;
  const [part, whole] = pair;
  if (part === "") return refuse("empty content cannot be counted", what, options);
  let times = 0;
  for (let at = whole.indexOf(part); at >= 0; at = whole.indexOf(part, at + part.length)) times++;
  if (times === want) return;
  const shown = forMessage(what, where, options);
  const notice = failure("expected a different number of occurrences", options)
    .want(want).have(times).append("what", show(what, options))
    .append("where", show(shown, options));
  return times > 0 ? notice : revealPart(notice, what, shown, options);
}

/**
 * Checks that `have` matches a RegExp, or a string compiled as one. `lastIndex` is neither read
 * nor changed.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.regexp(/^v\d+$/, "v12"));
 * assert.ok(check.regexp("^v\\d+$", "12") instanceof Error);
 * ```
 */
export function regexp(want: RegExp | string, have: Maybe<TextOrBytes>, options?: Options): Result {
  const found = refuseExtra(options) ?? execute(want, have, options);
  if (found instanceof Notice) return found;
  if (found.match) return;
  return failure("expected text to match the regexp", options)
    .append("regexp", show(found.pattern, options)).have(show(found.text, options));
}

/**
 * Checks that `have` does not match a RegExp, or a string compiled as one.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.notRegexp(/\d/, "abc"));
 * assert.ok(check.notRegexp(/\d/, "a1") instanceof Error);
 * ```
 */
export function notRegexp(
  want: RegExp | string,
  have: Maybe<TextOrBytes>,
  options?: Options,
): Result {
  const found = refuseExtra(options) ?? execute(want, have, options);
  if (found instanceof Notice) return found;
  if (!found.match) return;
  return failure("expected text not to match the regexp", options)
    .append("regexp", show(found.pattern, options)).append("found", show(found.match[0], options))
    .append("index", found.match.index).have(show(found.text, options));
}

/** A RegExp of our own, so that the `lastIndex` of a `g` or `y` pattern plays no part. */
export function compile(want: unknown, options: Options | undefined): RegExp | Notice {
  if (typeof want !== "string" && kindOf(want) !== "regexp") {
    return refuse("a RegExp or a string is needed", want, options);
  }
  try {
    return new RegExp(want as RegExp | string);
  } catch {
    // Each engine words the reason differently, and messages are the same everywhere.
    return refuse("the string is not a valid regexp", want, options);
  }
}

/** Where `want` first occurs in `have`, or -1. */
export function search(
  want: unknown,
  have: unknown,
  options: Options | undefined,
): number | Notice {
  if (typeof want === "string" && typeof have === "string") return have.indexOf(want);
  const pair = searchable(want, have, options);
  return pair instanceof Notice ? pair : pair[1].indexOf(pair[0]);
}

function execute(
  want: unknown,
  have: unknown,
  options: Options | undefined,
): { pattern: RegExp; text: string; match: RegExpExecArray | null } | Notice {
  const pattern = compile(want, options);
  if (pattern instanceof Notice) return pattern;
  const text = asText(have, options);
  if (text instanceof Notice) return text;
  const match = pattern.exec(text);
  pattern.lastIndex = 0;
  return { pattern, text, match };
}

/** Both as strings for `indexOf`. If either is bytes, each character stands for one byte. */
function searchable(
  part: unknown,
  whole: unknown,
  options: Options | undefined,
): [part: string, whole: string] | Notice {
  if (typeof part === "string" && typeof whole === "string") return [part, whole];
  const first = byteString(part, options);
  if (first instanceof Notice) return first;
  const second = byteString(whole, options);
  return second instanceof Notice ? second : [first, second];
}

function byteString(value: unknown, options: Options | undefined): string | Notice {
  if (typeof value === "string" && /\p{Surrogate}/u.test(value)) {
    return refuse("a lone surrogate has no UTF-8 bytes", value, options);
  }
  const bytes = typeof value === "string" ? encodeUtf8(value) : asBytes(value);
  if (bytes === undefined) return refuse("a string or bytes are needed", value, options);
  return binaryString(bytes);
}

function asText(value: unknown, options: Options | undefined): string | Notice {
  if (typeof value === "string") return value;
  const bytes = asBytes(value);
  if (bytes === undefined) return refuse("a string or bytes are needed", value, options);
  try {
    return utf8Decoder({ fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return refuse("the bytes are not UTF-8 text", value, options);
  }
}

/** `have` for a message: decoded if `want` is a string and the bytes are valid UTF-8. */
function forMessage(want: unknown, have: unknown, options: Options | undefined): unknown {
  const text = typeof want === "string" ? asText(have, options) : have;
  return text instanceof Notice ? have : text;
}

function foldedMismatch(want: string, have: string): number | undefined {
  // The language offers case folding only inside a RegExp, where a back-reference applies it.
  const samePair = /^(.)\1$/isu;
  let index = 0;
  for (const wanted of want) {
    const had = have.slice(index, index + wanted.length);
    if (wanted !== had && !samePair.test(wanted + had)) return index;
    index += wanted.length;
  }
  return index < have.length ? index : undefined;
}
