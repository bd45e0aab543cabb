import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import process from "node:process";
import fc from "fast-check";
import { graphs, refuses, sameGraph, sampleDocuments } from "../dev/jsontype.ts";
import { hasTemporal, test } from "../dev/test.ts";
import { JsonTypeError, parse, stringify, Value } from "./mod.ts";

const envelope = (type: string, payload: string) => `{"type":"${type}","value":${payload}}`;

test("text and bytes as people save them read as clean ones", () => {
  const text = '{\r\n"a": "ż"\r\n}\r\n';
  const utf16 = Buffer.from(text, "utf16le");
  for (
    const input of [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`),
      utf16,
      Uint8Array.from(utf16).buffer,
    ]
  ) {
    assert.deepEqual(parse(input), { a: "ż" });
  }
  refuses(
    () => parse(Uint8Array.of(0x22, 0xe9, 0x22)),
    "the bytes cannot be decoded: invalid UTF-8 at byte 1 (0xe9)",
  );
  refuses(() => parse(undefined as never), "a document is text or bytes, not undefined");
  refuses(() => parse('{\n"a":}'), 'invalid JSON at line 2, column 5: expected a value, found "}"');
});

test("a plain number is the nearest double, unless that is infinite, zero or another integer", () => {
  for (
    const text of [
      "0.10000000000000001",
      "1152921504606846976",
      "1152921504606847000",
      "1.2345678901234567891e30",
      "0e-999",
      "5e-324",
      "1.00000000000000000001",
      "-0",
    ]
  ) {
    assert.equal(parse(text), Number(text));
    assert.deepEqual(parse(`[${text}]`), [Number(text)]);
  }
  refuses(() => parse("[1e400]"), "[0]: 1e400 is out of range for a number");
  for (
    const text of ["9007199254740993", "-9007199254740993.0", "1e-400", `0.${"0".repeat(400)}1`]
  ) {
    for (
      const [before, after] of [["", ""], ["[", "]"], ["[0,", "]"], ['{"a":', "}"], ["\n", ""]]
    ) {
      assert.throws(() => parse(before + text + after), /would lose precision as a number$/);
    }
  }
});

test("of a repeated key the last counts, as in JSON.parse and Go", () => {
  assert.deepEqual(parse('{"a":1,"a":2}'), { a: 2 });
  assert.deepEqual(parse('{"a":1e300,"a":2}'), { a: 2 });
});

test("an unknown type is refused, inherited names among them", () => {
  for (
    const type of ["constructor", "__proto__", "toString", "js.Function", "js.constructor", ""]
  ) {
    refuses(() => parse(`{"a":[${envelope(type, "1")}]}`), `a[0]: unknown type "${type}"`);
  }
});

test("references survive keys being put in another order", () => {
  const reversed = (_: string, node: unknown) =>
    typeof node === "object" && node !== null && !Array.isArray(node)
      ? Object.fromEntries(Object.entries(node).reverse())
      : node;
  const inner = new Map();
  const outer = { inner };
  inner.set("outer", outer);
  const text = JSON.stringify(JSON.parse(stringify({ a: outer, b: inner, c: outer })), reversed);
  assert.ok(text.indexOf("js.Ref") < text.indexOf("js.Shared"));
  sameGraph({ c: outer, b: inner, a: outer }, parse(text));
});

test("a bad label is refused", () => {
  const shared = (inner: string) => envelope("js.Shared", `[1,${inner}]`);
  const ref = envelope("js.Ref", "1");
  refuses(() => parse(`[${ref}]`), "[0]: no js.Shared has the label 1");
  refuses(() => parse(`[${shared("{}")},${shared("{}")}]`), "[1]: the label 1 is given twice");
  refuses(
    () => parse(`[${ref},${shared("{}")},${shared("{}")}]`),
    "[0]: the label 1 is given twice",
  );
  for (
    const text of [
      shared(ref),
      shared(shared("{}")),
      shared('"a"'),
      shared("null"),
      shared("1e300"),
      shared("{},1"),
      envelope("js.Shared", '["1",{}]'),
    ]
  ) {
    refuses(() => parse(text), "js.Shared needs a pair of an integer label and an object");
  }
  refuses(
    () => parse(shared(envelope("js.Boxed", ref))),
    "a value contains itself, so its converter needs create",
  );
});

test("a payload of the wrong shape is refused", () => {
  const pairs = "needs an array of [string, value] pairs";
  const error =
    "js.Error needs an object with the class of a built-in error, and only the keys of an error";
  const regexp = "js.RegExp needs an object with a source, flags and perhaps a lastIndex";
  const length = "js.SparseArray needs a length of 0 to 4294967295";
  const cases = [
    ["js.Undefined", "0", "js.Undefined needs null"],
    ["js.Number", '"1"', 'js.Number needs "NaN", "Infinity", "-Infinity" or "-0"'],
    ["js.BigInt", '"0x1"', "js.BigInt needs a string of decimal digits"],
    ["js.BigInt", `"${"9".repeat(10_001)}"`, "a bigint has more than 10000 digits"],
    ["js.Boxed", "null", "js.Boxed needs a string, number, boolean or bigint"],
    ["js.Date", "0.5", "js.Date needs null, or whole milliseconds in the range of Date"],
    ["js.RegExp", '"a"', regexp],
    ["js.RegExp", '{"source":"a"}', regexp],
    ["js.RegExp", '{"source":"(","flags":""}', '"/(/" is not a valid RegExp'],
    ["js.URL", "1", "js.URL needs a string"],
    ["js.URL", '"a"', '"a" is not a valid URL'],
    ["js.Object", "[[1,1]]", `js.Object ${pairs}`],
    ["js.NullObject", '[["a"]]', `js.NullObject ${pairs}`],
    ["js.Object", '[["a",1],["a",2]]', "a key comes twice"],
    ["js.Map", "{}", "js.Map needs an array of [key, value] pairs"],
    ["js.Map", "[[1,1],[1,2]]", "a key comes twice"],
    ["js.Set", envelope("js.Ref", "1"), "js.Set needs an array"],
    ["js.Set", "[1,1]", "a member comes twice"],
    ["js.SparseArray", "[]", length],
    ["js.SparseArray", '{"length":4294967296,"entries":[]}', length],
    [
      "js.SparseArray",
      '{"length":1,"entries":[[1,0]]}',
      "js.SparseArray needs entries that are [index, value] pairs within its length",
    ],
    ["js.Error", '{"class":"Function"}', error],
    ["js.Error", '{"class":"Error","__proto__":{}}', error],
    [
      "js.Error",
      '{"class":"Error","entries":{}}',
      "js.Error needs entries that are [string, value] pairs",
    ],
    [
      "js.Error",
      '{"class":"DOMException","name":1}',
      "a DOMException needs strings for its name and message",
    ],
    ["js.Uint8Array", "1000000000", "js.Uint8Array needs padded base64 text"],
    ["js.Uint8Array", '"AQ"', "js.Uint8Array needs padded base64 text"],
    ["js.Uint8Array", '"A Q="', "js.Uint8Array needs padded base64 text"],
    ["js.Uint16Array", '"AQ=="', "js.Uint16Array needs a multiple of 2 bytes"],
    [
      "js.Temporal.Duration",
      '{"eons":1}',
      "js.Temporal.Duration needs an object of integers, from years to nanoseconds",
    ],
  ];
  if (hasTemporal) {
    cases.push([
      "js.Temporal.PlainDate",
      '"2025-02-30"',
      '"2025-02-30" is not a valid Temporal.PlainDate',
    ]);
  }
  for (const [type, payload, message] of cases) {
    refuses(() => parse(`{"a":${envelope(type!, payload!)}}`), `a: ${message}`);
  }
});

test("a trail goes through every container as the value has it", () => {
  const value = {
    m: new Map([["eur", new Set([{ type: "a", value: new Error("", { cause: 7n }) }])]]),
  };
  refuses(
    () => parse(stringify(value).replace('"int64"', '"nil"')),
    'm["eur"][0].value.cause: nil needs null, not 7',
  );
});

test("a declared length reserves no memory", () => {
  // Were the holes allocated, each of these would take 240 megabytes.
  const holes = envelope("js.SparseArray", '{"length":30000000,"entries":[[5,1]]}');
  const before = process.memoryUsage().rss;
  const arrays = parse(`[${new Array(4).fill(holes)}]`) as unknown[][];
  assert.ok(process.memoryUsage().rss - before < 200e6);
  for (const array of arrays) assert.deepEqual([array.length, Object.keys(array)], [3e7, ["5"]]);
});

test("a damaged document gives a value or a JsonTypeError, and touches no prototype", () => {
  const prototypes = () =>
    [Object, Array, Map, Error].map((type) => Reflect.ownKeys(type.prototype));
  const before = prototypes();
  const samples = [...sampleDocuments().values()];
  const documents = fc.oneof(
    fc.constantFrom(...samples),
    graphs().map((value) => stringify(value)),
  );
  const tokens = (text: string) => text.match(/"(?:[^"\\]|\\.)*"|[\w.+-]+|./g)!;
  const scraps = fc.constantFrom(
    ...samples,
    ...new Set(samples.flatMap(tokens)),
    "",
    '"__proto__"',
    "1e999",
    "4294967295",
    "[]",
  );
  const counts = { values: 0, shapes: 0 };
  fc.assert(
    fc.property(
      documents,
      fc.array(fc.tuple(fc.nat(), scraps), { minLength: 1, maxLength: 2 }),
      (text, edits) => {
        const parts = tokens(text);
        for (const [at, scrap] of edits) parts[at % parts.length] = scrap;
        for (const read of [parse, Value.parse]) {
          try {
            read(parts.join(""));
            counts.values++;
          } catch (error) {
            assert.ok(error instanceof JsonTypeError, String(error));
            if (error.reason.startsWith("invalid JSON")) continue;
            counts.shapes++;
            // A slip of the decoder's own would be wrapped too, and show as a foreign cause.
            assert.ok(
              error.cause === undefined || / is not a valid /.test(error.reason),
              error.stack,
            );
          }
        }
      },
    ),
    { seed: 5, numRuns: 3000 },
  );
  assert.ok(counts.values > 100 && counts.shapes > 100, JSON.stringify(counts));
  assert.deepEqual(prototypes(), before);
});
