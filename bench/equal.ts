import assert from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { strictCircularDeepEqual } from "fast-equals";
import { equal, type Options } from "../check/mod.ts";
import { dump } from "../dump/mod.ts";
import { type Contest, lazy, report } from "./harness.ts";
import { expect, format } from "./jest.ts";
import { NATIVE_UTIL, record, records } from "./records.ts";

function equality(
  work: string,
  target: number,
  want: unknown,
  have: unknown,
): Contest {
  const passes = (verdict: boolean): void => assert(verdict, `a contestant failed "${work}"`);
  return {
    work,
    target,
    handicaps: NATIVE_UTIL,
    ours: () => passes(equal(want, have) === undefined),
    peers: {
      "node:util": () => passes(isDeepStrictEqual(want, have)),
      "fast-equals": () => passes(strictCircularDeepEqual(want, have)),
      "Jest expect": () => expect(have).toStrictEqual(want),
    },
  };
}

function failureMessage(): Contest {
  const want = records(10_000), have = records(10_000);
  have[5000]!.email = "changed@example.com";
  return {
    work: "the message for one changed field in 10,000 records",
    target: 0.05,
    ours: () => assert(equal(want, have)!.message.includes("changed@example.com")),
    peers: {
      "node:assert": () =>
        assert.throws(
          () => assert.deepStrictEqual(have, want),
          (error: Error) => error.message !== "",
        ),
    },
  };
}

/** 7,919 is a prime, so this has every record once, far out of order. */
function shuffled(count: number): Record<string, unknown>[] {
  return Array.from({ length: count }, (_, i) => record(i * 7919 % count));
}

/** Our time for 100,000 shuffled records over our own for 10,000. */
function growth(
  work: string,
  collect: (list: unknown[]) => unknown,
  options?: Options,
): Contest {
  const matching = (count: number): () => void => {
    const want = lazy(() => collect(records(count))),
      have = lazy(() => collect(shuffled(count)));
    return () => assert.equal(equal(want(), have(), options), undefined);
  };
  return {
    work,
    target: 12,
    ours: matching(100_000),
    peers: { "a tenth": matching(10_000) },
  };
}

function contests(): Contest[] {
  const bytes = (): Uint8Array => new Uint8Array(1 << 20).map((_, i) => i * 31);
  const dumped = records(1000);
  return [
    equality("equal, one record", 1, record(1), record(1)),
    equality("equal, 10,000 records", 1, records(10_000), records(10_000)),
    equality(
      "equal, a shuffled Set of 2,000 records",
      0.1,
      new Set(records(2000)),
      new Set(shuffled(2000)),
    ),
    equality("equal, 1 MB of bytes", 1.5, bytes(), bytes()),
    failureMessage(),
    {
      work: "dump of 1,000 records",
      target: 0.7,
      // Searching the text makes the engine join its pieces, which printing it would too.
      ours: () => dump(dumped).indexOf("\0"),
      peers: { "pretty-format": () => format(dumped).indexOf("\0") },
    },
  ];
}

/** Prints the contests on plain data. */
export async function reportEquality(): Promise<void> {
  await report(contests());
}

/** Prints the growth, whose large data would slow garbage collection in later rows. */
export async function reportGrowth(): Promise<void> {
  await report([
    growth("growth of a Set to 100,000 records", (list) => new Set(list)),
  ]);
  await report([
    growth("growth of unordered to 100,000 records", (list) => list, {
      unordered: true,
    }),
  ]);
}
