import assert from "node:assert/strict";
import fc from "fast-check";
import { lines } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { withoutColour } from "./foreign.ts";
import { paint } from "./paint.ts";

const NAMES = { 0: "", 2: "<dim>", 7: "[", 27: "]", 31: "<red>", 32: "<green>", 36: "<cyan>" };

function painted(...text: string[]): string[] {
  // deno-lint-ignore no-control-regex
  return paint(lines(...text)).replace(/\x1b\[(\d+)m/g, (_, code) => NAMES[code]).split("\n");
}

test("want and have are apart, and the part that changed is picked out", () => {
  assert.deepEqual(
    painted("a.ts:1:2:", "  header:", '    want: "a red fox"', '    have: "a tan fox"'),
    [
      "<cyan>a.ts:1:2:",
      "  header:",
      '    want: <green>"a [red] fox"',
      '    have: <red>"a [tan] fox"',
    ],
  );
});

test("values with nothing in common have only their colour, and an escape stays whole", () => {
  assert.deepEqual(painted('want: "ann"', 'have: "bob"'), [
    'want: <green>"ann"',
    'have: <red>"bob"',
  ]);
  assert.deepEqual(painted('want: "a \\u001b"', 'have: "a \\u001c"'), [
    'want: <green>"a [\\u001b]"',
    'have: <red>"a [\\u001c]"',
  ]);
});

test("one character that differs in a word is picked out alone", () => {
  assert.deepEqual(painted("want: id=1042", "have: id=1O42"), [
    "want: <green>id=1[0]42",
    "have: <red>id=1[O]42",
  ]);
  assert.deepEqual(painted("want: id=1042", "have: id=142"), [
    "want: <green>id=[1042]",
    "have: <red>id=[142]",
  ]);
});

test("a block keeps its colour to its end, and a diff goes by its signs", () => {
  assert.deepEqual(
    painted(
      "want:",
      "      a",
      "diff:",
      "      @@ -1 +1 @@",
      "       a",
      "      -b 1",
      "      +b 2",
      "more: -1",
    ),
    [
      ...["want:<green>", "<green>      a", "diff:", "<dim>      @@ -1 +1 @@", "       a"],
      ...["<green>      -<green>b [1]", "<red>      +<red>b [2]", "more: -1"],
    ],
  );
});

test("logs and frames are dim, whatever they say", () => {
  assert.deepEqual(painted("a.ts:1:2 (log):", "    want: 1", "b.ts:1:2:", "  in f (b.ts:3:4)"), [
    ...["<dim>a.ts:1:2 (log):", "<dim>    want: 1", "<cyan>b.ts:1:2:", "<dim>  in f (b.ts:3:4)"],
  ]);
});

test("painting changes no character", () => {
  const piece = fc.constantFrom(
    "want:",
    "have:",
    "diff:",
    " ",
    "   ",
    "\n",
    "\r",
    "-",
    "+",
    "\\",
    "a",
    "😀",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      assert.equal(withoutColour(paint(pieces.join(""))), pieces.join(""));
    }),
    { seed: 1, numRuns: 500 },
  );
});
