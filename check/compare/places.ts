// Walks the places of a single value, each as a pair of a value with itself.

import { childrenOf } from "../../internal/children.ts";
import { profileOf } from "../../internal/exposure.ts";
import { type Kind, kindOf } from "../../internal/kind.ts";
import type { Pair } from "./pair.ts";

/** How many objects that are made by being read are followed before the walk gives up. */
const MAX_FRESH = 100_000;

/**
 * Calls `enter` for each place under `root`, depth first, and goes into those for which it returns
 * true. An object is visited once for each state of the trail patterns, which ends cycles. Returns
 * false if it gave up because getters kept making new objects.
 */
export function visitPlaces(root: Pair, enter: (place: Pair, kind: Kind) => boolean): boolean {
  const seen = new Map<unknown, Set<unknown>>();
  const pending = [root];
  let fresh = 0;
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    const { want: value, cursor } = place, kind = kindOf(value);
    if (typeof value !== "object" || value === null || kind === "function") {
      enter(place, kind);
      continue;
    }
    const known = seen.get(cursor) ?? seen.set(cursor, new Set()).get(cursor)!;
    if (known.has(value)) continue;
    known.add(value);
    // The getters of a DOM node lead to its whole document.
    if (!enter(place, kind) || kind === "revoked" || profileOf(value, kind)?.isNode) continue;
    const children = childrenOf(value).map(({ role, step, read }) => {
      const held = read(), child = place.child(step, held, held);
      const isCall = role === "method" || role === "items";
      if (typeof held === "object" && (isCall || read() !== held)) child.fresh++;
      return child;
    });
    for (const child of children.reverse()) {
      if (child.fresh > place.fresh && ++fresh > MAX_FRESH && child.fresh > 1) return false;
      pending.push(child);
    }
  }
  return true;
}
