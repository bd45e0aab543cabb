// The errors of Node's API, such as ERR_INVALID_ARG_TYPE. Each is a built-in error with a `code`,
// which each runtime wraps in subclasses of its own that it does not export.

import { nativeName } from "../kind.ts";
import { ownClassName, ownValue, prototypesOf } from "../reflect.ts";
import { findBuiltin } from "./runtime.ts";

/** The built-in class under one of the runtime's coded errors; `undefined` for any other error. */
export function codedErrorClass(error: object): string | undefined {
  const chain = prototypesOf(error), base = chain.find((proto) => nativeName(proto) !== undefined);
  if (base === undefined || typeof Reflect.get(error, "code") !== "string") return;
  const layers = chain.slice(0, chain.indexOf(base));
  const coded = layers.length === 0
    ? hasCodedToString(error)
    : layers.every(posesAsBuiltin) || layers.some(isHiddenBase) || isAbortError(layers[0]!);
  return coded ? nativeName(base) : undefined;
}

/** Whether the error has the `toString` that Deno gives each: it shows nothing but other fields. */
export function hasCodedToString(error: object): boolean {
  const { name, code, message, toString } = error as Error & { code: string };
  return Object.hasOwn(error, "toString") && typeof toString === "function" &&
    code.startsWith("ERR_") && toString.call(error) === `${name} [${code}]: ${message}`;
}

// Node's classes give the built-in as their `constructor`. Bun has a bare prototype for each code.
function posesAsBuiltin(proto: object): boolean {
  const constructor = Object.getOwnPropertyDescriptor(proto, "constructor");
  if (constructor) {
    const posed = constructor.get?.call(proto);
    return typeof posed === "function" && nativeName(posed.prototype) !== undefined;
  }
  return Object.hasOwn(proto, "code") &&
    /\[native code\]\s*\}$/.test(String(ownValue(proto, "toString")));
}

function isHiddenBase(proto: object): boolean {
  const name = ownClassName(proto) ?? "";
  if (/^Node(?:ErrorAbstraction|SystemError|FalsyValueRejectionError)$/.test(name)) return true;
  // A program may have its own SystemError, so the subclass and the inspect method are checked too.
  return name === "NodeError" &&
    Object.getPrototypeOf(proto).constructor.name === "SystemError" &&
    Object.hasOwn(Object.getPrototypeOf(proto), Symbol.for("nodejs.util.inspect.custom"));
}

// Libraries have look-alikes of this class, so it is compared with the real one.
function isAbortError(proto: object): boolean {
  if (proto.constructor?.name !== "AbortError") return false;
  const events = findBuiltin("node:events");
  try {
    events?.on(new events(), "never", { signal: AbortSignal.abort() });
  } catch (real) {
    return Object.getPrototypeOf(real) === proto;
  }
  return false;
}
