// Time zones by name, through Intl, which every runtime has.

import { host } from "../../internal/host/runtime.ts";
import {
  epochMilliseconds,
  formatOffset,
  parseOffset,
  type Timestamp,
} from "../../internal/time.ts";

// Building a format takes far longer than using one.
const formats = new Map<string, Intl.DateTimeFormat>();

/** A named zone's offset at an instant. Throws a `RangeError` for a name that is unknown. */
export function offsetSeconds(zone: string, epochNanoseconds: bigint): number {
  const text = formatFor(zone).format(epochMilliseconds(epochNanoseconds));
  const [, sign = "+", hours = 0, minutes = 0, seconds = 0] =
    /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?$/.exec(text) ?? [];
  return Number(`${sign}1`) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds));
}

/** The zone that a time was written in: its name if it has one, else its offset. */
export function zoneOf(time: Timestamp): string {
  return time.zone ?? (time.offsetMinutes === 0 ? "UTC" : formatOffset(time.offsetMinutes));
}

/** Says whether two known names or offsets are one zone, as Asia/Kolkata and Asia/Calcutta are. */
export function sameZone(a: string, b: string): boolean {
  const [first, second] = [canonicalZone(a), canonicalZone(b)];
  const Zoned = host.Temporal?.ZonedDateTime;
  // An engine that has Temporal may keep an alias as it was given, and resolve it only in `equals`.
  return Zoned ? new Zoned(0n, first).equals(new Zoned(0n, second)) : first === second;
}

/** The usual spelling of a name or an offset. Throws a `RangeError` for a name that is unknown. */
export function canonicalZone(zone: string): string {
  if (/^([+-]|z$)/i.test(zone)) {
    return zoneOf({ epochNanoseconds: 0n, offsetMinutes: parseOffset(zone) });
  }
  return formatFor(zone).resolvedOptions().timeZone;
}

function formatFor(timeZone: string): Intl.DateTimeFormat {
  let format = formats.get(timeZone);
  try {
    format ??= new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new RangeError("the time zone is unknown");
  }
  formats.set(timeZone, format);
  return format;
}
