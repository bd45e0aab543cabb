// Writes two values that differ into the rows of a notice, so that the two never look the same.

import { firstDifference, readableDiff } from "../../dump/diff.ts";
import { proxied } from "../../internal/classes/proxied.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { isDomNode } from "../../internal/exposure.ts";
import { kindOf, sameClass, tagOf, typeName } from "../../internal/kind.ts";
import { isMatcher } from "../../internal/matchers.ts";
import { unlessThrows } from "../../internal/try.ts";
import type { Notice } from "../../notice/notice.ts";
import { show } from "../core/failure.ts";
import type { Options } from "../core/options.ts";
import { around } from "../core/truncation.ts";
import { MISSING } from "./pair.ts";

const WIDTH = 80;

/** Adds `want`, `have`, and whichever of the type, length, offset and diff rows help. */
export function contrast(notice: Notice, want: unknown, have: unknown, options: Options): Notice {
  if (typeof want === "string" && typeof have === "string") {
    return contrastTexts(notice, want, have);
  }
  const write = (value: unknown, chosen: Options): string =>
    value === MISSING ? "<missing>" : show(value, chosen);
  let wantText = write(want, options), haveText = write(have, options);
  // The options for dumping may be what hides the difference.
  if (wantText === haveText) {
    const plain = { dump: { timeFormat: "iso", dumpers: [], skipPrivate: false } } as const;
    [wantText, haveText] = [write(want, plain), write(have, plain)];
  }
  if (wantText === haveText && typeof want === "bigint" && typeof have === "bigint") {
    return contrastTexts(notice, `${want}n`, `${have}n`);
  }
  const wantType = typeOf(want), haveType = typeOf(have);
  const isNamesake = wantType === haveType && !shareClass(want, have);
  const [wantBase, haveBase] = isNamesake ? [want, have].map(classlessPrototype) : [];
  const remark = wantBase || haveBase
    ? " (with another prototype)"
    : isNamesake || wantType !== haveType
    ? " (of another class)"
    : ` (another ${haveType})`;
  notice.want(wantText).have(wantText === haveText ? haveText + remark : haveText);
  if (want === MISSING || have === MISSING || isMatcher(want)) return notice;
  if (wantBase || haveBase) {
    const [from, to] = [wantBase, haveBase].map((base) =>
      base ? show(base, options) : `${wantType}.prototype`
    );
    notice.append("want prototype", from!);
    notice.append("have prototype", from === to ? `${to} (another object)` : to!);
  } else if ((wantType !== haveType || isNamesake) && !(isDomNode(want) && isDomNode(have))) {
    notice.append("want type", wantType);
    notice.append("have type", isNamesake ? `${haveType} (another class of that name)` : haveType);
  }
  if (wantText !== haveText && wantText.includes("\n") && haveText.includes("\n")) {
    notice.append("diff", readableDiff(wantText, haveText));
  }
  return notice;
}

/** `Math` and `arguments` have the class of any plain object, and a tag to tell them apart. */
function typeOf(value: unknown): string {
  if (kindOf(value) !== "object") return typeName(value);
  return escapeInvisible(unlessThrows(() => tagOf(value).slice("[object ".length, -1)) ?? "Object");
}

/** The prototype of an object that was made by `Object.create`, and not by a class. */
function classlessPrototype(value: unknown): object | undefined {
  if (kindOf(value) !== "instance") return;
  const proto = Object.getPrototypeOf(value);
  return Object.hasOwn(proto, "constructor") ? undefined : proto;
}

function shareClass(want: unknown, have: unknown): boolean {
  const [kind, other] = [want, have].map((value) => {
    const own = kindOf(value);
    return own === "instance" && proxied(value as object)?.kind || own;
  });
  if (kind !== other) return false;
  return kind === "primitive" || kind === "function" || kind === "revoked" ||
    sameClass(want as object, have as object);
}

/** The rows for two different strings. */
export function contrastTexts(notice: Notice, want: string, have: string): Notice {
  const offset = firstDifference(want, have);
  notice.want(around(want, offset)).have(around(have, offset));
  const isLong = Math.max(want.length, have.length) > WIDTH;
  if (isLong && want.length !== have.length) {
    notice.append("want len", want.length).append("have len", have.length);
  }
  // Letters of different scripts can look alike, so beyond ASCII the code points are named.
  const points = [want.codePointAt(offset), have.codePointAt(offset)];
  const mayDeceive = points.every((point) => point !== undefined) &&
    points.some((point) => point > 0x7e);
  if (mayDeceive) notice.append("offset", "%d (want U+%04X, have U+%04X)", offset, ...points);
  else if (isLong) notice.append("offset", offset);
  return addDiff(notice, want, have);
}

/** Adds a `diff` row if either text is long or has several lines, or an escape makes them alike. */
export function addDiff(notice: Notice, want: string, have: string): Notice {
  const needsDiff = [want, have].some((text) => text.length > WIDTH || text.includes("\n")) ||
    escapeInvisible(want) === escapeInvisible(have);
  return needsDiff ? notice.append("diff", readableDiff(want, have)) : notice;
}
