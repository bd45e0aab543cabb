import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { equal, where } from "../../check/mod.ts";
import { test } from "../../dev/test.ts";
import { editCall } from "./edit.ts";
import { applySplices } from "./splices.ts";
import { styleOf } from "./style.ts";

const scope = { where, Buffer, id: "k", base: { a: 1 }, rest: [7, 8], none: [] };

function argumentsOf(source) {
  const code = source.replace(
    /<unknown, unknown>| as const| (?:as|satisfies) Id(?: \| null)?/g,
    "",
  );
  return new Function("inline", ...Object.keys(scope), `return ${code}`)(
    (...args) => args,
    ...Object.values(scope),
  );
}

/** The source after an update, which is checked to hold `have`. */
function edited(text, have, { options, given = argumentsOf(text), path = "a.ts" } = {}) {
  const source = { text, style: styleOf(path, text) };
  const { splices } = editCall(source, text.indexOf("("), given, have, options);
  const result = applySplices(text, splices);
  assert.equal(equal(argumentsOf(result)[0], have, options), undefined, result);
  return result;
}

function edits(...rows) {
  for (const [before, have, after, options] of rows) {
    assert.equal(edited(`inline(${before})`, have, { options }), `inline(${after})`);
  }
}

function refuses(about, message, before, have, extra) {
  assert.throws(() => edited(`inline(${before})`, have, extra), { about, message });
}

test("only the part that differs changes", () => {
  edits(
    [
      "{b:0x10,  'a' : 1_000, c:[1,2]}",
      { a: 1000, b: 16, c: [1, 3] },
      "{b:0x10,  'a' : 1_000, c:[1,3]}",
    ],
    ["{ a: /* why */ 1 }", { a: 2 }, "{ a: /* why */ 2 }"],
    ['{ a: "x" as Id } as const', { a: "y" }, '{ a: "y" as Id } as const'],
    ["[1] as const", "a", '"a" as const'],
    ["{ a: [1] as const }", { a: null }, "{ a: null }"],
    ['"x" satisfies Id | null', null, "null satisfies Id | null"],
    ['"a" + "b"', "c", '"c"'],
    ["1e+21", -1, "-1"],
    ["new Date(0)", new Date(1), 'new Date("1970-01-01T00:00:00.001Z")'],
    ["new Set([2, 0x1])", new Set([1, 3]), "new Set([3, 0x1])"],
    [
      'new Map([["a", 0x1], ["b", 2]])',
      new Map([["b", 3], ["a", 1]]),
      'new Map([["a", 0x1], ["b", 3]])',
    ],
    [
      "new Map([[1, 1]])",
      new Map([[1, 1], [2, ""]]),
      'new Map<unknown, unknown>([[1, 1], [2, ""]])',
    ],
    ["new Map()", new Map([[1, 1]]), "new Map([[1, 1]])"],
  );
});

test("entries come and go in the layout of their list", () => {
  edits(
    ["{ a: 1, b: 2 }", { a: 1 }, "{ a: 1 }"],
    ["{ a: 1, b: 2 }", { b: 2 }, "{ b: 2 }"],
    ["{ a: 1, b: 2 }", { a: 1, c: 3 }, "{ a: 1, c: 3 }"],
    ["{ a: 1 }", {}, "{}"],
    ["{}", { a: 1 }, "{ a: 1 }"],
    ["[0x1, 0x2, 0x3]", [0, 1, 3, 4], "[0, 0x1, 0x3, 4]"],
    [
      "[\n    1, // one\n    // two\n    2,\n]",
      [1, 5, 2, 6],
      "[\n    1, // one\n    5,\n    // two\n    2,\n    6,\n]",
    ],
    ["{\n\ta: 1 // one\n}", { a: 1, b: 2 }, "{\n\ta: 1, // one\n\tb: 2\n}"],
    ["{\r\n  a: 1,\r\n  b: 2,\r\n  c: 3,\r\n}", { a: 1, d: 4 }, "{\r\n  a: 1,\r\n  d: 4,\r\n}"],
  );
});

test("a comment outlives the part that it was in", () => {
  edits(
    ["{ a: [/* x */ 1, // y\n2] }", { a: 5 }, "{ a: /* x */ // y\n5 }"],
    ["{ a: /* x */ 1, b: 2 }", { b: 2 }, "{ /* x */  b: 2 }"],
    ["/* soon */", 1, "1/* soon */"],
  );
});

test("what is no literal stays", () => {
  edits(
    [
      "{ id, n: where.positive(), m: 1 }",
      { id: "k", n: 5, m: 2 },
      "{ id, n: where.positive(), m: 2 }",
    ],
    ["{ ...base, b: 1 }", { a: 1, b: 2, c: 3 }, "{ ...base, b: 2, c: 3 }"],
    ["[1, ...rest, 2]", [0, 7, 8, 9, 2], "[0, ...rest, 9, 2]"],
    ["[...none, 1]", [], "[...none]"],
    ["[where.positive(), 0]", [-1, 4, 0], "[-1, where.positive(), 0]"],
    [
      "new Set([where.positive(), 1, -1])",
      new Set([1, 2, -2]),
      "new Set([where.positive(), 1, -2])",
    ],
  );
});

test("a difference in what is no literal is refused", () => {
  const rows = [
    ["id", "j", "id"],
    ["1 + 1", 3, "1 + 1"],
    ["`${id}`", "j", "`${id}`"],
    ["{ id }", { id: "j" }, "id"],
    ["{ id, a: 1 }", { a: 1 }, "id"],
    ["{ a: where.positive() }", { a: -1 }, "where.positive()"],
    ["{ a: [id] }", { a: 1 }, "[id]"],
    ["{ ...base }", { a: 2 }, "...base"],
    ["{ a: 1, ...base }", { a: 2 }, "...base"],
    ["{ ...base, a: 2 }", {}, "{ ...base, a: 2 }"],
    ["{ ...none, a: 2 }", {}, "{ ...none, a: 2 }"],
    ["[...rest]", [7, 0, 8], "...rest"],
    ["[...rest]", [7], "...rest"],
    ["new Set([...rest])", new Set([1]), "new Set([...rest])"],
    ["new Set([1, 1])", new Set([2]), "new Set([1, 1])"],
    ["new Date()", new Date(0), "new Date()"],
    ["[1, , 2]", [1, 2], "[1, , 2]"],
  ];
  for (const [before, have, code] of rows) {
    refuses("code", `a part that differs is not a literal: ${code}`, before, have);
  }
});

test("what the options excuse is not written", () => {
  edits(
    ["{ a: 1, b: 1 }", { a: 1.05, b: 2 }, "{ a: 1, b: 2 }", { epsilon: 0.1 }],
    ["[{ at: 1, b: 1 }]", [{ at: 2, b: 2, id: 3 }], "[{ at: 1, b: 2 }]", {
      skipTrails: ["*.at", "*.id"],
    }],
    ["{ _a: 1, b: 1 }", { _c: 2, b: 2 }, "{ _a: 1, b: 2 }", { skipPrivate: true }],
    ["[1, 2, 3]", [3, 4, 1], "[1, 4, 3]", { unordered: true }],
  );
});

test("a value with no literal is refused", () => {
  class Order {}
  const cycle = {};
  cycle.self = cycle;
  const rows = [
    [{ a: new Order() }, "an instance of Order"],
    [new Error("x"), "an instance of Error"],
    [[() => 1], "a function"],
    [Symbol(), "a symbol"],
    [cycle, "a value that contains itself"],
    [{ a: Array(1) }, "the value at a[0]"],
    [{ a: Object.assign(new Date(0), { b: 1 }) }, "the value at a.b"],
    [{ a: new (class extends Map {})() }, "the value at a"],
    [{ a: { [Symbol("s")]: 1 } }, "the value at a[Symbol(s)]"],
  ];
  for (const [have, what] of rows) {
    for (const before of ["", "{ a: {} }"]) {
      refuses("value", `${what} has no literal to write into inline()`, before, have);
    }
  }
});

test("a value of more than 300 lines is refused", () => {
  const lines = (count) => Array(count).fill("a line of text");
  const message = "the value would take more than 300 lines";
  assert.equal(edited("inline()", lines(298)).split("\n").length, 300);
  const huge = [
    lines(299),
    lines(400).join("\n"),
    "x".repeat(1e6),
    new Uint8Array(1e7),
    lines(1e5),
  ];
  for (const have of huge) {
    for (const before of ["", '[\n"a line of text",\n]']) refuses("value", message, before, have);
  }
});

test("a source that is not what ran is refused", () => {
  const rows = [
    ["", [1]],
    ["1", []],
    ["1", [2]],
    ["[1]", [[1, 2]]],
    ["[1]", [{}]],
    ["{ a: 1 }", [{}]],
    ["{ a: 1 }", [{ a: 1, b: 2 }]],
    ["{ a: 1, b: 2 }", [{ a: 1, b: 3 }]],
  ];
  for (const [before, given] of rows) {
    refuses("place", /^the source at that line is not the call that ran/, before, 9, { given });
  }
  refuses("place", /JSX/, "[<b>it's</b>]", 9, { given: [[{}]] });
});

test("new text follows the file's indentation, quotes and line endings", () => {
  const tail = "\r\nimport x from 'x';\r\nif (x) {\r\n\tx();\r\n}";
  const { splices } = editCall(
    { text: "\tinline()", style: styleOf("a.ts", tail) },
    7,
    [],
    { text: "one\ntwo", list: ["it's", "b"] },
  );
  assert.equal(
    splices[0].text,
    "{\r\n\t\ttext: `\\\r\none\r\ntwo`,\r\n\t\tlist: [\"it's\", 'b'],\r\n\t}",
  );
});

test("JavaScript gets no type arguments", () => {
  const have = new Map([[1, 1], [2, ""]]), after = 'inline(new Map([[1, 1], [2, ""]]))';
  assert.equal(edited("inline()", have, { path: "a.mjs" }), after);
  assert.equal(edited("inline(new Map([[1, 1]]))", have, { path: "a.mjs" }), after);
});
