// Guards for the checks that call a function of the user's.

import { tagOf } from "../../internal/kind.ts";
import type { Notice } from "../../notice/mod.ts";
import { isClass, refuse } from "./arguments.ts";
import type { Options } from "./options.ts";

/** A misuse, unless calling `fn` runs its body. */
export function refuseFunction(fn: unknown, options: Options | undefined): Notice | undefined {
  if (typeof fn !== "function") return refuse("a function is needed", fn, options);
  if (/Generator/.test(tagOf(fn))) {
    return refuse("calling a generator function does not run it", fn, options);
  }
  if (!isClass(fn)) return;
  // Calling a class throws a TypeError of its own, which `throws(MyError)` would take for a pass.
  // The prototype property of a class, built-in or declared, is the one that is read-only.
  if (Object.getOwnPropertyDescriptor(fn, "prototype")?.writable === false) {
    return refuse("a function is needed, not a class; what is wanted comes first", fn, options);
  }
}

/** Says whether `fn` was declared `async`. */
export function isAsync(fn: unknown): boolean {
  return tagOf(fn) === "[object AsyncFunction]";
}
