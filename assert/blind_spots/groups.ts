// Groups like places: those whose trails differ only in which item of a collection they go through,
// such as `items[0].sku` and `items[1].sku`.

import { keyText } from "../../check/compare/pair.ts";
import { formatSteps, ONE, parseSteps } from "../../check/compare/patterns.ts";
import { kindOf } from "../../internal/kind.ts";
import { type Place, trailOf } from "./survey.ts";

/** A set of like places. */
export interface Group {
  /** The groups one step further in. */
  readonly inner: Map<unknown, Group>;
  /** A leaf at or below one of these places at which the helper notices a change. */
  seen?: Place;
}

const ANY_ITEM = Symbol("any item");

/** The groups of one sample's places. */
export class Groups {
  readonly #groups = new Map<Place | undefined, Group>([[undefined, { inner: new Map() }]]);
  readonly #isTable = new Map<Place, boolean>();

  /** `seen` are the leaves at which the helper notices a change. */
  constructor(seen: Place[]) {
    for (const leaf of seen) {
      for (let at: Place | undefined = leaf; at && !this.of(at).seen; at = at.parent) {
        this.of(at).seen = leaf;
      }
    }
  }

  /** The group of `place`. */
  of(place: Place): Group {
    const unknown: Place[] = [];
    for (let at: Place | undefined = place; !this.#groups.has(at); at = at!.parent) {
      unknown.push(at!);
    }
    for (const at of unknown.reverse()) {
      const { inner } = this.#groups.get(at.parent)!, { step } = at.slot;
      const name = typeof step === "object" && "entry" in step ? `[${keyText(step.entry)}]` : step;
      const key = this.#isItem(at) ? ANY_ITEM : name;
      this.#groups.set(at, inner.get(key) ?? inner.set(key, { inner: new Map() }).get(key)!);
    }
    return this.#groups.get(place)!;
  }

  /** The trail that matches the whole group of `place`, such as `items[*].sku`. */
  trailOf(place: Place): string {
    const steps = parseSteps(trailOf(place));
    if (steps === undefined) return trailOf(place);
    for (let at = place, index = steps.length - 1; at.parent; at = at.parent, index--) {
      if (this.#isItem(at)) steps[index] = ONE;
    }
    return formatSteps(steps);
  }

  #isItem({ parent, slot }: Place): boolean {
    if (parent === undefined) return false;
    if (typeof slot.step === "number") return true;
    if (!this.#isTable.has(parent)) this.#isTable.set(parent, isTable(parent));
    return this.#isTable.get(parent)!;
  }
}

/** Whether a record or Map holds several objects with the same fields, as a table by id does. */
function isTable({ inner = [], hasParts }: Place): boolean {
  const fields = inner.map(({ pair: { want } }) =>
    /^(object|instance)$/.test(kindOf(want)) ? Object.keys(want as object).sort().join() : ""
  );
  return !hasParts && fields.length > 1 && fields.every((each) => each && each === fields[0]);
}
