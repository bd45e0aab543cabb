// How assertions report their result to a `T`. None calls `t.helper()`: library frames are never
// blamed, and a spy should count only the calls of the helper under test.

import type { Result } from "../check/core/options.ts";
import { typeName } from "../internal/kind.ts";
import { reportTo } from "../tester/report/handoff.ts";
import type { Site } from "../tester/report/site.ts";
import { afterUpdatesOn, notePassed } from "../tester/run/any_t.ts";
import { markReported } from "../tester/run/returned.ts";
import type { T } from "../tester/t.ts";

/** Throws unless `t` is a `T`. Without this, a habitual `assert(value)` would check nothing. */
export function needT(caller: string, t: T): void {
  if (typeof t?.fatal === "function") return;
  throw new TypeError(
    `${caller} takes a T first, not ${typeName(t)}: wrap the test's body in withT and pass its t`,
  );
}

/** Stops the test on a failure, and otherwise returns `value`. An async assertion gives its `site`. */
export function stopUnless(
  t: T,
  name: string,
  result: Result,
  site?: Site,
  value?: unknown,
): unknown {
  result &&= afterUpdatesOn(t, result);
  // On a relaxed `T`, `fatal` returns.
  if (result !== undefined) return reportTo(t, "fatal", result.message, { site, subject: result });
  notePassed(t, name, site);
  if (value !== undefined) markReported(value);
  return value;
}

/** Records a failure, and returns whether there was none. */
export function recordUnless(t: T, name: string, result: Result, site?: Site): boolean {
  result &&= afterUpdatesOn(t, result);
  if (result === undefined) notePassed(t, name, site);
  else reportTo(t, "error", result.message, { site, subject: result });
  return result === undefined;
}
