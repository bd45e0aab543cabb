// The checks that find something, for the assertions that return it. Each takes the arguments of
// its namesake, so that the user's function runs once.

import type { AnyClass } from "../dump/options.ts";
import { findErrorAs } from "../check/errors.ts";
import { findKey } from "../check/keys.ts";
import type { Found } from "../check/core/found.ts";
import type { Options } from "../check/core/options.ts";
import { findNoThrow, findRejects, findResolves, findThrows } from "../check/throwing.ts";
import { type, type TypeNames } from "../check/types.ts";
import { notNil } from "../check/values.ts";

/** The finder behind each assertion that returns a value. */
export const finders = {
  notNil: (have: unknown, options?: Options): Found => ({
    result: notNil(have, options),
    value: have,
  }),
  type: (want: AnyClass | keyof TypeNames, have: unknown, options?: Options): Found => ({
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
