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
  // `expect(have).toEqual(matcher)` would count towards the user's `expect.assertions`.
  return customMatcher(matcher).asymmetricMatch(have);
}

/** A custom matcher of Bun's that asks `judge`, which is one of its matchers or a function. */
function customMatcher(judge: object): { asymmetricMatch(have: unknown): boolean } {
  const { expect } = builtin("bun:test");
  if (expect.wanthaveAsks === undefined) {
    expect.extend({
      wanthaveAsks(this: Context, have: unknown, judge: object) {
        return { pass: typeof judge === "function" ? judge(have) : this.equals(have, judge) };
      },
    });
  }
  return expect.wanthaveAsks!(judge);
}

/** All that Bun can print of one of its matchers, together with what an `arrayContaining` holds. */
export function bunMatcherContent(value: unknown): string {
  const items: unknown[] = [];
  // Bun prints nothing of those items, but compares each with a matcher in the array it is given.
  if (Object.prototype.toString.call(value) === "[object ExpectArrayContaining]") {
    askBunMatcher(value as object, [customMatcher((item: unknown) => items.push(item) > 0)]);
  }
  return [host.Bun!.inspect(value, { depth: Infinity }), ...items.map(bunMatcherContent)].join();
}

/** What Bun calls one of its matchers, on one line. */
export function bunMatcherText(matcher: object): string {
  return host.Bun!.inspect(matcher).replace(/^Expect(\w+) \{\}$/, "$1")
    .replace(/,?\n\s*(?=[}\]])|(?<=[{[])\n\s*/g, "").replace(/\n\s*/g, " ");
}
