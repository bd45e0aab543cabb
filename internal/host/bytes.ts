// Questions about a large typed array that JavaScript can only answer element by element, and the
// runtime at once. Each falls back to the slow answer where the runtime cannot help.

import { findBuiltin } from "./builtin.ts";

interface Util {
  inspect(value: unknown, options: object): string;
  isDeepStrictEqual(a: unknown, b: unknown): boolean;
}

interface Buffers {
  Buffer: { compare(a: Uint8Array, b: Uint8Array): number };
}

/** Below this many elements, asking the runtime costs more than looking. */
const LARGE = 256;

let util: Util | false | undefined;
let buffers: Buffers | undefined;

/** `node:util`, if it proves to notice a named key on a typed array. */
function trustedUtil(): Util | false {
  if (util !== undefined) return util;
  const found = findBuiltin<Util>("node:util");
  const bare = new Uint8Array(LARGE), marked = Object.assign(new Uint8Array(LARGE), { mark: 1 });
  return util = found !== undefined && showsKeys(found, marked) &&
    !found.isDeepStrictEqual(bare, marked) && found;
}

// With no elements shown, named keys are all that can follow the count of those left out.
function showsKeys({ inspect }: Util, view: Uint8Array): boolean {
  const options = { maxArrayLength: 0, depth: 0, customInspect: false, showHidden: false };
  return !/\[\s*\.\.\. \d+ more items\s*\]$/.test(inspect(view, options));
}

/** Returns false only when a typed array is sure to have no string key but its indexes. */
export function mayHaveNamedKeys(view: Uint8Array): boolean {
  const host = view.length >= LARGE && trustedUtil();
  return !host || showsKeys(host, view);
}

/** Returns true only when two typed arrays of one class have the same bytes and no named key. */
export function sameBareElements(a: Uint8Array, b: Uint8Array): boolean {
  const host = a.length >= LARGE && trustedUtil();
  if (host) return !showsKeys(host, a) && host.isDeepStrictEqual(a, b);
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return Object.values(a).length === a.length && Object.values(b).length === b.length;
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
