// Finds the mutable objects that a copy shares with its original.

import { entriesOf, membersOf } from "../../internal/content.ts";
import { exposed, profileOf, read, readExposed } from "../../internal/exposure.ts";
import {
  ERROR_MEMBERS,
  presentIndexes,
  propertyKeys,
  unlistedErrorKeys,
} from "../../internal/keys.ts";
import { type Kind, kindOf } from "../../internal/kind.ts";
import type { Pair } from "./pair.ts";

/** How many objects that getters make on the spot are followed before giving up. */
const MAX_FRESH = 100_000;

/**
 * Lists up to `limit` places under `copy` that hold something mutable from under `original`, or
 * returns `undefined` if either has no end. Each side is a pair of a value with itself.
 */
export function sharedPlaces(original: Pair, copy: Pair, limit: number): Pair[] | undefined {
  const owned = new Set<unknown>();
  const windows = new Map<ArrayBufferLike, Window[]>();
  const complete = visit(original, (place, kind) => {
    owned.add(place.want);
    const window = windowOf(place.want, kind);
    if (window && !windows.get(window.buffer)?.push(window)) windows.set(window.buffer, [window]);
    return true;
  });
  const spans = new Map([...windows].map(([buffer, all]) => [buffer, merge(all)]));
  const shared: Pair[] = [];
  const finished = complete && visit(copy, (place, kind) => {
    const window = windowOf(place.want, kind);
    // Node carves small Buffers out of one pool, so only bytes in common count.
    const isShared = window
      ? owned.has(place.want) || overlaps(window, spans.get(window.buffer) ?? [])
      : owned.has(place.want) && isMutable(place.want as object, kind);
    if (isShared) shared.push(place);
    return !isShared && shared.length < limit;
  });
  return finished ? shared : undefined;
}

type Window = Pick<ArrayBufferView, "buffer" | "byteOffset" | "byteLength">;

function windowOf(value: unknown, kind: Kind): Window | undefined {
  if (ArrayBuffer.isView(value)) return value;
  const buffer = value as ArrayBuffer;
  return kind === "buffer" ? { buffer, byteOffset: 0, byteLength: buffer.byteLength } : undefined;
}

type Span = [start: number, end: number];

/** The bytes that the windows on one buffer cover, as spans that are apart and in order. */
function merge(windows: Window[]): Span[] {
  const spans: Span[] = [];
  for (const { byteOffset, byteLength } of windows.sort((a, b) => a.byteOffset - b.byteOffset)) {
    const last = spans.at(-1), end = byteOffset + byteLength;
    if (last && byteOffset <= last[1]) last[1] = Math.max(last[1], end);
    else if (byteLength > 0) spans.push([byteOffset, end]);
  }
  return spans;
}

function overlaps({ byteOffset, byteLength }: Window, spans: Span[]): boolean {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (spans[middle]![1] <= byteOffset) low = middle + 1;
    else high = middle;
  }
  return byteLength > 0 && low < spans.length && spans[low]![0] < byteOffset + byteLength;
}

function isMutable(value: object, kind: Kind): boolean {
  if (kind === "temporal" || kind === "locale" || kind === "promise") return false;
  // Freezing stops neither a Map nor a Date, nor a class with private fields, from changing.
  const isAllProperties = ["object", "array", "instance", "error", "boxed"].includes(kind) &&
    !profileOf(value, kind)?.hidden;
  return !(isAllProperties && Object.isFrozen(value));
}

/** Visits each object outside the skipped trails once; `enter` says whether to go on into it. */
function visit(root: Pair, enter: (place: Pair, kind: Kind) => boolean): boolean {
  const seen = new Map<unknown, Set<unknown>>();
  const pending = [root];
  let fresh = 0;
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    const { want: value, cursor } = place;
    if (typeof value !== "object" || value === null || cursor?.actions.length) continue;
    const known = seen.get(cursor) ?? seen.set(cursor, new Set()).get(cursor)!;
    if (known.has(value)) continue;
    known.add(value);
    const kind = kindOf(value);
    if (!enter(place, kind) || kind === "revoked") continue;
    for (const child of [...children(place, value, kind)].reverse()) {
      if (child.fresh > place.fresh && ++fresh > MAX_FRESH && child.fresh > 1) return false;
      pending.push(child);
    }
  }
  return true;
}

/** The places one step into an object, each as a pair of a value with itself. */
export function* children(place: Pair, value: object, kind: Kind): Generator<Pair> {
  const property = (key: string | symbol | number): Pair => {
    const child = read(value, key), pair = place.child(key, child, child);
    if (typeof child === "object" && read(value, key) !== child) pair.fresh++;
    return pair;
  };
  const profile = profileOf(value, kind);
  // A node's getters lead to its document, which any copy shares.
  if (profile?.isNode) return;
  if (kind === "array") yield* presentIndexes(value as unknown[]).map(property);
  if (kind === "set") yield* membersOf(value).map((member, i) => place.child(i, member, member));
  for (const [key, item] of kind === "map" ? entriesOf(value) : []) {
    yield place.child({ entry: key }, key, key);
    yield place.child({ entry: key }, item, item);
  }
  if (kind === "error") yield* [...ERROR_MEMBERS, ...unlistedErrorKeys(value)].map(property);
  // Under a symbol, a collection has the marks that its library gives them all.
  const keys = propertyKeys(value, kind);
  yield* keys.filter((key) => !profile?.collects || typeof key === "string").map(property);
  for (const part of profile?.hidden ? exposed(profile) : []) {
    if (!part.called) yield property(part.key);
    else {
      const view = readExposed(value, part);
      const pair = place.child(part.key === Symbol.iterator ? undefined : part, view, view);
      pair.fresh++;
      yield pair;
    }
  }
}
