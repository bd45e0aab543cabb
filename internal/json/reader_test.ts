import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "../../dev/test.ts";
import { JsonSyntaxError, readJson } from "./reader.ts";

const read = (text: string) => readJson(text, { number: Number });

function agrees(text: string): boolean {
  let want;
  try {
    want = JSON.parse(text);
  } catch {
    assert.throws(() => read(text), JsonSyntaxError);
    return false;
  }
  assert.deepEqual(read(text), want);
  assert.equal(JSON.stringify(read(text)), JSON.stringify(want)); // The order of keys.
  return true;
}

test("the reader and JSON.parse agree on valid and on damaged documents", () => {
  const scraps = fc.constantFrom(
    ...'{}[]:,"\\/-+.eE019 \t\r\n\v\0\x1f\x7f\u00a0\ufeff\ud800utfn',
    "",
    "\\u00e9",
    "\\ud800",
    "null",
    '"__proto__":1,',
    '"a":1,"a":2,',
  );
  const documents = fc.tuple(fc.jsonValue({ stringUnit: "binary" }), fc.nat(1))
    .map(([value, indent]) => JSON.stringify(value, null, indent));
  const outcomes = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      documents,
      fc.array(fc.tuple(fc.nat(), fc.nat(1), scraps), { maxLength: 2 }),
      (text, edits) => {
        for (const [n, cut, scrap] of edits) {
          const at = n % (text.length + 1);
          text = text.slice(0, at) + scrap + text.slice(at + cut);
        }
        outcomes[`${agrees(text)}`]++;
      },
    ),
    { seed: 4, numRuns: 4000 },
  );
  assert.ok(outcomes.true > 1000 && outcomes.false > 1000, JSON.stringify(outcomes));
});

test("the reader and JSON.parse agree on every short spelling of a number", () => {
  let texts = [""];
  for (let length = 0; length < 5; length++) {
    texts = texts.flatMap((text) => [..."01-+.e"].map((char) => text + char));
    texts.forEach(agrees);
  }
});

test("numbers and repeated keys are left to the caller", () => {
  const options = { number: (text: string) => text, repeated: (a: unknown, b: unknown) => [a, b] };
  assert.deepEqual(readJson('{"a":1.0,"\\u0061":-2E+3,"valueOf":0}', options), {
    a: ["1.0", "-2E+3"],
    valueOf: "0",
  });
});

test("a million levels do not overflow the stack", () => {
  let depth = 0;
  for (let at = read('[{"a":'.repeat(500_000) + "0" + "}]".repeat(500_000)); at; at = at[0].a) {
    depth += 2;
  }
  assert.equal(depth, 1_000_000);
});

test("an error gives the line, the column, and what was expected and found", () => {
  const cases = [
    ["", "1, column 1: expected a value, found the end of the text"],
    ["[1,]", '1, column 4: expected a value, found "]"'],
    ["[NaN]", '1, column 2: expected a value, found "NaN"'],
    ["[1 2]", '1, column 4: expected "," or "]", found "2"'],
    ['{"a":1]', '1, column 7: expected "," or "}", found "]"'],
    ["{'a':1}", `1, column 2: expected a key in double quotes, found "'"`],
    ['{"a" 1}', '1, column 6: expected ":", found "1"'],
    ["01", '1, column 2: expected the end of the text, found "1"'],
    ["1.e3", '1, column 3: expected a digit, found "e3"'],
    ['"a\nb"', "1, column 3: expected a closing quote, found U+000A"],
    ['"a', "1, column 3: expected a closing quote, found the end of the text"],
    ['"\\u12"', '1, column 3: expected an escape, found "u12"'],
    ['[\r\n\r\n"😀", “a”]', "3, column 6: expected a value, found U+201C"],
    ["[\r\n\r😀]", "3, column 1: expected a value, found U+1F600"],
  ];
  for (const [text, message] of cases) {
    assert.throws(() => read(text!), { message: `invalid JSON at line ${message}` });
  }
});
