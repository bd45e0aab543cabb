// The rules for arrays and binary data.

import { align, type Change } from "../../../internal/align.ts";
import { bytesOf, type Elements } from "../../../internal/content.ts";
import { profileOf, read } from "../../../internal/exposure.ts";
import { sameBytes } from "../../../internal/host/bytes.ts";
import { isDense, presentIndexes } from "../../../internal/keys.ts";
import { type Kind, kindOf } from "../../../internal/kind.ts";
import { fingerprints } from "../matching/hash.ts";
import { unorderedMembers } from "./collections.ts";
import { DEEP, MISSING, type Pair } from "../pair.ts";
import { type Policy, typeChecker } from "../policy.ts";
import { propertyPair } from "./properties.ts";
import { DIFFERENT, differs, EQUAL, type Steps, UNSURE } from "../steps.ts";

/** Compares the elements of two arrays. */
export function* arrayElements(pair: Pair<unknown[]>, policy: Policy): Steps {
  const { want, have } = pair;
  const sameLength = want.length === have.length;
  if (pair.quiet && !sameLength) return void (yield DIFFERENT);
  const dense = isDense(want) && isDense(have);
  let explained: boolean;
  // Two items that an iterator yields together are a key and its value, and cannot swap places.
  const isEntry = want.length === 2 && pair.parent?.stays && !isInLibraryCollection(pair.parent);
  if (policy.options.unordered && !isEntry && !pair.isExact) {
    const present = (array: unknown[]): unknown[] =>
      dense ? array : presentIndexes(array).map((index) => array[index]);
    explained = yield* unorderedMembers(pair, present(want), present(have), false, policy);
  } else if (!dense) {
    explained = yield* sparseElements(pair);
  } else if (
    sameLength && (pair.quiet || pair.depth >= DEEP || namesIndex(pair) || policy.options.trailLog)
  ) {
    // Alignment is for messages only, and would move elements away from the trails users named.
    for (let i = 0; i < want.length; i++) yield propertyPair(pair, i);
    return;
  } else {
    explained = yield* alignedElements(pair, policy);
  }
  if (!sameLength) {
    yield explained
      ? DIFFERENT
      : differs(pair.child(undefined, want, have).within(want.length, have.length));
  }
}

/** A library's collection gives its entries as a Map, so an array of two in it is not an entry. */
function isInLibraryCollection({ parent }: Pair): boolean {
  return !!profileOf(parent!.want as object, kindOf(parent!.want))?.collects;
}

function namesIndex({ cursor }: Pair): boolean {
  return cursor?.patterns.some(({ steps }) => steps.some((step) => /^\d/.test(step))) ?? false;
}

function* sparseElements(pair: Pair<unknown[]>): Steps<boolean> {
  const { want, have } = pair;
  const indexes = [...new Set(presentIndexes(want).concat(presentIndexes(have)))];
  const at = (array: unknown[], i: number): unknown =>
    Object.hasOwn(array, i) ? read(array, i) : MISSING;
  let found = false;
  for (const i of indexes.sort((a, b) => a - b)) {
    const element = pair.child(i, at(want, i), at(have, i)).within(want.length, have.length);
    if ((yield element) === DIFFERENT) found = true;
  }
  return found;
}

/** Reports elements as changed, missing or inserted. Returns whether it reported one of the last two. */
function* alignedElements(pair: Pair<unknown[]>, policy: Policy): Steps<boolean> {
  const { want, have } = pair;
  const shorter = Math.min(want.length, have.length);
  let head = 0, tail = 0;
  for (; head < shorter; head++) {
    const verdict = yield propertyPair(pair, head).asQuestion();
    if (verdict === UNSURE) yield propertyPair(pair, head);
    if (verdict !== DIFFERENT) continue;
    // The arrays differ, whatever the alignment makes of it.
    yield DIFFERENT;
    break;
  }
  // At equal lengths the element that just failed is not to be tried again.
  for (
    const stop = want.length === have.length ? shorter - 1 : shorter;
    head + tail < stop;
    tail++
  ) {
    const i = have.length - 1 - tail;
    const last = pair.child(i, read(want, want.length - 1 - tail), read(have, i));
    if ((yield last.asQuestion()) !== EQUAL) break;
  }
  const wants = want.slice(head, want.length - tail), haves = have.slice(head, have.length - tail);

  let i = 0, j = 0, unpaired = false;
  const end = { wantEnd: wants.length, haveEnd: haves.length };
  for (const { wantEnd, haveEnd } of [...changesBetween(wants, haves, pair, policy), end]) {
    // The elements before a change only have equal fingerprints, so they are compared too.
    while (i < wantEnd && j < haveEnd) yield pair.child(head + j, wants[i++], haves[j++]);
    while (i < wantEnd || j < haveEnd) {
      const element = i < wantEnd
        ? pair.child(head + i, wants[i++], MISSING)
        : pair.child(head + j, MISSING, haves[j++]);
      if ((yield element.within(want.length, have.length)) === DIFFERENT) unpaired = true;
    }
  }
  return unpaired;
}

/** The changes that explain the difference best; none means to go index by index. */
function changesBetween(wants: unknown[], haves: unknown[], pair: Pair, policy: Policy): Change[] {
  if (wants.length === 0 || haves.length === 0 || wants.length + haves.length === 2) return [];
  // Use the least depth that tells the elements apart, so that one changed deeper stays aligned.
  let prints = fingerprints(wants, haves, 1, pair, policy);
  for (const depth of [2, 4, 8]) {
    if (prints === undefined || prints.isWhole || new Set(prints.wants).size === wants.length) {
      break;
    }
    prints = fingerprints(wants, haves, depth, pair, policy);
  }
  if (prints === undefined) return [];
  const changes = align(prints.wants, prints.haves);
  const aligned = changes.reduce(
    (sum, { wantStart, wantEnd, haveStart, haveEnd }) =>
      sum + Math.max(wantEnd - wantStart, haveEnd - haveStart),
    0,
  );
  const inPlace = prints.wants.filter((print, index) => print !== prints.haves[index]).length;
  return wants.length === haves.length && inPlace <= aligned ? [] : changes;
}

/** Compares two typed arrays by element, or two buffers or DataViews by byte. */
export function* binaryElements(pair: Pair<object>, kind: Kind, policy: Policy): Steps {
  const wantBytes = bytesOf(pair.want), haveBytes = bytesOf(pair.have);
  const want: Elements = kind === "typedArray" ? pair.want as Elements : wantBytes;
  const have: Elements = kind === "typedArray" ? pair.have as Elements : haveBytes;
  if (policy.inspects && want.length === have.length && checksElements(pair, want[0], policy)) {
    for (let i = 0; i < want.length; i++) yield pair.child(i, want[i], have[i]);
    return;
  }
  if (sameBytes(wantBytes, haveBytes)) return;
  const length = Math.max(want.length, have.length);
  for (let i = nextDifference(want, have, 0); i < length; i = nextDifference(want, have, i + 1)) {
    const element = pair.child(i, want[i] ?? MISSING, have[i] ?? MISSING);
    element.offset = i;
    // After an insertion every element would differ, so the first is enough.
    if (want.length !== have.length) {
      return void (yield differs(element.within(want.length, have.length)));
    }
    yield element;
  }
}

/** Whether a custom checker may apply to elements that are equal. */
function checksElements({ cursor }: Pair, element: unknown, policy: Policy): boolean {
  return typeChecker(policy, element, element) !== undefined ||
    !!cursor?.patterns.some(({ steps, action }) =>
      action !== "skip" && !steps.at(-1)!.startsWith('"')
    );
}

function nextDifference(want: Elements, have: Elements, from: number): number {
  let i = from;
  while (i < want.length && (want[i] === have[i] || Object.is(want[i], have[i]))) i++;
  return i;
}
