/**
 * Write test helpers, test them, and get failures that say exactly what differs and where.
 *
 * ```ts
 * import { assert, withT } from "@wanthave/testing";
 *
 * Deno.test("a record equals its copy", withT((t) => {
 *   assert(t).equal({ id: 1 }, structuredClone({ id: 1 }));
 * }));
 * ```
 *
 * @module
 */

export * from "./assert/mod.ts";
export * as check from "./check/mod.ts";
export type { Checker, Options, Result } from "./check/mod.ts";
export * from "./dump/mod.ts";
export * as jsontype from "./jsontype/mod.ts";
export * from "./notice/mod.ts";
export * from "./tester/mod.ts";
