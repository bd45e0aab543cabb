import type { Found } from "../check/core/found.ts";
import { lazily } from "../check/derived/lazily.ts";
import { captureTrace, type Trace } from "../internal/host/stack/stack.ts";
import { isThenable } from "../internal/kind.ts";
import { afterUpdates } from "../notice/pending_update.ts";
import { assertionError } from "../tester/report/thrown_error.ts";
import { markReported } from "../tester/run/returned.ts";
import { checkTruthy } from "./condition.ts";
import { type Offer, offers } from "./offers.ts";
import type { Assertions } from "./signatures.ts";

/**
 * Offers every check as an assertion that needs no `T`, and throws an `AssertionError` when it
 * fails. Each returns what its namesake on `assert(t)` returns. An async one must be awaited.
 *
 * `must(condition)` throws unless the condition is truthy, and narrows types by it. The message
 * comes from the call's source. A `format` and its arguments add a comment.
 *
 * @example
 * ```ts
 * import { must } from "@wanthave/testing";
 *
 * Deno.test("finds Ann", async () => {
 *   const user = must.notNil([{ name: "Ann" }].at(0));
 *   must.equal("Ann", user.name);
 *   await must.rejects(SyntaxError, new Response("{").json());
 *
 *   const parsed: unknown = JSON.parse("[1, 2]");
 *   must(Array.isArray(parsed), "got %v", parsed);
 *   must(parsed.length >= 2);
 * });
 * ```
 */
export const must:
  & ((condition: unknown, format?: string, ...args: unknown[]) => asserts condition)
  & Assertions = /* @__PURE__ */ lazily(mustHold, deriveAssertions);

function mustHold(...args: unknown[]): void {
  valueOf({ result: checkTruthy(args), value: undefined });
}

function deriveAssertions(): object {
  return Object.fromEntries(offers().map((offer) => [offer.name, derive(offer)]));
}

function derive({ check, read }: Offer): (...args: unknown[]) => unknown {
  return (...args) => {
    const outcome = check(...args);
    if (!isThenable(outcome)) return valueOf(read(outcome));
    // By the time that it settles, the caller is no longer on the stack.
    const trace = captureTrace();
    return Promise.resolve(outcome).then((settled) => valueOf(read(settled), trace));
  };
}

function valueOf({ result, value }: Found, trace?: Trace): unknown {
  result &&= afterUpdates(result);
  if (result !== undefined) throw assertionError(result, trace ?? captureTrace());
  markReported(value);
  return value;
}
