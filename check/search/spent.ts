// An iterator can be read once. A second check of it would see no item, and pass wrongly.

import type { Notice } from "../../notice/notice.ts";
import { misuse } from "../core/failure.ts";
import type { Options } from "../core/options.ts";

const spent = new WeakSet<object>();

/**
 * Notes that a check has read `count` items. `isEarly` says that it stopped before the end, which
 * closes only an iterator that has `return`.
 */
export function noteRead(items: object, count: number, isEarly = false): void {
  const { next, return: close } = items as Partial<Iterator<unknown>>;
  if (count > 0 && typeof next === "function" && (!isEarly || close)) spent.add(items);
}

/** {@linkcode noteRead}, for a check that read to the end and would now pass. */
export function refuseSpent(
  items: object,
  count: number,
  options: Options | undefined,
): Notice | undefined {
  noteRead(items, count);
  if (count > 0 || !spent.has(items)) return;
  return misuse("an earlier check has used this iterator up; put its items in an array", options);
}
