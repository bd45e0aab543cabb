import assert from "node:assert/strict";
import fc from "fast-check";
import { refuses, sameGraph } from "../../dev/jsontype.ts";
import { test } from "../../dev/test.ts";
import { Duration, ExactDate, parse, stringify, Value } from "../mod.ts";

const envelope = (type: string, payload: unknown) => `{"type":"${type}","value":${payload}}`;
const read = (type: string, payload: unknown) => parse(envelope(type, payload));

test("each integer type holds its whole range, digit for digit, and nothing beyond", () => {
  const ranges: [string, bigint, bigint][] = [
    ["int8", -128n, 127n],
    ["int16", -32768n, 32767n],
    ["int32 rune", -2147483648n, 2147483647n],
    ["int int64", -9223372036854775808n, 9223372036854775807n],
    ["uint8 byte", 0n, 255n],
    ["uint16", 0n, 65535n],
    ["uint32", 0n, 4294967295n],
    ["uint uint64", 0n, 18446744073709551615n],
  ];
  for (const [types, least, most] of ranges) {
    for (const type of types.split(" ")) {
      for (const edge of [least, most]) {
        const wide = type.endsWith("64") || edge > 2n ** 53n || edge < -(2n ** 53n);
        assert.equal(read(type, edge), wide ? edge : Number(edge));
        assert.equal(stringify(Value.parse(envelope(type, edge))), envelope(type, edge));
      }
      for (const beyond of [least - 1n, most + 1n]) {
        refuses(
          () => parse(`{"a":[${envelope(type, beyond)}]}`),
          `a[0]: ${beyond} is out of range for ${type}`,
        );
        refuses(() => new Value(type, beyond), `${beyond} is out of range for ${type}`);
      }
    }
  }
});

test("an integer is read by its value, however it is spelled", () => {
  assert.equal(read("int", "1.0"), 1);
  assert.equal(read("int", "1e2"), 100);
  assert.equal(read("int", "-0"), 0);
  assert.equal(read("int", "9007199254740991"), 9007199254740991);
  assert.equal(read("int", "9007199254740992"), 9007199254740992n);
  assert.equal(read("uint64", "1e19"), 10n ** 19n);
  assert.equal(read("int64", "1152921504606847000"), 1152921504606847000n);
});

test("a payload that its type cannot hold is refused, with the trail", () => {
  const cases = [
    ["uint8", "99999", "99999 is out of range for uint8"],
    ["int", "1.5", "int needs an integer, not 1.5"],
    ["int", "1.00000000000000001", "int needs an integer, not 1.00000000000000001"],
    ["int", "1e-400", "int needs an integer, not 1e-400"],
    ["int", "1e999999999999", "1e999999999999 is out of range for int"],
    ["int", '"1"', 'int needs an integer, not "1"'],
    ["int", envelope("int", 1), "int needs an integer, not a value of class Object"],
    ["float32", "3.5e38", "3.5e38 is out of range for float32"],
    ["float32", "16777217", "16777217 would lose precision as float32"],
    ["float32", "0.1234567891", "0.1234567891 would lose precision as float32"],
    ["float32", "1e-50", "1e-50 would lose precision as float32"],
    ["float64", "-1e309", "-1e309 is out of range for float64"],
    ["float64", "9007199254740993", "9007199254740993 would lose precision as float64"],
    ["float64", "null", "float64 needs a finite number, not null"],
    ["nil", "0", "nil needs null, not 0"],
    ["string", "[]", "string needs a string, not a value of class Array"],
    ["bool", "1", "bool needs true or false, not 1"],
    ["time.Time", "0", "time.Time needs RFC 3339 text or a Date, not 0"],
    [
      "time.Time",
      '"2000-01-02"',
      '"2000-01-02" is not a valid time.Time: it is not RFC 3339, such as 2000-01-02T03:04:05Z',
    ],
    [
      "time.Time",
      '"2025-02-29T00:00:00Z"',
      '"2025-02-29T00:00:00Z" is not a valid time.Time: month 2 of 2025 has no day 29',
    ],
    [
      "time.Time",
      '"2025-02-00T00:00:00Z"',
      '"2025-02-00T00:00:00Z" is not a valid time.Time: month 2 of 2025 has no day 0',
    ],
    [
      "time.Time",
      '"2025-02-01T24:00:00Z"',
      '"2025-02-01T24:00:00Z" is not a valid time.Time: there is no hour 24',
    ],
    ["time.Duration", "1.5", "time.Duration needs an integer, not 1.5"],
    ["time.Duration", '"2562048h"', '"2562048h" is out of range for time.Duration'],
    [
      "time.Duration",
      '"0.5ns"',
      '"0.5ns" is not a valid time.Duration: it is finer than a nanosecond',
    ],
  ];
  for (const [type, payload, message] of cases) {
    refuses(() => parse(`{"a":[${envelope(type!, payload)}]}`), `a[0]: ${message}`);
  }
});

test("float32 takes every float32, exact or at the fewest digits that identify it", () => {
  fc.assert(
    fc.property(fc.float({ noNaN: true, noDefaultInfinity: true }), (single) => {
      const short = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((digits) => Number(single.toPrecision(digits)))
        .find((double) => Math.fround(double) === single);
      assert.equal(new Value("float32", single).value, single);
      assert.equal(read("float32", short), short! + 0);
    }),
    { seed: 5, numRuns: 500 },
  );
  // Go's texts for a tie, and for a power of two whose nearest 8 digits are another float32.
  for (const text of ["2097152.2", "1.2621775e-29", "3.4028235e+38"]) {
    assert.equal(stringify(Value.parse(envelope("float32", text))), envelope("float32", text));
  }
});

test("a time is a plain Date unless its text has nanoseconds or an offset", () => {
  const time = (text: string) => read("time.Time", `"${text}"`);
  sameGraph(new Date(120), time("1970-01-01T00:00:00.120000000Z"));
  sameGraph(new ExactDate(-1n), time("1969-12-31T23:59:59.999999999Z"));
  sameGraph(new ExactDate(0n, -90), time("1969-12-31T22:30:00-01:30"));
  for (const text of ["0000-01-01T00:00:00+23:59", "9999-12-31T23:59:59.999999999-23:59"]) {
    assert.equal(stringify(time(text)), envelope("time.Time", `"${text}"`));
  }
});

test("the quick writer and reader of dates agree with the engine", () => {
  const dates = fc.date({
    min: new Date("0000-01-01"),
    max: new Date("9999-12-31"),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(dates, (date) => {
      const text = envelope("time.Time", `"${date.toISOString().replace(/\.?0*Z$/, "Z")}"`);
      assert.equal(stringify(date), text);
      sameGraph(date, parse(text));
    }),
    { seed: 5, numRuns: 2000 },
  );
});

test("a duration is read from text or nanoseconds, and written as text", () => {
  assert.deepEqual(read("time.Duration", 90_000_000_000), new Duration("1.5m"));
  assert.equal(
    stringify(read("time.Duration", -(2n ** 63n))),
    envelope("time.Duration", '"-2562047h47m16.854775808s"'),
  );
});

test("a Duration is immutable, prints as in Go, and refuses an unclear length", () => {
  const duration = new Duration(1500n);
  assert.equal(JSON.stringify([duration, `${duration}`]), '["1.5µs","1.5µs"]');
  assert.ok(Object.isFrozen(duration));
  refuses(
    () => new Duration(5 as never),
    'a Duration needs nanoseconds as a bigint, or text such as "1m30s", not 5',
  );
  const half = "1s".repeat(15);
  refuses(
    () => new Duration("1s".repeat(101)),
    `"${half}...${half}" is not a valid time.Duration: it is longer than 200 characters`,
  );
});
