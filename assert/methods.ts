// Derives the methods of `assert(t)` and `verify(t)` from the checks.

import type { Result } from "../check/core/options.ts";
import { isThenable } from "../internal/kind.ts";
import type { Site } from "../tester/report/site.ts";
import { isStopOf } from "../tester/run/any_t.ts";
import { trackAsync } from "../tester/run/async_assertions.ts";
import type { T } from "../tester/t.ts";
import { type Offer, offers } from "./offers.ts";

/** Reports the result of the assertion `name` to `t`, and gives what the assertion returns. */
export type Conclude = (
  t: T,
  name: string,
  result: Result,
  site?: Site,
  value?: unknown,
) => unknown;

/** Makes a class whose instances offer every check on one `T`. */
export function deriveMethods<Methods>(conclude: Conclude): new (t: T) => Methods {
  class Bound {
    readonly #t: T;

    constructor(t: T) {
      this.#t = t;
    }

    static offer({ name, check, read }: Offer): void {
      const finish = (t: T, outcome: unknown, site?: Site): unknown => {
        const { result, value, thrown } = read(outcome);
        // A `fatal` or `skip` inside the function under test is not the exception that was expected.
        if (thrown && isStopOf(t, thrown.value)) throw thrown.value;
        return conclude(t, name, result, site, value);
      };
      // A getter makes one closure for the one method that is used, and that can be destructured.
      Object.defineProperty(Bound.prototype, name, {
        get(this: Bound) {
          const t = this.#t;
          return (...args: unknown[]) => {
            const outcome = check(...args);
            if (outcome === undefined) return conclude(t, name, undefined);
            if (!isThenable(outcome)) return finish(t, outcome);
            return trackAsync(t, name, outcome, (settled, site) => finish(t, settled, site));
          };
        },
      });
    }
  }

  offers().forEach(Bound.offer);
  return Bound as unknown as new (t: T) => Methods;
}
