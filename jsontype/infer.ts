// Which type a value is written as. Whatever the format would not bring back is refused here, by
// name, so that the encoders need not look.

import { findBuiltin } from "../internal/host/runtime.ts";
import { codedErrorClass } from "../internal/host/coded_error.ts";
import { hasProperty } from "../internal/keys.ts";
import { className, kindOf, nativeName } from "../internal/kind.ts";
import { Duration } from "./duration.ts";
import { brief, refuse } from "./error.ts";
import { ExactDate } from "./exact_date.ts";
import { fitsTimeText } from "./converters/time_text.ts";

/** The built-in type of a value, or `undefined` for an object or array that JSON can hold as is. */
export function inferType(value: unknown): string | undefined {
  switch (typeof value) {
    case "object":
      return value === null ? "nil" : objectType(value);
    case "undefined":
      return "js.Undefined";
    case "string":
      return "string";
    case "boolean":
      return "bool";
    case "number":
      if (!Number.isFinite(value) || Object.is(value, -0)) return "js.Number";
      return Number.isSafeInteger(value) ? "int" : "float64";
    case "bigint":
      if (BigInt.asIntN(64, value) === value) return "int64";
      return BigInt.asUintN(64, value) === value ? "uint64" : "js.BigInt";
    default:
      refuse(`no converter for a ${typeof value}`);
  }
}

function objectType(value: object): string | undefined {
  const proto = Object.getPrototypeOf(value);
  const kind = kindOf(value);
  switch (kind) {
    case "object":
      refuseSymbolKeys(value);
      return proto === null ? "js.NullObject" : undefined;
    case "array":
      if (proto !== Array.prototype) builtinName(value);
      return arrayType(value as unknown[]);
    case "date":
      if (proto !== Date.prototype && proto !== ExactDate.prototype) builtinName(value);
      refuseProperties(value);
      if (fitsTimeText(value as Date)) return "time.Time";
      if (proto !== ExactDate.prototype) return "js.Date";
      return refuse("an ExactDate must be a valid date of the years 0 to 9999");
    case "error": {
      const name = codedErrorClass(value) ?? builtinName(value);
      refuseSymbolKeys(value, name === "DOMException" ? new DOMException() : {});
      return "js.Error";
    }
    case "typedArray":
      refuseProperties(value, (value as Uint8Array).length);
      return `js.${isNodeBuffer(proto) ? "Buffer" : builtinName(value)}`;
    case "boxed":
      refuseProperties(value, builtinName(value) === "String" ? String(value).length : 0);
      return "js.Boxed";
    case "url":
    case "searchParams":
      refuseProperties(value, 0, kind === "url" ? new URL("a:") : new URLSearchParams());
      return `js.${builtinName(value)}`;
    case "map":
    case "set":
    case "regexp":
    case "dataView":
    case "buffer":
    case "temporal": {
      const name = builtinName(value);
      if (name === "SharedArrayBuffer") break;
      refuseProperties(value);
      return `js.${name}`;
    }
  }
  return proto === Duration.prototype ? "time.Duration" : unregistered(value);
}

/** The name of a built-in's class, in whichever realm it was made. A subclass is refused. */
function builtinName(value: object): string {
  const proto = Object.getPrototypeOf(value);
  const name = className(value);
  const own = proto !== null &&
    (Reflect.get(globalThis, name)?.prototype === proto ||
      (name.startsWith("Temporal.") && Object.hasOwn(proto, Symbol.toStringTag)) ||
      nativeName(proto) === name);
  return own ? name : unregistered(value);
}

function unregistered(value: object): never {
  refuse(`no converter for class ${className(value)}; register one`);
}

function isNodeBuffer(proto: object): boolean {
  return proto !== Uint8Array.prototype && proto === findBuiltin("node:buffer")?.Buffer.prototype;
}

function arrayType(array: unknown[]): string | undefined {
  // Without `undefined` there is no hole.
  if (!array.includes(undefined)) {
    refuseProperties(array, array.length);
    return;
  }
  const keys = Object.keys(array);
  const extra = keys.find((key) =>
    String(Number(key) >>> 0) !== key || Number(key) >= array.length
  );
  if (extra !== undefined) refuseProperty(array, extra);
  refuseSymbolKeys(array);
  return keys.length < array.length ? "js.SparseArray" : undefined;
}

/** Refuses own enumerable properties, other than the first `elements`. */
function refuseProperties(value: object, elements = 0, pristine?: object): void {
  // Counting values spares making a string of each index.
  const count = (elements > 0 ? Object.values(value) : Object.keys(value)).length;
  if (count > elements) refuseProperty(value, Object.keys(value)[elements]!);
  refuseSymbolKeys(value, pristine);
}

/** `pristine` has the symbols under which a runtime keeps the state of its own classes. */
function refuseSymbolKeys(value: object, pristine?: object): void {
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (pristine !== undefined && key in pristine) continue;
    if (hasProperty(value, key)) refuseProperty(value, key);
  }
}

function refuseProperty(value: object, key: string | symbol): never {
  refuse(`the property ${brief(key)} of this ${className(value)} would be lost`);
}
