/**
 * `T`, the test as a helper sees it; `withT`, which provides one on any runner; `Spy` and `record`,
 * which test helpers; and fixtures that last as long as a test.
 *
 * @example
 * ```ts
 * import { Spy, type T, withT } from "@wanthave/testing/tester";
 *
 * function isOdd(t: T, have: number): void {
 *   t.helper();
 *   if (have % 2 === 0) t.errorf("expected %d to be odd", have);
 * }
 *
 * Deno.test("isOdd reports an even number", withT((t) => {
 *   isOdd(new Spy(t).expectError().expectLogEqual("expected 2 to be odd").close(), 2);
 * }));
 * ```
 *
 * @module
 */

export type { ExpectedCall, LogStrategy } from "./spy/expectations.ts";
export { captureConsole, type CapturedConsole } from "./fixtures/capture_console.ts";
export { chdir } from "./fixtures/chdir.ts";
export { onFailure } from "./fixtures/on_failure.ts";
export { onlyOnce } from "./fixtures/only_once.ts";
export { relaxed } from "./fixtures/relaxed.ts";
export { FAIL_NOW_MSG } from "./run/internals.ts";
export { patch } from "./fixtures/patch.ts";
export { type Random, random } from "./fixtures/random.ts";
export { record, type Recording } from "./record.ts";
export { type Captured, Spy } from "./spy/spy.ts";
export { type Stages, stages } from "./fixtures/stages.ts";
export { type StartedT, startT } from "./start_t.ts";
export type { Call, T, TestT } from "./t.ts";
export { unsetenv } from "./fixtures/unsetenv.ts";
export { use } from "./fixtures/use.ts";
export { withoutT } from "./without_t.ts";
export { withT, type WithTOptions } from "./with_t.ts";
