// Lists the changes that can be made to one place, in the order in which they are tried.

import { dump } from "../../dump/mod.ts";
import { kindOf } from "../../internal/kind.ts";
import {
  type Alteration,
  alterations,
  doubled,
  filler,
  withOneWordChanged,
} from "./alterations.ts";
import type { Slot, Undo } from "./slots.ts";
import type { Place } from "./survey.ts";

/**
 * What a change does to a place:
 *
 * - `value` gives it another value, or gives an empty container a member.
 * - `cut` gives it a text that lacks one word, or the empty text.
 * - `emptied` puts `{}` in place of an object whose content is not changed here.
 * - `removal` takes it away.
 * - `type` gives it a value of another type.
 * - `drop` takes it out of a list, which also moves the elements after it and changes the length.
 */
export type ChangeKind =
  | "value"
  | "cut"
  | "emptied"
  | "removal"
  | "type"
  | "drop";

/** One thing to try. */
export interface Change {
  readonly kind: ChangeKind;
  /** Whether it is tried only after a crash, to find a check that the crash came before. */
  readonly needsCrash?: boolean;
  /** The place of the object that it changes, or `undefined` if it replaces the whole sample. */
  readonly container: Place | undefined;
  /** Whether that object is sure to refuse it. */
  isRefusedBy(target: object): boolean;
  /** Makes the change, and says what it was. Returns `undefined` if `target` did not take it. */
  apply(target: object, undo: Undo): string | undefined;
}

/** A value on one short line. */
export function brief(value: unknown): string {
  return dump(value, { flat: true, maxLength: 60 });
}

/** The changes to `place`, which holds `value` in the sample at hand. */
export function changesAt(place: Place, value: unknown, strict: boolean): Change[] {
  const { slot, inner } = place;
  if (slot.isPrivate || place.isClosed) return [];
  const replace = (kind: ChangeKind, other: Alteration) =>
    inSlot(place, kind, (holder) => slot.set?.(holder, other.value), other.words);
  const others = inner
    ? []
    : slot.others?.(value).map((value) => ({ value })) ?? alterations(value);
  const changes = others.map((other) =>
    replace(typeof value === "string" && other.value === "" ? "cut" : "value", other)
  );
  const afterCrash = (kind: ChangeKind, value: unknown) =>
    changes.push({ ...replace(kind, { value }), needsCrash: true });
  if (strict && !slot.others) changes.push(...doubled(value).map((to) => replace("value", to)));
  // A helper that crashes on `""` may still check a word in the middle of the text.
  if (strict && typeof value === "string" && !slot.others) {
    for (const text of withOneWordChanged(value)) afterCrash("cut", text);
  }
  // A reference is tried apart from its object, which the helper may reach by another way.
  if (place.isAlias || place.isFresh) {
    changes.push(replace("emptied", { value: {} }));
  } else if (!inner) changes.push(...filling(place, value));
  if (slot.remove) changes.push(inSlot(place, "removal", slot.remove, "removed"));
  // Without its value, `name.should.be.a("string")` crashes before it can check the type.
  if (!inner && !slot.others) afterCrash("type", typeof value === "number" ? `${value}` : 0);
  if (slot.drop) changes.push(inSlot(place, "drop", slot.drop, "dropped"));
  return changes;
}

function inSlot(
  { slot, parent }: Place,
  kind: ChangeKind,
  change: (holder: object) => unknown,
  words?: string,
): Change {
  const apply = (holder: object, undo: Undo) => {
    const before = slot.get(holder), lengthBefore = lengthOf(holder);
    // A getter that makes its value anew gives another one each time, changed or not.
    const isFresh = !Object.is(slot.get(holder), before);
    if (!succeeds(() => change(holder))) return;
    // A new typed array may use memory that the samples share.
    if (ArrayBuffer.isView(holder)) undo(() => slot.set!(holder, before));
    const now = slot.get(holder);
    const isSame = isFresh ? !Object.is(slot.get(holder), now) : Object.is(now, before);
    // Dropping one of two equal elements leaves the other in its place.
    if (!isSame || lengthOf(holder) !== lengthBefore) return words ?? describe(before, now);
  };
  return { kind, container: parent, isRefusedBy: (holder) => refuses(holder, slot), apply };
}

function describe(before: unknown, now: unknown): string {
  const isCut = typeof now === "string" && brief(now) === brief(before);
  return isCut ? "changed near its end" : `changed to ${brief(now)}`;
}

function lengthOf(holder: object): number | undefined {
  return Array.isArray(holder) ? holder.length : undefined;
}

/** Whether `holder` is sure to refuse a change to `slot`. */
export function refuses(holder: object, slot: Slot): boolean {
  return slot.isReadOnly?.(holder) ?? isLockedCollection(holder);
}

/** Freezing leaves a Map or Set changeable, so libraries also hide its methods. */
function isLockedCollection(value: object): boolean {
  return Object.hasOwn(value, "clear") && Object.isFrozen(value);
}

function filling(place: Place, empty: unknown): Change[] {
  const fill = filler(empty);
  if (fill === undefined) return [];
  const hasProperties = /^(object|array)$/.test(kindOf(empty));
  return [{
    kind: "value",
    container: place,
    isRefusedBy: (target) =>
      hasProperties ? !Object.isExtensible(target) : isLockedCollection(target),
    apply: (target) => succeeds(() => fill(target)) ? "given a member" : undefined,
  }];
}

/** Runs a change, which a frozen or guarded object may refuse by throwing. */
export function succeeds(change: () => unknown): boolean {
  try {
    change();
    return true;
  } catch {
    return false;
  }
}
