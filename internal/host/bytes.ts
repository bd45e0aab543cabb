// Two questions about a large typed array that JavaScript can only answer element by element, and
// the runtime at once. Each falls back to the slow answer where the runtime cannot help.

import { findBuiltin } from "./builtin.ts";

interface Util {
  inspect(value: unknown, options: object): string;
}

interface Buffers {
  Buffer: { compare(a: Uint8Array, b: Uint8Array): number };
}

/** Below this many elements, asking the runtime costs more than looking. */
const LARGE = 256;

let inspect: Util["inspect"] | false | undefined;
let buffers: Buffers | undefined;

/** Returns false only when a typed array is sure to have no string key but its indexes. */
export function mayHaveNamedKeys(view: Uint8Array): boolean {
  if (!(view.length >= LARGE)) return true;
  inspect ??= trustedInspect();
  return inspect === false || showsKeys(inspect, view);
}

// With no elements shown, named keys are all that can follow the count of those left out.
function showsKeys(inspect: Util["inspect"], view: Uint8Array): boolean {
  const options = { maxArrayLength: 0, depth: 0, customInspect: false, showHidden: false };
  return !/\[\s*\.\.\. \d+ more items\s*\]$/.test(inspect(view, options));
}

function trustedInspect(): Util["inspect"] | false {
  const found = findBuiltin<Util>("node:util")?.inspect;
  const marked = Object.assign(new Uint8Array(LARGE), { mark: 1 });
  return found !== undefined && showsKeys(found, marked) && found;
}

/** Whether two byte arrays hold the same bytes. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  if (a.length >= LARGE && (buffers ??= findBuiltin<Buffers>("node:buffer"))) {
    return buffers.Buffer.compare(a, b) === 0;
  }
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
