import { reportTo } from "../../tester/report/handoff.ts";
import { captureSite, notePassed } from "../../tester/run/any_t.ts";
import { trackAsync } from "../../tester/run/async_assertions.ts";
import type { T } from "../../tester/t.ts";
import { needT } from "../outcome.ts";
import { examine } from "./examine.ts";
import type { BlindSpotOptions } from "./options.ts";
import type { Helper } from "./trial.ts";

export type { BlindSpotOptions };

const NAME = "noBlindSpots";

/**
 * Finds what a helper forgets to check. `helper` must pass on what `sample` makes. Then one place
 * at a time is changed in a fresh sample, and the places where no change made the helper fail are
 * reported to `t`. The test goes on, and the promise tells whether there were none.
 *
 * The helper fails through its `T`, by throwing, or by returning a notice or `{ pass: false }`, and
 * may be async.
 *
 * @example
 * ```ts
 * import { assert, noBlindSpots, type T, withT } from "@wanthave/testing";
 *
 * function isUser(t: T, user: { name: string; age: number; note: string }): void {
 *   t.helper();
 *   assert(t).notEmpty(user.name);
 *   assert(t).positive(user.age);
 * }
 *
 * Deno.test("isUser looks at all but the note", withT(async (t) => {
 *   const sample = () => ({ name: "Ann", age: 30, note: "" });
 *   await noBlindSpots(t, sample, isUser, { skipTrails: ["note"] });
 * }));
 * ```
 *
 * @example A helper that throws, in a plain test.
 * ```ts
 * import { noBlindSpots, startT } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * function assertAdmin(user: { name: string; role: string; active: boolean }): void {
 *   assert.equal(user.role, "admin");
 *   assert.ok(user.active);
 * }
 *
 * Deno.test("assertAdmin checks the role and the state", async (context) => {
 *   await using t = startT(context);
 *   const sample = () => ({ name: "Ann", role: "admin", active: true });
 *   await noBlindSpots(t, sample, (_, user) => assertAdmin(user), {
 *     onlyTrails: ["role", "active"],
 *     strict: true,
 *   });
 * });
 * ```
 */
export function noBlindSpots<Sample>(
  t: T,
  sample: () => Sample | PromiseLike<Sample>,
  helper: (t: T, sample: Sample) => unknown,
  options?: BlindSpotOptions,
): Promise<boolean> {
  needT(NAME, t);
  return trackAsync(
    t,
    NAME,
    examine(t, sample, helper as Helper, options, captureSite(t)),
    (end, site) => {
      if (end === undefined) notePassed(t, NAME, site);
      else if (typeof end === "string") reportTo(t, "skip", end, { site });
      else reportTo(t, "error", end.message, { site, subject: end });
      return end === undefined;
    },
  );
}
