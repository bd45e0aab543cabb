// Bun's asymmetric matchers are native objects, with no property or method that identifies them.

import { builtin, host } from "../runtime.ts";

interface Context {
  equals(have: unknown, want: unknown): boolean;
}

/** Whether `proto` is the prototype of one of Bun's matchers. */
export function isBunMatcherClass(proto: object): boolean {
  const tag = Object.getOwnPropertyDescriptor(proto, Symbol.toStringTag)?.value;
  return "Bun" in globalThis && typeof tag === "string" && !Object.hasOwn(proto, "constructor") &&
    /^Expect(Any|Anything|CloseTo|\w+(Containing|Matching|AsymmetricMatcher))$/.test(tag);
}

/** Whether one of Bun's matchers accepts `have`. */
export function askBunMatcher(matcher: object, have: unknown): boolean {
  const { expect } = builtin("bun:test");
  // `expect(have).toEqual(matcher)` would count towards the user's `expect.assertions`.
  if (expect.wanthaveAsks === undefined) {
    expect.extend({
      wanthaveAsks(this: Context, have: unknown, matcher: object) {
        return { pass: this.equals(have, matcher) };
      },
    });
  }
  return expect.wanthaveAsks!(matcher).asymmetricMatch(have);
}

/** What Bun calls one of its matchers, on one line. */
export function bunMatcherText(matcher: object): string {
  return host.Bun!.inspect(matcher).replace(/^Expect(\w+) \{\}$/, "$1")
    .replace(/,?\n\s*(?=[}\]])|(?<=[{[])\n\s*/g, "").replace(/\n\s*/g, " ");
}
