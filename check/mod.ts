/**
 * Pure checks. Each returns a `Notice` that says what is wrong, or `undefined` when it passes. The
 * expected value comes first, the value under test next, and options last.
 *
 * @example
 * ```ts
 * import * as check from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * assert.equal(check.has(2, [1, 2]), undefined);
 * assert.equal(check.positive(-1)?.message, "expected a positive number:\n  have: -1");
 * ```
 *
 * @module
 */

export * from "./checks.ts";
export { at, configure, registerTypeChecker } from "./core/options.ts";
export { misuse } from "./core/failure.ts";
export { where } from "./derived/where.ts";

export type { AnyClass, Class, Dumper, DumpOptions, Paired, TypeOfName } from "../dump/options.ts";
export type { Codec } from "./encodings.ts";
export type { Subset } from "./equality.ts";
export type { Path } from "./files.ts";
export type { HasStatus, ResponseOptions } from "./http.ts";
export type { ResponseParts } from "./http/parts.ts";
export type { FetchResponse, SupertestResponse } from "./http/received.ts";
export type { Duration, Time, TimeLike } from "./time/moment.ts";
export type { Ordered, SequenceOptions } from "./numbers.ts";
export type { Checker, Options, Result } from "./core/options.ts";
export type { ExitResult } from "./process.ts";
export type { TextOrBytes } from "./text.ts";
export type { Awaitable } from "./throwing.ts";
export type { Thrown, ThrownFields } from "./search/thrown.ts";
export type { TypeNames } from "./types.ts";
export type { WaitOptions } from "./waiting.ts";
