// The fast path of `stringify`. Most documents are a shallow tree of plain data and dates, and the
// engine writes a copy of that, with envelopes in place, in half the time the general walk takes.
// It is safe because it gives up on anything else, and leaves every refusal to the general walk.

import { fitsTimeText, writeTime } from "./converters/time_text.ts";

const MAX_RECURSION = 100;
const NOT_SIMPLE = Symbol("not simple");

/** The text of `root`, if it is a tree of JSON data, `undefined` and ordinary dates. */
export function stringifySimple(root: unknown): string | undefined {
  // `JSON.stringify` would call a `toJSON` that someone has put on a prototype.
  if ("toJSON" in []) return;
  try {
    return JSON.stringify(wireForm(root, new Set(), 0));
  } catch {
    return undefined;
  }
}

function wireForm(value: unknown, seen: Set<object>, depth: number): unknown {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (Number.isFinite(value) && !Object.is(value, -0)) return value;
  if (value === undefined) return { type: "js.Undefined", value: null };
  if (typeof value !== "object" || depth === MAX_RECURSION) throw NOT_SIMPLE;
  const shared = seen.size === seen.add(value).size;
  if (shared || Object.getOwnPropertySymbols(value).length > 0) throw NOT_SIMPLE;

  const proto = Object.getPrototypeOf(value);
  if (Array.isArray(value)) {
    // A hole reads as `undefined`, and an extra property adds to the values.
    if (proto !== Array.prototype || value.includes(undefined)) throw NOT_SIMPLE;
    const copy = Object.values(value);
    if (copy.length !== value.length) throw NOT_SIMPLE;
    for (let i = 0; i < copy.length; i++) copy[i] = wireForm(copy[i], seen, depth + 1);
    return copy;
  }
  if (proto === Object.prototype) {
    const copy: Record<string, unknown> = { ...value };
    let count = 0;
    for (const key in copy) {
      if (!Object.prototype.hasOwnProperty.call(copy, key)) throw NOT_SIMPLE;
      const child = copy[key];
      const wire = wireForm(child, seen, depth + 1);
      if (wire !== child) copy[key] = wire;
      count++;
    }
    if (count === 2 && "value" in copy && typeof copy.type === "string") throw NOT_SIMPLE;
    return copy;
  }
  const date = value as Date;
  if (proto !== Date.prototype || Object.keys(date).length > 0 || !fitsTimeText(date)) {
    throw NOT_SIMPLE;
  }
  return { type: "time.Time", value: writeTime(date) };
}
