// What a search can find, and the message for each. Users' spy tests expect these messages, so
// anything more for a reader goes in report.ts.

import { Notice } from "../../notice/mod.ts";
import { brief, type ChangeKind } from "./changes.ts";
import { type Place, trailOf } from "./survey.ts";

/** A place that the helper does not check, or of which that cannot be told. */
export interface Finding {
  readonly kind: "blind" | "unchangeable" | "hung";
  readonly place: Place;
  readonly notice: Notice;
  /** Whether the helper uses the place or requires it, and so was probably meant to check it. */
  readonly isUsed?: boolean;
  /** More rows for the test's report, by name. */
  readonly details?: Record<string, string>;
}

/** What was done to a place without the helper checking it. */
export interface Unnoticed {
  readonly tried: string[];
  /** The change on which the helper did fail, though that does not show the value to be checked. */
  noticed?: ChangeKind;
  /** What the engine threw when the helper used a value that a change had taken away. */
  crash?: Error;
  /** Whether the helper fails on an unchanged copy of the object that holds the place. */
  rejectsCopy?: boolean;
}

const NOTES: Partial<Record<ChangeKind, string>> = {
  removal: "it is only required to exist: removing it was noticed, but no other value was",
  type: "it is only required to exist and to have its type",
  drop: "only dropping it, which changes the length, was noticed",
};

const CRASH_NOTE = "the helper only crashed, which is not a check";

const at = (place: Place, header: string): Notice => new Notice(header).setTrail(trailOf(place));

/** A place where no change was noticed. `isWhole` says that none inside it was either. */
export function blind(place: Place, own: Unnoticed, isWhole: boolean): Finding {
  const { tried, noticed, crash } = own;
  const steps = [...isWhole ? ["changed in every place"] : [], ...tried].map((
    words,
    i,
    all,
  ) => all[i - 1]?.startsWith("changed ") ? words.replace(/^changed /, "") : words);
  const notice = at(place, "expected the helper to notice a change")
    .append("tried", `${brief(place.pair.want)} ${steps.join(", and ")}`);
  const note = noticed ? NOTES[noticed] : crash && CRASH_NOTE;
  if (note) notice.append("note", note);
  // Not in the message, since each engine has its own words for it.
  const details = crash && { crash: `${crash.name}: ${crash.message}` };
  return { kind: "blind", place, notice, isUsed: note !== undefined, details };
}

/** A place that could not be changed. */
export function unchangeable(place: Place, rejectsCopy = false): Finding {
  const cause = place.slot.isPrivate
    ? "it is private"
    : place.isClosed
    ? "its content is out of reach"
    : "it is frozen or read-only";
  const notice = at(place, "cannot tell whether the helper looks at a place that cannot be changed")
    .append("cause", cause)
    .append("hint", "make it changeable in the sample, or list it in skipTrails");
  const note = "the helper fails on an unchanged copy, as it does if it compares by identity";
  return { kind: "unchangeable", place, notice, details: rejectsCopy ? { note } : undefined };
}

/** A change on which the helper did not finish. */
export function hung(place: Place, words: string, timeout: string): Finding {
  const notice = at(place, "expected the helper to finish on a changed sample")
    .append("tried", `${brief(place.pair.want)} ${words}`)
    .append("timeout", timeout);
  return { kind: "hung", place, notice };
}

/** The end of a search that had got as far as `place`. */
export function unfinished(place: Place, cause: string): Notice {
  return at(place, "the search for blind spots stopped before it was done")
    .append("cause", cause);
}
