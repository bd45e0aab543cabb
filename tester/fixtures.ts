// The small fixtures that change how a test goes: relaxed, onFailure and onlyOnce.

import { callerFrame } from "../internal/host/stack.ts";
import { FAIL_NOW_MSG, LINK, linkOf } from "./link.ts";
import { METHODS, needFunction } from "./methods.ts";
import type { T } from "./t.ts";

/**
 * Returns a `T` on which `fatal`, `fatalf` and `failNow` record an error on `t` and return, so that
 * a helper that would stop the test reports all that it finds.
 *
 * @example
 * ```ts
 * import { assert, record, relaxed, withT } from "@wanthave/testing";
 *
 * Deno.test("both are reported", withT(async (t) => {
 *   const { errors } = await record((t) => {
 *     assert(relaxed(t)).equal(1, 2);
 *     assert(relaxed(t)).equal(3, 4);
 *   });
 *   assert(t).len(2, errors);
 * }));
 * ```
 */
export function relaxed(t: T): T {
  const link = linkOf(t);
  // Bound functions add no frame, so `helper` still sees who called it.
  const same = Object.fromEntries(METHODS.map((method) => [method, t[method].bind(t)]));
  const lenient = { fatal: same.error, fatalf: same.errorf, failNow: () => t.error(FAIL_NOW_MSG) };
  return { ...same, ...lenient, [LINK]: link } as unknown as T;
}

/**
 * Calls `fn` once when the test ends, if it has failed. It runs in its turn among the cleanups,
 * while what was set up before it still exists, or after them if the failure comes only then.
 *
 * @example
 * ```ts
 * import { assert, onFailure, record, withT } from "@wanthave/testing";
 *
 * Deno.test("the state is logged", withT(async (t) => {
 *   const { logs } = await record((t) => {
 *     onFailure(t, () => t.log("3 jobs were queued"));
 *     t.error("the queue is stuck");
 *   });
 *   assert(t).equal(["3 jobs were queued"], logs);
 * }));
 * ```
 */
export function onFailure(t: T, fn: () => unknown): void {
  const link = linkOf(t);
  needFunction("onFailure", fn);
  t.cleanup(() => t.failed() ? fn() : link.atEnd(() => t.failed() && fn()));
}

const visited = new Set<string>();

/**
 * Skips the test if this very call has been reached before in the process: for a slow test in a
 * suite that runs once per implementation. A run that failed does not count, so a retry is real.
 *
 * @example
 * ```ts
 * import { assert, onlyOnce, record, type T, withT } from "@wanthave/testing";
 *
 * function slowTest(t: T): void {
 *   onlyOnce(t);
 * }
 *
 * Deno.test("the second run is skipped", withT(async (t) => {
 *   assert(t).false((await record(slowTest)).skipped);
 *   assert(t).true((await record(slowTest)).skipped);
 * }));
 * ```
 */
export function onlyOnce(t: T): void {
  const link = linkOf(t);
  const frame = callerFrame();
  // Bun keeps no frame of a tail call. Running twice is safer than skipping the wrong test.
  if (frame === undefined) return;
  const place = `${frame.file}:${frame.line}:${frame.column}`;
  if (visited.has(place)) t.skip("this test runs only once, and has run before");
  visited.add(place);
  link.atEnd(() => link.failed() && visited.delete(place));
}
