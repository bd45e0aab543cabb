// The 19 types that Go's jsontype knows. Each `decode` takes the wire form or the value itself, so
// it also serves to validate; each `encode` gives a JSON primitive, or a bigint for bare digits.

import { kindOf } from "../../internal/kind.ts";
import { Duration } from "../duration.ts";
import { brief, refuse } from "../error.ts";
import { inferType } from "../infer.ts";
import { narrowed, toDouble, toFloat32, toInteger } from "./numbers.ts";
import { readTime, writeTime } from "./time_text.ts";

/** A converter for one of Go's types. */
export interface GoType {
  decode(value: unknown): unknown;
  encode(value: unknown): unknown;
}

let types: ReadonlyMap<string, GoType> | undefined;

/** The built-in converter for one of Go's type names. */
export function goType(name: string): GoType | undefined {
  types ??= new Map([
    integer("int", 64),
    integer("int8", 8),
    integer("int16", 16),
    integer("int32", 32),
    integer("int64", 64),
    integer("uint", 64),
    integer("uint8", 8),
    integer("uint16", 16),
    integer("uint32", 32),
    integer("uint64", 64),
    integer("byte", 8),
    integer("rune", 32),
    entry("float32", toFloat32),
    entry("float64", (value) => toDouble("float64", value)),
    primitive("string", "a string", (value) => typeof value === "string"),
    primitive("bool", "true or false", (value) => typeof value === "boolean"),
    primitive("nil", "null", (value) => value === null),
    entry("time.Time", toDate, writeTime),
    entry("time.Duration", toDuration, String),
  ]);
  return types.get(name);
}

function entry<V>(
  name: string,
  decode: (value: unknown) => V,
  toWire: (value: V) => unknown = (value) => value,
): [string, GoType] {
  // Frozen, because `register` hands it out and every registry shares it.
  return [name, Object.freeze({ decode, encode: (value: unknown) => toWire(decode(value)) })];
}

function integer(name: string, bits: number): [string, GoType] {
  const unsigned = name === "byte" || name.startsWith("u");
  const least = unsigned ? 0n : -(2n ** BigInt(bits - 1));
  const most = least + 2n ** BigInt(bits) - 1n;
  const read = (value: unknown): bigint => toInteger(name, value, least, most);
  return name.endsWith("64") ? entry(name, read, narrowed) : entry(name, (v) => narrowed(read(v)));
}

function primitive(name: string, need: string, is: (value: unknown) => boolean): [string, GoType] {
  return entry(name, (v) => is(v) ? v : refuse(`${name} needs ${need}, not ${brief(v)}`));
}

function toDate(value: unknown): Date {
  if (typeof value === "string") return readTime(value);
  if (kindOf(value) !== "date") {
    refuse(`time.Time needs RFC 3339 text or a Date, not ${brief(value)}`);
  }
  if (inferType(value) !== "time.Time") {
    refuse("time.Time needs a valid date of the years 0 to 9999");
  }
  return value as Date;
}

function toDuration(value: unknown): Duration {
  if (typeof value === "string") return new Duration(value);
  if (value instanceof Duration && inferType(value) === "time.Duration") return value;
  return new Duration(toInteger("time.Duration", value, -(2n ** 63n), 2n ** 63n - 1n));
}
