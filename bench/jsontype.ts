// A round trip through jsontype beside superjson and devalue, at three sizes to show the growth.

import * as devalue from "devalue";
import superjson from "superjson";
import { parse, stringify } from "../jsontype/mod.ts";
import { type Contest, report } from "./harness.ts";

function records(count: number, price: (id: number) => number): unknown[] {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `Customer ${id}`,
    active: id % 3 > 0,
    createdAt: new Date(1_700_000_000_000 + id * 86_400_123),
    address: { street: `${id} Main Street`, city: "Springfield", zip: String(10_000 + id) },
    tags: ["new", `group-${id % 10}`],
    orders: [1, 2].map((n) => ({
      sku: `SKU-${id}-${n}`,
      price: price(id + n),
      placedAt: new Date(1_710_000_000_000 + id * 3_600_000 + n * 1000),
    })),
  }));
}

function roundTrip(work: string, make: () => unknown, target?: number): Contest {
  // Made on first use, so that the large sets do not weigh on the collector in earlier contests.
  let made: unknown;
  const data = (): unknown => made ??= make();
  return {
    work,
    target,
    ours: () => parse(stringify(data())),
    peers: {
      superjson: () => superjson.parse(superjson.stringify(data())),
      devalue: () => devalue.parse(devalue.stringify(data())),
    },
  };
}

/** The contests of this file. */
export function contests(): Contest[] {
  const cents = (id: number): number => (id % 10_000) / 100;
  return [
    roundTrip("jsontype round trip, 1,000 records", () => records(1000, cents), 0.6),
    roundTrip(
      "jsontype round trip, 1,000 records with 17-digit floats",
      () => records(1000, Math.sqrt),
      0.6,
    ),
    roundTrip("jsontype round trip, 10,000 records", () => records(10_000, cents)),
    roundTrip("jsontype round trip, 100,000 records", () => records(100_000, cents)),
  ];
}

if (import.meta.main) await report(contests());
