// The order of keys and members in a dump.

const RANKS: Record<string, number | undefined> = { number: 0, bigint: 1, string: 2 };

/** Whether `value` is of a type that has a natural order. */
export function hasOrder(value: unknown): boolean {
  return RANKS[typeof value] !== undefined;
}

/** Orders numbers, then bigints, then strings. */
export function compareNaturally(a: unknown, b: unknown): number {
  return RANKS[typeof a]! - RANKS[typeof b]! || compareKeys(a, b);
}

/** Orders two values of one type. NaN goes last among numbers. */
export function compareKeys(a: unknown, b: unknown): number {
  return a !== a ? 1 : b !== b ? -1 : (a as string) < (b as string) ? -1 : a === b ? 0 : 1;
}
