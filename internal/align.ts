// Finds what changed between two sequences, for text diffs and for arrays.
//
// This is Myers' algorithm with a bounded search: where the changes are too dense to resolve, it
// keeps the path that got furthest and starts again there. The result is always correct, minimal
// for small changes, and found in near linear time.

/** A range of `want` that is replaced by a range of `have`. Either may be empty. */
export interface Change {
  readonly wantStart: number;
  readonly wantEnd: number;
  readonly haveStart: number;
  readonly haveEnd: number;
}

type Match = (wantIndex: number, haveIndex: number) => void;

const MAX_EDITS = 128;

/** Lists, in order, the changes that turn `want` into `have`. Items are compared with `===`. */
export function align<Item>(want: readonly Item[], have: readonly Item[]): Change[] {
  const changes: Change[] = [];
  let wantStart = 0, haveStart = 0;
  const match: Match = (wantEnd, haveEnd) => {
    if (wantEnd > wantStart || haveEnd > haveStart) {
      changes.push({ wantStart, wantEnd, haveStart, haveEnd });
    }
    wantStart = wantEnd + 1;
    haveStart = haveEnd + 1;
  };

  const [head, tail] = commonEnds(want, have);
  wantStart = haveStart = head;

  // An item that the other side lacks cannot match, and leaving it out keeps the search short.
  const wants = want.slice(head, want.length - tail);
  const haves = have.slice(head, have.length - tail);
  const wantAt = sharedIndexes(wants, haves), haveAt = sharedIndexes(haves, wants);
  search(
    wantAt.map((i) => wants[i]),
    haveAt.map((i) => haves[i]),
    (i, j) => match(head + wantAt[i]!, head + haveAt[j]!),
  );
  match(want.length - tail, have.length - tail);
  return changes;
}

/** How many items two sequences share at their start, and how many of the rest at their end. */
export function commonEnds(a: ArrayLike<unknown>, b: ArrayLike<unknown>): [number, number] {
  const shorter = Math.min(a.length, b.length);
  let head = 0, tail = 0;
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

function sharedIndexes<Item>(items: Item[], others: Item[]): number[] {
  const known = new Set(others);
  const indexes: number[] = [];
  items.forEach((item, index) => known.has(item) && indexes.push(index));
  return indexes;
}

/** The end of a path through the edit graph: a run of matches from `start` to `x`. */
interface Path {
  readonly start: number;
  readonly x: number;
  readonly y: number;
  readonly before: Path | undefined;
}

function search<Item>(a: Item[], b: Item[], match: Match): void {
  for (let x = 0, y = 0; x < a.length && y < b.length;) {
    const end = furthestPath(a, b, x, y);
    const runs: Path[] = [];
    for (let path: Path | undefined = end; path; path = path.before) runs.push(path);
    for (const run of runs.reverse()) {
      for (let i = run.start; i < run.x; i++) match(i, i - run.x + run.y);
    }
    ({ x, y } = end);
  }
}

function furthestPath<Item>(a: Item[], b: Item[], fromX: number, fromY: number): Path {
  const slide = (start: number, y: number, before?: Path): Path => {
    let x = start;
    while (x < a.length && y < b.length && a[x] === b[y]) x++, y++;
    return { start, x, y, before };
  };
  // After d edits, `paths[k]` is the furthest path with k deletions and d - k insertions.
  let paths = [slide(fromX, fromY)];
  for (let edits = 1;; edits++) {
    const done = paths.find(({ x, y }) => x >= a.length && y >= b.length);
    if (done) return done;
    if (edits > MAX_EDITS) {
      const reach = ({ x, y }: Path): number => Math.min(x, a.length) + Math.min(y, b.length);
      return paths.reduce((best, path) => reach(path) > reach(best) ? path : best);
    }
    const next: Path[] = [];
    for (let k = 0; k <= edits; k++) {
      const deleting = paths[k - 1], inserting = paths[k];
      next.push(
        deleting && (!inserting || deleting.x >= inserting.x)
          ? slide(deleting.x + 1, deleting.y, deleting)
          : slide(inserting!.x, inserting!.y + 1, inserting),
      );
    }
    paths = next;
  }
}
