// The fast path of `stringify`. Most documents are a shallow tree of data, dates, bigints, Sets and
// Maps, and the engine writes a copy of that, with envelopes in place, in half the time the general
// walk takes. It is safe because it gives up on anything else, and leaves every refusal to that walk.

import { narrowed } from "./converters/numbers.ts";
import { fitsTimeText, writeTime } from "./converters/time_text.ts";
import { inferType } from "./infer.ts";

const MAX_RECURSION = 100;
const NOT_SIMPLE = Symbol("not simple");

// `JSON.stringify` cannot write a large integer, so it is given a string. Only such an envelope can
// match: data of this shape is not simple, and inside a string the quotes are escaped.
const QUOTED_DIGITS = /(\{"type":"u?int64","value":)"(-?\d+)"(?=\})/g;

interface Walk {
  readonly seen: Set<object>;
  quotedDigits: boolean;
}

/** The text of `root`, if it is a tree of JSON data and of the commonest other values. */
export function stringifySimple(root: unknown): string | undefined {
  // `JSON.stringify` would call a `toJSON` that someone has put on a prototype.
  if ("toJSON" in []) return;
  const walk: Walk = { seen: new Set(), quotedDigits: false };
  try {
    const text = JSON.stringify(wireForm(root, walk, 0));
    return walk.quotedDigits ? text.replace(QUOTED_DIGITS, "$1$2") : text;
  } catch {
    return undefined;
  }
}

function wireForm(value: unknown, walk: Walk, depth: number): unknown {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (Number.isFinite(value) && !Object.is(value, -0)) return value;
  if (value === undefined) return { type: "js.Undefined", value: null };
  if (typeof value === "bigint") return integerForm(value, walk);
  if (typeof value !== "object" || depth === MAX_RECURSION) throw NOT_SIMPLE;
  const shared = walk.seen.size === walk.seen.add(value).size;
  if (shared || Object.getOwnPropertySymbols(value).length > 0) throw NOT_SIMPLE;

  const proto = Object.getPrototypeOf(value);
  if (Array.isArray(value)) {
    // A hole reads as `undefined`, and an extra property adds to the values.
    if (proto !== Array.prototype || value.includes(undefined)) throw NOT_SIMPLE;
    const copy = Object.values(value);
    if (copy.length !== value.length) throw NOT_SIMPLE;
    return listForm(copy, walk, depth);
  }
  if (proto === Object.prototype) return objectForm({ ...value }, walk, depth);
  const known = proto === Date.prototype || proto === Set.prototype || proto === Map.prototype;
  if (!known || Object.keys(value).length > 0) throw NOT_SIMPLE;
  if (proto === Date.prototype) {
    if (!fitsTimeText(value as Date)) throw NOT_SIMPLE;
    return { type: "time.Time", value: writeTime(value as Date) };
  }
  // The prototype's own method throws for an imitation, or a Proxy.
  const members = [...proto[Symbol.iterator].call(value)];
  if (proto === Set.prototype) return { type: "js.Set", value: listForm(members, walk, depth) };
  // A callback here would cost every call of this function an allocation.
  for (const entry of members) listForm(entry, walk, depth);
  return { type: "js.Map", value: members };
}

function listForm(copy: unknown[], walk: Walk, depth: number): unknown[] {
  for (let i = 0; i < copy.length; i++) copy[i] = wireForm(copy[i], walk, depth + 1);
  return copy;
}

function objectForm(copy: Record<string, unknown>, walk: Walk, depth: number): object {
  let count = 0;
  for (const key in copy) {
    if (!Object.prototype.hasOwnProperty.call(copy, key)) throw NOT_SIMPLE;
    const child = copy[key];
    const wire = wireForm(child, walk, depth + 1);
    if (wire !== child) copy[key] = wire;
    count++;
  }
  if (count === 2 && "value" in copy && typeof copy.type === "string") throw NOT_SIMPLE;
  return copy;
}

function integerForm(integer: bigint, walk: Walk): object {
  const type = inferType(integer);
  if (type === "js.BigInt") throw NOT_SIMPLE;
  const value = narrowed(integer);
  if (typeof value === "number") return { type, value };
  walk.quotedDigits = true;
  return { type, value: String(value) };
}
