// A trail is the way from a root value to a place in it, as JavaScript would write it:
// `items[2].price`, `headers["content-type"]`. The root itself is the empty trail.

import { escapeInvisible, quote } from "./escape.ts";
import type { Exposed } from "./exposure.ts";

/** A property, an index, a Map key, something a class exposes, or `undefined` to stay in place. */
export type Step = string | symbol | number | { readonly entry: unknown } | Exposed | undefined;

/** A key that can be written without quotes. */
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** Writes a symbol the way dumps and trails show it. */
export function symbolText(symbol: symbol): string {
  return escapeInvisible(symbol.toString());
}

/** Writes a key the way a dump shows it before a colon. */
export function keyLabel(key: string | symbol): string {
  if (typeof key === "symbol") return `[${symbolText(key)}]`;
  return IDENTIFIER.test(key) ? key : quote(key);
}

/** Extends a trail by a property. */
export function appendKey(trail: string, key: string | symbol): string {
  if (typeof key === "symbol") return trail + keyLabel(key);
  if (!IDENTIFIER.test(key)) return `${trail}[${quote(key)}]`;
  return trail === "" ? key : `${trail}.${key}`;
}

/** Extends a trail by an element. */
export function appendIndex(trail: string, index: number): string {
  return `${trail}[${index}]`;
}
