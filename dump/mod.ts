/**
 * Any value as text, Go-style formatting, and text diffs.
 *
 * ```ts
 * import { dump } from "@wanthave/testing/dump";
 * import assert from "node:assert/strict";
 *
 * assert.equal(dump({ a: 1, b: ["x"] }, { flat: true }), '{a: 1, b: ["x"]}');
 * ```
 *
 * @module
 */

export { diff } from "./diff.ts";
export { dump } from "./dump.ts";
export { registerDumper } from "./options.ts";
export type { AnyClass, Class, Dumper, DumpOptions, Paired, TypeOfName } from "./options.ts";
export { sprintf } from "./sprintf.ts";
