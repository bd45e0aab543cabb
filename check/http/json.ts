// Reads the JSON of a body without rounding a long integer, which would then equal its neighbour.

import { survivesAsDouble } from "../../internal/json/number.ts";
import { readJson } from "../../internal/json/reader.ts";
import { Pair } from "../compare/pair.ts";
import { visitPlaces } from "../compare/places.ts";
import { isObject } from "../core/arguments.ts";

/**
 * A long integer is read as a bigint if a number would round it, or if `want` holds it as one.
 * Throws a `JsonSyntaxError` for bad JSON.
 */
export function readData(text: string, want: unknown): unknown {
  let wanted: Set<bigint> | undefined;
  const number = (digits: string): number | bigint => {
    if (!/^-?\d{16,}$/.test(digits)) return Number(digits);
    const isBig = !survivesAsDouble(digits) || (wanted ??= bigintsIn(want)).has(BigInt(digits));
    return isBig ? BigInt(digits) : Number(digits);
  };
  const data = readJson(text, { number });
  if (wanted?.size) restoreNumbers(want, data);
  return data;
}

/** `want` may hold one integer in both forms. Where it has the number, `data` gets the number. */
function restoreNumbers(want: unknown, data: unknown): void {
  const pending = [[want, data]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [wanted, had] = next;
    if (!isObject(wanted) || !isObject(had)) continue;
    for (const [key, value] of Object.entries(had)) {
      const counterpart = Object.getOwnPropertyDescriptor(wanted, key)?.value;
      if (typeof value !== "bigint") pending.push([counterpart, value]);
      else if (counterpart === Number(value) && survivesAsDouble(String(value))) {
        had[key] = counterpart;
      }
    }
  }
}

function bigintsIn(value: unknown): Set<bigint> {
  const found = new Set<bigint>();
  visitPlaces(Pair.root(value, value, undefined, []), ({ want }) => {
    if (typeof want === "bigint") found.add(want);
    return true;
  });
  return found;
}
