import assert from "node:assert/strict";
import fc from "fast-check";
import { hasTemporal, test } from "../dev/test.ts";
import { epochMilliseconds, formatTime, parseTime } from "./time.ts";

const LIMIT = 8_640_000_000_000_000_000_000n;
const instants = fc.oneof(
  fc.bigInt(-LIMIT, LIMIT),
  fc.bigInt(-(10n ** 19n), 10n ** 19n),
  fc.constantFrom(-LIMIT, LIMIT, 0n, -1n),
);
const offsets = fc.integer({ min: -1439, max: 1439 });

test("parseTime reads every accepted spelling", () => {
  const cases = [
    ["2025-01-02", "2025-01-02T00:00:00Z", "none"],
    ["2025-01-02T03:04", "2025-01-02T03:04:00Z", "none"],
    ["2025-01-02 03:04:05", "2025-01-02T03:04:05Z", "none"],
    ["2025-01-02t03:04:05z", "2025-01-02T03:04:05Z", "Z"],
    ["2025-01-02T03:04:05,50Z", "2025-01-02T03:04:05.5Z", "Z"],
    ["2025-01-02T03:04:05.123456789000Z", "2025-01-02T03:04:05.123456789Z", "Z"],
    ["2025-01-02T03:04:05+02", "2025-01-02T03:04:05+02:00", "numeric"],
    ["2025-01-02T03:04:05-0230", "2025-01-02T03:04:05-02:30", "numeric"],
    ["2025-01-02T03:04:05-00:00", "2025-01-02T03:04:05Z", "numeric"],
    ["20250102T030405.5+0100", "2025-01-02T03:04:05.5+01:00", "numeric"],
    ["2024-02-29T23:59:59Z", "2024-02-29T23:59:59Z", "Z"],
    ["0000-01-01", "0000-01-01T00:00:00Z", "none"],
    ["9999-12-31", "9999-12-31T00:00:00Z", "none"],
    ["-000001-01-01", "-000001-01-01T00:00:00Z", "none"],
    ["+010000-01-01", "+010000-01-01T00:00:00Z", "none"],
    ["2025-01-02T03:04+01:00[!CET][u-ca=hebrew]", "2025-01-02T03:04:00+01:00[CET]", "numeric"],
  ];
  for (const [text, canonical, form] of cases) {
    const time = parseTime(text);
    assert.deepEqual([formatTime(time), time.offsetForm], [canonical, form]);
  }
  assert.equal(parseTime("2025-01-02T03:04:05-00:00").offsetMinutes, 0);
});

test("parseTime names why it refuses", () => {
  const order = "the order of day and month is ambiguous; write YYYY-MM-DD";
  const bare = "digits alone are ambiguous: they may be a date, seconds or milliseconds";
  const other = "it is not ISO 8601, such as 2025-01-02T03:04:05Z";
  const cases = {
    "2025-02-30": "month 2 of 2025 has no day 30",
    "1900-02-29": "month 2 of 1900 has no day 29",
    "2025-01-00": "month 1 of 2025 has no day 0",
    "2025-13-01": "there is no month 13",
    "2025-00-01": "there is no month 0",
    "-000000-01-01": "there is no year -000000",
    "2025-01-01T24:00": "there is no hour 24",
    "2025-01-01T00:60": "there is no minute 60",
    "2025-01-01T00:00:61": "there is no second 61",
    "2016-12-31T23:59:60Z": "a leap second has no place on the epoch's scale",
    "2025-01-01T00:00:00.0000000001Z": "it is finer than a nanosecond",
    "2025-01-01T00:00+24:00": "an offset is Z, or from -23:59 to +23:59",
    "2025-01-01T00:00+01:60": "an offset is Z, or from -23:59 to +23:59",
    "2025-01-01T00:00[CET]": "a zone name with no offset is ambiguous where clocks change",
    "+275760-09-13T00:00:00.000000001Z": "it is outside the range of Date",
    "-271821-04-19T23:59:59.999999999Z": "it is outside the range of Date",
    "01/02/2025": order,
    "1.2.25": order,
    "01-02-2025": order,
    "20250102": bare,
    "1735787045.5": bare,
    "03:04:05": "it has no date",
    "2025-01-02 03:04:05 CST": "the zone abbreviation CST is ambiguous; write an offset",
    "2025-01-02\n": "it has white space around it",
    "Thu, 02 Jan 2025 03:04:05 GMT": other,
    "2025-1-2": other,
    "": other,
  };
  for (const [text, message] of Object.entries(cases)) {
    assert.throws(() => parseTime(text), { name: "RangeError", message }, text);
  }
});

test("formatTime and parseTime undo each other, and agree with Date", () => {
  fc.assert(
    fc.property(instants, offsets, (epochNanoseconds, offsetMinutes) => {
      const back = parseTime(formatTime({ epochNanoseconds, offsetMinutes }));
      assert.deepEqual([back.epochNanoseconds, back.offsetMinutes], [
        epochNanoseconds,
        offsetMinutes,
      ]);
      const ms = epochMilliseconds(epochNanoseconds);
      const rest = epochNanoseconds - parseTime(new Date(ms).toISOString()).epochNanoseconds;
      assert.ok(rest >= 0n && rest < 1_000_000n);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("formatTime writes what Temporal writes", () => {
  fc.assert(
    fc.property(instants, offsets, (epochNanoseconds, offsetMinutes) => {
      const text = formatTime({ epochNanoseconds, offsetMinutes });
      const options = offsetMinutes === 0 ? {} : { timeZone: text.slice(-6) };
      assert.equal(text, new Temporal.Instant(epochNanoseconds).toString(options));
    }),
    { seed: 2, numRuns: 500 },
  );
}, { skip: !hasTemporal });
