// Finds the mutable objects that a copy shares with its original.

import { profileOf } from "../../internal/exposure.ts";
import type { Kind } from "../../internal/kind.ts";
import type { Pair } from "./pair.ts";
import { visitPlaces } from "./places.ts";

/**
 * Lists up to `limit` places under `copy` that hold something mutable from under `original`, or
 * returns `undefined` if either has no end. Each side is a pair of a value with itself.
 */
export function sharedPlaces(original: Pair, copy: Pair, limit: number): Pair[] | undefined {
  const owned = new Set<unknown>();
  const ranges = new Map<ArrayBufferLike, ByteRange[]>();
  const complete = visit(original, (place, kind) => {
    owned.add(place.want);
    const range = byteRangeOf(place.want, kind);
    if (range && !ranges.get(range.buffer)?.push(range)) ranges.set(range.buffer, [range]);
    return true;
  });
  const spans = new Map([...ranges].map(([buffer, all]) => [buffer, merge(all)]));
  const shared: Pair[] = [];
  const finished = complete && visit(copy, (place, kind) => {
    const range = byteRangeOf(place.want, kind);
    // Node's small Buffers share one ArrayBuffer, so two views share only if their bytes overlap.
    const isShared = range
      ? owned.has(place.want) || overlaps(range, spans.get(range.buffer) ?? [])
      : owned.has(place.want) && isMutable(place.want as object, kind);
    if (isShared) shared.push(place);
    return !isShared && shared.length < limit;
  });
  return finished ? shared : undefined;
}

type ByteRange = Pick<ArrayBufferView, "buffer" | "byteOffset" | "byteLength">;

function byteRangeOf(value: unknown, kind: Kind): ByteRange | undefined {
  if (ArrayBuffer.isView(value)) return value;
  const buffer = value as ArrayBuffer;
  return kind === "buffer" ? { buffer, byteOffset: 0, byteLength: buffer.byteLength } : undefined;
}

type Span = [start: number, end: number];

/** The bytes that the ranges on one buffer cover, as spans that are apart and in order. */
function merge(ranges: ByteRange[]): Span[] {
  const spans: Span[] = [];
  for (const { byteOffset, byteLength } of ranges.sort((a, b) => a.byteOffset - b.byteOffset)) {
    const last = spans.at(-1), end = byteOffset + byteLength;
    if (last && byteOffset <= last[1]) last[1] = Math.max(last[1], end);
    else if (byteLength > 0) spans.push([byteOffset, end]);
  }
  return spans;
}

function overlaps({ byteOffset, byteLength }: ByteRange, spans: Span[]): boolean {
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

/** Visits the objects outside the skipped trails. */
function visit(root: Pair, enter: (place: Pair, kind: Kind) => boolean): boolean {
  return visitPlaces(root, (place, kind) => {
    if (kind === "primitive" || kind === "function" || place.cursor?.actions.length) return false;
    // A copy of FormData may share its files, which cannot be changed.
    return enter(place, kind) && kind !== "formData";
  });
}
