// Some checks compare a part of their value, and take trails that start at the part or at the whole.
// This file rewrites them to start where the comparison does. `compare/patterns.ts` matches them.

import { quote } from "../../internal/escape.ts";
import { Pair } from "../compare/pair.ts";
import { ANY, formatSteps, ONE, stepsAfter } from "../compare/patterns.ts";
import { isIterable, isObject } from "../core/arguments.ts";
import { type Options, settings } from "../core/options.ts";

/** The options for comparing `want` with one item of a list, in which `[*].id` means `id`. */
export function forItems(want: unknown, options: Options | undefined): Options | undefined {
  return rewrite(options, (pattern, [first, ...rest], trail) => {
    if (first !== ONE || rest.length === 0 || !isObject(want)) return [pattern];
    const fromList = formatSteps(rest, Pair.root(want, want, trail, []).trail);
    // The star may also stand for a step inside the item. In brackets, it is the list's index.
    if (pattern.startsWith(`${trail}[*]`) && !Array.isArray(want)) {
      return hasKey(want, rest[0]!) ? [fromList] : [pattern, fromList];
    }
    return Object.values(want).some(isObject) ? [pattern] : [pattern, fromList];
  });
}

/**
 * The options for comparing `want` as the part `name` of a whole, in which `id` means `name.id`. A
 * trail starts at the whole only if it spells out the name, for which `*` does not stand.
 */
export function forPart(name: string, want: unknown, options: Options): Options | undefined {
  const step = quote(name);
  return rewrite(options, (pattern, steps, trail) => {
    const fromPart = formatSteps([step, ...steps], trail);
    if (steps.find((each) => each !== ANY) !== step) return [fromPart];
    if (!hasKey(want, step)) return [pattern];
    // The part has a key of its own name. The name alone must not skip the whole comparison.
    return steps.length === 1 ? [fromPart] : [pattern, fromPart];
  });
}

function hasKey(value: unknown, step: string): boolean {
  return isObject(value) && Object.keys(value).some((key) => quote(key) === step);
}

/**
 * Replaces each pattern that starts with the option `trail` by what `replace` makes of it, given
 * its remaining steps. A malformed option stays as it is, for the comparison to refuse.
 */
function rewrite(
  options: Options | undefined,
  replace: (pattern: string, steps: string[], trail: string) => string[],
): Options | undefined {
  const { skipTrails, trailCheckers, trail = "" } = settings(options);
  const patternsFor = (pattern: string): string[] => {
    const steps = typeof pattern === "string" ? stepsAfter(trail, pattern) : undefined;
    return steps?.length ? replace(pattern, steps, trail) : [pattern];
  };
  let result = options;
  if (Array.isArray(skipTrails)) {
    result = { ...result, skipTrails: skipTrails.flatMap(patternsFor) };
  }
  if (typeof trailCheckers !== "object" || trailCheckers === null) return result;
  const entries = isIterable(trailCheckers) ? [...trailCheckers] : Object.entries(trailCheckers);
  const all = entries.flatMap((entry): unknown[] =>
    Array.isArray(entry) ? patternsFor(entry[0]).map((pattern) => entry.with(0, pattern)) : [entry]
  );
  return { ...result, trailCheckers: all as Options["trailCheckers"] };
}
