// Whether a runner's own diff, which knows none of our rules, would show the same differences.

import { childrenOf } from "../../internal/children.ts";
import { hasHiddenState, profileOf, Thrown } from "../../internal/exposure.ts";
import { nearest } from "../../internal/by_type.ts";
import { propertyKeys, unlistedErrorKeys } from "../../internal/keys.ts";
import { kindOf } from "../../internal/kind.ts";
import { effectsOf } from "../core/option_table.ts";
import { isBlank, type Options, registeredCheckers } from "../core/options.ts";
import { isPlaceholder } from "./placeholder.ts";

/** A value with more objects than this is of no use side by side. */
const MAX_OBJECTS = 2000;

/** Whether `want` has no placeholder or hidden state, and no option changes how it is compared. */
export function isLiteral(want: unknown, options: Options): boolean {
  if (!isBlank(options) && effectsOf(options).length > 0) return false;
  const seen = new Set([want]);
  try {
    for (const value of seen) {
      if (isPlaceholder(value) || nearest(registeredCheckers, value)) return false;
      const children = typeof value === "object" && value !== null ? visibleValues(value) : [];
      if (children === undefined) return false;
      for (const child of children) {
        if (typeof child === "object" || typeof child === "function") seen.add(child);
        if (seen.size > MAX_OBJECTS) return false;
      }
    }
  } catch {
    return false; // The runner could not read it either.
  }
  return true;
}

/** What an object holds, or `undefined` if some of that is not in plain sight. */
function visibleValues(value: object): unknown[] | undefined {
  const kind = kindOf(value);
  if (kind === "object" || kind === "array") {
    const values = Object.values(value);
    for (const key of Object.getOwnPropertySymbols(value)) values.push(Reflect.get(value, key));
    return values;
  }
  // A plain date is common, and holds nothing but its time.
  const isDate = kind === "date" && Object.getPrototypeOf(value) === Date.prototype;
  if (isDate && Reflect.ownKeys(value).length === 0) return [];
  const keys = propertyKeys(value, kind), profile = profileOf(value, kind);
  if (profile && (profile.collects || hasHiddenState(profile, kind, keys.length))) return;
  if (kind === "weak" || (kind === "error" && unlistedErrorKeys(value).length > 0)) return;
  const values = childrenOf(value).map(({ read }) => read());
  return values.some(Thrown.is) ? undefined : values;
}
