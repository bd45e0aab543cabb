/**
 * JSON that keeps its types, in the envelope that Go's `github.com/ctx42/jsontype` uses.
 *
 * @example
 * ```ts
 * import { parse, stringify } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * const order = { id: 2n ** 63n, at: new Date(), tags: new Set(["new"]) };
 * assert.deepEqual(parse(stringify(order)), order);
 * ```
 *
 * @module
 */

export type { Envelope } from "./document.ts";
export { Duration } from "./duration.ts";
export { JsonTypeError } from "./error.ts";
export { ExactDate } from "./exact_date.ts";
export { parse } from "./parse.ts";
export { type Converter, type Options, register, Registry } from "./registry.ts";
export { stringify } from "./stringify.ts";
export { Value } from "./value.ts";
