// Matches the arguments of a spy's calls. What may have hidden state matches by identity only.

import { dump } from "../../dump/mod.ts";
import { className, kindOf } from "../../internal/kind.ts";

/** Matches any one value. */
export const ANY: symbol = Symbol("Spy.ANY");

/** Whether `have` is the argument that `want` describes. */
export function sameArgument(want: unknown, have: unknown, open: unknown[] = []): boolean {
  if (want === ANY || Object.is(want, have)) return true;
  const kind = kindOf(want);
  // A cycle in `want` would never end, so it too is left to identity.
  if (kind !== kindOf(have) || open.includes(want)) return false;
  const same = (a: unknown, b: unknown) => sameArgument(a, b, [...open, want]);
  const [a, b] = [want, have] as [Record<PropertyKey, unknown>, Record<PropertyKey, unknown>];
  switch (kind) {
    case "array":
    case "object": {
      const keys = Reflect.ownKeys(a);
      return keys.length === Reflect.ownKeys(b).length &&
        keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]));
    }
    case "map":
    case "set":
    case "typedArray":
      return className(a) === className(b) &&
        same([...want as Iterable<unknown>], [...have as Iterable<unknown>]);
    case "error":
      return a.name === b.name && a.message === b.message;
    case "date":
    case "regexp":
    case "url":
      return dump(want, { maxLength: Infinity }) === dump(have, { maxLength: Infinity });
    default:
      return false;
  }
}
