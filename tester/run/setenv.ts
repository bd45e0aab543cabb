// The environment belongs to the whole process, so only one test at a time may change a variable.

import { dump } from "../../dump/mod.ts";
import { replaceEnv } from "../../internal/host/env.ts";
import { missingFlag } from "../../internal/host/permission.ts";
import { foldCase } from "../../internal/host/runtime.ts";
import {
  type Claim,
  claim,
  claimsOn,
  overlapMessage,
  overlappingTests,
  publishClaim,
  publishedHolder,
} from "./claims.ts";
import type { TestInternals } from "./internals.ts";

/** Sets a variable for `test`. Returns a function that restores it, or why it cannot be set. */
export function claimVariable(
  test: TestInternals,
  key: string,
  value: string,
): (() => void) | string {
  return refuseName("setenv", key) ?? refuseValue("setenv", key, value) ??
    refuseVariable("setenv", "set", key, overlappingHolder(key, test)) ??
    holdVariable(test, key, replaceEnv(key, value));
}

/** The error message for `caller`, if `key` is not a valid variable name. */
export function refuseName(caller: string, key: string): string | undefined {
  if (typeof key === "string" && /^[^=\0]+$/.test(key)) return;
  return `${caller} needs a name that is not empty and has no "=" or NUL, not ${dump(key)}`;
}

/** The error message for `caller`, if `value` is not a valid value of a variable. */
export function refuseValue(caller: string, key: string, value: string): string | undefined {
  if (typeof value === "string" && !value.includes("\0")) return;
  return `${caller} needs a string without NUL as the value of ${key}, not ${dump(value)}`;
}

/** The error message for `caller`, if a permission is missing or the test `holder` has `key`. */
export function refuseVariable(
  caller: string,
  verb: string,
  key: string,
  holder: string | undefined,
): string | undefined {
  if (missingFlag({ name: "env", variable: key })) {
    return `${caller} needs permission to ${verb} ${key}: run with --allow-env`;
  }
  if (holder === undefined) return;
  return `${caller} cannot ${verb} ${key}: ${
    overlapMessage(holder, "set it", "set the same variable")
  }`;
}

/** The claims on a variable, including other spellings of its name on Windows. */
export function claimsOnVariable(key: string): Claim[] {
  return claimsOn("env", foldCase(key));
}

/** The name of a test that holds the variable and runs concurrently with `test`. */
export function overlappingHolder(key: string, test: TestInternals): string | undefined {
  return overlappingTests(claimsOnVariable(key), test).at(-1)?.name() ?? holderInOtherThread(key);
}

/** The name of a test in another thread that holds the variable. */
export function holderInOtherThread(key: string): string | undefined {
  return claimsOnVariable(key).length > 0 ? undefined : publishedHolder("SETENV", foldCase(key));
}

/** Claims a variable that `test` has changed, and returns the function that releases it. */
export function holdVariable(test: TestInternals, key: string, restore: () => void): () => void {
  const unpublish = publishClaim("SETENV", foldCase(key), test);
  return claim(claimsOnVariable(key), test, () => {
    restore();
    unpublish?.();
  });
}
