// A list in another order differs at nearly every place. The report says that once instead.

import { dump } from "../../../dump/dump.ts";
import { kindOf } from "../../../internal/kind.ts";
import type { Summary } from "../../../notice/report_detail.ts";
import { show } from "../../core/failure.ts";
import type { Options } from "../../core/options.ts";
import type { Pair } from "../pair.ts";

/** Whether two items are equal, where `trail` is the place of `want`. */
type AreEqual = (want: unknown, have: unknown, trail: string) => boolean;

/** Finding where each item went takes quadratic time. A reversed list is recognised at any length. */
const MAX_MOVED = 100;
const MAX_LISTED = 10;

/** A summary, if all the `differences` are in one list that has the wanted items in another order. */
export function summariseOrder(
  differences: readonly Pair[],
  options: Options,
  areEqual: AreEqual,
): Summary | undefined {
  if (differences.length < 2) return;
  let list = commonAncestor(differences);
  while (list && (kindOf(list.want) !== "array" || kindOf(list.have) !== "array")) {
    list = list.parent;
  }
  if (!list) return;
  // A property of the array, beside its items, is a difference of another kind.
  const sides = [list.want, list.have] as unknown[][];
  if (sides.some((side) => Reflect.ownKeys(side).length !== side.length + 1)) return;
  return summarise(list as Pair<unknown[]>, options, areEqual);
}

function commonAncestor([first, ...others]: readonly Pair[]): Pair | undefined {
  let common: Pair | undefined = first;
  for (const each of others) {
    let other: Pair | undefined = each;
    // A rule may replace a pair by a copy, so places are compared and not objects.
    while (common && other && (common.depth !== other.depth || common.trail !== other.trail)) {
      if (common.depth > other.depth) common = common.parent;
      else other = other.parent;
    }
  }
  return common;
}

function summarise(
  list: Pair<unknown[]>,
  options: Options,
  areEqual: AreEqual,
): Summary | undefined {
  const { want, have } = list;
  if (want.length !== have.length) return;
  const isAt = (from: number, to: number): boolean =>
    areEqual(want[from], have[to], `${list.trail}[${from}]`);
  const moved = [...want.keys()].filter((index) => !isAt(index, index));
  if (moved.length === 0) return;
  const isReversed = want.every((_, from) => isAt(from, want.length - 1 - from));
  const order = isReversed ? "the same items, reversed" : describeMoves(moved, isAt);
  if (order === undefined) return;
  const trail = list.depth === 0 ? options.trail : list.trail;
  return {
    rows: [
      ...trail ? [{ name: "trail", value: trail }] : [],
      { name: "order", value: order },
      { name: "want", value: listItems(want, moved, options) },
      { name: "have", value: listItems(have, moved, options) },
    ],
    isComplete: list.depth === 0,
  };
}

function describeMoves(
  moved: number[],
  isAt: (from: number, to: number) => boolean,
): string | undefined {
  if (moved.length > MAX_MOVED) return;
  const free = new Set(moved), moves: string[] = [];
  for (const from of moved) {
    const to = [...free].find((to) => isAt(from, to));
    if (to === undefined) return;
    free.delete(to);
    moves.push(`[${from}] is at [${to}]`);
  }
  return `the same items, but ${shorten(moves).join(", ")}`;
}

/** The whole list if it fits on a line, or else a line for each place that differs. */
function listItems(items: unknown[], places: number[], options: Options): string {
  const whole = show(items, options);
  if (!whole.includes("\n") && whole.length <= 80) return whole;
  const brief = { ...options.dump, flat: true, maxLength: 200 };
  const lines = places.map((i, nth) => nth < MAX_LISTED ? `[${i}] ${dump(items[i], brief)}` : "");
  return shorten(lines).join("\n");
}

function shorten(parts: string[]): string[] {
  const more = parts.length - MAX_LISTED;
  return more > 0 ? [...parts.slice(0, MAX_LISTED), `… ${more} more`] : parts;
}
