// Makes one change to a fresh sample. Most objects are changed in place. A frozen object or a
// Response is rebuilt, and the new one is put wherever the sample held the old one.

import { kindOf } from "../../internal/kind.ts";
import { type Change, refuses, succeeds } from "./changes.ts";
import { type Copy, unlockedCopy } from "./copies.ts";
import { ABSENT, type Parts } from "./slots.ts";
import { partsOf, type Place, type Survey } from "./survey.ts";

/** A fresh sample, on its way to one trial. */
export class Draft {
  /** An object that had to be changed, and was not, because another sample has it too. */
  shared: object | undefined;
  /** Whether an object was replaced by a new one, which alone may make a helper fail. */
  isRebuilt = false;
  readonly #box: [unknown];
  readonly #survey: Survey;
  readonly #changedBefore: WeakSet<object>;
  readonly #changed = new Set<object>();
  readonly #parts = new Map<object, Parts | undefined>();
  /** Each copy, under its original and under itself. */
  readonly #copies = new Map<object, Copy>();
  readonly #reverts: (() => unknown)[] = [];
  #last: { container: Place | undefined; holder: object | undefined } | undefined;

  /** `changedBefore` has the objects that earlier drafts changed. This one adds its own. */
  constructor(sample: unknown, survey: Survey, changedBefore: WeakSet<object>) {
    this.#box = [sample];
    this.#survey = survey;
    this.#changedBefore = changedBefore;
  }

  /** The sample as it is now. */
  get sample(): unknown {
    return this.#box[0];
  }

  /** The value at `place`, or `ABSENT` if this sample has another shape than the surveyed one. */
  async valueAt(place: Place): Promise<unknown> {
    const holder = await this.#holder(place.parent);
    return holder ? place.slot.get(holder) : ABSENT;
  }

  /** Makes the change, and says what it was. Returns `undefined` if the sample did not take it. */
  async apply(change: Change): Promise<string | undefined> {
    const undo = (revert: () => unknown) => void this.#reverts.push(revert);
    const target = await this.#changeable(change.container, change.isRefusedBy);
    const words = target && change.apply(target, undo);
    if (words === undefined) return;
    let owner = change.container;
    while (owner && !owner.hasParts) owner = owner.parent;
    if (owner) {
      const original = await this.valueAt(owner) as object;
      let written = original;
      if (!succeeds(() => written = this.#parts.get(original)!.write(undo))) return;
      if (written !== original && !await this.#replace(owner, written)) return;
    }
    for (const copy of new Set(this.#copies.values())) copy.lock();
    return words;
  }

  /** Reverts the changes to what samples may share, such as a document. */
  undo(): void {
    // The helper may have changed the same things, so that one can no longer be reverted.
    for (const revert of this.#reverts.splice(0).reverse()) succeeds(revert);
  }

  /** The object that the slots of the places inside `container` apply to. */
  async #holder(container: Place | undefined): Promise<object | undefined> {
    // Until something is rebuilt, the way to a holder stays the same.
    if (!this.isRebuilt && this.#last && this.#last.container === container) {
      return this.#last.holder;
    }
    const way: Place[] = [];
    for (let at = container; at; at = at.parent) way.push(at);
    let holder: object | undefined = this.#box;
    for (let i = way.length - 1; i >= 0 && holder; i--) {
      const { slot, pair, hasParts } = way[i]!;
      const value = slot.get(holder) as object;
      if (kindOf(value) !== kindOf(pair.want)) return;
      if (hasParts && !this.#parts.has(value)) this.#parts.set(value, await partsOf(value));
      holder = hasParts ? this.#parts.get(value)?.values : value;
    }
    this.#last = { container, holder };
    return holder;
  }

  /** The holder at `container` if it may be changed, or else a copy that has taken its place. */
  async #changeable(
    container: Place | undefined,
    isRefusedBy: (target: object) => boolean,
  ): Promise<object | undefined> {
    const holder = await this.#holder(container);
    if (holder === undefined) return;
    if (this.#copies.has(holder)) return this.#copies.get(holder)!.value;
    if (!isRefusedBy(holder)) return this.#isUnshared(holder) ? holder : undefined;
    const copy = unlockedCopy(holder);
    if (copy === undefined) return;
    this.#copies.set(holder, copy).set(copy.value, copy);
    return await this.#replace(container!, copy.value) ? copy.value : undefined;
  }

  /** Puts `value` at `place`, and at each other place that holds the same object. */
  async #replace(place: Place, value: object): Promise<boolean> {
    this.isRebuilt = true;
    for (const { parent, slot } of this.#survey.references.get(place.pair.want)!) {
      const holder = await this.#changeable(parent, (holder) => refuses(holder, slot));
      if (!holder || !succeeds(() => slot.set?.(holder, value))) return false;
      if (slot.get(holder) !== value) return false;
    }
    return true;
  }

  /** Whether `target` belongs to this sample alone, so that a change cannot outlast the trial. */
  #isUnshared(target: object): boolean {
    if (this.#changed.has(target)) return true;
    if (this.#survey.references.has(target) || this.#changedBefore.has(target)) {
      this.shared = target;
      return false;
    }
    this.#changed.add(target);
    this.#changedBefore.add(target);
    return true;
  }
}
