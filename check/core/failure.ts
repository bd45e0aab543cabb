// What every check builds its notice from.

import { render } from "../../dump/dump.ts";
import type { Manner } from "../../dump/printer.ts";
import { kindOf, typeName } from "../../internal/kind.ts";
import { addReportDetail, addReportRow } from "../../notice/report_detail.ts";
import { FOOTER, MISUSE, Notice } from "../../notice/notice.ts";
import { type Options, type Result, settings } from "./options.ts";

const MAX_SHOWN = 2000;
const MAX_FLAT = 80;
const UNDECIDED = Symbol.for("@wanthave/testing.undecided");

/** Starts the notice of a failed check, with the trail and the comment of `options`. */
export function failure(header: string, options?: Options): Notice {
  const { trail, comment } = settings(options);
  const notice = new Notice(header);
  if (trail) notice.setTrail(trail);
  return comment ? notice.append("comment", comment).setMeta(FOOTER, "comment") : notice;
}

/**
 * Starts the notice of a check that could not be carried out, for a check of your own to return. No
 * negation turns it into a pass. `cause` is text, never a format.
 *
 * @example
 * ```ts
 * import { check, type Result } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * function even(have: number): Result {
 *   if (!Number.isInteger(have)) return check.misuse("an integer is needed").have(have);
 *   return check.equal(0, have % 2);
 * }
 *
 * assert.equal(check.not(even(1)), undefined);
 * assert.equal(check.not(even(0.5))?.message, "misuse: an integer is needed:\n  have: 0.5");
 * ```
 */
export function misuse(cause: string, options?: Options): Notice {
  if (typeof cause !== "string") {
    throw new TypeError(`misuse takes its cause as text, not ${typeName(cause)}`);
  }
  return failure(`misuse: ${cause}`, options).setMeta(MISUSE, true);
}

/** Whether a notice, or any of its members, is a misuse. */
export function isMisuse(notice: Notice): boolean {
  return notice.getMeta(MISUSE) === true;
}

/**
 * Marks a failure that does not show the opposite to be true, so that `not` makes a misuse of it.
 * Without a `cause` the notice stays as it is.
 */
export function undecided(notice: Notice, cause: string | undefined): Notice {
  if (cause === undefined) return notice;
  return markUndecided(addReportRow(notice, "hint", () => cause), cause);
}

/** Like {@linkcode undecided}, for a notice that shows the cause already. */
export function markUndecided(notice: Notice, cause: string): Notice {
  return notice.setMeta(UNDECIDED, cause);
}

/** The cause, if `notice` is {@linkcode undecided}. */
export function whyUndecided(notice: Notice): string | undefined {
  return notice.getMeta(UNDECIDED) as string | undefined;
}

/** Whether a negation must not turn `notice` into a pass: none of its failures is certain. */
export function isInconclusive(notice: Notice): boolean {
  return isMisuse(notice) || [...notice].every(whyUndecided);
}

/** Marks `copy` as {@linkcode undecided} if `original` is. */
export function inheritUndecided(copy: Notice, original: Notice): Notice {
  const cause = whyUndecided(original);
  return cause === undefined ? copy : markUndecided(copy, cause);
}

/** Lets the report show the stack, causes and properties of what the user's code threw. */
export function aboutThrown(notice: Notice, thrown: unknown): Notice {
  // A value that is not an error is already shown in full by its row.
  return kindOf(thrown) === "error" ? addReportDetail(notice, () => ({ thrown })) : notice;
}

/** Adds what the user's code threw as the row `name`, as the cause, and to the report. */
export function withThrown(
  notice: Notice,
  name: string,
  thrown: unknown,
  options?: Options,
): Notice {
  return aboutThrown(notice.append(name, show(thrown, options)).wrap(thrown), thrown);
}

/** Writes a value for a row: on one line if it is short, and never at great length. */
export function show(value: unknown, options?: Options, manner?: Manner): string {
  const chosen = { maxLength: MAX_SHOWN, ...settings(options).dump };
  if (chosen.flat !== undefined) return render(value, chosen, manner).text;
  const flat = render(value, { ...chosen, flat: true }, manner).text;
  return flat.length <= MAX_FLAT ? flat : render(value, chosen, manner).text;
}

/** Converts what user code returned to a `Result`. Any other value is a misuse, never a pass. */
export function asResult(value: unknown, options?: Options): Result {
  if (value === undefined) return;
  const kind = kindOf(value);
  if (kind === "error") return Notice.from(value);
  const given = kind === "promise" ? "a promise" : typeof value === "boolean" ? "a boolean" : "";
  const notice = misuse(`expected a Notice or undefined${given && `, not ${given}`}`, options);
  if (typeof value === "boolean") {
    return notice.have(value).append("hint", "satisfies and true are the checks for a boolean");
  }
  if (kind !== "promise") return notice.have(show(value, options));
  // The misuse is the failure to report; a later rejection would only bury it.
  Promise.resolve(value).catch(() => {});
  return notice;
}
