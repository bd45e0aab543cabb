// Derives the methods of `assert(t)` and `verify(t)` from the checks.

import * as checks from "../check/checks.ts";
import { asResult, misuse } from "../check/core/failure.ts";
import { finders } from "./finders.ts";
import type { Found } from "../check/core/found.ts";
import type { Result } from "../check/core/options.ts";
import { isThenable } from "../internal/kind.ts";
import { isStopOf } from "../tester/run/any_t.ts";
import { trackAsync } from "../tester/run/async_assertions.ts";
import type { T } from "../tester/t.ts";

/** Reports the result of the assertion `name` to `t`, and gives what the assertion returns. */
export type Conclude = (t: T, name: string, result: Result, value?: unknown) => unknown;

type Check = (...args: unknown[]) => unknown;

/** Makes a class whose instances offer every check on one `T`. */
export function deriveMethods<Methods>(conclude: Conclude): new (t: T) => Methods {
  class Bound {
    readonly #t: T;

    constructor(t: T) {
      this.#t = t;
    }

    static offer(name: string, check: Check, finish: (t: T, outcome: unknown) => unknown): void {
      // A getter makes one closure for the one method that is used, and that can be destructured.
      Object.defineProperty(Bound.prototype, name, {
        get(this: Bound) {
          const t = this.#t;
          return (...args: unknown[]) => {
            const outcome = check(...args);
            if (!isThenable(outcome)) return finish(t, outcome);
            return trackAsync(t, name, outcome, (settled) => finish(t, settled));
          };
        },
      });
    }
  }

  for (const [name, check] of Object.entries(checks)) {
    if (Object.hasOwn(finders, name)) continue;
    Bound.offer(name, check as Check, (t, result) => conclude(t, name, result as Result));
  }
  for (const [name, find] of Object.entries(finders)) {
    Bound.offer(name, find as Check, (t, found) => {
      const { result, value, thrown } = found as Found;
      // A `fatal` or `skip` inside the function under test is not the exception that was expected.
      if (isStopOf(t, thrown?.value)) throw thrown!.value;
      return conclude(t, name, result, value);
    });
  }
  Bound.offer("passes", onlyResult, (t, given) => conclude(t, "passes", asResult(given)));
  return Bound as unknown as new (t: T) => Methods;
}

function onlyResult(...results: unknown[]): unknown {
  if (results.length === 1) return results[0];
  return misuse("passes takes one result; Notice.join makes one of several");
}
