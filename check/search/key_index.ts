// Finds the keys of a Map by content, without trying each wanted key against all of them.

import { Notice } from "../../notice/notice.ts";
import { fingerprints } from "../compare/matching/hash.ts";
import { Pair } from "../compare/pair.ts";
import { readPolicy } from "../compare/policy.ts";
import { type Options, settings } from "../core/options.ts";

/** The keys of a Map that may equal `key`, likeliest first. No other key does. */
export type Candidates = (key: unknown) => Iterable<unknown>;

/** Up to this many candidates for a key, comparing them is cheaper than a deeper fingerprint. */
const FEW = 4;

/** Sorts the keys of `map` by fingerprint, once the first of `wanted` is asked for. */
export function indexKeys(
  wanted: unknown[],
  map: ReadonlyMap<unknown, unknown>,
  options: Options | undefined,
): Candidates {
  const chosen = settings(options);
  let exact: Candidates | undefined, near: Candidates | undefined;
  return function* (key) {
    // A tolerance keeps numbers out of a fingerprint, and most keys match without it.
    yield* (exact ??= bucket(wanted, [...map.keys()], { ...chosen, epsilon: undefined }))(key);
    if (chosen.epsilon !== undefined) {
      yield* (near ??= bucket(wanted, [...map.keys()], chosen))(key);
    }
  };
}

function bucket(wanted: unknown[], keys: unknown[], options: Options): Candidates {
  const policy = readPolicy(options, false);
  if (policy instanceof Notice || wanted.length <= FEW) return () => keys;
  const root = Pair.root([], [], options.trail, policy.patterns);
  let byKey: Map<unknown, unknown[]> | undefined;
  for (const depth of [1, 2, 4, 16, 256]) {
    const prints = fingerprints(wanted, keys, depth, root, policy);
    if (prints === undefined) break;
    const buckets = new Map<number, unknown[]>(prints.wants.map((print) => [print, []]));
    prints.haves.forEach((print, index) => buckets.get(print)?.push(keys[index]));
    byKey = new Map(wanted.map((key, index) => [key, buckets.get(prints.wants[index]!)!]));
    if (prints.isWhole || [...buckets.values()].every(({ length }) => length <= FEW)) break;
  }
  return (key) => byKey?.get(key) ?? keys;
}
