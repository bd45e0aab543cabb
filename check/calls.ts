// Checks on what the mock of another library has recorded.

import { Notice } from "../notice/notice.ts";
import { setPendingUpdate } from "../notice/pending_update.ts";
import type { Row } from "../notice/render.ts";
import { addReportDetail, addSummary } from "../notice/report_detail.ts";
import { explainInAnyOrder, unmatched } from "./compare/matching/unmatched.ts";
import { compare, explain } from "./compare/verdict.ts";
import { type Maybe, refuse, refuseCount, refuseExtra } from "./core/arguments.ts";
import { failure, isMisuse, show } from "./core/failure.ts";
import { type Options, type Result, settings } from "./core/options.ts";
import { areCalls, type ArgumentsOf, type Calls, callsOf, listCalls, MAX_LISTED } from "./mocks.ts";
import { nearestOf, nearestRows } from "./search/nearest.ts";
import type { Wanted } from "./wanted.ts";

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
  const have = callsOf(mock, options);
  if (have instanceof Notice) return have;
  const header = "expected the mock to have these calls";
  const perCall = inOrder(options);
  const notice = perCall === options
    ? explain(header, want, have, options, false)
    : explainInAnyOrder(header, want, have, perCall);
  return notice ? withContext(notice, want, have, perCall) : refuseExtra(options);
}

/** Lets the report list the calls, and lead with the two counts if they differ. */
function withContext(
  notice: Notice,
  want: Calls,
  have: Calls,
  options: Options | undefined,
): Notice {
  const rows = (): Row[] => [listCalls(have, options), ...missingCall(want, have, options)];
  if (want.length === have.length || isMisuse(notice)) {
    addReportDetail([...notice].at(-1)!, () => ({ rows: rows() }));
    return notice;
  }
  const header = bothCounts(want.length, have.length), { trail } = settings(options);
  return addSummary(notice, () => {
    const place = trail ? [{ name: "trail", value: trail }] : [];
    return {
      header,
      rows: [...place, ...rows(), ...extraCall(want, have, options)],
      isComplete: true,
    };
  });
}

/** The rows about the first wanted call that the mock has not had. */
function missingCall(want: Calls, have: Calls, options: Options | undefined): Row[] {
  // With one call on each side, the message already shows how they differ.
  if (want.length === 1 && have.length === 1) return [];
  const quiet = { ...options, trailLog: undefined };
  const missing = unmatched(want, have, quiet);
  const first = Array.isArray(missing) ? want[missing[0]!] : undefined;
  if (first === undefined) return [];
  const unexplained = have.map((call, i) => compare(want[i], call, quiet) === true ? null : call);
  const near = nearestRows(first, unexplained, options);
  return [{ name: "missing", value: show(first, options) }, ...near?.rows ?? []];
}

/** If there are too many calls to list them all, a row for the first that was not wanted there. */
function extraCall(want: Calls, have: Calls, options: Options | undefined): Row[] {
  if (have.length <= MAX_LISTED || have.length < want.length) return [];
  const quiet = { ...options, trailLog: undefined };
  const index = have.findIndex((call, i) =>
    i >= want.length || compare(want[i], call, quiet) !== true
  );
  return [{ name: "differs at", value: `[${index}] ${show(have[index], options)}` }];
}

/**
 * Checks that a mock was called `want` times. It takes the mocks that `calls` takes.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 * import { mock } from "node:test";
 *
 * const send = mock.fn();
 * send("ann@example.com");
 *
 * assert.ifError(check.callCount(1, send));
 * assert.equal(check.callCount(2, send)?.message, "expected 2 calls, but the mock had 1");
 * ```
 */
export function callCount(want: number, mock: Maybe<object>, options?: Options): Result {
  const have = refuseCount(want, options) ?? callsOf(mock, options);
  if (have instanceof Notice) return have;
  if (have.length === want) return refuseExtra(options);
  const notice = failure(bothCounts(want, have.length), options);
  // Calls without arguments have nothing to show but their number.
  return have.some((args) => args.length > 0) ? withCalls(notice, have, options) : notice;
}

/**
 * Checks that some call of a mock had exactly these arguments, compared as by `equal`. A failure
 * shows how the nearest call differs. It takes the mocks that `calls` takes.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 * import { mock } from "node:test";
 *
 * const send = mock.fn((_to: string, _retries: number) => {});
 * send("ann@example.com", 2);
 * send("bob@example.com", 0);
 *
 * assert.ifError(check.calledWith([check.where.contain("ann"), 2], send));
 * assert.equal(check.calledWith(["bob@example.com", 1], send)?.trail, "[1]");
 * ```
 */
export function calledWith<Mock extends Maybe<object>, const Given = never>(
  args: Wanted<ArgumentsOf<Mock>, Given>,
  mock: Mock,
  options?: Options,
): Result {
  const have = refuseArguments(args, options) ?? callsOf(mock, options);
  if (have instanceof Notice) return have;
  const perCall = inOrder(options);
  let firstMisuse: Result;
  for (const call of have) {
    const verdict = compare(args, call, perCall);
    if (verdict === true) return refuseExtra(options);
    if (verdict !== false) firstMisuse ??= verdict;
  }
  if (firstMisuse) return firstMisuse;
  const header = "expected a call with these arguments";
  if (have.length === 0) return neverCalled(header, args, options);
  const index = nearestOf(args, have)?.index ?? have.length - 1;
  const nearest = have.length === 1 ? "the only call" : `the nearest, call [${index}],`;
  const differs = `${header}, but ${nearest} differs`;
  // A checker may pass the second time, and that must not pass the check.
  const notice = explain(differs, args, have[index], { ...perCall, trailLog: undefined }, false);
  // The nearest call is a guess, so no inline want is updated from it.
  if (notice) setPendingUpdate(notice, undefined);
  return withCalls(notice ?? failure(differs, options), have, options);
}

/**
 * Checks that the last call of a mock had exactly these arguments, compared as by `equal`. It takes
 * the mocks that `calls` takes.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 * import { mock } from "node:test";
 *
 * const progress = mock.fn((_percent: number) => {});
 * progress(50);
 * progress(100);
 *
 * assert.ifError(check.lastCalledWith([100], progress));
 * assert.ok(check.lastCalledWith([50], progress) instanceof Error);
 * ```
 */
export function lastCalledWith<Mock extends Maybe<object>, const Given = never>(
  args: Wanted<ArgumentsOf<Mock>, Given>,
  mock: Mock,
  options?: Options,
): Result {
  const have = refuseArguments(args, options) ?? callsOf(mock, options);
  if (have instanceof Notice) return have;
  const header = "expected the last call to have these arguments";
  if (have.length === 0) return neverCalled(header, args, options);
  const notice = explain(header, args, have.at(-1), inOrder(options), false);
  return notice ? withCalls(notice, have, options) : refuseExtra(options);
}

function refuseArguments(args: unknown, options: Options | undefined): Result {
  if (!Array.isArray(args)) return refuse("a list of arguments is needed", args, options);
}

/** The options for comparing one call. `unordered` would let its arguments change places. */
function inOrder(options: Options | undefined): Options | undefined {
  return settings(options).unordered ? { ...options, unordered: false } : options;
}

function bothCounts(want: number, have: number): string {
  return `expected ${want} call${want === 1 ? "" : "s"}, but the mock had ${have}`;
}

function neverCalled(header: string, args: unknown, options: Options | undefined): Notice {
  return failure(`${header}, but the mock was never called`, options).want(show(args, options));
}

/** Lets the report list the calls below `notice`. */
function withCalls(notice: Notice, calls: Calls, options: Options | undefined): Notice {
  addReportDetail([...notice].at(-1)!, () => ({ rows: [listCalls(calls, options)] }));
  return notice;
}
