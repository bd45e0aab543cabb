// Finds a place again in a fresh sample, and lists the changes that can be made to it there.

import { dump } from "../../dump/mod.ts";
import { kindOf } from "../../internal/kind.ts";
import { type Alteration, alterations, filler } from "./alterations.ts";
import { ABSENT, type Slot } from "./slots.ts";
import type { Place } from "./survey.ts";

/** One thing to try. */
export interface Change {
  /** Whether it also moves or uncounts other values, so that noticing it says little of this one. */
  readonly isDrop?: boolean;
  /** Whether its target is frozen against it, so that samples may share that. */
  readonly isFutile?: boolean;
  /** The object that it changes. */
  readonly target: object;
  /** Makes the change, and says what it was, or gives `undefined` if the sample did not take it. */
  apply(): string | undefined;
  undo?(): void;
}

/** A value on one short line. */
export function brief(value: unknown): string {
  return dump(value, { flat: true, maxLength: 60 });
}

/** The changes to `place` in the sample that `box` holds, or `undefined` if it has no such place. */
export function changesAt(place: Place, box: [unknown]): Change[] | undefined {
  const { slot } = place;
  const holder = holderOf(place, box);
  const value = holder ? slot.get(holder) : ABSENT;
  if (holder === undefined || value === ABSENT) return;
  if (slot.isPrivate || place.isClosed) return [];

  const replace = (other: Alteration): Change =>
    inSlot(slot, holder, () => slot.set!(holder, other.value), other.words);
  const changes = place.inner ? [] : alterations(value).map(replace);
  // A reference is tried apart from its object, which the helper may reach by another way.
  if (place.isAlias || place.isCopy) changes.push(replace({ value: {} }));
  else if (!place.inner) changes.push(...filling(value as object));
  if (slot.remove) changes.push(inSlot(slot, holder, () => slot.remove!(holder), "removed"));
  if (slot.drop) {
    changes.push({ ...inSlot(slot, holder, () => slot.drop!(holder), "dropped"), isDrop: true });
  }
  return changes;
}

function holderOf(place: Place, box: [unknown]): object | undefined {
  const way: Place[] = [];
  for (let at = place.parent; at; at = at.parent) way.push(at);
  let holder: unknown = box;
  for (const { slot, pair } of way.reverse()) {
    holder = slot.get(holder as object);
    if (kindOf(holder) !== kindOf(pair.want)) return;
  }
  return holder as object;
}

function inSlot(slot: Slot, holder: object, change: () => unknown, words?: string): Change {
  const before = slot.get(holder);
  // Dropping one of two like elements leaves the other in its place.
  const length = () => Array.isArray(holder) && holder.length;
  // A getter that makes its value anew gives another one each time, changed or not.
  const isCopy = !Object.is(slot.get(holder), before);
  const apply = () => {
    const earlier = length();
    if (!succeeds(change)) return;
    const now = slot.get(holder);
    const isSame = isCopy ? !Object.is(slot.get(holder), now) : Object.is(now, before);
    if (!isSame || length() !== earlier) return words ?? `changed to ${brief(now)}`;
  };
  // A new typed array may lie on old memory.
  const undo = () => ArrayBuffer.isView(holder) && slot.set!(holder, before);
  return { target: holder, isFutile: slot.isFixed?.(holder), apply, undo };
}

function filling(empty: object): Change[] {
  const fill = filler(empty);
  if (fill === undefined) return [];
  const isFutile = ["object", "array"].includes(kindOf(empty)) && !Object.isExtensible(empty);
  return [{ target: empty, isFutile, apply: () => succeeds(fill) ? "given a member" : undefined }];
}

/** What is frozen or guarded refuses a change by throwing. */
function succeeds(change: () => unknown): boolean {
  try {
    change();
    return true;
  } catch {
    return false;
  }
}
