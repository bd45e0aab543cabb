// The words for what a search has found.

import { Notice } from "../../notice/mod.ts";
import { brief } from "./changes.ts";
import { type Place, trailOf } from "./survey.ts";

/** What was done to a place without the helper failing. */
export interface Unnoticed {
  readonly tried: string[];
  /** Whether it did fail once the value was dropped from its list. */
  sawDrop: boolean;
}

const at = (place: Place, header: string): Notice => new Notice(header).setTrail(trailOf(place));

/** A place where no change was noticed. `isWhole` says that none inside it was either. */
export function blind(place: Place, { tried, sawDrop }: Unnoticed, isWhole: boolean): Notice {
  const steps = [...isWhole ? ["changed in every place"] : [], ...tried].map((words, i, all) =>
    all[i - 1]?.startsWith("changed ") ? words.replace(/^changed /, "") : words
  );
  const notice = at(place, "expected the helper to notice a change")
    .append("tried", `${brief(place.pair.want)} ${steps.join(", and ")}`);
  return sawDrop
    ? notice.append("note", "only dropping it, which changes the length, was noticed")
    : notice;
}

/** A place that could not be changed. */
export function fixed(place: Place): Notice {
  const cause = place.slot.isPrivate
    ? "it is private"
    : place.isClosed
    ? "its content is out of reach"
    : "it is frozen or read-only";
  return at(place, "cannot tell whether the helper looks at a place that cannot be changed")
    .append("cause", cause)
    .append("hint", "make it changeable in the sample, or list it in skipTrails");
}

/** A change on which the helper gave no answer. */
export function hung(place: Place, words: string, timeout: string): Notice {
  return at(place, "expected the helper to finish on a changed sample")
    .append("tried", `${brief(place.pair.want)} ${words}`)
    .append("timeout", timeout);
}

/** The end of a search that had got as far as `place`. */
export function unfinished(place: Place, cause: string): Notice {
  return at(place, "the search for blind spots stopped before it was done").append("cause", cause);
}
