import { findBuiltin } from "../runtime.ts";

/** Returns false only when `value` is sure to be no Proxy. A browser cannot tell. */
export function mayBeProxy(value: object): boolean {
  return findBuiltin("node:util")?.types.isProxy(value) ?? true;
}
