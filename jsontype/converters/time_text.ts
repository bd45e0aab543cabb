// The text of a `time.Time`: RFC 3339, as Go's `RFC3339Nano` layout writes and reads it.

import { epochMilliseconds, type ParsedTime, parseTime } from "../../internal/time.ts";
import { brief, refuse } from "../error.ts";
import { ExactDate } from "../exact_date.ts";

const DAY = 86_400_000;
const YEAR_0 = -62_167_219_200_000;
const YEAR_10000 = 253_402_300_800_000;

/** Says whether a date is valid and has a year of four digits, as RFC 3339 demands. */
export function fitsTimeText(date: Date): boolean {
  const local = date.getTime() + (date instanceof ExactDate ? date.offsetMinutes * 60_000 : 0);
  return local >= YEAR_0 && local < YEAR_10000;
}

/** Writes a date that {@link fitsTimeText}. */
export function writeTime(date: Date): string {
  if (date instanceof ExactDate) {
    // A `Z` after whole milliseconds would read back as a plain Date.
    const text = date.toJSON();
    return date.epochNanoseconds % 1_000_000n === 0n ? text.replace("Z", "+00:00") : text;
  }
  // By hand, as `toISOString` takes several times as long and keeps trailing zeros.
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + 1;
  const day = date.getUTCDate();
  const time = date.getTime();
  const clock = time - Math.floor(time / DAY) * DAY | 0;
  const hour = clock / 3_600_000 | 0;
  const minute = (clock / 60_000 | 0) % 60;
  const second = (clock / 1000 | 0) % 60;
  const ms = clock % 1000;
  // deno-fmt-ignore
  const text = String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 0x2d,
    digit(month, 10), digit(month, 1), 0x2d, digit(day, 10), digit(day, 1), 0x54,
    digit(hour, 10), digit(hour, 1), 0x3a, digit(minute, 10), digit(minute, 1), 0x3a,
    digit(second, 10), digit(second, 1), 0x2e, digit(ms, 100), digit(ms, 10), digit(ms, 1), 0x5a,
  );
  if (ms % 10 !== 0) return text;
  return `${text.slice(0, ms === 0 ? 19 : ms % 100 === 0 ? 21 : 22)}Z`;
}

function digit(value: number, place: number): number {
  return 0x30 + (value / place | 0) % 10;
}

/** Reads a plain `Date` where that holds all that the text says, and else an `ExactDate`. */
export function readTime(text: string): Date {
  const common = readCommon(text);
  if (common !== undefined) return common;
  const { epochNanoseconds, offsetMinutes, offsetForm } = readExactly(text);
  return offsetForm === "Z" && epochNanoseconds % 1_000_000n === 0n
    ? new Date(epochMilliseconds(epochNanoseconds))
    : new ExactDate(epochNanoseconds, offsetMinutes);
}

// What a plain Date is written as, read without bigints. The rest is left to the full reader.
function readCommon(text: string): Date | undefined {
  const form =
    /^[1-9]\d\d\d-(?:0[1-9]|1[0-2])-[0-3]\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d\d?\d?)?Z$/;
  if (!form.test(text)) return;
  let ms = 0;
  for (let at = 20; at < 23; at++) {
    ms = ms * 10 + (at < text.length - 1 ? text.charCodeAt(at) - 0x30 : 0);
  }
  const day = two(text, 8);
  const days = daysSince1970(two(text, 0) * 100 + two(text, 2), two(text, 5), day);
  const seconds = two(text, 11) * 3600 + two(text, 14) * 60 + two(text, 17);
  const date = new Date(days * DAY + seconds * 1000 + ms);
  return (day >= 1 && day <= 28) || date.getUTCDate() === day ? date : undefined;
}

// Faster than `Date.UTC`. Years count from March, which puts the leap day at their end.
function daysSince1970(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - (years / 100 | 0) + (years / 400 | 0);
  const beforeMonth = ((month + 9) % 12 * 153 + 2) / 5 | 0;
  return years * 365 + leapDays + beforeMonth + day - 719_469;
}

function two(text: string, at: number): number {
  return (text.charCodeAt(at) - 0x30) * 10 + text.charCodeAt(at + 1) - 0x30;
}

function readExactly(text: string): ParsedTime {
  let cause = "it is not RFC 3339, such as 2000-01-02T03:04:05Z";
  try {
    if (/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/.test(text)) {
      return parseTime(text);
    }
  } catch (error) {
    cause = (error as Error).message;
  }
  refuse(`${brief(text)} is not a valid time.Time: ${cause}`);
}
