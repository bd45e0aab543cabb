import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { sprint, sprintf } from "./sprintf.ts";

function formats(...cases) {
  for (const [text, ...call] of cases) assert.equal(sprintf(...call), text);
}

test("text without arguments, and text in arguments, stays text", () => {
  formats(["100% %d %%", "100% %d %%"], ["%d $& 5%", "%s %d%%", "%d $&", 5]);
});

test("%v %s %q %t %T %j", () => {
  const named = { toString: () => "named" };
  formats(
    ['a 1n {a: ["b"]} Error: e', "%v %v %v %v", "a", 1n, { a: ["b"] }, new Error("e")],
    ['"a" [\n  1,\n]', "%#v %#v", "a", [1]],
    ["3.1", "%.2v", 3.14],
    [
      "named a:b {a: 1} {} null",
      "%s %s %s %s %s",
      named,
      new URL("a:b"),
      { a: 1 },
      Object.create(null),
      null,
    ],
    ["Date(1970-01-01T00:00:00Z)", "%s", new Date(0)],
    ['"a\\n" "1" "named"', "%q %q %q", "a\n", 1, named],
    ["true", "%t", true],
    ["string null Array Map function", "%T %T %T %T %T", "", null, [], new Map(), Map],
    ['{"a":[1]}', "%j", { a: [1] }],
  );
});

test("integers", () => {
  formats(
    ["-5 5 0 1.5 1000000000000000000000", "%d %d %d %d %d", -5, 5n, -0, 1.5, 1e21],
    ["ff FF 17 101 -ff", "%x %X %o %b %x", 255, 255, 15, 5, -255n],
    ["0xff 0XFF 017 0b101", "%#x %#X %#o %#b", 255, 255, 15, 5],
    ["+5| 5|-0005|  005|5    |0x00f", "%+d|% d|%05d|%05.3d|%-05d|%#05x", 5, 5, -5, 5, 5, 15],
    ["  NaN -Infinity", "%05d %d", NaN, -Infinity],
  );
});

test("floats", () => {
  formats(
    [
      "1.500000 2 -0.0 003.14 5.00 5",
      "%f %.f %.1f %06.2f %.2f %.0f",
      1.5,
      1.6,
      -0,
      3.14159,
      5n,
      5n,
    ],
    ["1000000000000000000000.0", "%.1f", 1e21],
    ["1.234500e+03 1.2e-10", "%e %.1e", 1234.5, 1.2e-10],
    [
      "1234.5 1e+21 1e-05 0.0001 1.23e+03 123 2",
      "%g %g %g %g %.3g %.3g %.0g",
      1234.5,
      1e21,
      1e-5,
      1e-4,
      1234.5,
      123.4,
      2.1,
    ],
    [`0.5${"0".repeat(99)}`, "%.200f", 0.5],
  );
});

test("hex of text and bytes", () => {
  formats(["c3a9 0A FF 0x01", "%x % X %#.1x", "é", Uint8Array.of(10, 255), Uint8Array.of(1, 2)]);
});

test("width and precision count characters", () => {
  formats(
    ["  😀|😀  |😀b", "%3s|%-3s|%.2s", "😀", "😀", "😀bc"],
    ["  a|a  |1.00", "%*s|%*s|%.*f", 3, "a", -3, "a", 2, 1],
    ["x%!(EXTRA string=a)", "%*s", "x", "a"],
  );
});

test("mistakes are shown, not thrown", () => {
  const cycle = [];
  cycle.push(cycle);
  formats(
    ["1 %!s(MISSING)", "%d %s", 1],
    ["1%!(EXTRA string=a, Array=[2])", "%d", 1, "a", [2]],
    ["%!d(string=a) %!t(number=1) %!z(number=1) %!x(null=null)", "%d %t %z %x", "a", 1, 1, null],
    ["%!j(Array=[<cycle ^1>]) %!j(undefined=undefined)", "%j %j", cycle, undefined],
    ["1%!(NOVERB)", "%d%", 1],
    ["5 a", 5, "a"],
  );
});

test("sprint joins with spaces", () => {
  assert.equal(sprint(["a", 1, ["b"], new TypeError("e")]), 'a 1 ["b"] TypeError: e');
});
