// Lists the places of a sample, each under the trail that `equal` would give it.

import { type Action, Pair } from "../../check/compare/pair.ts";
import type { Pattern } from "../../check/compare/patterns.ts";
import { quote } from "../../internal/escape.ts";
import { kindOf } from "../../internal/kind.ts";
import { alterations } from "./alterations.ts";
import { actsOnTheWorld, domParts } from "./dom.ts";
import { isResponse, responseParts } from "./response.ts";
import { type Parts, property, type Slot, slotsOf } from "./slots.ts";

/** A value in a sample, and the way to it. */
export interface Place {
  readonly parent: Place | undefined;
  readonly slot: Slot;
  readonly pair: Pair;
  /** Whether the helper is meant to check it. If not, it only leads to places in `onlyTrails`. */
  readonly isWanted: boolean;
  /** The places in it that are not skipped. A leaf has no list. */
  inner?: Place[];
  /** Whether the places in it are those of its {@linkcode Parts}. */
  hasParts?: boolean;
  /** Whether its object is at another place too. Only the first of them lists what is inside. */
  isAlias?: boolean;
  /** Whether its content is out of reach, such as a promise's. */
  isClosed?: boolean;
  /** Whether a getter makes it anew for each reader, so that a change inside would reach nobody. */
  isFresh?: boolean;
}

/** The places of a sample. */
export interface Survey {
  /** The sample itself, as the element of a list that holds only it. */
  readonly root: Place;
  /** Every object that was met, with all the places that hold it. */
  readonly references: ReadonlyMap<unknown, Place[]>;
  /** The indexes of the patterns in `only` that match no place. */
  readonly unmatched: number[];
}

/** Which places to list. */
export interface Scope {
  readonly trail: string | undefined;
  readonly skips: Pattern<Action>[];
  readonly only: Pattern<Action>[] | undefined;
  readonly maxPlaces: number;
}

/** Surveys `sample`, or returns `undefined` if it has more than `maxPlaces`. */
export async function survey(sample: unknown, scope: Scope): Promise<Survey | undefined> {
  // Each pattern gets an action of its own, by which a match tells which pattern it was.
  const only = scope.only?.map(({ steps }) => ({ steps, action: () => undefined }));
  const pair = Pair.root(sample, sample, scope.trail, [...scope.skips, ...only ?? []]);
  const isWanted = only === undefined || isNamed(pair);
  const root: Place = {
    parent: undefined,
    slot: { ...property(0), remove: undefined },
    pair,
    isWanted,
  };
  const met: Met = { references: new Map(), entered: new Map() };
  const matched = new Set<Action>(), names = new Set(only?.flatMap(({ steps }) => steps));
  if (isSkipped(pair)) root.inner = [];
  for (let pending = root.inner ? [] : [root], count = 0, place; (place = pending.pop());) {
    if (++count > scope.maxPlaces) return;
    place.pair.cursor?.actions.forEach((action) => matched.add(action));
    if (shouldEnter(place, met)) place.inner = await placesIn(place, names);
    if (!place.isWanted) place.inner ??= [];
    for (const inner of place.inner?.toReversed() ?? []) pending.push(inner);
  }
  const unmatched = only?.flatMap(({ action }, index) => matched.has(action) ? [] : [index]) ?? [];
  return { root, references: met.references, unmatched };
}

interface Met {
  readonly references: Map<unknown, Place[]>;
  /** Where each object was entered: as a wanted one (`true`), or with a state of the patterns. */
  readonly entered: Map<unknown, Map<object, Place>>;
}

/** Records the object at `place`, and says whether its content has yet to be listed. */
function shouldEnter(place: Place, { references, entered }: Met): boolean {
  const value = place.pair.want;
  if (!hasContent(value)) return false;
  (references.get(value) ?? references.set(value, []).get(value)!).push(place);
  const state = place.isWanted || place.pair.cursor;
  const firsts = entered.get(state) ?? entered.set(state, new Map()).get(state)!;
  const first = firsts.get(value);
  if (first) {
    place.isAlias = true;
    // An empty container is tried at its first place as any leaf is.
    if (first.inner && first.parent) first.isAlias = true;
    return false;
  }
  firsts.set(value, place);
  place.isClosed = /^(promise|weak|revoked)$/.test(kindOf(value)) || actsOnTheWorld(value);
  return !place.isClosed && !place.isFresh;
}

/** `names` has every step in `onlyTrails`. */
async function placesIn(place: Place, names: Set<string>): Promise<Place[] | undefined> {
  const value = place.pair.want as object, parts = await partsOf(value);
  const holder = parts?.values ?? value;
  const slots = parts?.slots ?? place.slot.inner ?? slotsOf(value);
  place.hasParts = parts !== undefined;
  if (!slots?.length) return;
  // Parts are hidden state, all of which `#private` stands for in `skipTrails`.
  if (parts && isSkipped(place.pair.child("#private", 0, 0))) return [];
  return slots.flatMap((slot): Place[] => {
    if (slot.isOptional && !names.has(quote(String(slot.step)))) return [];
    const held = slot.get(holder);
    const pair = place.pair.child(slot.step, held, held);
    const isWanted = (place.isWanted && !slot.isOptional) || isNamed(pair);
    if (isSkipped(pair) || (!isWanted && pair.cursor === undefined)) return [];
    const isFresh = hasContent(held) && slot.get(holder) !== held;
    // Nothing in a copy can be tried, so the user has to name the fields that it is made from.
    return isFresh && slot.isOptional ? [] : [{ parent: place, slot, pair, isWanted, isFresh }];
  });
}

/** A date or bytes has none: it is replaced like a primitive, at each place on its own. */
function hasContent(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return alterations(value).length === 0 || slotsOf(value) !== undefined;
}

/** Reads the parts of a Response or a DOM node. Any other value has none. */
export function partsOf(value: object): Parts | undefined | Promise<Parts | undefined> {
  return isResponse(value) ? responseParts(value) : domParts(value);
}

function isSkipped({ cursor }: Pair): boolean {
  return cursor?.actions.includes("skip") ?? false;
}

/** Whether a pattern of `onlyTrails` matches here. */
function isNamed({ cursor }: Pair): boolean {
  return cursor?.actions.some((action) => action !== "skip") ?? false;
}

/** The trail of a place. */
export function trailOf({ parent, slot, pair }: Place): string {
  return slot.isPrivate ? `${parent!.pair.trail}.${slot.step as string}` : pair.trail;
}
