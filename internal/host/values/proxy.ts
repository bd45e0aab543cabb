import { findBuiltin } from "../builtin.ts";

interface Util {
  types: { isProxy(value: unknown): boolean };
}

/** Returns false only when `value` is sure to be no Proxy. A browser cannot tell. */
export function mayBeProxy(value: object): boolean {
  return findBuiltin<Util>("node:util")?.types.isProxy(value) ?? true;
}
