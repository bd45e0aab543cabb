// Writes an asymmetric matcher much as its own library does: `Any<String>`, `StringMatching /a/`.

import { escapeInvisible } from "../internal/escape.ts";
import { bunMatcherText } from "../internal/host/values/bun_matchers.ts";
import { className } from "../internal/kind.ts";
import type { Dialect } from "../internal/matchers.ts";
import type { Printer } from "./printer.ts";

interface Matcher {
  sample?: unknown;
  value?: unknown;
  inverse?: boolean;
  toAsymmetricMatcher?(): unknown;
}

/** Writes a matcher of the given dialect. */
export function writeMatcher(matcher: Matcher, dialect: Dialect, out: Printer): string {
  const say = (text: unknown): string =>
    out.omit(escapeInvisible(String(text)), "a matcher stands for many values");
  if (dialect === "bun") return say(bunMatcherText(matcher));
  if (dialect === "sinon") return say(`sinon ${matcher}`);
  if (dialect === "jest") {
    if (matcher.toAsymmetricMatcher) return say(matcher.toAsymmetricMatcher());
    if (!("sample" in matcher)) return say(className(matcher));
    return say(`${matcher} `) + out.write(matcher.sample);
  }
  const { value, inverse } = matcher, name = className(matcher);
  if (typeof value === "function") return say(`${name}<${value.name}>`);
  if (value === undefined) return say(name);
  return say(`${inverse ? name.replace(/(?<=.)(?=[A-Z])/, "Not") : name} `) + out.write(value);
}
