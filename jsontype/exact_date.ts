import { isFakeDateClass } from "../internal/kind.ts";
import { epochMilliseconds, formatTime, inTimeRange } from "../internal/time.ts";
import { brief, refuse } from "./error.ts";

function withoutFakes(type: DateConstructor): DateConstructor {
  const own = type.prototype.constructor as DateConstructor;
  return isFakeDateClass(own) ? withoutFakes(Object.getPrototypeOf(own)) : own;
}

/**
 * A `Date` that also keeps nanoseconds and an offset from UTC, as Go's `time.Time` does.
 *
 * Every setter keeps the offset. One that is given milliseconds, `setTime` among them, replaces the
 * whole fraction of the second; the others keep it.
 *
 * @example
 * ```ts
 * import { ExactDate } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * const at = new ExactDate(946_775_045_123_456_789n, 120);
 * assert.equal(at.getTime(), 946_775_045_123);
 * at.setUTCFullYear(2001);
 * assert.equal(at.toJSON(), "2001-01-02T03:04:05.123456789+02:00");
 * ```
 */
export class ExactDate extends Date {
  // Only what a Date cannot hold is stored, so no setter can leave a stale copy of the rest.
  #belowMillisecond: bigint;
  readonly #offsetMinutes: number;

  /** Takes nanoseconds since 1970, and whole minutes east of UTC, less than a day's worth. */
  constructor(epochNanoseconds: bigint, offsetMinutes = 0) {
    if (typeof epochNanoseconds !== "bigint" || !inTimeRange(epochNanoseconds)) {
      refuse(
        `an ExactDate needs nanoseconds as a bigint in the range of Date, not ${
          brief(epochNanoseconds)
        }`,
      );
    }
    if (!Number.isInteger(offsetMinutes) || Math.abs(offsetMinutes) >= 24 * 60) {
      refuse(`an offset is whole minutes from -1439 to 1439, not ${brief(offsetMinutes)}`);
    }
    super(epochMilliseconds(epochNanoseconds));
    this.#belowMillisecond = epochNanoseconds - BigInt(this.getTime()) * 1_000_000n;
    this.#offsetMinutes = offsetMinutes + 0; // Makes 0 of -0.
  }

  /** Nanoseconds since 1970. Reading it throws a `RangeError` if the date has been made invalid. */
  get epochNanoseconds(): bigint {
    if (Number.isNaN(this.getTime())) throw new RangeError("an invalid date has no nanoseconds");
    return BigInt(this.getTime()) * 1_000_000n + this.#belowMillisecond;
  }

  /** Minutes east of UTC: 120 for `+02:00`. */
  get offsetMinutes(): number {
    return this.#offsetMinutes;
  }

  /** RFC 3339 text with the nanoseconds and the offset. For an invalid date, as `Date` does. */
  override toJSON(): string {
    if (Number.isNaN(this.getTime())) return super.toJSON();
    return formatTime({
      epochNanoseconds: this.epochNanoseconds,
      offsetMinutes: this.offsetMinutes,
    });
  }

  static {
    // Fake timers may be in place when this loads. A subclass of their Date would make plain dates,
    // or count every date as its instance.
    const RealDate = withoutFakes(Date);
    Object.setPrototypeOf(this, RealDate);
    Object.setPrototypeOf(this.prototype, RealDate.prototype);

    const positions = { Time: 0, Milliseconds: 0, Seconds: 1, Minutes: 2, Hours: 3 };
    for (const name of Object.getOwnPropertyNames(RealDate.prototype)) {
      if (!name.startsWith("set")) continue;
      // Where milliseconds are among the setter's arguments, if they are.
      const position: number = Reflect.get(positions, name.replace(/^set(UTC)?/, "")) ?? Infinity;
      const value = function (this: ExactDate, ...args: number[]): number {
        const time = Reflect.apply(Reflect.get(RealDate.prototype, name), this, args) as number;
        if (args.length > position || Number.isNaN(time)) this.#belowMillisecond = 0n;
        return time;
      };
      Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
    }
  }
}
