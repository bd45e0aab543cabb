// Comparisons of more than plain data: other classes, cycles, options, placeholders and subsets.

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { strictCircularDeepEqual } from "fast-equals";
import { equal, subset, type, where } from "../check/mod.ts";
import { type Contest, lazy } from "./harness.ts";
import { expect } from "./jest.ts";
import { NATIVE_UTIL, records } from "./records.ts";

const COUNT = 2000;

type Item = Record<string, unknown>;
type Judge = (want: Item[], have: Item[]) => boolean;

/** The records, each as `change` makes it. */
function each(change: (record: Item, i: number) => Item): () => Item[] {
  return () => records(COUNT).map(change);
}

/** A contestant that must accept the pair on every call, and reject it once with a city changed. */
function judging(
  judge: Judge,
  makeWant: () => Item[],
  makeHave = makeWant,
): () => void {
  const pair = lazy(() => {
    const wrong = makeHave();
    (wrong.at(-1)!.address as Item).city = "Bergen";
    assert.equal(
      judge(makeWant(), wrong),
      false,
      "a contestant missed a difference",
    );
    return [makeWant(), makeHave()] as const;
  });
  return () =>
    assert(
      judge(...pair()),
      "a contestant found a difference where there is none",
    );
}

/** One of Jest's matchers as a judge. */
function jest(matcher: "toEqual" | "toMatchObject"): Judge {
  return (want, have) => {
    try {
      expect(have)[matcher](want);
      return true;
    } catch {
      return false;
    }
  };
}

const ours: Judge = (want, have) => equal(want, have) === undefined;

function equality(work: string, target: number, make: () => Item[]): Contest {
  return {
    work,
    target,
    handicaps: NATIVE_UTIL,
    ours: judging(ours, make),
    peers: {
      "node:util": judging(isDeepStrictEqual, make),
      "fast-equals": judging(strictCircularDeepEqual, make),
    },
  };
}

function withParents(): Item[] {
  const list = records(COUNT);
  const parent = { name: "root", children: list };
  for (const record of list) record.parent = parent;
  return list;
}

/** The contests of this file. */
export function contests(): Contest[] {
  const plain = (): Item[] => records(COUNT);
  const linked = each((record, i) => ({
    ...record,
    home: new URL(`https://example.com/users/${i}?tab=profile`),
    pattern: new RegExp(`^user ${i}$`, "i"),
  }));
  const parts = each(({ id, name, address }) => ({
    id,
    name,
    address: { city: (address as Item).city },
  }));
  return [
    equality("equal, 2,000 records with a URL and a RegExp", 1, linked),
    equality(
      "equal, 2,000 records that point back to their parent",
      1.5,
      withParents,
    ),
    {
      work: "equal, 2,000 records with skipTrails over ids that differ",
      target: 1.5,
      handicaps: NATIVE_UTIL,
      ours: judging(
        (want, have) => equal(want, have, { skipTrails: ["**.id"] }) === undefined,
        plain,
        each((record, i) => ({ ...record, id: COUNT + i })),
      ),
      // It cannot skip, so it gets equal records.
      peers: { "node:util": judging(isDeepStrictEqual, plain) },
    },
    {
      work: "equal, 2,000 records with a where in each",
      target: 0.5,
      ours: judging(
        ours,
        each((record) => ({
          ...record,
          id: where((id) => type("number", id)),
        })),
        plain,
      ),
      peers: {
        "Jest expect.any": judging(
          jest("toEqual"),
          each((record) => ({ ...record, id: expect.any(Number) })),
          plain,
        ),
      },
    },
    {
      work: "subset, 2,000 records",
      target: 0.8,
      ours: judging(
        (want, have) => subset(want, have) === undefined,
        parts,
        plain,
      ),
      peers: {
        "Jest toMatchObject": judging(jest("toMatchObject"), parts, plain),
      },
    },
  ];
}
