// Checks on what a function throws and on how a promise settles.

import { isThenable, kindOf } from "../internal/kind.ts";
import { discarding } from "../internal/update.ts";
import { ignoreRejection, refuse, refuseOptions } from "./core/arguments.ts";
import { isAsync, refuseFunction } from "./core/calling.ts";
import { failure, misuse, show, withThrown } from "./core/failure.ts";
import type { Found } from "./core/found.ts";
import type { Options, Result } from "./core/options.ts";
import {
  describe,
  type Description,
  mismatch,
  refuseDescription,
  type Thrown,
  type ThrownFields,
} from "./search/thrown.ts";

/** A promise, or a function that returns one. */
export type Awaitable<V = unknown> = PromiseLike<V> | (() => PromiseLike<V>);

/**
 * Checks that `fn` throws. A function that is async or returns a promise is a misuse: use
 * `rejects`. On `assert(t)` it returns what was thrown.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.throws(() => JSON.parse("{")));
 * assert.ok(check.throws(() => JSON.parse("{}")) instanceof Error);
 * ```
 */
export function throws(fn: () => unknown, options?: Options): Result;
/**
 * Checks that `fn` throws what `want` describes: a part of its message, a RegExp for its message,
 * its class, an error that it equals or wraps, or a plain object that is a `subset` of it.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.throws(SyntaxError, () => JSON.parse("{")));
 * assert.ifError(check.throws({ code: "ENOENT" }, () => Deno.statSync("no-such-file")));
 * assert.ok(check.throws("timeout", () => JSON.parse("{")) instanceof Error);
 * ```
 */
export function throws(want: Thrown | ThrownFields, fn: () => unknown, options?: Options): Result;
export function throws(first: unknown, second?: unknown, third?: Options): Result {
  return findThrows(first, second, third).result;
}

/**
 * Checks that `fn` returns. A function that is async or returns a promise is a misuse: use
 * `resolves`. On `assert(t)` it returns what `fn` returned.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.noThrow(() => JSON.parse("{}")));
 * assert.ok(check.noThrow(() => JSON.parse("{")) instanceof Error);
 * ```
 */
export function noThrow<V>(fn: () => V, options?: Options): Result {
  return findNoThrow(fn, options).result;
}

/**
 * Checks that a promise rejects. A function that throws before it returns a promise fails. On
 * `assert(t)` it returns the reason.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(await check.rejects(Promise.reject(new Error("a"))));
 * assert.ok(await check.rejects(Promise.resolve(1)) instanceof Error);
 * ```
 */
export function rejects(have: Awaitable, options?: Options): Promise<Result>;
/**
 * Checks that a promise rejects with what `want` describes.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(await check.rejects(SyntaxError, () => new Response("{").json()));
 * ```
 */
export function rejects(
  want: Thrown | ThrownFields,
  have: Awaitable,
  options?: Options,
): Promise<Result>;
export async function rejects(first: unknown, second?: unknown, third?: Options): Promise<Result> {
  return (await findRejects(first, second, third)).result;
}

/**
 * Checks that a promise is fulfilled. On `assert(t)` it returns the value.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(await check.resolves(Promise.resolve(1)));
 * assert.ok(await check.resolves(() => new Response("{").json()) instanceof Error);
 * ```
 */
export async function resolves<V>(have: Awaitable<V>, options?: Options): Promise<Result> {
  return (await findResolves(have, options)).result;
}

/** `throws`, with what was thrown. */
export function findThrows(first: unknown, second?: unknown, third?: Options): Found {
  const { want, have, options, wrong } = sortArguments(first, second, third);
  const outcome = wrong ? { result: wrong } : discarding(call)(have, "rejects", options);
  return expectThrown("the function to throw", "returned", want, outcome, options);
}

/** `noThrow`, with what was returned. */
export function findNoThrow(fn: unknown, options?: Options): Found {
  const wrong = refuseOptions(options);
  const outcome = wrong ? { result: wrong } : call(fn, "resolves", options);
  return expectValue("expected the function not to throw", outcome, options);
}

/** `rejects`, with the reason. */
export async function findRejects(
  first: unknown,
  second?: unknown,
  third?: Options,
): Promise<Found> {
  const { want, have, options, wrong } = sortArguments(first, second, third);
  ignoreRejection(first);
  ignoreRejection(second);
  const outcome = wrong ? { result: wrong } : await discarding(settle)(have, options);
  return expectThrown("the promise to reject", "resolved", want, outcome, options);
}

/** `resolves`, with the value. */
export async function findResolves(have: unknown, options?: Options): Promise<Found> {
  const wrong = refuseOptions(options);
  ignoreRejection(have);
  const outcome = wrong ? { result: wrong } : await settle(have, options);
  return expectValue("expected the promise to resolve", outcome, options);
}

function sortArguments(
  first: unknown,
  second: unknown,
  third: Options | undefined,
): { want: Description | undefined; have: unknown; options: Options | undefined; wrong: Result } {
  const kind = kindOf(first);
  const isDescription = typeof first === "string" || kind === "regexp" || kind === "error";
  if (!isDescription && typeof second !== "function" && !isThenable(second)) {
    const wrong = refuseOptions(second);
    return { want: undefined, have: first, options: second as Options | undefined, wrong };
  }
  const wrong = refuseOptions(third) ??
    (isDescription ? undefined : refuseDescription(first, third));
  return { want: first as Description, have: second, options: third, wrong };
}

/** Runs a synchronous function. The outcome has a result only if no verdict can be reached. */
function call(fn: unknown, instead: string, options: Options | undefined): Found {
  const wrong = refuseFunction(fn, options);
  if (wrong) return { result: wrong };
  if (!isAsync(fn)) {
    const outcome = attempt(fn as () => unknown);
    if (!isThenable(outcome.value)) return outcome;
    ignoreRejection(outcome.value);
  }
  return { result: misuse(`the function is asynchronous; use ${instead}`, options) };
}

async function settle(have: unknown, options: Options | undefined): Promise<Found> {
  let promise = have;
  if (typeof have === "function" && !isThenable(have)) {
    const wrong = refuseFunction(have, options);
    if (wrong) return { result: wrong };
    const outcome = attempt(have as () => unknown);
    if (outcome.thrown) {
      return expectValue("expected a promise, but the function threw", outcome, options);
    }
    promise = outcome.value;
  }
  if (!isThenable(promise)) return { result: refuse("a promise is needed", promise, options) };
  try {
    return { value: await promise };
  } catch (value) {
    return { thrown: { value } };
  }
}

function attempt(fn: () => unknown): Found {
  try {
    return { value: fn() };
  } catch (value) {
    return { thrown: { value } };
  }
}

function expectValue(header: string, outcome: Found, options: Options | undefined): Found {
  const { result, thrown } = outcome;
  if (result || !thrown) return outcome;
  return { result: withThrown(failure(header, options), "thrown", thrown.value, options), thrown };
}

function expectThrown(
  event: string,
  otherwise: string,
  want: Description | undefined,
  outcome: Found,
  options: Options | undefined,
): Found {
  const { result, thrown } = outcome;
  if (result) return outcome;
  if (thrown) {
    const header = `expected ${event} differently`;
    const notice = want === undefined ? undefined : mismatch(header, want, thrown.value, options);
    // The value is there even with a notice, which an update of an inline want may take away.
    return { ...notice && { result: notice }, value: thrown.value, thrown };
  }
  const notice = failure(`expected ${event}`, options);
  if (want !== undefined) notice.want(describe(want, options));
  return { result: notice.append(otherwise, show(outcome.value, options)) };
}
