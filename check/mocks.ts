// Reads what the mock of another library has recorded.

import { dump } from "../dump/dump.ts";
import type { Notice } from "../notice/notice.ts";
import type { Row } from "../notice/render.ts";
import { isObject, refuse } from "./core/arguments.ts";
import { type Options, settings } from "./core/options.ts";

/** A list of arguments for each call. */
export type Calls = readonly (readonly unknown[])[];

/**
 * The arguments that a mock takes, in any of its last four overloads. The spy of a method need not
 * be callable, and then the type of its record tells.
 * @internal
 */
export type ArgumentsOf<Mock> = Mock extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
  (...args: infer D): unknown;
} ? Readonly<A | B | C | D>
  : Mock extends { mock: { calls: (infer Args extends unknown[])[] } } ? Readonly<Args>
  : Mock extends { calls: { args: infer Args extends unknown[] }[] } ? Readonly<Args>
  : readonly unknown[];

/** The calls that `mock` has had, or a misuse if it is not a mock. */
export function callsOf(mock: unknown, options: Options | undefined): Calls | Notice {
  const calls = recorded(mock);
  if (areCalls(calls)) return calls;
  const cause = "a mock of @std/testing, node:test, Vitest, Jest, Bun or Sinon is needed";
  return refuse(cause, mock, options);
}

/** How many calls {@linkcode listCalls} shows. */
export const MAX_LISTED = 10;
const MAX_LINE = 80;

/** The row `calls`: all on one line if they fit, or else a short line for each of the first. */
export function listCalls(calls: Calls, options: Options | undefined): Row {
  const brief = { ...settings(options).dump, flat: true, maxLength: 200 };
  const lines = calls.slice(0, MAX_LISTED).map((args, i) => `[${i}] ${dump(args, brief)}`);
  if (calls.length > MAX_LISTED) lines.push(`… ${calls.length - MAX_LISTED} more`);
  const line = lines.join(", ");
  return { name: "calls", value: line.length > MAX_LINE ? lines.join("\n") : line || "none" };
}

/** Whether `value` is a list of lists. */
export function areCalls(value: unknown): value is Calls {
  // Spread, since `every` skips holes.
  return Array.isArray(value) && [...value].every(Array.isArray);
}

/** The calls of a known library's mock. A `calls` array alone is not enough: it might never fill. */
function recorded(mock: unknown): unknown {
  if (typeof mock !== "function" || !isObject(mock)) return;
  if (mock.isSinonProxy === true) return mock.args;
  const state = isObject(mock.mock) ? mock.mock : {};
  if (typeof mock.mockClear === "function") return state.calls; // Vitest, Jest and Bun.
  if (typeof state.callCount === "function") return pluck(state.calls, "arguments"); // node:test.
  if (typeof mock.restored === "boolean") return pluck(mock.calls, "args"); // @std/testing.
}

function pluck(records: unknown, key: string): unknown {
  return Array.isArray(records) ? records.map((record) => record?.[key]) : undefined;
}
