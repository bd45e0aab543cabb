// Lists the places of a sample, each under the trail that `equal` would give it.

import { type Action, Pair } from "../../check/compare/pair.ts";
import type { Pattern } from "../../check/compare/patterns.ts";
import { kindOf } from "../../internal/kind.ts";
import { alterations } from "./alterations.ts";
import { property, type Slot, slotsOf } from "./slots.ts";

/** A value in a sample, and the way to it. */
export interface Place {
  readonly parent: Place | undefined;
  readonly slot: Slot;
  readonly pair: Pair;
  /** The places in it that are not skipped. A leaf has no list. */
  inner?: Place[];
  /** Whether its object is at another place too. Only the first of them lists what is inside. */
  isAlias?: boolean;
  /** Whether its content is out of reach, such as a promise's. */
  isClosed?: boolean;
  /** Whether a getter makes it anew for each reader, so that a change inside would reach nobody. */
  isCopy?: boolean;
}

/** The places of a sample. */
export interface Survey {
  /** The sample itself, as the element of a list that holds only it. */
  readonly root: Place;
  /** Every object that was met. */
  readonly objects: ReadonlyMap<unknown, Place>;
}

/** Surveys `sample`, or gives `undefined` if it has more than `limit` places. */
export function survey(
  sample: unknown,
  trail: string | undefined,
  skips: Pattern<Action>[],
  limit: number,
): Survey | undefined {
  const { step, get, set } = property(0);
  const pair = Pair.root(sample, sample, trail, skips);
  const root: Place = { parent: undefined, slot: { step, get, set }, pair };
  const objects = new Map<unknown, Place>();
  if (isSkipped(root)) return { root: { ...root, inner: [] }, objects };
  for (let pending = [root], count = 0, place; (place = pending.pop());) {
    if (++count > limit) return;
    const inner = open(place, objects);
    for (let i = inner.length - 1; i >= 0; i--) pending.push(inner[i]!);
  }
  return { root, objects };
}

function open(place: Place, objects: Map<unknown, Place>): Place[] {
  const value = place.pair.want;
  if (typeof value !== "object" || value === null) return [];
  // A date or bytes is replaced like a primitive, at each place on its own.
  if (alterations(value).length > 0 && slotsOf(value) === undefined) return [];
  const first = objects.get(value);
  if (first) {
    place.isAlias = true;
    // An empty container is tried at its first place as any leaf is.
    if (first.inner && first.parent) first.isAlias = true;
    return [];
  }
  objects.set(value, place);
  place.isClosed = ["promise", "weak", "revoked"].includes(kindOf(value));
  place.isCopy = place.parent && place.slot.get(place.parent.pair.want as object) !== value;
  const slots = place.isCopy ? [] : slotsOf(value);
  if (!slots?.length) return [];
  return place.inner = slots.map((slot): Place => {
    const held = slot.get(value);
    return { parent: place, slot, pair: place.pair.child(slot.step, held, held) };
  }).filter((child) => !isSkipped(child));
}

function isSkipped({ pair }: Place): boolean {
  return pair.cursor?.actions.includes("skip") ?? false;
}

/** The trail of a place. */
export function trailOf({ parent, slot, pair }: Place): string {
  return slot.isPrivate ? `${parent!.pair.trail}.${slot.step as string}` : pair.trail;
}
