import assert from "node:assert/strict";
import { refuses } from "../dev/jsontype.ts";
import { test } from "../dev/test.ts";
import { ExactDate } from "./exact_date.ts";

test("an ExactDate is the Date of the millisecond that its instant falls in", () => {
  const date = new ExactDate(-1n, -0);
  assert.deepEqual([date.getTime(), date.epochNanoseconds, date.offsetMinutes], [-1, -1n, 0]);
  assert.equal(JSON.stringify(new ExactDate(1n, -60)), '"1969-12-31T23:00:00.000000001-01:00"');
});

test("every setter moves it as it moves a Date, and drops nanoseconds only if given milliseconds", () => {
  const milliseconds = { Time: 1, Milliseconds: 1, Seconds: 2, Minutes: 3, Hours: 4 };
  const setters = Object.getOwnPropertyNames(Date.prototype).filter((name) => /^set/.test(name));
  assert.equal(setters.length, 16);
  for (const name of setters) {
    for (const count of [1, 2, 3, 4]) {
      const args = [4, 3, 2, 1].slice(0, count);
      const [date, plain] = [new ExactDate(5_123_456_789n, 120), new Date(5123)];
      assert.equal(date[name](...args), plain[name](...args));
      const kept = count >= milliseconds[name.replace(/^set(UTC)?/, "")] ? 0n : 456_789n;
      assert.equal(date.epochNanoseconds, BigInt(plain.getTime()) * 1_000_000n + kept, name);
      assert.equal(date.offsetMinutes, 120);
    }
  }
});

test("an ExactDate made invalid has no nanoseconds, then or once it is set again", () => {
  for (const name of ["setHours", "setDate"]) {
    const date = new ExactDate(1n);
    date[name](NaN);
    assert.throws(
      () => date.epochNanoseconds,
      new RangeError("an invalid date has no nanoseconds"),
    );
    assert.equal(date.toJSON(), null);
    date.setUTCFullYear(1970);
    assert.equal(date.epochNanoseconds, 0n);
  }
});

test("an ExactDate refuses what is not an instant and an offset", () => {
  const instant = "an ExactDate needs nanoseconds as a bigint in the range of Date, not";
  refuses(() => new ExactDate(1 as never), `${instant} 1`);
  refuses(() => new ExactDate(10n ** 22n), `${instant} 10000000000000000000000`);
  for (const offset of [1440, -1440, 0.5]) {
    refuses(
      () => new ExactDate(0n, offset),
      `an offset is whole minutes from -1439 to 1439, not ${offset}`,
    );
  }
});
