// The checks that find something, for the assertions that return it. Each takes the arguments of
// its namesake, so that the user's function runs once.

import type { Class } from "../../dump/options.ts";
import { findErrorAs } from "../errors.ts";
import { findKey } from "../keys.ts";
import type { Options, Result } from "./options.ts";
import { findNoThrow, findRejects, findResolves, findThrows } from "../throwing.ts";
import { type, type TypeNames } from "../types.ts";
import { notNil } from "../values.ts";

/** A check's result, and what the check found on its way there. */
export interface Found {
  readonly result: Result;
  /** Meaningful only if there is no result. */
  readonly value: unknown;
  /** What the user's code threw or rejected with, pass or fail. It may be a test's stop signal. */
  readonly thrown?: { readonly value: unknown } | undefined;
}

/** The finder behind each assertion that returns a value. */
export const finders = {
  notNil: (have: unknown, options?: Options): Found => ({
    result: notNil(have, options),
    value: have,
  }),
  type: (want: Class | keyof TypeNames, have: unknown, options?: Options): Found => ({
    result: type(want, have, options),
    value: have,
  }),
  errorAs: findErrorAs,
  hasKey: findKey,
  throws: findThrows,
  noThrow: findNoThrow,
  rejects: findRejects,
  resolves: findResolves,
};
