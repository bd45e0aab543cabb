// Finds which masked values are equal, and so share a number, without comparing each with all.

import { fingerprints } from "../../../check/compare/matching/hash.ts";
import { Pair } from "../../../check/compare/pair.ts";
import { readPolicy } from "../../../check/compare/policy.ts";
import { compare, isPlain } from "../../../check/compare/verdict.ts";
import { settings } from "../../../check/core/options.ts";
import { render } from "../../../dump/dump.ts";
import { isSealed, profileOf } from "../../../internal/exposure.ts";
import { kindOf } from "../../../internal/kind.ts";
import { Notice } from "../../../notice/notice.ts";

const DUMP = { flat: true, sortKeys: true, maxLength: 10_000 };
const FINGERPRINT_DEPTH = 16;

/** For each of `values`, which are distinct, the index of the first one that it equals. */
export function firstEqual(values: unknown[]): number[] {
  const firsts = values.map((_, index) => index);
  const objects = firsts.filter((i) => typeof values[i] === "object" && values[i] !== null);
  for (const sameDump of groups(objects, dumpsOf(objects.map((i) => values[i])))) {
    // A fingerprint tells apart what a dump cannot, such as two promises.
    for (const candidates of groups(sameDump, fingerprintsOf(sameDump.map((i) => values[i])))) {
      const distinct: number[] = [];
      for (const i of candidates) {
        firsts[i] = distinct.find((first) => compare(values[first], values[i]) === true) ?? i;
        if (firsts[i] === i) distinct.push(i);
      }
    }
  }
  return firsts;
}

/** The groups of two or more `indexes` that have the same key. */
function groups(indexes: number[], keys: unknown[]): number[][] {
  const byKey = new Map<unknown, number[]>();
  indexes.forEach((index, i) => byKey.get(keys[i])?.push(index) ?? byKey.set(keys[i], [index]));
  return [...byKey.values()].filter((group) => group.length > 1);
}

/** An object whose content is out of reach, such as a Blob, is written as its identity. */
function dumpsOf(values: unknown[]): string[] {
  const ids = new Map<object, string>();
  const identity = (value: object): string | undefined => {
    const profile = profileOf(value, kindOf(value));
    if (!profile || !isSealed(value, profile)) return;
    return ids.get(value) ?? ids.set(value, `#${ids.size}`).get(value);
  };
  // A registered checker may find two such objects equal.
  const manner = isPlain(settings(undefined)) ? { instead: identity } : {};
  return values.map((value) => render(value, DUMP, manner).text);
}

/** The list is empty if they cannot be made, which leaves all values in one group. */
function fingerprintsOf(values: unknown[]): number[] {
  const policy = readPolicy(settings(undefined), false);
  // Each value is a root of its own, so a configured trail may apply to any of them.
  if (policy instanceof Notice || policy.patterns.length > 0) return [];
  const root = Pair.root([], [], undefined, []);
  return fingerprints(values, [], FINGERPRINT_DEPTH, root, policy)?.wants ?? [];
}
