// The matchers of other libraries, such as `expect.any(String)` and `sinon.match.string`.

import { askBunMatcher, bunMatcherContent, isBunMatcherClass } from "./host/values/bun_matchers.ts";
import { mayBeProxy } from "./host/runtime.ts";
import { className, PLACEHOLDER_TAG } from "./kind.ts";
import { ownClassName, ownValue } from "./reflect.ts";

/** Whose protocol a matcher follows. Vitest and jest-mock-extended have Jest's. */
export type Dialect = "jest" | "std" | "bun" | "sinon";

interface Matcher {
  inverse: boolean;
  message: string;
  sample: unknown;
  value: unknown;
  asymmetricMatch(have: unknown): unknown;
  equals(have: unknown): unknown;
  test(have: unknown): unknown;
}

type Family = Exclude<Dialect, "jest"> | "where" | "other";

const families = new WeakMap<object, Family>();

/** The protocol of `value`, if it is a matcher. It never throws. */
export function dialectOf(value: unknown): Dialect | undefined {
  if (typeof value !== "object" || value === null) return;
  try {
    const proto = Object.getPrototypeOf(value);
    if (proto === Array.prototype) return;
    let family = proto === Object.prototype || proto === null ? "other" : families.get(proto);
    if (family === undefined) families.set(proto, family = familyOf(proto));
    switch (family) {
      case "bun":
        return "bun";
      case "std":
        return Object.hasOwn(value, "inverse") ? "std" : undefined;
      case "sinon":
        return Object.hasOwn(value, "test") && "message" in value ? "sinon" : undefined;
      case "other":
        // A mock object grows any method that it is asked for, this one too.
        return "asymmetricMatch" in value && typeof value.asymmetricMatch === "function" &&
            !(MOCK_KEY in value)
          ? "jest"
          : undefined;
    }
  } catch {
    return; // A revoked Proxy.
  }
}

function familyOf(proto: object): Family {
  // A `where` follows Jest's protocol too, but is compared by its own rule, which gives a reason.
  if (ownValue(proto, Symbol.toStringTag) === PLACEHOLDER_TAG) return "where";
  if (isBunMatcherClass(proto)) return "bun";
  if ("asymmetricMatch" in proto) return "other";
  if (Object.getOwnPropertyNames(proto).sort().join() === "and,or,toString") return "sinon";
  const base = Object.getPrototypeOf(proto);
  return base && ownClassName(base) === "AsymmetricMatcher" && "equals" in proto ? "std" : "other";
}

/** Whether `value` is a matcher of another library. */
export function isMatcher(value: unknown): value is object {
  return dialectOf(value) !== undefined;
}

/** What a matcher answers about `have`. */
export function askMatcher(value: object, have: unknown): unknown {
  const matcher = value as Matcher, dialect = dialectOf(value);
  if (dialect === "bun") return askBunMatcher(matcher, have);
  if (dialect === "jest") return matcher.asymmetricMatch(have);
  // To Sinon, a test that returns nothing has said no.
  if (dialect === "sinon") return matcher.test(have) ?? false;
  try {
    return matcher.equals(have);
  } catch (error) {
    // Its `objectContaining` throws where there is no object to look in.
    if (have === null || have === undefined) return matcher.inverse;
    throw error;
  }
}

/** Makes of a test a matcher that the library at hand will ask. */
export type StandIn = (test: (have: unknown) => boolean) => object;

/**
 * For `objectContaining`, `arrayContaining` and `arrayOf`, a copy in which `change` has replaced each
 * value that is looked for. Any other matcher is returned as it is, and so are Bun's, which are sealed.
 */
export function withSample(
  matcher: object,
  change: (sample: unknown, standIn: StandIn) => unknown,
): object {
  const dialect = dialectOf(matcher), proto = Object.getPrototypeOf(matcher);
  const key = dialect === "std" ? "value" : "sample";
  if (!Object.hasOwn(matcher, key)) return matcher;
  const name = dialect === "std" ? className(matcher) : proto && `${matcher}`;
  if (!/^(Object|Array)(Not)?Containing$|^(Not)?ArrayOf$/.test(name)) return matcher;
  const standIn: StandIn = (test) =>
    dialect === "std"
      ? Object.create(Object.getPrototypeOf(proto), { equals: { value: test } })
      : { asymmetricMatch: test };
  const given = (matcher as Matcher)[key];
  // `objectContaining` looks for the properties of its sample, whatever kind of object that is.
  const isRecord = name.startsWith("Object") && typeof given === "object" && given !== null;
  const sample = change(isRecord ? { ...given } : given, standIn);
  return Object.assign(Object.create(proto), matcher, { [key]: sample });
}

// How the matchers of others read in the description of one that takes them for plain data.
const INSIDE_SINON =
  /([:,] |[([,])(where[.(]|\[object Expect|(Any(thing)?|\w+(Containing|Matching|CloseTo))[,)\]])/;
const INSIDE_BUN = /\btest: \[Function[^\]]*\],\s*message: |\[uncalled where\./;

/** Whether a matcher holds one that it cannot ask. Sinon's and Bun's show that only in their text. */
export function holdsForeignMatcher(matcher: object): boolean {
  const dialect = dialectOf(matcher);
  return dialect === "sinon"
    ? INSIDE_SINON.test((matcher as Matcher).message)
    : dialect === "bun" && INSIDE_BUN.test(bunMatcherContent(matcher));
}

/** Whether the text of one of Sinon's matchers leaves out a record, which may hold anything. */
export function holdsUnseenRecord(matcher: object): boolean {
  return dialectOf(matcher) === "sinon" &&
    /(?<!\bsame\()\[object Object\]/.test((matcher as Matcher).message);
}

/** The key by which jest-mock-extended and its ports mark what their `mock()` returns. */
export const MOCK_KEY = "_isMockObject";

/** Whether `value` is such a mock, and not a copy of its properties. It never throws. */
export function isMockObject(value: unknown): boolean {
  try {
    return typeof value === "object" && value !== null && MOCK_KEY in value && mayBeProxy(value);
  } catch {
    return false; // A revoked Proxy.
  }
}
