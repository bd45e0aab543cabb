// The failure of an inline want carries the means to update the source. A check cannot know whether
// its result will fail the test, so the update waits for the code that reports the result.

import type { Notice } from "./notice.ts";

/** An update that a failure carries. Copies of the package share it, so the shape stays. */
export interface PendingUpdate {
  /** Makes the updates in `notice` if the switch is on, and returns what still fails. */
  apply(notice: Notice): Notice | undefined;
}

const PENDING = Symbol.for("@wanthave/testing.pendingUpdate");
const INCOMPLETE = Symbol.for("@wanthave/testing.incomplete");

/** Gives each member of `notice` this update in place of any other, or takes theirs away. */
export function setPendingUpdate(notice: Notice, update: PendingUpdate | undefined): Notice {
  for (const member of notice) member.setMeta(PENDING, update).setMeta(INCOMPLETE, undefined);
  return notice;
}

/** The update of `notice`, or of the first of its members that has one. */
export function pendingUpdateOf(notice: Notice): PendingUpdate | undefined {
  for (const member of notice) {
    const update = member.getMeta(PENDING);
    if (update) return update as PendingUpdate;
  }
}

/** Notes that the check may have found more than `notice` says, so that no update makes it pass. */
export function markIncomplete(notice: Notice): void {
  [...notice].at(-1)!.setMeta(INCOMPLETE, true);
}

/** Whether any member of `notice` has been given to {@linkcode markIncomplete}. */
export function isIncomplete(notice: Notice): boolean {
  return [...notice].some((member) => member.getMeta(INCOMPLETE));
}

/** Gives `copy` the update of `original`, which joins no others. */
export function inheritPendingUpdate(copy: Notice, original: Notice): Notice {
  for (const key of [PENDING, INCOMPLETE]) copy.setMeta(key, original.getMeta(key));
  return copy;
}

/** For a result that is about to fail a test: what is left of it after its updates. */
export function afterUpdates(result: Notice | undefined): Notice | undefined {
  const update = result && pendingUpdateOf(result);
  return update ? update.apply(result) : result;
}
