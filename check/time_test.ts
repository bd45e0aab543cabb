import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { hasTemporal, test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const NOON = "2025-01-02T12:00:00Z";
const LATER = "2025-01-02T12:00:00.000000001Z";
const EARLIER = "2025-01-02T11:59:59.999999999Z";
const WARSAW = "2025-01-02T13:00:00+01:00[Europe/Warsaw]";
const same = "expected the same instant";

test("time takes every spelling of an instant, in any TZ", () => {
  const ms = Date.UTC(2025, 0, 2, 12);
  const spellings = [
    new Date(ms),
    ms,
    runInNewContext(`new Date(${ms})`),
    "2025-01-02 12:00",
    "2025-01-02t12:00:00z",
    "2025-01-02T06:30-05:30",
    WARSAW,
    "2025-01-02T13:00+01:00[+01:00]",
  ];
  for (const have of spellings) passes(check.time(NOON, have), check.time(have, NOON));
  passes(
    check.time("2025-01-02T12:00:00.0001Z", ms + 0.1),
    check.time("1969-12-31T23:59:59.9985Z", -1.5),
  );
  passes(
    check.time("1970-01-01T00:00:00.001333333Z", 4 / 3),
    check.time("2025-01-02", ms - 43_200_000),
  );
});

test("a Date that carries nanoseconds and an offset is read by them", () => {
  const date = Object.assign(new Date(0), { epochNanoseconds: 1n, offsetMinutes: 60 });
  passes(check.exact("1970-01-01T01:00:00.000000001+01:00", date));
  passes(check.exact(0, Object.assign(new Date(0), { offsetMinutes: 60 })));
});

test("the comparisons differ by a nanosecond", () => {
  const table = [
    [check.time, same, "want", [NOON]],
    [check.before, "expected a time before the mark", "mark", [EARLIER]],
    [check.after, "expected a time after the mark", "mark", [LATER]],
    [check.beforeOrEqual, "expected a time at or before the mark", "mark", [EARLIER, NOON]],
    [check.afterOrEqual, "expected a time at or after the mark", "mark", [NOON, LATER]],
    [check.exact, `${same} in the same zone`, "want", [NOON]],
  ];
  for (const [run, header, label, passing] of table) {
    for (const [have, difference] of [[EARLIER, "-1ns"], [NOON, "0s"], [LATER, "1ns"]]) {
      if (passing.includes(have)) passes(run(NOON, have));
      else fails((o) => run(NOON, have, o), header, { [label]: NOON, have, difference });
    }
    refuses(
      (o) => run("2025-02-30", NOON, o),
      "not a time: month 2 of 2025 has no day 30",
      '"2025-02-30"',
    );
    refuses(
      (o) => run(NOON, "01/02/2025", o),
      "not a time: the order of day and month is ambiguous; write YYYY-MM-DD",
      '"01/02/2025"',
    );
  }
});

test("an object that gives a Date and says nothing of a zone is in UTC", () => {
  const date = new Date(NOON);
  passes(check.exact(date, { toDate: () => date }), check.exact({ toJSDate: () => date }, date));
  assert.ok(check.before(date, { toDate: () => date, tz: 1 }));
  assert.equal(
    check.time(date, { toDate: () => date, offset: 3_600_000 }).header,
    "misuse: not a time: its offset is not in minutes; pass its Date",
  );
});

test("what is not a time is refused by name", () => {
  const needed = "a Date, ISO 8601 text, epoch milliseconds or a Temporal date is needed";
  const cases = [
    [NaN, "the number is not finite", "NaN"],
    [new Date(NaN), "the Date is invalid", "Date(invalid)"],
    [8.64e15 + 1, "it is outside the range of Date", "8640000000000001"],
    [null, needed, "null"],
    [1n, needed, "1n"],
    [{ toDate: String }, "its toDate() or toJSDate() gave no Date", "{toDate: Function(String)}"],
  ];
  for (const [have, cause, given] of cases) {
    refuses((o) => check.time(0, have, o), `not a time: ${cause}`, given);
  }
  const zoned = {
    "2025-01-02T12:00Z[Mars/Base]": "the time zone is unknown",
    "2025-01-02T12:00+02:00[Europe/Warsaw]": "the zone does not have that offset at that time",
  };
  for (const [have, cause] of Object.entries(zoned)) {
    refuses((o) => check.time(0, have, o), `not a time: ${cause}`, `"${have}"`);
  }
});

test("parseTime replaces the reader of strings", () => {
  const parseTime = (text) => text.split("/").reverse().join("-");
  passes(check.time("02/01/2025", Date.UTC(2025, 0, 2), { parseTime }));
  assert.match(
    check.time("a", 0, { parseTime: () => undefined }).header,
    /^misuse: not a time: a Date/,
  );
  const raise = (error) => ({
    parseTime() {
      throw error;
    },
  });
  refuses(
    (o) => check.time("a", 0, { ...o, ...raise(new SyntaxError("no")) }),
    "not a time: no",
    '"a"',
  );
  assert.throws(() => check.time("a", 0, raise(new Error("stop"))), { message: "stop" });
});

test("exact wants the zone too", () => {
  passes(
    check.exact(WARSAW, "2025-01-02T12:00Z[europe/warsaw]"),
    check.exact(NOON, "2025-01-02T12:00+00:00[Etc/UTC]"),
  );
  passes(check.time("1960-01-01T00:44:30Z", "1960-01-01T00:00-00:45[Africa/Monrovia]"));
  for (const have of [NOON, "2025-01-02T13:00:00+01:00"]) {
    fails((o) => check.exact(WARSAW, have, o), `${same} in the same zone`, {
      want: WARSAW,
      have,
      difference: "0s",
    });
  }
  assert.equal(check.exact(NOON, `${NOON}[Europe/Warsaw]`).rows[1].value, WARSAW);
});

test("within includes its bound, on both sides", () => {
  passes(
    check.within(NOON, "1ns", LATER),
    check.within(NOON, 0.000001, EARLIER),
    check.within(NOON, 0, NOON),
  );
  fails((o) => check.within(LATER, "1ns", EARLIER, o), "expected times to be within 1ns", {
    want: LATER,
    have: EARLIER,
    difference: "-2ns",
  });
  assert.ok(check.within(EARLIER, "1ns", LATER));
  refuses(
    (o) => check.within(NOON, NaN, NOON, o),
    "not a duration: the number is not finite",
    "NaN",
  );
  refuses((o) => check.within(NOON, "-1ns", NOON, o), "this duration cannot be negative", '"-1ns"');
});

test("recent allows ten seconds around now", () => {
  passes(
    check.recent(new Date()),
    check.recent(10_000, { now: 0 }),
    check.recent(0, { now: () => 10_000 }),
  );
  passes(check.recent(0, { now: 60_000, recent: "1m" }));
  fails(
    (o) => check.recent("2025-01-02T12:00:10.001Z", { ...o, now: NOON }),
    "expected times to be within 10s",
    { now: NOON, have: "2025-01-02T12:00:10.001Z", difference: "10.001s" },
  );
  assert.ok(check.recent(Date.now() - 11_000));
  refuses((o) => check.recent(NaN, o), "not a time: the number is not finite", "NaN");
});

test("zone compares names, offsets and the zones of times", () => {
  passes(check.zone("Asia/Kolkata", "Asia/Calcutta"));
  assert.equal(check.zone("Europe/Warsaw", "Europe/Berlin")?.header, "expected the same time zone");
  passes(
    check.zone("Europe/Warsaw", WARSAW),
    check.zone(WARSAW, "europe/warsaw"),
    check.zone("UTC", new Date()),
  );
  passes(
    check.zone("+0530", "2025-01-02T00:00+05:30"),
    check.zone("Z", "-00:00"),
    check.zone("Etc/GMT+1", "Etc/GMT+1"),
  );
  fails((o) => check.zone("+01:00", WARSAW, o), "expected the same time zone", {
    want: "+01:00",
    have: "Europe/Warsaw",
  });
  fails((o) => check.zone(0, "2025-01-02T00:00-05:30", o), "expected the same time zone", {
    want: "UTC",
    have: "-05:30",
  });
  refuses(
    (o) => check.zone("Mars/Base", "Mars/Base", o),
    "not a zone: the time zone is unknown",
    '"Mars/Base"',
  );
  refuses(
    (o) => check.zone("UTC", "+25:00", o),
    "not a zone: an offset is Z, or from -23:59 to +23:59",
    '"+25:00"',
  );
  refuses((o) => check.zone("UTC", NaN, o), "not a time: the number is not finite", "NaN");
});

test("duration compares lengths", () => {
  passes(check.duration("1m30s", 90_000), check.duration({ nanoseconds: -1_500_000n }, -1.5));
  fails((o) => check.duration(1000, "1s1ns", o), "expected the same duration", {
    want: "1s",
    have: "1.000000001s",
    difference: "1ns",
  });
  refuses(
    (o) => check.duration("5", 5, o),
    "not a duration: each number needs one of the units ns, us, ms, s, m and h",
    '"5"',
  );
  for (const [have, given] of [[null, "null"], [{ nanoseconds: 5 }, "{nanoseconds: 5}"]]) {
    refuses(
      (o) => check.duration(5, have, o),
      "not a duration: milliseconds, text such as 1m30s or a Temporal.Duration is needed",
      given,
    );
  }
});

test("Temporal values with no zone are UTC, and those with no date or length are refused", () => {
  const plain = Temporal.PlainDateTime.from("2025-01-02T12:00");
  passes(
    check.exact(NOON, plain),
    check.exact("2025-01-02", plain.toPlainDate().withCalendar("gregory")),
  );
  assert.match(check.time(0, plain.toPlainTime()).header, /^misuse: not a time: a Date/);
  for (const unit of ["years", "months", "weeks"]) {
    assert.equal(
      check.duration(0, Temporal.Duration.from({ [unit]: 1 })).header,
      "misuse: not a duration: years, months and weeks have no fixed length",
    );
  }
}, { skip: !hasTemporal });

test("the checks agree with Temporal on random times", () => {
  const zones = fc.constantFrom(
    "UTC",
    "Europe/Warsaw",
    "America/St_Johns",
    "Africa/Monrovia",
    "Pacific/Apia",
    "+05:45",
  );
  const gaps = fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-(10n ** 15n), 10n ** 15n));
  const spellings = fc.constantFrom(
    (z) => z,
    (z) => z.toString(),
    (z) => z.toInstant(),
    (z) => z.toString({ timeZoneName: "never" }).replace("T", " "),
  );
  const truth = (value) =>
    Temporal.Instant.from(
      typeof value === "string" && value.endsWith("]") ? Temporal.ZonedDateTime.from(value) : value,
    );
  fc.assert(
    fc.property(
      fc.bigInt(-5n * 10n ** 18n, 5n * 10n ** 18n),
      gaps,
      gaps,
      zones,
      zones,
      spellings,
      spellings,
      (start, gap, span, zoneA, zoneB, spellA, spellB) => {
        const [x, y] = [
          new Temporal.ZonedDateTime(start, zoneA),
          new Temporal.ZonedDateTime(start + gap, zoneB),
        ];
        const [a, b] = [spellA(x), spellB(y)];
        const order = Temporal.Instant.compare(truth(b), truth(a));
        const limit = new Temporal.Instant(0n).until(new Temporal.Instant(span)).abs();
        const isNear = Temporal.Duration.compare(truth(a).until(truth(b)).abs(), limit) <= 0;
        const results = [
          check.time(a, b),
          check.before(a, b),
          check.after(a, b),
          check.beforeOrEqual(a, b),
          check.afterOrEqual(a, b),
          check.within(a, limit, b),
          check.exact(x, y),
          check.zone(x, y),
        ];
        assert.deepEqual(results.map((result) => result === undefined), [
          order === 0,
          order < 0,
          order > 0,
          order <= 0,
          order >= 0,
          isNear,
          x.equals(y),
          zoneA === zoneB,
        ]);
        assert.ok(results.every((result) => !result?.header.startsWith("misuse")));
        passes(
          check.duration(
            `${gap}ns`,
            x.toInstant().until(y.toInstant()).round({ largestUnit: "days" }),
          ),
        );
      },
    ),
    { seed: 4, numRuns: 300 },
  );
}, { skip: !hasTemporal });
