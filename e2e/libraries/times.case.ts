import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@wanthave/testing";
import dayjs from "dayjs";
import timezone from "dayjs/plugin/timezone.js";
import utc from "dayjs/plugin/utc.js";
import { DateTime } from "luxon";
import moment from "moment-timezone";

dayjs.extend(utc);
dayjs.extend(timezone);

const NOON = "2025-01-02T12:00:00Z";

test("a time of Day.js, Moment or Luxon is its instant", () => {
  for (const time of [dayjs(NOON), moment(NOON), DateTime.fromISO(NOON)]) {
    assert.ifError(check.time(NOON, time));
    assert.ifError(check.within(time, "1s", "2025-01-02T12:00:01Z"));
    assert.ifError(check.recent(time, { now: () => time }));
    assert.ok(check.before(NOON, time));
    assert.match(check.time("2025-01-02T12:00:00.001Z", time)!.message, /difference: -1ms$/);
  }
});

test("it keeps its offset", () => {
  const inUtc = [dayjs.utc(NOON), moment.utc(NOON), DateTime.fromISO(NOON).toUTC()];
  inUtc.push(dayjs(NOON).tz("UTC"), moment(NOON).tz("UTC"));
  for (const time of inUtc) assert.ifError(check.exact(NOON, time));
  const times = [
    dayjs(NOON).utcOffset(60),
    dayjs(NOON).tz("Asia/Tokyo").utcOffset(60),
    moment(NOON).utcOffset(60),
    DateTime.fromISO(NOON).toUTC(60),
  ];
  for (const time of times) {
    assert.ifError(check.exact("2025-01-02T13:00:00+01:00", time));
    assert.equal(
      check.zone("UTC", time)?.message,
      "expected the same time zone:\n  want: UTC\n  have: +01:00",
    );
  }
});

test("it keeps the name of its zone", () => {
  const zone = "Europe/London";
  for (
    const time of [dayjs(NOON).tz(zone), moment(NOON).tz(zone), DateTime.fromISO(NOON, { zone })]
  ) {
    assert.ifError(check.zone(zone, time));
    assert.ok(check.zone("UTC", time));
    assert.ok(check.exact(NOON, time));
  }
});

test("an invalid one is a misuse", () => {
  for (const time of [dayjs("x"), moment.invalid(), DateTime.fromISO("x")]) {
    assert.match(check.not(check.time(NOON, time))!.message, /not a time: the Date is invalid/);
  }
});
