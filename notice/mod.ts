/**
 * Structured failure messages: a header, a trail and named rows.
 *
 * ```ts
 * import { Notice } from "@wanthave/testing/notice";
 * import assert from "node:assert/strict";
 *
 * assert.equal(new Notice("expected a port").have(-1).message, "expected a port:\n  have: -1");
 * ```
 *
 * @module
 */

export { Notice } from "./notice.ts";
export type { Row } from "./render.ts";
export { indent, pad } from "./text.ts";
