/**
 * Write test helpers and custom matchers, test them, and find the fields that they never look at.
 * Failures say what differs and where. It works beside your runner and its `expect`.
 *
 * ```ts
 * import { must, noBlindSpots, startT } from "@wanthave/testing";
 *
 * function assertBillable(order: { email: string; total: number }): void {
 *   must.contain("@", order.email);
 *   must.positive(order.total);
 * }
 *
 * Deno.test("assertBillable looks at every field", async (context) => {
 *   await using t = startT(context);
 *   const sample = () => ({ email: "ann@example.com", total: 900 });
 *   await noBlindSpots(t, sample, (_, order) => assertBillable(order));
 * });
 * ```
 *
 * In every check the expected value comes first and the value under test last: `(want, have)`.
 *
 * - **Assert** any {@linkcode check} with {@linkcode must}, {@linkcode assert} or
 *   {@linkcode verify}.
 * - **Give a test a {@linkcode T}**, which collects failures and cleanups, with {@linkcode withT}
 *   or {@linkcode startT}.
 * - **Test a helper** with {@linkcode noBlindSpots}, {@linkcode record} or a {@linkcode Spy}.
 * - **Publish a helper** with {@linkcode withoutT} and {@linkcode asMatcher}.
 * - **Pin a value** with {@linkcode inline} or {@linkcode golden}.
 * - **Wait** with {@linkcode until}, {@linkcode eventually} or {@linkcode consistently}.
 * - **Format** a failure with {@linkcode Notice}, and a value with {@linkcode dump}.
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
