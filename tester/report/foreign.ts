// The errors that other libraries' assertions throw. They have no class in common.

import { kindOf } from "../../internal/kind.ts";
import { diffOf, type Sides } from "./sides.ts";

interface Foreign extends Error {
  expected?: unknown;
  actual?: unknown;
  /** chai and Vitest leave the diff to the runner. */
  showDiff?: unknown;
  diffOptions?: unknown;
  /** node:assert leaves it out when the user gives a message. */
  generatedMessage?: unknown;
  operator?: unknown;
  matcherResult?: unknown;
}

/** Whether `thrown` comes from `@std/assert`, node:assert, chai, or any runner's `expect`. */
export function isAssertionError(thrown: unknown): thrown is Error {
  if (kindOf(thrown) !== "error") return false;
  try {
    const error = thrown as Error;
    return error.name === "AssertionError" || "matcherResult" in error ||
      /^Jest(?:Assertion|Extend)Error$/.test(error.constructor?.name) || isBunMatcher(error);
  } catch {
    return false;
  }
}

// Bun throws a plain Error, from a native function that is named after the matcher.
function isBunMatcher({ message, stack }: Error): boolean {
  return "Bun" in globalThis && (/^expect\(received\)\./.test(withoutColour(message)) ||
    /^\s*at (?:to[A-Z]\w*) \(unknown\)/.test(String(stack).split(message).at(-1)!));
}

/** `text` without the codes that colour it. */
export function withoutColour(text: string): string {
  // deno-lint-ignore no-control-regex
  return text.replace(/\x1b\[[\d;]*m/g, "");
}

/** The values that an assertion's error carries, if any. */
export function foreignSides(error: Foreign): Sides | undefined {
  const { expected, actual, diffOptions, matcherResult, showDiff, operator } = error;
  if (matcherResult !== undefined) return { fields: () => ({ matcherResult }) };
  if (expected === undefined && actual === undefined) return;
  const fields = () => ({ expected, actual, diffOptions });
  const lacksDiff = showDiff === true || error.constructor?.name === "JestExtendError" ||
    (error.generatedMessage === false && /^(?:deep|strict)\w*Equal$/.test(String(operator)));
  if (!lacksDiff) return { fields };
  // chai's message has two numbers in full, and their diff would read as `-1` and `+0`.
  const areNumbers = showDiff === true && typeof expected === "number" &&
    typeof actual === "number";
  return { fields, diff: areNumbers ? "" : diffOf(expected, actual) };
}
