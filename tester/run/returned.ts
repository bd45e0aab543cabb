// A check fails no test by itself, so `() => check.equal(a, b)` would pass whatever they are.
// Wherever the library calls a function with a `T`, a notice that it returns is a failure.

import { shared } from "../../internal/shared.ts";
import { isNotice, type Notice } from "../../notice/notice.ts";

const heeded = (): WeakSet<Notice> => shared("heeded notices", () => new WeakSet());

/** Notes that an assertion has found `value` and hands it back, as `notNil` does. */
export function heed(value: unknown): void {
  if (isNotice(value)) heeded().add(value);
}

/** Whether `value`, which a function returned, is the failure of a check that nobody has seen. */
export function isUnheeded(value: unknown): value is Notice {
  return isNotice(value) && !heeded().has(value);
}
