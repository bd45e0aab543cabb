import type { T } from "../tester/t.ts";
import { checkCondition } from "./condition.ts";
import { deriveMethods } from "./methods.ts";
import { needT, recordUnless, stopUnless } from "./outcome.ts";
import type { Assertions, Verifications } from "./signatures.ts";

// Derived at first use, so that importing the library does no work.
let Asserting: (new (t: T) => Assertions) | undefined;
let Verifying: (new (t: T) => Verifications) | undefined;

/**
 * Offers every check as an assertion that stops the test when it fails. `notNil`, `type`,
 * `errorAs`, `hasKey`, `throws`, `noThrow`, `rejects` and `resolves` return the value they found.
 * An async assertion that nobody awaits fails the test.
 *
 * @example
 * ```ts
 * import { assert, withT } from "@wanthave/testing";
 *
 * Deno.test("finds Ann", withT((t) => {
 *   const user = assert(t).notNil([{ name: "Ann" }].at(0));
 *   assert(t).equal("Ann", user.name);
 * }));
 * ```
 */
export function assert(t: T): Assertions;
/**
 * Stops the test unless `condition` is true, and narrows types by it. The message comes from the
 * call's source, which on Deno needs `--allow-read`: `user.age is less than 18`. A `format` and its
 * arguments add a comment.
 *
 * @example
 * ```ts
 * import { assert, withT } from "@wanthave/testing";
 *
 * Deno.test("parses a list", withT((t) => {
 *   const parsed: unknown = JSON.parse("[1, 2]");
 *   assert(t, Array.isArray(parsed));
 *   assert(t, parsed.length >= 2, "got %v", parsed);
 * }));
 * ```
 */
export function assert(
  t: T,
  condition: boolean,
  format?: string,
  ...args: unknown[]
): asserts condition;
export function assert(t: T, ...args: unknown[]): Assertions | void {
  needT("assert", t);
  // By count, since `assert(t, undefined)` is a condition that went wrong.
  if (args.length === 0) return new (Asserting ??= deriveMethods(stopUnless))(t);
  stopUnless(t, "condition", checkCondition(args));
}

/**
 * Offers every check as an assertion that records a failure and lets the test go on. Each returns
 * whether it passed.
 *
 * @example
 * ```ts
 * import { verify, withT } from "@wanthave/testing";
 *
 * Deno.test("splits a line", withT((t) => {
 *   const fields = "a,b".split(",");
 *   if (verify(t).len(2, fields)) verify(t).equal("b", fields[1]);
 * }));
 * ```
 */
export function verify(t: T): Verifications;
export function verify(t: T, ...surplus: unknown[]): Verifications {
  needT("verify", t);
  if (surplus.length > 0) {
    throw new TypeError("verify takes only a T: write verify(t).true(condition)");
  }
  return new (Verifying ??= deriveMethods(recordUnless))(t);
}
