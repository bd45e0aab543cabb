// The asymmetric matchers of Jest, Vitest, Bun and `@std/expect`, such as `expect.any(String)`.

import { askBunMatcher, isBunMatcherClass } from "./host/values/bun_matchers.ts";
import { PLACEHOLDER_TAG } from "./kind.ts";

/** Whose protocol a matcher follows. Vitest has Jest's. */
export type Dialect = "jest" | "std" | "bun";

const JEST = Symbol.for("jest.asymmetricMatcher");

const dialects = new WeakMap<object, Dialect | null>();

/** The protocol of `value`, if it is a matcher. It never throws. */
export function dialectOf(value: unknown): Dialect | undefined {
  if (typeof value !== "object" || value === null) return;
  try {
    const proto = Object.getPrototypeOf(value);
    if (proto === Object.prototype || proto === Array.prototype || proto === null) return;
    let dialect = dialects.get(proto);
    if (dialect === undefined) dialects.set(proto, dialect = learn(proto));
    if (dialect === "jest" && Reflect.get(value, "$$typeof") !== JEST) return;
    if (dialect === "std" && !Object.hasOwn(value, "inverse")) return;
    return dialect ?? undefined;
  } catch {
    return; // A revoked Proxy.
  }
}

function learn(proto: object): Dialect | null {
  // A `where` follows Jest's protocol too, but is compared by its own rule, which gives a reason.
  const tag = Object.getOwnPropertyDescriptor(proto, Symbol.toStringTag)?.value;
  if (tag === PLACEHOLDER_TAG) return null;
  if (isBunMatcherClass(proto)) return "bun";
  if ("asymmetricMatch" in proto) return "jest";
  const base = Object.getPrototypeOf(proto);
  const type = base && Object.getOwnPropertyDescriptor(base, "constructor")?.value;
  return type?.name === "AsymmetricMatcher" && "equals" in proto ? "std" : null;
}

/** Whether `value` is an asymmetric matcher. */
export function isMatcher(value: unknown): value is object {
  return dialectOf(value) !== undefined;
}

interface Matcher {
  inverse: boolean;
  asymmetricMatch(have: unknown): unknown;
  equals(have: unknown): unknown;
}

/** What a matcher answers about `have`. */
export function askMatcher(value: object, have: unknown): unknown {
  const matcher = value as Matcher, dialect = dialectOf(value);
  if (dialect === "bun") return askBunMatcher(matcher, have);
  if (dialect === "jest") return matcher.asymmetricMatch(have);
  try {
    return matcher.equals(have);
  } catch (error) {
    // Its `objectContaining` throws where there is no object to look in.
    if (have === null || have === undefined) return matcher.inverse;
    throw error;
  }
}
