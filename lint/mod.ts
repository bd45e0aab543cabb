/**
 * A lint plugin for the slips that let a test pass and cannot be seen at run time. The one default
 * export serves `deno lint`, ESLint and oxlint, and needs no type information.
 *
 * @example
 * ```ts
 * // eslint.config.js
 * import wanthave from "@wanthave/testing/lint";
 *
 * export default [wanthave.configs.recommended];
 * ```
 *
 * @module
 */

export { default, type Plugin } from "./plugin.ts";
export type { Rule } from "./rule.ts";
