import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "../dev/test.ts";
import * as jsontype from "../jsontype/mod.ts";
import { encodes, json } from "./encodings.ts";
import { isMisuse } from "./core/failure.ts";
import type { Result } from "./core/options.ts";

function says(result: Result, ...lines: string[]): void {
  assert.equal(result?.message, lines.join("\n"));
  assert.equal(isMisuse(result!), lines[0]!.startsWith("misuse: "));
}

const EQUAL = "expected JSON to be equal:";
const labels = { trail: "body", comment: "why" };

test("json ignores white space, the order of keys, escapes and the spelling of numbers", () => {
  assert.equal(
    json('{"a":[1,100,0],"b":"é"}', ' { "b": "\\u00e9", "a": [1.0, 1e2, -0] }\n'),
    undefined,
  );
  assert.equal(json("[9007199254740993, 1e400]", "[9007199254740993.0, 10E+399]"), undefined);
});

test("json reports each difference by its trail", () => {
  says(
    json('{"a":[1,2],"b":null}', '{"a":[1,3]}', labels),
    EQUAL,
    "  trail: body.a[1]",
    "   want: 2",
    "   have: 3",
    " ---",
    "    trail: body.b",
    "     want: null",
    "     have: <missing>",
    "  comment: why",
  );
  assert.equal(json('{"__proto__":1}', '{"__proto__":2}')?.trail, "__proto__");
});

test("json tells apart numbers that share a double", () => {
  const pairs = [["9007199254740993", "9007199254740992"], ["0.1", "0.10000000000000001"], [
    "1e400",
    "2e400",
  ], ["0", "1e-400"]];
  for (const [want, have] of pairs) {
    const rows = [`   want: ${want}`, `   have: ${have}`];
    says(json(`[${want}]`, `[${have}]`), EQUAL, "  trail: [0]", ...rows);
    says(json(want!, have!, { trail: "n" }), EQUAL, "  trail: n", ...rows);
    says(json(want!, have!), EQUAL, `  want: ${want}`, `  have: ${have}`);
  }
});

test("json shows a long number as a number", () => {
  says(
    json("1e400", '"1e400"'),
    EQUAL,
    "       want: 1e400",
    '       have: "1e400"',
    "  want type: number",
    "  have type: string",
  );
  says(json("{}", '{"a":[1e400]}'), EQUAL, "  trail: a", "   want: <missing>", "   have: [1e400]");
  assert.notEqual(json("1e400", '{"text":"1e400"}'), undefined);
});

test("json counts every value of a repeated key", () => {
  const twice = '{"a":"b","a":"c"}';
  assert.equal(json(twice, twice), undefined);
  says(
    json('{"a":"c"}', twice),
    EQUAL,
    "      trail: a",
    '       want: "c"',
    '       have: RepeatedKey {repeated: ["b", "c"]}',
    "  want type: string",
    "  have type: RepeatedKey",
  );
  says(
    json('{"a":1,"a":2,"a":3}', '{"a":1,"a":2,"a":4}'),
    EQUAL,
    "  trail: a.repeated[2]",
    "   want: 3",
    "   have: 4",
  );
  assert.notEqual(json('{"a":{"repeated":["b","c"]}}', twice), undefined);
});

test("json honours the options of equal, with and without long numbers", () => {
  for (const n of ["1", "1e400"]) {
    const [want, have] = [`{"n":${n},"a":[1,2]}`, `{"n":${n},"a":[2,1]}`];
    assert.equal(json(want, have, { skipTrails: ["a"] }), undefined);
    assert.equal(json(want, have, { unordered: true }), undefined);
    assert.equal(json(want, have, { typeCheckers: [[Array, () => undefined]] }), undefined);
    says(
      json(`[${n},true]`, `[${n},false]`, {
        dump: { dumpers: [["boolean", (b) => b ? "yes" : "no"]] },
      }),
      EQUAL,
      "  trail: [1]",
      "   want: yes",
      "   have: no",
    );
  }
  says(
    json("[1e400]", "[[1e400]]", { dump: { flat: false } }),
    EQUAL,
    "      trail: [0]",
    "       want: 1e400",
    "       have:",
    "             [",
    "               1e400,",
    "             ]",
    "  want type: number",
    "  have type: Array",
  );
});

test("json applies epsilon to a long number only if rounding it cannot matter", () => {
  assert.equal(json("0.1", "0.10000000000000001", { epsilon: 1e-9 }), undefined);
  assert.notEqual(json("9007199254740993", "9007199254740992", { epsilon: 0.5 }), undefined);
  assert.notEqual(json("-9007199254740993", "-9007199254740992", { epsilon: 1024 }), undefined);
  assert.equal(json("-9007199254740993", "-9007199254740992", { epsilon: 1025 }), undefined);
});

test("json reads text and bytes as people save them", () => {
  const saved = '{\r\n  "a": "ż"\r\n}\r\n';
  for (const text of [saved, `\ufeff${saved}`]) {
    const utf16 = () => Buffer.from(text, "utf16le");
    for (
      const input of [
        text,
        Buffer.from(text),
        utf16(),
        utf16().swap16(),
        Uint8Array.from(utf16()).buffer,
      ]
    ) {
      assert.equal(json('{"a":"ż"}', input), undefined);
      assert.equal(json(input, '{"a":"z"}')?.trail, "a");
    }
  }
});

test("json gives the line and column of bad input", () => {
  const rows = [
    '  error: expected a value, found "}"',
    "     at: line 2, column 6",
    '   near: "\\"a\\": }"',
  ];
  says(json("{}", '{\r\n"a": }\n'), "expected valid JSON:", ...rows);
  says(json('{\r"a": }', '{\r"a": }'), "misuse: want is not valid JSON:", ...rows);
  says(
    json("1", `[${"1,".repeat(50)}x${",2".repeat(50)}]`, labels),
    "expected valid JSON:",
    "    trail: body",
    '    error: expected a value, found "x"',
    "       at: line 1, column 102",
    `     near: "${"1,".repeat(15)}x${",2".repeat(15)}"`,
    "  comment: why",
  );
});

test("json refuses what is not text, and bytes that are not", () => {
  says(json({} as never, "{}"), "misuse: want must be text or bytes:", "  given: {}");
  says(
    json("1", 1 as never, labels),
    "misuse: have must be text or bytes:",
    "    trail: body",
    "    given: 1",
    "  comment: why",
  );
  says(
    json('"é"', Buffer.from('"é"', "latin1"), { trail: "body" }),
    "misuse: the bytes of have cannot be decoded: invalid UTF-8 at byte 1 (0xe9):",
    "  trail: body",
  );
});

const csv = {
  stringify: (row: string[]) => `${row.join(",")}\r\n`,
  parse: (line: string) => line.trim().split(","),
};

test("encodes passes when both directions hold", () => {
  assert.equal(encodes({ a: 1, b: [] }, '{ "b": [], "a": 1.0 }'), undefined);
  assert.equal(encodes(["a", "b"], Buffer.from("\ufeffa,b\n"), csv), undefined);
  assert.equal(
    encodes(2n ** 63n, '{"value": 9223372036854775808, "type": "uint64"}', jsontype),
    undefined,
  );
  assert.equal(encodes({ then: 1 }, '{"then":1}'), undefined);
});

test("encodes fails when the value is written as something else", () => {
  const header = "expected the value to encode to the text:";
  says(
    encodes({ a: 1 }, '{"a":2}', undefined, labels),
    header,
    "    trail: body.a",
    "     want: 1",
    "     have: 2",
    "  comment: why",
  );
  says(
    encodes(2 ** 53, "9007199254740993"),
    header,
    "  want: 9007199254740992",
    "  have: 9007199254740993",
  );
  const numbers = { stringify: String, parse: Number };
  says(encodes(1, "01", numbers), header, '  want: "1"', '  have: "01"');
  says(encodes(NaN, "1", numbers), header, '  want: "NaN"', '  have: "1"');
});

test("encodes fails when the text is read as something else", () => {
  says(
    encodes({ a: undefined }, "{}"),
    "expected the text to decode to the value:",
    "  trail: a",
    "   want: undefined",
    "   have: <missing>",
  );
});

test("encodes fails when the text is not JSON or the codec throws", () => {
  says(
    encodes(1, "x"),
    "expected valid JSON:",
    '  error: expected a value, found "x"',
    "     at: line 1, column 1",
    '   near: "x"',
  );
  const error = new Error("no");
  const fail = (): never => {
    throw error;
  };
  says(
    encodes(1, "1", { stringify: fail, parse: Number }),
    "expected the value to encode:",
    '  error: Error("no")',
  );
  const result = encodes(1, "1", { stringify: String, parse: fail });
  says(result, "expected the text to decode:", '  error: Error("no")');
  assert.equal(result?.cause, error);
});

test("encodes refuses a bad codec or text", () => {
  const needs = "misuse: a codec needs the functions stringify and parse:";
  says(encodes(1, "1", null as never), needs, "  given: null");
  says(encodes(1, "1", { trail: "a" } as never), needs, '  given: {trail: "a"}');
  for (const half of [{ parse: Number }, { stringify: String }]) {
    assert.equal(`${encodes(1, "1", half as never)?.header}:`, needs);
  }
  says(encodes(1, 1 as never), "misuse: text must be text or bytes:", "  given: 1");
  says(
    encodes(undefined, "null"),
    "misuse: the codec's stringify did not return a string:",
    "  given: undefined",
  );
  const later = { stringify: String, parse: () => Promise.reject(new Error("late")) };
  says(encodes(1, "1", later, { trail: "a" }), "misuse: a codec must not be async:", "  trail: a");
});

test("unordered ids that no double can hold are matched in near linear work", () => {
  const ids = Array.from({ length: 1000 }, (_, i) => `{"id":${2n ** 60n + BigInt(i)}}`);
  let reads = 0;
  // A type checker's class is asked about each object that is fingerprinted or compared.
  class Counter {
    static [Symbol.hasInstance]() {
      return reads++ < 0;
    }
  }
  const options = { unordered: true, typeCheckers: [[Counter, () => {}]] };
  assert.equal(json(`[${ids}]`, `[${ids.toReversed()}]`, options), undefined);
  assert.equal(
    json(`[${ids}]`, `[${ids.with(5, '{"id":9007199254740993}').toReversed()}]`, options).message,
    "expected JSON to be equal:\n  trail: [5].id\n   want: 1152921504606846981\n   have: 9007199254740993",
  );
  assert.ok(reads > 1000 && reads < 40_000, `${reads}`);
});
