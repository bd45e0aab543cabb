// A check fails no test by itself, so `() => check.equal(a, b)` would pass whatever they are.
// Wherever the library calls a function with a `T`, a notice that it returns is a failure.

import { kindOf } from "../../internal/kind.ts";
import { shared } from "../../internal/shared.ts";
import { isNotice, Notice } from "../../notice/notice.ts";

const reported = (): WeakSet<Notice> => shared("heeded notices", () => new WeakSet());

/** Marks a notice as dealt with: returning `assert(t).notNil(notice)` does not fail the test. */
export function markReported(value: unknown): void {
  if (isNotice(value)) reported().add(value);
}

/** Whether `value`, which a function returned, is a check's failure that was never reported. */
export function isUnreported(value: unknown): value is Notice {
  return isNotice(value) && !reported().has(value);
}

/** The unreported failures in a function's result, which may be a notice or an array of them. */
export function unreportedIn(value: unknown): Notice | undefined {
  if (typeof value !== "object") return;
  const results: unknown[] = kindOf(value) === "array" ? Object.values(value!) : [value];
  const unreported = results.filter(isUnreported).slice(0, 100);
  return unreported.length === 0 ? undefined : Notice.join(...unreported);
}
