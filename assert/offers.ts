// The assertions that `assert(t)`, `verify(t)` and `must` all offer.

import * as checks from "../check/checks.ts";
import { asResult, misuse } from "../check/core/failure.ts";
import type { Found } from "../check/core/found.ts";
import type { Result } from "../check/core/options.ts";
import { finders } from "./finders.ts";

/** One assertion. */
export interface Offer {
  readonly name: string;
  /** Takes the user's arguments. It gives an outcome, or a promise of one. */
  readonly check: (...args: unknown[]) => unknown;
  /** Makes sense of an outcome. */
  readonly read: (outcome: unknown) => Found;
}

const PASSED: Found = { result: undefined, value: undefined };

/** An assertion for each check, and `passes`. */
export function offers(): Offer[] {
  const derived = Object.entries({ ...checks, ...finders }).map(([name, check]) => ({
    name,
    check: check as Offer["check"],
    read: (Object.hasOwn(finders, name) ? (found: Found) => found : valueless) as Offer["read"],
  }));
  const read = (given: unknown): Found => valueless(asResult(given));
  return [...derived, { name: "passes", check: onlyResult, read }];
}

function valueless(result: Result): Found {
  return result === undefined ? PASSED : { result, value: undefined };
}

function onlyResult(...results: unknown[]): unknown {
  if (results.length === 1) return results[0];
  return misuse("passes takes one result; Notice.join makes one of several");
}
