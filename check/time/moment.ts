// Turns each accepted spelling of a time or a duration into nanoseconds.

import { parseDuration } from "../../internal/duration.ts";
import { kindOf } from "../../internal/kind.ts";
import { inTimeRange, parseOffset, parseTime, type Timestamp } from "../../internal/time.ts";
import type { Notice } from "../../notice/mod.ts";
import { isObject, refuse } from "../core/arguments.ts";
import { type Options, settings } from "../core/options.ts";
import { offsetSeconds } from "./zones.ts";

/** A Date, ISO 8601 text, epoch milliseconds, or a Temporal value that has a date. */
export type Time =
  | Date
  | string
  | number
  | { readonly epochNanoseconds: bigint }
  | { readonly year: number; readonly month: number; readonly day: number };

/** What the time checks take: a {@linkcode Time}, or a time of Day.js, Moment, Luxon or the like. */
export type TimeLike = Time | { toDate(): Date } | { toJSDate(): Date };

/** Milliseconds, text such as `"1m30s"`, a `Temporal.Duration` or a `jsontype.Duration`. */
export type Duration = number | string | { readonly nanoseconds: number | bigint };

interface TemporalDuration {
  readonly years: number;
  readonly months: number;
  readonly weeks: number;
  readonly days: number;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  readonly milliseconds: number;
  readonly microseconds: number;
  readonly nanoseconds: number;
}

/** Where date libraries keep a time's offset, in minutes, and the name of its zone. */
interface LibraryTime {
  /** Day.js and Moment. */
  utcOffset?(): unknown;
  /** Moment Timezone. */
  readonly tz?: unknown;
  /** The timezone plugin of Day.js, which has no public way to tell the name. */
  readonly $x?: { readonly $timezone?: unknown };
  /** Luxon. */
  readonly offset?: unknown;
  readonly zone?: { readonly type?: string; readonly name?: string };
}

/** Reads a time, or says why it cannot be read. */
export function readTime(value: unknown, options: Options | undefined): Timestamp | Notice {
  const parse = typeof value === "string" ? settings(options).parseTime : undefined;
  try {
    return toTimestamp(parse ? parse(value as string) : value);
  } catch (error) {
    return refuse(`not a time: ${causeOf(error)}`, value, options);
  }
}

/** Reads a duration as nanoseconds, or says why it cannot be read. */
export function readDuration(value: unknown, options: Options | undefined): bigint | Notice {
  try {
    return toNanoseconds(value);
  } catch (error) {
    return refuse(`not a duration: ${causeOf(error)}`, value, options);
  }
}

/** Reads a duration that bounds something, and so cannot be negative. */
export function readLimit(value: unknown, options: Options | undefined): bigint | Notice {
  const limit = readDuration(value, options);
  if (typeof limit !== "bigint" || limit >= 0n) return limit;
  return refuse("this duration cannot be negative", value, options);
}

function toTimestamp(value: unknown): Timestamp {
  if (typeof value === "string") return fromText(value);
  if (typeof value === "number") {
    const epochNanoseconds = fromMilliseconds(value);
    if (!inTimeRange(epochNanoseconds)) throw new RangeError("it is outside the range of Date");
    return { epochNanoseconds, offsetMinutes: 0 };
  }
  if (kindOf(value) === "date") return fromDate(value as Date);
  if (/^Temporal\.(Instant|ZonedDateTime|PlainDateTime|PlainDate)$/.test(temporalType(value))) {
    // Its text has every digit, the offset and the zone, and its date is ISO in any calendar.
    const time = fromText(String(value));
    return {
      ...time,
      epochNanoseconds: (value as Timestamp).epochNanoseconds ?? time.epochNanoseconds,
    };
  }
  const toDate = isObject(value) && (value.toJSDate ?? value.toDate);
  if (typeof toDate === "function") return fromLibrary(value as LibraryTime, toDate.call(value));
  throw new RangeError("a Date, ISO 8601 text, epoch milliseconds or a Temporal date is needed");
}

/** A Date has no zone, so that is read from the object: `zone` must not take it for UTC. */
function fromLibrary(time: LibraryTime, date: unknown): Timestamp {
  if (kindOf(date) !== "date") throw new RangeError("its toDate() or toJSDate() gave no Date");
  const { epochNanoseconds } = fromDate(date as Date);
  const offset = typeof time.utcOffset === "function" ? time.utcOffset() : time.offset;
  const offsetMinutes = typeof offset === "number" ? Math.round(offset) : 0;
  if (!(Math.abs(offsetMinutes) < 24 * 60)) {
    throw new RangeError("its offset is not in minutes; pass its Date");
  }
  const zone = zoneName(time);
  // Day.js keeps the name when it is given another offset.
  const isInZone = typeof zone === "string" &&
    Math.abs(offsetSeconds(zone, epochNanoseconds) / 60 - offsetMinutes) < 1;
  return { epochNanoseconds, offsetMinutes, ...isInZone && { zone } };
}

function zoneName(time: LibraryTime): unknown {
  if (time.zone?.type === "iana") return time.zone.name;
  if (time.$x) return time.$x.$timezone;
  return typeof time.tz === "function" ? time.tz() : undefined;
}

function fromDate(date: Date & Partial<Timestamp>): Timestamp {
  const milliseconds = date.getTime();
  if (Number.isNaN(milliseconds)) throw new RangeError("the Date is invalid");
  const { epochNanoseconds, offsetMinutes } = date;
  return typeof epochNanoseconds === "bigint" && typeof offsetMinutes === "number"
    ? { epochNanoseconds, offsetMinutes }
    : { epochNanoseconds: fromMilliseconds(milliseconds), offsetMinutes: 0 };
}

function fromText(text: string): Timestamp {
  const time = parseTime(text);
  const { epochNanoseconds, zone } = time;
  if (zone === undefined) return time;
  const seconds = /^[+-]/.test(zone)
    ? parseOffset(zone) * 60
    : offsetSeconds(zone, epochNanoseconds);
  const offsetMinutes = Math.sign(seconds) * Math.round(Math.abs(seconds) / 60);
  // `Z[Asia/Tokyo]` gives the instant, and leaves the offset to the zone.
  if (time.offsetForm === "Z") return { epochNanoseconds, offsetMinutes, zone };
  if (offsetMinutes !== time.offsetMinutes) {
    throw new RangeError("the zone does not have that offset at that time");
  }
  // Old local mean times have seconds in their offsets, which the text rounds away.
  const rounding = BigInt(offsetMinutes * 60 - seconds) * 1_000_000_000n;
  return { epochNanoseconds: epochNanoseconds + rounding, offsetMinutes, zone };
}

function toNanoseconds(value: unknown): bigint {
  if (typeof value === "string") return parseDuration(value);
  if (typeof value === "number") return fromMilliseconds(value);
  if (temporalType(value) === "Temporal.Duration") return fromTemporal(value as TemporalDuration);
  if (isObject(value) && typeof value.nanoseconds === "bigint") return value.nanoseconds;
  throw new RangeError("milliseconds, text such as 1m30s or a Temporal.Duration is needed");
}

function fromTemporal(span: TemporalDuration): bigint {
  if (span.years || span.months || span.weeks) {
    throw new RangeError("years, months and weeks have no fixed length");
  }
  const minutes = (BigInt(span.days) * 24n + BigInt(span.hours)) * 60n + BigInt(span.minutes);
  const milliseconds = (minutes * 60n + BigInt(span.seconds)) * 1000n + BigInt(span.milliseconds);
  return (milliseconds * 1000n + BigInt(span.microseconds)) * 1000n + BigInt(span.nanoseconds);
}

function fromMilliseconds(value: number): bigint {
  if (!Number.isFinite(value)) throw new RangeError("the number is not finite");
  // Through the shortest decimal, so that 1735787045000.1 means .1 and not the float's .100098.
  const [, whole, fraction] = /^(-?\d+)\.(\d+)$/.exec(String(value)) ?? [];
  if (fraction !== undefined && fraction.length <= 6) {
    return BigInt(whole + fraction.padEnd(6, "0"));
  }
  return BigInt(Math.trunc(value)) * 1_000_000n + BigInt(Math.round((value % 1) * 1e6));
}

/** The tag of a Temporal value, such as `Temporal.Instant`; for anything else, an empty string. */
export function temporalType(value: unknown): string {
  return kindOf(value) === "temporal" ? Reflect.get(value as object, Symbol.toStringTag) : "";
}

/** The message of a parsing error. Any other error, as from a user's `parseTime`, is rethrown. */
function causeOf(error: unknown): string {
  if (error instanceof RangeError || error instanceof SyntaxError) return error.message;
  throw error;
}
