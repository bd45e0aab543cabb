// Checks on what the mock of another library has recorded.

import { addReportDetail } from "../notice/report_detail.ts";
import { explainInAnyOrder, unmatched } from "./compare/matching/unmatched.ts";
import { explain } from "./compare/verdict.ts";
import { isObject, type Maybe, refuse, refuseExtra } from "./core/arguments.ts";
import { show } from "./core/failure.ts";
import { type Options, type Result, settings } from "./core/options.ts";
import { nearestRows } from "./search/nearest.ts";

type Calls = readonly (readonly unknown[])[];

/**
 * Checks that a mock has had exactly these calls: `want` has a list of arguments for each. The mock
 * is from `@std/testing/mock`, node:test, Vitest, Jest, Bun or Sinon. With `unordered` the calls may
 * come in any order, but not their arguments, nor the items of an array in one.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 * import { mock } from "node:test";
 *
 * const send = mock.fn();
 * send("ann@example.com", { retries: 2 });
 *
 * assert.ifError(check.calls([[check.where.contain("@"), { retries: 2 }]], send));
 * assert.ok(check.calls([], send) instanceof Error);
 * ```
 */
export function calls(
  want: readonly (readonly unknown[])[],
  mock: Maybe<object>,
  options?: Options,
): Result {
  if (!areCalls(want)) {
    return refuse("a list of calls is needed, each a list of arguments", want, options);
  }
  const have = recorded(mock);
  if (!areCalls(have)) {
    const cause = "a mock of @std/testing, node:test, Vitest, Jest, Bun or Sinon is needed";
    return refuse(cause, mock, options);
  }
  const header = "expected the mock to have these calls";
  // `unordered` is for the list of calls alone, and not for the arrays in it.
  const perCall = settings(options).unordered ? { ...options, unordered: false } : options;
  const notice = perCall === options
    ? explain(header, want, have, options, false)
    : explainInAnyOrder(header, want, have, perCall);
  if (notice) addReportDetail([...notice].at(-1)!, () => context(want, have, perCall));
  return notice ?? refuseExtra(options);
}

function context(want: Calls, have: Calls, options: Options | undefined) {
  const all = { name: "calls", value: show(have, options) };
  // With only one call, the message already shows how it differs.
  const missing = have.length > 1 && unmatched(want, have, { ...options, trailLog: undefined });
  const first = Array.isArray(missing) ? want[missing[0]!] : undefined;
  const near = first && nearestRows(first, have, options);
  if (!near) return { rows: [all] };
  return { rows: [all, { name: "missing", value: show(first, options) }, ...near.rows] };
}

function areCalls(value: unknown): value is Calls {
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
