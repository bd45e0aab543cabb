// Remembers pairs of objects. Those in progress are kept so that a cycle is detected, and costly
// finished ones so that a shared child is compared only once.

import type { Pair } from "./pair.ts";
import { DIFFERENT, EQUAL, type Verdict } from "./steps.ts";

/** What is known about one pair of objects. */
export interface Visit {
  readonly pair: Pair;
  verdict: Verdict;
  isDone: boolean;
  /** A cycle led back here and was taken to be equal. */
  isAssumed: boolean;
  /** The memo's mark when the visit began. */
  readonly mark: number;
}

// Trail patterns can give two objects another verdict at another trail, so each cursor has its own
// table. Most objects meet only one partner, which needs no second Map.
type Table = Map<unknown, Visit | Map<unknown, Visit>>;

/** Up to this many visits in progress, searching a list is faster than updating a table. */
const MAX_UNINDEXED = 8;

/** The visits of one walk. The last to begin is the first to finish. */
export class Memo {
  readonly #tables = new Map<unknown, Table>();
  /** The outermost visits in progress. They enter a table only if they prove worth keeping. */
  readonly #unindexed: Visit[] = [];
  /** The finished visits that may have assumed a cycle to be equal, oldest first. */
  readonly #provisional: Visit[] = [];

  /** The mark for a visit that begins now. */
  get mark(): number {
    return this.#provisional.length;
  }

  /** The latest visit to the same two objects. */
  find(pair: Pair): Visit | undefined {
    for (const visit of this.#unindexed) {
      const { want, have, cursor } = visit.pair;
      if (want === pair.want && have === pair.have && cursor === pair.cursor) return visit;
    }
    return this.#stored(pair);
  }

  #stored({ want, have, cursor }: Pair): Visit | undefined {
    if (this.#tables.size === 0) return;
    const slot = this.#tables.get(cursor)?.get(want);
    return slot instanceof Map ? slot.get(have) : slot?.pair.have === have ? slot : undefined;
  }

  /** Records a visit as in progress. */
  begin(visit: Visit): void {
    if (this.#unindexed.length === MAX_UNINDEXED) return this.#store(visit);
    this.#unindexed.push(visit);
    const earlier = this.#stored(visit.pair);
    if (earlier) this.#forget(earlier);
  }

  #store(visit: Visit): void {
    const { pair } = visit;
    let table = this.#tables.get(pair.cursor);
    if (table === undefined) this.#tables.set(pair.cursor, table = new Map());
    const slot = table.get(pair.want);
    if (slot instanceof Map) slot.set(pair.have, visit);
    else if (slot === undefined || slot.pair.have === pair.have) table.set(pair.want, visit);
    else table.set(pair.want, new Map([[slot.pair.have, slot], [pair.have, visit]]));
  }

  /** Records a visit as done, or forgets it if it is not `worthKeeping`. */
  finish(visit: Visit, worthKeeping: boolean): void {
    const { verdict, mark } = visit;
    visit.isDone = true;
    // This pair was assumed equal and is not, so the results reached since it began may be wrong.
    // If the pair is not quiet, the whole comparison has failed anyway and they can stay.
    if (visit.isAssumed && verdict !== EQUAL && visit.pair.quiet) {
      for (const later of this.#provisional.splice(mark)) {
        if (later.verdict < verdict) this.#forget(later);
        else this.#provisional.push(later);
      }
    }
    if (this.#unindexed[this.#unindexed.length - 1] === visit) {
      this.#unindexed.pop();
      if (worthKeeping) this.#store(visit);
    } else if (!worthKeeping) this.#forget(visit);
    if (worthKeeping && verdict !== DIFFERENT) this.#provisional.push(visit);
  }

  #forget(visit: Visit): void {
    const { want, have, cursor } = visit.pair;
    if (this.#stored(visit.pair) !== visit) return;
    const table = this.#tables.get(cursor)!, slot = table.get(want);
    if (slot instanceof Map) slot.delete(have);
    else table.delete(want);
  }
}
