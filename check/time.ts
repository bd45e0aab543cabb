// Checks on times and durations, to the nanosecond. They never read the machine's time zone.

import { formatDuration } from "../internal/duration.ts";
import { formatTime, type Timestamp } from "../internal/time.ts";
import { Notice } from "../notice/mod.ts";
import { type Maybe, refuse, refuseExtra, refuseSurplus } from "./core/arguments.ts";
import { failure } from "./core/failure.ts";
import { type Duration, readDuration, readLimit, readTime, type TimeLike } from "./time/moment.ts";
import { type Options, type Result, settings } from "./core/options.ts";
import { canonicalZone, sameZone, zoneOf } from "./time/zones.ts";

/**
 * Checks that two times are the same instant, in whichever zones. Text with no offset is UTC.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.time("2025-01-02T04:00:00+01:00", new Date("2025-01-02T03:00:00Z")));
 * assert.ok(check.time("2025-01-02", "2025-01-02T00:00:00.000000001Z") instanceof Error);
 * ```
 */
export function time(want: TimeLike, have: Maybe<TimeLike>, options?: Options): Result {
  return compareTimes(
    "expected the same instant",
    "want",
    (gap) => gap === 0n,
    want,
    have,
    options,
  );
}

/**
 * Checks that two times are the same instant in the same zone. A Date is in UTC.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.exact("2025-01-02T03:00:00Z", new Date("2025-01-02T03:00:00Z")));
 * assert.ok(check.exact("2025-01-02T04:00:00+01:00", "2025-01-02T03:00:00Z") instanceof Error);
 * ```
 */
export function exact(want: TimeLike, have: Maybe<TimeLike>, options?: Options): Result {
  const header = "expected the same instant in the same zone";
  const holds = (gap: bigint, a: Timestamp, b: Timestamp): boolean =>
    gap === 0n && sameZone(zoneOf(a), zoneOf(b));
  return compareTimes(header, "want", holds, want, have, options);
}

/**
 * Checks that `have` is earlier than `mark`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.before("2025-01-02", "2025-01-01"));
 * assert.ok(check.before("2025-01-02", "2025-01-02") instanceof Error);
 * ```
 */
export function before(mark: TimeLike, have: Maybe<TimeLike>, options?: Options): Result {
  return compareTimes(
    "expected a time before the mark",
    "mark",
    (gap) => gap < 0n,
    mark,
    have,
    options,
  );
}

/**
 * Checks that `have` is later than `mark`.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.after("2025-01-02", "2025-01-03"));
 * assert.ok(check.after("2025-01-02", "2025-01-02") instanceof Error);
 * ```
 */
export function after(mark: TimeLike, have: Maybe<TimeLike>, options?: Options): Result {
  return compareTimes(
    "expected a time after the mark",
    "mark",
    (gap) => gap > 0n,
    mark,
    have,
    options,
  );
}

/**
 * Checks that `have` is `mark` or earlier.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.beforeOrEqual("2025-01-02", "2025-01-02"));
 * assert.ok(check.beforeOrEqual("2025-01-02", "2025-01-03") instanceof Error);
 * ```
 */
export function beforeOrEqual(mark: TimeLike, have: Maybe<TimeLike>, options?: Options): Result {
  const header = "expected a time at or before the mark";
  return compareTimes(header, "mark", (gap) => gap <= 0n, mark, have, options);
}

/**
 * Checks that `have` is `mark` or later.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.afterOrEqual("2025-01-02", "2025-01-02"));
 * assert.ok(check.afterOrEqual("2025-01-02", "2025-01-01") instanceof Error);
 * ```
 */
export function afterOrEqual(mark: TimeLike, have: Maybe<TimeLike>, options?: Options): Result {
  const header = "expected a time at or after the mark";
  return compareTimes(header, "mark", (gap) => gap >= 0n, mark, have, options);
}

/**
 * Checks that `have` is no further than `duration` from `want`, on either side.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.within("2025-01-02T03:00:00Z", "1m30s", "2025-01-02T03:01:30Z"));
 * assert.ok(check.within("2025-01-02T03:00:00Z", 999, "2025-01-02T02:59:59Z") instanceof Error);
 * ```
 */
export function within(
  want: TimeLike,
  duration: Duration,
  have: Maybe<TimeLike>,
  options?: Options,
): Result {
  return checkWithin("want", want, duration, have, options);
}

/**
 * Checks that `have` is within ten seconds of now, on either side. The options `recent` and `now`
 * change the duration and the clock.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.recent(new Date()));
 * assert.ok(check.recent(Date.now() - 5000, { recent: "1s" }) instanceof Error);
 * ```
 */
export function recent(have: Maybe<TimeLike>, options?: Options): Result {
  const wrong = refuseSurplus(options);
  if (wrong) return wrong;
  const { now = Date.now, recent = 10_000 } = settings(options);
  return checkWithin("now", typeof now === "function" ? now() : now, recent, have, options);
}

/**
 * Checks that two zones are the same. Each is a name, an offset, or a time that is in the zone. A
 * named zone is not the offset that it happens to have; a Date is in UTC.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.zone("+01:00", "2025-01-02T04:00:00+01:00"));
 * assert.ifError(check.zone("Europe/Warsaw", "2025-01-02T04:00:00+01:00[Europe/Warsaw]"));
 * assert.ok(check.zone("Europe/Warsaw", new Date()) instanceof Error);
 * ```
 */
export function zone(want: TimeLike, have: Maybe<TimeLike>, options?: Options): Result {
  const wanted = refuseExtra(options) ?? readZone(want, options);
  if (wanted instanceof Notice) return wanted;
  const had = readZone(have, options);
  if (had instanceof Notice) return had;
  if (sameZone(wanted, had)) return;
  return failure("expected the same time zone", options).want(wanted).have(had);
}

/**
 * Checks that two durations have the same length.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.duration("1m30s", 90_000));
 * assert.ok(check.duration("1s", "1s1ns") instanceof Error);
 * ```
 */
export function duration(want: Duration, have: Maybe<Duration>, options?: Options): Result {
  const wanted = refuseExtra(options) ?? readDuration(want, options);
  if (wanted instanceof Notice) return wanted;
  const had = readDuration(have, options);
  if (had instanceof Notice) return had;
  if (wanted === had) return;
  return failure("expected the same duration", options).want(formatDuration(wanted))
    .have(formatDuration(had)).append("difference", formatDuration(had - wanted));
}

function checkWithin(
  label: string,
  mark: unknown,
  span: unknown,
  have: Maybe<TimeLike>,
  options?: Options,
): Result {
  const limit = readLimit(span, options);
  if (limit instanceof Notice) return limit;
  const header = `expected times to be within ${formatDuration(limit)}`;
  return compareTimes(header, label, (gap) => -limit <= gap && gap <= limit, mark, have, options);
}

/** Compares two times with `holds`, whose `gap` is how much later `have` is than `mark`. */
function compareTimes(
  header: string,
  label: string,
  holds: (gap: bigint, mark: Timestamp, have: Timestamp) => boolean,
  mark: unknown,
  have: unknown,
  options: Options | undefined,
): Result {
  const first = refuseExtra(options) ?? readTime(mark, options);
  if (first instanceof Notice) return first;
  const second = readTime(have, options);
  if (second instanceof Notice) return second;
  const gap = second.epochNanoseconds - first.epochNanoseconds;
  if (holds(gap, first, second)) return;
  return failure(header, options).append(label, formatTime(first)).have(formatTime(second))
    .append("difference", formatDuration(gap));
}

function readZone(value: unknown, options: Options | undefined): string | Notice {
  if (typeof value !== "string" || !/^([a-z][\w/+-]*|[+-][\d:]+)$/i.test(value)) {
    const time = readTime(value, options);
    return time instanceof Notice ? time : zoneOf(time);
  }
  try {
    canonicalZone(value);
    return value;
  } catch (error) {
    return refuse(`not a zone: ${(error as Error).message}`, value, options);
  }
}
