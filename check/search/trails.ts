// For the checks that compare a part of their value, and whose users may write a trail either from
// the part or from the whole.

import { Pair } from "../compare/pair.ts";
import { isIterable, isObject } from "../core/arguments.ts";
import { type Options, settings } from "../core/options.ts";

/** The options for comparing `want` with one item, which also honour `[*].id` as `id`. */
export function forItems(want: unknown, options: Options | undefined): Options | undefined {
  return respelled(options, (pattern, trail) => {
    const [, star, rest] = /^(\[\*\]|\.?\*)([.[].*)$/s.exec(below(trail, pattern) ?? "") ?? [];
    if (rest === undefined || !isObject(want)) return;
    // The star may also stand for a step inside the item. Where that is as likely, it does.
    const isUnclear = star !== "[*]" || Array.isArray(want);
    if (isUnclear && Object.values(want).some(isObject)) return;
    return Pair.root(want, want, trail, []).trail + rest;
  });
}

/** The options for comparing what lies under `key`, which also honour `id` as `key.id`. */
export function forPart(key: string, options: Options | undefined): Options | undefined {
  return respelled(options, (pattern, trail) => {
    const rest = below(trail, pattern);
    return rest && `${trail}.${key}${/^[.[]/.test(rest) ? "" : "."}${rest}`;
  });
}

function below(trail: string, pattern: string): string | undefined {
  return pattern.startsWith(trail) ? pattern.slice(trail.length) : undefined;
}

/** Adds another spelling of each pattern. What is malformed stays, for the comparison to refuse. */
function respelled(
  options: Options | undefined,
  respell: (pattern: string, trail: string) => string | undefined,
): Options | undefined {
  const { skipTrails, trailCheckers, trail = "" } = settings(options);
  const spellings = (pattern: string): string[] => {
    const other = typeof pattern === "string" && respell(pattern, trail);
    return other ? [pattern, other] : [pattern];
  };
  let result = options;
  if (Array.isArray(skipTrails)) result = { ...result, skipTrails: skipTrails.flatMap(spellings) };
  if (typeof trailCheckers !== "object" || trailCheckers === null) return result;
  const entries = isIterable(trailCheckers) ? [...trailCheckers] : Object.entries(trailCheckers);
  const all = entries.flatMap((entry): unknown[] =>
    Array.isArray(entry) ? spellings(entry[0]).map((pattern) => entry.with(0, pattern)) : [entry]
  );
  return { ...result, trailCheckers: all as Options["trailCheckers"] };
}
