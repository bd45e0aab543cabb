// A round trip through jsontype beside superjson and devalue, at three sizes to show the growth.

import assert from "node:assert/strict";
import * as devalue from "devalue";
import superjson from "superjson";
import { parse, stringify } from "../jsontype/mod.ts";
import { type Contest, lazy } from "./harness.ts";

function records(count: number, price: (id: number) => number): object[] {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `Customer ${id}`,
    active: id % 3 > 0,
    createdAt: new Date(1_700_000_000_000 + id * 86_400_123),
    address: {
      street: `${id} Main Street`,
      city: "Springfield",
      zip: String(10_000 + id),
    },
    tags: ["new", `group-${id % 10}`],
    orders: [1, 2].map((n) => ({
      sku: `SKU-${id}-${n}`,
      price: price(id + n),
      placedAt: new Date(1_710_000_000_000 + id * 3_600_000 + n * 1000),
    })),
  }));
}

function roundTrip(
  work: string,
  make: () => unknown,
  target?: number,
): Contest {
  const data = lazy(make);
  // Comparing takes as long as the trip, so only the first copy, which is not timed, is checked.
  const checked = (trip: (value: unknown) => unknown): () => unknown => {
    const check = lazy(() => (assert.deepEqual(trip(data()), data()), true));
    return () => check() && trip(data());
  };
  return {
    work,
    target,
    ours: checked((value) => parse(stringify(value))),
    peers: {
      superjson: checked((value) => superjson.parse(superjson.stringify(value))),
      devalue: checked((value) => devalue.parse(devalue.stringify(value))),
    },
  };
}

/** The contests of this file. */
export function contests(): Contest[] {
  const cents = (id: number): number => (id % 10_000) / 100;
  const rich = (first: bigint): object[] =>
    records(1000, cents).map((record, i) => ({
      ...record,
      roles: new Set(["reader", `team-${i % 10}`]),
      serial: first + BigInt(i),
    }));
  return [
    roundTrip(
      "jsontype round trip, 1,000 records",
      () => records(1000, cents),
      0.6,
    ),
    roundTrip(
      "jsontype round trip, 1,000 records with 17-digit floats",
      () => records(1000, Math.sqrt),
      0.6,
    ),
    roundTrip(
      "jsontype round trip, 1,000 records with a Set and a bigint",
      () => rich(1n),
      0.7,
    ),
    roundTrip(
      "jsontype round trip, 1,000 records with a Set and a bigint beyond 2^53",
      () => rich(2n ** 62n),
      0.7,
    ),
    roundTrip(
      "jsontype round trip, 10,000 records",
      () => records(10_000, cents),
    ),
    roundTrip(
      "jsontype round trip, 100,000 records",
      () => records(100_000, cents),
    ),
  ];
}
