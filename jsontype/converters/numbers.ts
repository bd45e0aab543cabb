// From a JSON number to a value of a numeric type, or to a refusal. Nothing is clamped or cut.

import { decimalOf, JsonNumber, survivesAsDouble } from "../../internal/json/number.ts";
import { brief, refuse } from "../error.ts";

/** The most digits in a `bigint`. Reading one takes more than linear time. */
const MAX_DIGITS = 10_000;

/** Reads an integer of the range `least` to `most`. */
export function toInteger(type: string, value: unknown, least: bigint, most: bigint): bigint {
  let integer: bigint | undefined;
  if (typeof value === "bigint") integer = value;
  else if (typeof value === "number" && Number.isInteger(value)) integer = BigInt(value);
  else if (value instanceof JsonNumber && /^-?\d{1,20}$/.test(value.text)) {
    integer = BigInt(value.text);
  } else if (value instanceof JsonNumber) {
    const { digits, exponent } = decimalOf(value.text);
    // Out of every range already, and `1e999999999` must not be multiplied out.
    const huge = exponent + BigInt(digits.length) > 30n;
    if (exponent >= 0n) integer = huge ? most + 1n : BigInt(digits) * 10n ** exponent;
  }
  if (integer === undefined) refuse(`${type} needs an integer, not ${brief(value)}`);
  if (integer < least || integer > most) refuse(`${brief(value)} is out of range for ${type}`);
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    refuse(`${value} may have lost precision as a number; give ${type} a bigint`);
  }
  return integer;
}

/** A `number` where that is safe, and else the `bigint`. */
export function narrowed(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

/** Reads the nearest double, unless that is infinite, or zero, or another integer. */
export function toDouble(type: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (typeof value === "bigint") value = new JsonNumber(String(value));
  if (!(value instanceof JsonNumber)) refuse(`${type} needs a finite number, not ${brief(value)}`);
  const double = Number(value.text);
  if (!Number.isFinite(double)) refuse(`${brief(value)} is out of range for ${type}`);
  if (survivesAsDouble(value.text)) return double;
  const integer = /^(-?\d+)(?:\.0+)?$/.exec(value.text)?.[1];
  if (double === 0 || (integer !== undefined && BigInt(integer) !== BigInt(double))) {
    refuse(`${brief(value)} would lose precision as ${type}`);
  }
  return double;
}

/**
 * Reads a number that is a `float32`, or is one rounded to at most nine digits. Go writes the
 * `float32` nearest to a tenth as `0.1`, so that is no loss; 16777217 is.
 */
export function toFloat32(value: unknown): number {
  const double = toDouble("float32", value);
  const single = Math.fround(double);
  if (single === double) return double;
  if (!Number.isFinite(single)) refuse(`${brief(value)} is out of range for float32`);
  const digits = decimalOf(String(Math.abs(double))).digits.length;
  const nearest = Number(single.toPrecision(digits));
  // Two decimals can be equally near, and beside a power of two the nearest can miss the float.
  const rounded = Math.abs(double - single) <= Math.abs(nearest - single) * 1.000001 ||
    Math.fround(nearest) !== single;
  if (digits > 9 || !rounded) refuse(`${brief(value)} would lose precision as float32`);
  return double;
}

/** Reads decimal digits as a `bigint`. */
export function toBigInt(digits: string): bigint {
  return BigInt(boundedDigits(digits));
}

/** Returns the text of an integer, if it is within {@link MAX_DIGITS}. */
export function boundedDigits(digits: string): string {
  if (digits.length - (digits.startsWith("-") ? 1 : 0) <= MAX_DIGITS) return digits;
  refuse(`a bigint has more than ${MAX_DIGITS} digits`);
}

/**
 * The text of a registered converter's payload if it is an integer beyond 2^53: bare digits for a
 * bigint, which read back as one, and an exponent for a number, so that it does not.
 */
export function largeInteger(payload: unknown): string | undefined {
  const integer = typeof payload === "bigint" || Number.isInteger(payload);
  if (!integer || Number.isSafeInteger(Number(payload))) return;
  return typeof payload === "number" ? payload.toExponential() : boundedDigits(String(payload));
}
