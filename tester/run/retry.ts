// Tells whether a test is the runner's retry of an earlier one.

import { runningTests } from "./claims.ts";
import { lineage, type TestInternals } from "./internals.ts";

/**
 * Whether `test` belongs to a later attempt at the test that `earlier` belonged to. Some runners
 * tell too little to be sure, so the caller takes `"maybe"` in whichever way cannot hide a failure.
 * `earlierName` is the name that `earlier` had while it ran.
 */
export function isRetry(
  test: TestInternals,
  earlier: TestInternals,
  earlierName: string = earlier.name(),
): "yes" | "no" | "maybe" {
  const root = lineage(test).at(-1)!, earlierRoot = lineage(earlier).at(-1)!;
  const now = root.identity, then = earlierRoot.identity;
  if (!now || !then || root === earlierRoot || test.name() !== earlierName) return "no";

  const sameTask = then.task !== undefined && then.task === now.task;
  // A per-test hook has the name and the task of its test, but also the same attempt number.
  if (sameTask && now.attempt !== undefined && then.attempt !== undefined) {
    return now.attempt > then.attempt ? "yes" : "no";
  }
  // The rows of a table may share a name and a function, but not a task.
  const sameFn = then.fn !== undefined && then.fn === now.fn;
  if (sameTask && sameFn) return "yes";
  const hasEnded = !runningTests().has(earlierRoot);
  if (hasEnded && earlierRoot.failed() && (sameTask || then.task === undefined)) return "yes";
  // A runner also retries for failures that we never see, such as its own timeout.
  return sameTask || sameFn || !hasEnded ? "maybe" : "no";
}
