// How a spy compares arguments. Values that may have hidden state are compared by identity.

import type { Pair } from "../../check/compare/pair.ts";
import { compareThrough } from "../../check/compare/verdict.ts";
import { dump } from "../../dump/mod.ts";
import { className, kindOf } from "../../internal/kind.ts";

/** Matches any one value. */
export const ANY: symbol = Symbol("Spy.ANY");

/** Whether `have` is the argument that `want` describes. */
export function sameArgument(want: unknown, have: unknown): boolean {
  return compareThrough({ judge, content }, want, have);
}

function judge(pair: Pair): boolean | undefined {
  const { want, have } = pair as Pair<Error>;
  if (pair.want === ANY || Object.is(want, have)) return true;
  const kind = kindOf(want);
  if (kind !== kindOf(have) || closesCycle(pair)) return false;
  switch (kind) {
    case "array":
    case "object":
      return;
    case "map":
    case "set":
    case "typedArray":
      return className(want) === className(have) ? undefined : false;
    case "error":
      return want.name === have.name && want.message === have.message;
    case "date":
    case "regexp":
    case "url":
      return dump(want, { maxLength: Infinity }) === dump(have, { maxLength: Infinity });
    default:
      return false;
  }
}

function closesCycle({ want, parent }: Pair): boolean {
  for (let above = parent; above; above = above.parent) if (above.want === want) return true;
  return false;
}

/** All own properties in any order, or a collection's members in order. */
function content(value: object): unknown {
  const kind = kindOf(value);
  if (kind !== "array" && kind !== "object") return [...value as Iterable<unknown>];
  return new Map(Reflect.ownKeys(value).map((key) => [key, Reflect.get(value, key)]));
}
