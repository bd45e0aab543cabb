import { formatDuration, parseDuration } from "../internal/duration.ts";
import { brief, refuse } from "./error.ts";

// Go's longest has 25 characters. The bound keeps the arithmetic on hostile text short.
const MAX_LENGTH = 200;

/**
 * Go's `time.Duration`: a signed 64-bit count of nanoseconds. It is immutable.
 *
 * @example
 * ```ts
 * import { Duration } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * assert.equal(new Duration("1.5m").nanoseconds, 90_000_000_000n);
 * assert.equal(new Duration(90_000_000_000n).toString(), "1m30s");
 * ```
 */
export class Duration {
  /** The length, which may be negative. */
  readonly nanoseconds: bigint;

  /** Takes nanoseconds, or text in Go's notation. A `number` is refused, as its unit is unclear. */
  constructor(length: bigint | string) {
    this.nanoseconds = typeof length === "string" ? read(length) : length;
    if (typeof this.nanoseconds !== "bigint") {
      refuse(
        `a Duration needs nanoseconds as a bigint, or text such as "1m30s", not ${brief(length)}`,
      );
    }
    if (BigInt.asIntN(64, this.nanoseconds) !== this.nanoseconds) {
      refuse(`${brief(length)} is out of range for time.Duration`);
    }
    // A subclass has yet to set its own fields.
    if (new.target === Duration) Object.freeze(this);
  }

  /** The text that Go's `String` method gives, such as `1m30s`. */
  toString(): string {
    return formatDuration(this.nanoseconds);
  }

  /** The same text, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }
}

function read(text: string): bigint {
  const invalid = `${brief(text)} is not a valid time.Duration`;
  if (text.length > MAX_LENGTH) refuse(`${invalid}: it is longer than ${MAX_LENGTH} characters`);
  try {
    return parseDuration(text);
  } catch (error) {
    refuse(`${invalid}: ${(error as Error).message}`);
  }
}
