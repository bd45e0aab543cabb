// Fast paths for large typed arrays, through the runtime's native functions. Each falls back to a
// loop over the elements where those are missing.

import type { Modules } from "./api.ts";
import { findBuiltin } from "./runtime.ts";

type Util = Modules["node:util"];

/** Below this many elements, a loop is faster than a call into the runtime. */
const LARGE = 256;

let checkedUtil: Util | false | undefined;
let buffers: Modules["node:buffer"] | undefined;

/** `node:util`, if a probe shows that it detects a non-index key on a typed array. */
function trustedUtil(): Util | false {
  if (checkedUtil !== undefined) return checkedUtil;
  const found = findBuiltin("node:util");
  const bare = new Uint8Array(LARGE), marked = Object.assign(new Uint8Array(LARGE), { mark: 1 });
  return checkedUtil = found !== undefined && showsKeys(found, marked) &&
    !found.isDeepStrictEqual(bare, marked) && found;
}

// With no elements shown, named keys are all that can follow the count of those left out.
function showsKeys({ inspect }: Util, view: Uint8Array): boolean {
  const options = { maxArrayLength: 0, depth: 0, customInspect: false, showHidden: false };
  return !/\[\s*\.\.\. \d+ more items\s*\]$/.test(inspect(view, options));
}

/** Returns false only when a typed array is sure to have no string key but its indexes. */
export function mayHaveNamedKeys(view: Uint8Array): boolean {
  const util = view.length >= LARGE && trustedUtil();
  return !util || showsKeys(util, view);
}

/** Returns true only when two typed arrays of one class have the same bytes and no named key. */
export function sameBareElements(a: Uint8Array, b: Uint8Array): boolean {
  const util = a.length >= LARGE && trustedUtil();
  if (util) return !showsKeys(util, a) && util.isDeepStrictEqual(a, b);
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return Object.values(a).length === a.length && Object.values(b).length === b.length;
}

/** Whether two byte arrays hold the same bytes. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  if (a.length >= LARGE && (buffers ??= findBuiltin("node:buffer"))) {
    return buffers.Buffer.compare(a, b) === 0;
  }
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
