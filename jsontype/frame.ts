// The stack that reading and writing each keep in place of recursion, and the trail it spells.

import { appendIndex, appendKey } from "../internal/trail.ts";
import { brief, refuse, shorten } from "./error.ts";

/** The deepest nesting of arrays, objects and envelopes. A linked list nests once per link. */
export const MAX_DEPTH = 100_000;

/** The reason given for more. */
export const TOO_DEEP = `the nesting is deeper than ${MAX_DEPTH} levels`;

/** An array, an object or an envelope that a walk is inside. */
export interface Frame {
  /** The container. For an envelope, an array that holds the payload alone. */
  readonly node: Record<string | number, unknown>;
  /** Absent for an array. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  /** The child being visited, or -1 before the first. */
  index: number;
  /** The envelope's type. */
  readonly type: string | undefined;
}

/** Enters a frame, unless that is too deep. */
export function enter<F extends Frame>(stack: F[], frame: F): void {
  if (stack.length === MAX_DEPTH) refuse(TOO_DEEP);
  stack.push(frame);
}

/** The trail to the child being visited, in terms of the value and not of its wire form. */
export function trailOf(stack: readonly Frame[]): string {
  let trail = "";
  for (let at = 0; at < stack.length; at++) {
    const { type, keys, index } = stack[at]!;
    if (type === undefined) {
      trail = keys ? appendKey(trail, keys[index]!) : appendIndex(trail, index);
      continue;
    }
    if (!/^js\.(?:Map|Object|NullObject|SparseArray|Error)$/.test(type)) continue;
    const payload = stack[at + 1];
    const nested = payload?.keys !== undefined;
    if (nested && payload.keys[payload.index] !== "entries") continue;
    const list = at + (nested ? 2 : 1);
    const pair = stack[list + 1];
    if (pair === undefined) break;
    trail = entryTrail(trail, type, stack[list]!.index, pair);
    at = list + 1;
  }
  return shorten(trail, 400);
}

function entryTrail(trail: string, type: string, position: number, pair: Frame): string {
  const key = pair.node[0];
  if (type === "js.SparseArray") return appendIndex(trail, key as number);
  if (type !== "js.Map") return appendKey(trail, key as string);
  if (pair.index === 1 && Object(key) !== key) return `${trail}[${brief(key)}]`;
  return `${trail}[#${position}].${pair.index === 0 ? "key" : "value"}`;
}
