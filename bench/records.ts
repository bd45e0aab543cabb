// The data that the comparisons share, and their targets on Bun.

import process from "node:process";

/** Bun's node:util is native and compares less than we must, so our targets against it are looser. */
export const NATIVE_UTIL: Record<string, number> = process.versions.bun ? { "node:util": 2.5 } : {};

/** Twelve fields, among them a nested object, an array and a Date. */
export function record(i: number): Record<string, unknown> {
  return {
    id: i,
    name: `user ${i}`,
    email: `user${i}@example.com`,
    active: i % 2 === 0,
    score: i * 1.5,
    createdAt: new Date(1_700_000_000_000 + i * 1000),
    tags: ["a", "b", `t${i % 7}`],
    address: { street: `${i} Main St`, city: "Oslo", zip: "0150" },
    manager: null,
  };
}

/** The first `count` records. */
export function records(count: number): Record<string, unknown>[] {
  return Array.from({ length: count }, (_, i) => record(i));
}
