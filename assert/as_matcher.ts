// Adapts a function that fails by a notice or by throwing to the protocol of `expect.extend`.

import { refuse } from "../check/core/arguments.ts";
import { refuseFunction } from "../check/core/calling.ts";
import { failure, isInconclusive, show } from "../check/core/failure.ts";
import type { Result } from "../check/core/options.ts";
import { asFunction } from "../check/core/where.ts";
import type { Paired } from "../dump/options.ts";
import { captureTrace, type Trace } from "../internal/host/stack/stack.ts";
import { isThenable, kindOf } from "../internal/kind.ts";
import { discardingFailures } from "../internal/update.ts";
import { afterUpdates } from "../notice/pending_update.ts";
import { reportForeign, reportNotice } from "../tester/report/report.ts";
import { noticeIn } from "../tester/report/shown.ts";
import { assertionError } from "../tester/report/thrown_error.ts";
import { isVerdict } from "../tester/report/verdict.ts";
import { unreportedIn } from "../tester/run/returned.ts";

/** What a matcher from {@linkcode asMatcher} tells `expect`. */
export interface MatcherResult {
  /** Whether the value passed, before any `.not` is applied. */
  pass: boolean;
  /** The text to show if that fails the test. */
  message(): string;
}

/** One use of a matcher. */
interface MatcherCall {
  readonly name: string;
  readonly values: readonly unknown[];
  readonly isNot: boolean;
}

/**
 * Turns `fn(have, ...args)` into a matcher for the `expect.extend` of Jest, Vitest, Bun, Playwright
 * and `@std/expect`. `fn` fails by returning a notice or by throwing an assertion's failure. A misuse
 * or any other error is thrown on, so it fails under `.not` too.
 *
 * `fn` may be async, except where nothing would wait for it: in `@std/expect`, and outside Bun as
 * an asymmetric matcher. That is a misuse, and so is returning `false` or `{ pass }`.
 *
 * @example
 * ```ts
 * import { asMatcher, check, must } from "@wanthave/testing";
 *
 * // What a test's setup gives to `expect.extend`.
 * const matchers = {
 *   toBeNear: asMatcher((have: Date, want: Date) => check.within(want, "1s", have)),
 * };
 *
 * must.true(matchers.toBeNear(new Date(500), new Date(0)).pass);
 * must.false(matchers.toBeNear(new Date(5000), new Date(0)).pass);
 * ```
 */
export function asMatcher<Args extends Paired[], Value>(
  fn: (have: Paired, ...args: Args) => Value,
): (have: unknown, ...args: Args) => MatcherReturn<Value> {
  const check = asFunction(fn);
  const wrong = refuseFunction(check, undefined);
  if (wrong) throw new TypeError(`asMatcher: ${wrong.message}`);
  return function matcher(this: Context | undefined, ...given: unknown[]) {
    const [context, ...values] = withContext(this, given);
    const call = { name: check.name, values, isNot: context?.isNot === true };
    const run = (): unknown => check(...values as [unknown, ...Args]);
    let returned: unknown;
    try {
      returned = call.isNot ? discardingFailures(run) : run();
    } catch (thrown) {
      return fromThrown(thrown);
    }
    if (!isThenable(returned)) return fromReturned(returned, call);
    // By the time that it settles, the caller is no longer on the stack.
    const trace = captureTrace();
    return mustBeAwaited(
      Promise.resolve(returned).then((value) => fromReturned(value, call, trace), fromThrown),
    );
  } as never;
}

/**
 * A matcher is async if its function is.
 * @internal
 */
export type MatcherReturn<Value> = 0 extends 1 & Value ? MatcherResult
  : [Value] extends [never] ? MatcherResult
  : Value extends PromiseLike<unknown> ? Promise<MatcherResult>
  : MatcherResult;

interface Context {
  readonly isNot?: boolean;
  readonly value?: unknown;
}

/** The context and then the values. `@std/expect` passes no `this`, and `have` inside its context. */
function withContext(
  self: Context | undefined,
  given: unknown[],
): [Context | undefined, ...unknown[]] {
  const [first, ...args] = given as [Context, ...unknown[]];
  const isStd = self === undefined && kindOf(first) === "object" &&
    ["value", "isNot", "equal"].every((key) => key in first);
  return isStd ? [first, first.value, ...args] : [self, ...given];
}

function fromReturned(returned: unknown, call: MatcherCall, trace?: Trace): MatcherResult {
  const found = unreportedIn(returned) ?? refuseAnswer(returned);
  const notice = call.isNot ? found : afterUpdates(found);
  if (notice === undefined) return { pass: true, message: () => unexpectedPass(call) };
  if (isInconclusive(notice)) throw assertionError(notice, trace ?? captureTrace());
  return fromThrown(notice);
}

function fromThrown(thrown: unknown): MatcherResult {
  if (!isVerdict(thrown)) throw thrown;
  const notice = noticeIn(thrown);
  const message = (): string => notice ? reportNotice(notice) : reportForeign(thrown);
  return { pass: false, message };
}

/** A predicate or another matcher would otherwise pass whatever it answered. */
function refuseAnswer(returned: unknown): Result {
  const isMatcherResult = kindOf(returned) === "object" &&
    Object.hasOwn(returned as object, "pass") && Object.hasOwn(returned as object, "message");
  if (returned !== false && !isMatcherResult) return;
  const cause = "the function of asMatcher must fail by returning a notice or by throwing";
  return refuse(cause, returned, undefined);
}

function unexpectedPass({ name, values: [have, ...args] }: MatcherCall): string {
  const notice = failure("expected the check to fail, because of .not");
  if (name) notice.append("check", name);
  if (args.length > 0) notice.append("arguments", args.map((arg) => show(arg)).join(", "));
  return notice.have(show(have)).message;
}

/** A caller that reads `pass` from the promise would find none, and under `.not` that passes. */
function mustBeAwaited(result: Promise<MatcherResult>): Promise<MatcherResult> {
  return Object.defineProperty(result, "pass", {
    get(): never {
      result.catch(() => {}); // A later rejection would only bury the misuse.
      throw new TypeError(
        "misuse: this matcher is async, and its caller does not wait for it; @std/expect never " +
          "does, nor does an asymmetric matcher of Jest, Vitest or Playwright",
      );
    },
  });
}
