// ISO 8601 text to an exact instant and back. `Date.parse` is no use here: it drops nanoseconds,
// rolls February 30 into March, reads a time with no offset as local, and guesses at the rest.

/** An instant, and where on earth its text was written. */
export interface Timestamp {
  readonly epochNanoseconds: bigint;
  /** East of UTC. It is 0 for `Z` and for text with no offset. */
  readonly offsetMinutes: number;
  /** The name in brackets, such as `Europe/Warsaw`. */
  readonly zone?: string | undefined;
}

/** A timestamp as it was read. Its zone has not been looked up. */
export interface ParsedTime extends Timestamp {
  /** How the text gave its offset. */
  readonly offsetForm: "none" | "Z" | "numeric";
}

const DAY_MS = 86_400_000;
const LIMIT = 8_640_000_000_000_000_000_000n; // The range of Date and of Temporal.Instant.

/** Reads ISO 8601 or RFC 3339 text. Throws a `RangeError` whose message is the cause alone. */
export function parseTime(text: string): ParsedTime {
  const extended =
    /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?([Zz]|[+-][\d:]+)?)?(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=[a-z\d-]+\])?$/;
  const basic = /^(\d{4})(\d\d)(\d\d)[Tt](\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?([Zz]|[+-][\d:]+)?$/;
  const match = extended.exec(text) ?? basic.exec(text);
  if (match === null) throw new RangeError(whyUnreadable(text));
  const [, year, month, day, hour = "0", minute = "0", second = "0", fraction = "", offset, zone] =
    match;

  if (year === "-000000") throw new RangeError("there is no year -000000");
  const midnight = epochDay(Number(year), field("month", month, 1, 12), Number(day));
  if (second === "60") throw new RangeError("a leap second has no place on the epoch's scale");
  if (/[1-9]/.test(fraction.slice(9))) throw new RangeError("it is finer than a nanosecond");
  if (zone !== undefined && offset === undefined) {
    throw new RangeError("a zone name with no offset is ambiguous where clocks change");
  }
  const offsetMinutes = offset === undefined ? 0 : parseOffset(offset);
  const minutes = field("hour", hour, 0, 23) * 60 + field("minute", minute, 0, 59) - offsetMinutes;
  const seconds = midnight * 86_400 + minutes * 60 + field("second", second, 0, 59);
  const epochNanoseconds = BigInt(seconds) * 1_000_000_000n +
    BigInt(fraction.slice(0, 9).padEnd(9, "0"));
  if (!inTimeRange(epochNanoseconds)) throw new RangeError("it is outside the range of Date");
  const offsetForm = offset === undefined ? "none" : offset.length === 1 ? "Z" : "numeric";
  return { epochNanoseconds, offsetMinutes, zone, offsetForm };
}

/** Reads `Z`, `+02`, `+0200` or `+02:00` as minutes east of UTC, or throws a `RangeError`. */
export function parseOffset(text: string): number {
  if (text === "Z" || text === "z") return 0;
  const match = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(text);
  if (match === null) throw new RangeError("an offset is Z, or from -23:59 to +23:59");
  const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0);
  return match[1] === "-" ? 0 - minutes : minutes; // `0 - 0` is not negative zero.
}

/** Says whether a Date can stand for the instant. */
export function inTimeRange(epochNanoseconds: bigint): boolean {
  return -LIMIT <= epochNanoseconds && epochNanoseconds <= LIMIT;
}

/** The millisecond that an instant falls in, as a Date counts it. */
export function epochMilliseconds(epochNanoseconds: bigint): number {
  return Number(floorDivide(epochNanoseconds, 1_000_000n));
}

/** Writes RFC 3339 text as Go's `RFC3339Nano` does: no trailing zeros, and `Z` for offset 0. */
export function formatTime({ epochNanoseconds, offsetMinutes, zone }: Timestamp): string {
  const seconds = floorDivide(epochNanoseconds, 1_000_000_000n);
  const nanoseconds = String(epochNanoseconds - seconds * 1_000_000_000n).padStart(9, "0");
  const local = Number(seconds) + offsetMinutes * 60;
  // The calendar repeats every 400 years, which keeps the wall clock inside the range of Date.
  const cycles = Math.floor(local / (146_097 * 86_400));
  const clock = new Date((local - cycles * 146_097 * 86_400) * 1000);
  const year = clock.getUTCFullYear() + cycles * 400;
  const yearText = year >= 0 && year <= 9999
    ? digits(year, 4)
    : (year < 0 ? "-" : "+") + digits(Math.abs(year), 6);
  return yearText + clock.toISOString().slice(4, 19) + `.${nanoseconds}`.replace(/\.?0*$/, "") +
    (offsetMinutes === 0 ? "Z" : formatOffset(offsetMinutes)) + (zone ? `[${zone}]` : "");
}

/** Writes minutes east of UTC as `+02:00`. */
export function formatOffset(offsetMinutes: number): string {
  const size = Math.abs(offsetMinutes);
  const sign = offsetMinutes < 0 ? "-" : "+";
  return `${sign}${digits(Math.floor(size / 60), 2)}:${digits(size % 60, 2)}`;
}

function epochDay(year: number, month: number, day: number): number {
  // Moved by whole 400-year cycles, away from the years 0 to 99 that Date.UTC reads as 19xx.
  const cycles = Math.floor((year - 2000) / 400);
  const date = new Date(Date.UTC(year - cycles * 400, month - 1, day));
  if (date.getUTCDate() !== day) {
    throw new RangeError(`month ${month} of ${year} has no day ${day}`);
  }
  return date.getTime() / DAY_MS + cycles * 146_097;
}

function field(name: string, text: string | undefined, least: number, most: number): number {
  const value = Number(text);
  if (value < least || value > most) throw new RangeError(`there is no ${name} ${value}`);
  return value;
}

function whyUnreadable(text: string): string {
  if (text !== text.trim()) return "it has white space around it";
  if (/^\d\d?[/.-]\d\d?[/.-]\d/.test(text)) {
    return "the order of day and month is ambiguous; write YYYY-MM-DD";
  }
  if (/^[+-]?\d+(\.\d+)?$/.test(text)) {
    return "digits alone are ambiguous: they may be a date, seconds or milliseconds";
  }
  if (/^\d\d?:\d\d/.test(text)) return "it has no date";
  const abbreviation = /:\d\d(?:\.\d+)? ?(?!UTC|GMT|[AP]M)([A-Z]{2,5})$/.exec(text)?.[1];
  if (abbreviation) return `the zone abbreviation ${abbreviation} is ambiguous; write an offset`;
  return "it is not ISO 8601, such as 2025-01-02T03:04:05Z";
}

function floorDivide(value: bigint, by: bigint): bigint {
  return value / by - (value % by < 0n ? 1n : 0n);
}

function digits(value: number, width: number): string {
  return String(value).padStart(width, "0");
}
