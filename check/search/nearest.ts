// What came closest to an item or a key that was not found, for the person who reads the failure.

import { dump } from "../../dump/dump.ts";
import { firstDifference } from "../../dump/diff.ts";
import { addReportDetail } from "../../notice/report_detail.ts";
import type { Notice } from "../../notice/notice.ts";
import type { Row } from "../../notice/render.ts";
import { explain } from "../compare/verdict.ts";
import { isObject } from "../core/arguments.ts";
import { show } from "../core/failure.ts";
import { isCut, lookAlike } from "../core/truncation.ts";
import type { Options } from "../core/options.ts";

/** How many places, in all the candidates together, are looked at. */
const MAX_VISITS = 200_000;
const MAX_DEPTH = 32;

/**
 * Adds the item that is most like `want`, and how it differs, as a report detail. If the two read alike in
 * the message, it goes into the message instead.
 */
export function addNearest(
  notice: Notice,
  want: unknown,
  items: readonly unknown[],
  options: Options | undefined,
): Notice {
  const shown = show(want, options);
  const listed = notice.rows.find(({ name }) => name === "have" || name === "keys")!.value;
  const withoutSeparators = (text: string): string => text.replace(/[\s,]/g, "");
  const mayHide = isCut(shown) || withoutSeparators(listed).includes(withoutSeparators(shown));
  const near = mayHide ? nearestOf(want, items) : undefined;
  if (near && lookAlike(shown, show(near.item, options))) {
    const rows = differences(want, near.item, options);
    if (rows.length > 0) return notice.append("nearest", `[${near.index}]`).appendRows(rows);
  }
  return addReportDetail(notice, () => {
    const near = nearestRows(want, items, options);
    const isLong = listed.includes("\n") && notice.rows.some(({ name }) => name === "have");
    return near && isLong ? { rows: [listBriefly(items, options), ...near.rows] } : near;
  });
}

const MAX_LISTED = 10;

/** The items in brief, so that the nearest is not lost below a screen of the others. */
function listBriefly(items: readonly unknown[], options: Options | undefined): Row {
  const lines = items.slice(0, MAX_LISTED)
    .map((item, index) => `[${index}] ${dump(item, { ...options?.dump, ...BRIEF })}`);
  if (items.length > MAX_LISTED) lines.push(`… ${items.length - MAX_LISTED} more`);
  return { name: "have", value: lines.join("\n") };
}

/** The rows about the item that is most like `want`, if one is like it at all. */
export function nearestRows(
  want: unknown,
  items: readonly unknown[],
  options: Options | undefined,
): { rows: Row[] } | undefined {
  const near = nearestOf(want, items);
  const rows = near && differences(want, near.item, options);
  if (!rows?.length) return;
  const value = `[${near!.index}] ${dump(near!.item, { ...options?.dump, ...BRIEF })}`;
  const nearest = { name: "nearest", value };
  return { rows: isObject(want) || isCut(value) ? [nearest, ...rows] : [nearest] };
}

const BRIEF = { flat: true, maxLength: 200 };

/** A row with a line for each way in which `have` is not `want`. */
export function differences(want: unknown, have: unknown, options: Options | undefined): Row[] {
  const quiet = { ...options, comment: "", trailLog: undefined, maxDifferences: 5 };
  const lines = [...explain("", want, have, quiet, false) ?? []].map(({ header, trail, rows }) => {
    const facts = rows.filter(({ name }) => !/^(diff|hint|more)$/.test(name))
      .map(({ name, value }) => `${name} ${value.replace(/\n */g, " ")}`);
    return [trail, header, facts.join(", ")].filter(Boolean).join(": ");
  });
  return lines.length === 0 ? [] : [{ name: "differs", value: lines.join("\n") }];
}

/** The item that is most like `want`, if one is like it at all. */
export function nearestOf(
  want: unknown,
  items: readonly unknown[],
): { index: number; item: unknown } | undefined {
  const budget = { left: MAX_VISITS };
  let best = 0, index = -1;
  for (let i = 0; i < items.length && budget.left > 0; i++) {
    const score = likeness(want, items[i], 0, budget);
    if (score > best) [best, index] = [score, i];
  }
  return index < 0 ? undefined : { index, item: items[index] };
}

/** From 0, for nothing in common, to 1. It runs no getter. */
function likeness(want: unknown, have: unknown, depth: number, budget: { left: number }): number {
  if (--budget.left < 0) return 0;
  if (Object.is(want, have)) return 1;
  if (!isObject(want) && !isObject(have)) return textLikeness(String(want), String(have));
  if (!isObject(want) || !isObject(have)) return 0;
  const keys = depth < MAX_DEPTH && !ArrayBuffer.isView(want) ? Object.keys(want) : [];
  if (keys.length === 0) {
    budget.left -= 20;
    return textLikeness(dump(want, BRIEF), dump(have, BRIEF));
  }
  let sum = 0;
  for (const key of keys) {
    const [a, b] = [want, have].map((object) => Object.getOwnPropertyDescriptor(object, key));
    if (a && b && "value" in a) sum += 0.01 + 0.99 * likeness(a.value, b.value, depth + 1, budget);
  }
  return sum / keys.length;
}

/** The share that two texts have in common at their two ends, if it is at least half. */
function textLikeness(want: string, have: string): number {
  const [a, b] = [want.toLowerCase(), have.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let same = firstDifference(a, b);
  for (let back = 1; same < shorter && a.at(-back) === b.at(-back); back++) same++;
  const share = same / Math.max(a.length, b.length, 1);
  // Values that are the same count for more than those that merely read alike.
  return share < 0.5 ? 0 : share * 0.9;
}
