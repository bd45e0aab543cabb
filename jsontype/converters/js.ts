// The table of `js.` types, with the converters for those that hold no other value.

import { brief, JsonTypeError, refuse } from "../error.ts";
import { binaryType } from "./js_binary.ts";
import { errorType, MAP, objectType, SET, sparseArrayType } from "./js_containers.ts";
import { demand, globalClass, hasOnly, isString, type JsType, Structure } from "./js_type.ts";
import { boundedDigits, toBigInt, toDouble } from "./numbers.ts";

let types: ReadonlyMap<string, JsType> | undefined;

/** The converter for a `js.` type. `js.Shared` and `js.Ref` have none: they are not values. */
export function jsType(name: string): JsType | undefined {
  return (types ??= allTypes()).get(name);
}

function allTypes(): ReadonlyMap<string, JsType> {
  const binary = "ArrayBuffer DataView Buffer Int8Array Uint8Array Uint8ClampedArray Int16Array " +
    "Uint16Array Int32Array Uint32Array BigInt64Array BigUint64Array Float16Array Float32Array " +
    "Float64Array";
  const temporal =
    "Instant ZonedDateTime PlainDate PlainTime PlainDateTime PlainYearMonth PlainMonthDay";
  return new Map<string, JsType>([
    ["js.Undefined", { encode: () => null, decode: toUndefined }],
    ["js.Number", { encode: brief, decode: toSpecialNumber }],
    ["js.BigInt", { encode: (value) => boundedDigits(String(value)), decode: toLargeInteger }],
    ["js.Boxed", { encode: (value) => (value as object).valueOf(), decode: toBoxed }],
    ["js.Date", { encode: fromDate, decode: toDate }],
    ["js.RegExp", { encode: fromRegExp, decode: toRegExp }],
    textual("URL", (text) => built("URL", text, () => new URL(text))),
    textual("URLSearchParams", (text) => new URLSearchParams(text)),
    ["js.Object", objectType("js.Object", Object.prototype)],
    ["js.NullObject", objectType("js.NullObject", null)],
    ["js.SparseArray", sparseArrayType()],
    ["js.Map", MAP],
    ["js.Set", SET],
    ["js.Error", errorType()],
    ...binary.split(" ").map((name) => [`js.${name}`, binaryType(name)] as const),
    ...temporal.split(" ").map((name) => temporalType(`Temporal.${name}`)),
    ["js.Temporal.Duration", temporalDurationType()],
  ]);
}

function toUndefined(payload: unknown): undefined {
  demand(payload === null, "js.Undefined", "null");
}

function toSpecialNumber(payload: unknown): number {
  const known = ["NaN", "Infinity", "-Infinity", "-0"].includes(payload as string);
  demand(known, "js.Number", '"NaN", "Infinity", "-Infinity" or "-0"');
  return Number(payload);
}

function toLargeInteger(payload: unknown): bigint {
  demand(isString(payload) && /^-?\d+$/.test(payload), "js.BigInt", "a string of decimal digits");
  return toBigInt(payload);
}

function toBoxed(payload: unknown): object {
  const boxable = ["string", "number", "boolean", "bigint", "symbol"].includes(typeof payload);
  demand(boxable, "js.Boxed", "a string, number, boolean or bigint");
  return Object(payload);
}

function fromDate(date: Date): number | null {
  return Number.isNaN(date.getTime()) ? null : date.getTime();
}

function toDate(payload: unknown): Date {
  if (payload === null) return new Date(NaN);
  const valid = typeof payload === "number" && new Date(payload).getTime() === payload;
  demand(valid, "js.Date", "null, or whole milliseconds in the range of Date");
  return new Date(payload);
}

function fromRegExp({ source, flags, lastIndex }: RegExp): Structure {
  if (!isPosition(lastIndex)) refuse(`a lastIndex of ${brief(lastIndex)} would be lost`);
  return new Structure(lastIndex === 0 ? { source, flags } : { source, flags, lastIndex });
}

function toRegExp(payload: unknown): RegExp {
  const shape = "an object with a source, flags and perhaps a lastIndex";
  demand(hasOnly(payload, ["source", "flags", "lastIndex"]), "js.RegExp", shape);
  const { source, flags, lastIndex = 0 } = payload;
  demand(isString(source) && isString(flags) && isPosition(lastIndex), "js.RegExp", shape);
  const regexp = built("RegExp", `/${source}/${flags}`, () => new RegExp(source, flags));
  return Object.assign(regexp, { lastIndex });
}

function isPosition(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function textual(name: string, read: (text: string) => unknown): [string, JsType] {
  return [`js.${name}`, {
    encode: String,
    decode(payload): unknown {
      demand(isString(payload), `js.${name}`, "a string");
      return read(payload);
    },
  }];
}

function fromTemporal<Value>(name: string, input: unknown): Value {
  const Class = globalClass<{ from(input: unknown): Value }>(name);
  return built(name, input, () => Class.from(input));
}

function temporalType(name: string): [string, JsType] {
  return textual(name, (text) => fromTemporal(name, text));
}

// By its fields, because its text turns 1500 milliseconds into 1.5 seconds.
function temporalDurationType(): JsType<Record<string, number>> {
  const units =
    "years months weeks days hours minutes seconds milliseconds microseconds nanoseconds"
      .split(" ");
  return {
    encode(duration): Structure {
      const used = units.filter((unit) => duration[unit] !== 0);
      return new Structure(Object.fromEntries(used.map((unit) => [unit, duration[unit]])));
    },
    decode(payload): Record<string, number> {
      const type = "js.Temporal.Duration";
      demand(hasOnly(payload, units), type, "an object of integers, from years to nanoseconds");
      const fields = units.map((key) => [key, toDouble(type, key in payload ? payload[key] : 0)]);
      return fromTemporal("Temporal.Duration", Object.fromEntries(fields));
    },
  };
}

/** Each engine words a constructor's error in its own way, so that becomes the cause only. */
function built<V>(name: string, input: unknown, build: () => V): V {
  try {
    return build();
  } catch (cause) {
    throw new JsonTypeError(`${brief(input)} is not a valid ${name}`, "", { cause });
  }
}
