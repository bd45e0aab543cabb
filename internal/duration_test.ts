import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "../dev/test.ts";
import { formatDuration, parseDuration } from "./duration.ts";

test("formatDuration changes unit at each boundary", () => {
  const cases = {
    "0s": 0n,
    "999ns": 999n,
    "1µs": 1000n,
    "999.999µs": 999_999n,
    "1ms": 1_000_000n,
    "100.5ms": 100_500_000n,
    "1s": 1_000_000_000n,
    "10s": 10_000_000_000n,
    "1m0s": 60_000_000_000n,
    "59m0.000000001s": 3_540_000_000_001n,
    "1h0m0s": 3_600_000_000_000n,
    "-2562047h47m16.854775808s": -(2n ** 63n),
  };
  for (const [text, value] of Object.entries(cases)) assert.equal(formatDuration(value), text);
});

test("parseDuration reads signs, fractions and every unit", () => {
  const cases = {
    "0": 0n,
    "-0": 0n,
    "+1.5h": 5_400_000_000_000n,
    ".5s": 500_000_000n,
    "1.s": 1_000_000_000n,
    "1us1\u00b5s1\u03bcs": 3000n,
    "-1ms1m": -60_001_000_000n,
  };
  for (const [text, value] of Object.entries(cases)) assert.equal(parseDuration(text), value);
});

test("parseDuration names why it refuses", () => {
  const shape = "it is not numbers with units, such as 1m30s";
  const unit = "each number needs one of the units ns, us, ms, s, m and h";
  const fine = "it is finer than a nanosecond";
  const cases = { "": shape, "-": shape, ".s": shape, "PT1S": shape, "1s.": shape, "--1s": shape };
  const more = { "5": unit, "1d": unit, "1m 30s": unit, "1s-1s": unit, "0.5ns": fine };
  for (const [text, message] of Object.entries({ ...cases, ...more })) {
    assert.throws(() => parseDuration(text), { name: "RangeError", message }, text);
  }
});

test("parseDuration undoes formatDuration", () => {
  const values = fc.tuple(fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.bigInt(0n, 70n));
  fc.assert(
    fc.property(values, ([n, by]) => parseDuration(formatDuration(n >> by)) === n >> by),
    { seed: 3, numRuns: 500 },
  );
});
