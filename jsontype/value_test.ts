import assert from "node:assert/strict";
import { refuses, sameGraph } from "../dev/jsontype.ts";
import { test } from "../dev/test.ts";
import { Duration, parse, stringify, Value } from "./mod.ts";

const hasRawJson = "rawJSON" in JSON;

test("a Value holds the form that its type has in TypeScript, and cannot be changed", () => {
  assert.deepEqual({ ...new Value("int64", 42) }, { type: "int64", value: 42n });
  assert.equal(new Value("int", 42n).value, 42);
  assert.equal(new Value("float64", 2n).value, 2);
  assert.deepEqual(new Value("time.Duration", "1s").value, new Duration(10n ** 9n));
  assert.ok(Object.isFrozen(new Value("nil", null)));
});

test("a Value refuses what its type cannot hold", () => {
  refuses(() => new Value("constructor", 1), 'unknown type "constructor"');
  refuses(() => new Value("js.Ref", 1), 'unknown type "js.Ref"');
  refuses(() => new Value("nil", undefined), "nil needs null, not undefined");
  refuses(() => new Value("string", () => {}), "string needs a string, not a function");
  refuses(() => new Value("float64", NaN), "float64 needs a finite number, not NaN");
  refuses(
    () => new Value("int64", 2 ** 53),
    "9007199254740992 may have lost precision as a number; give int64 a bigint",
  );
  refuses(
    () => new Value("time.Time", new Date(NaN)),
    "time.Time needs a valid date of the years 0 to 9999",
  );
  refuses(() => new Value("js.Map", new Set()), "js.Map cannot hold a value of class Set");
});

test("a Value's date is checked again when it is written", () => {
  const date = new Date(0);
  const value = new Value("time.Time", date);
  date.setTime(NaN);
  refuses(() => stringify([value]), "[0]: time.Time needs a valid date of the years 0 to 9999");
});

test("Value.of infers a type that every way of reading gives back", () => {
  const cycle = new Set();
  const cases: [unknown, string][] = [
    [42, "int"],
    [1.5, "float64"],
    [2 ** 53, "float64"],
    ["a", "string"],
    [true, "bool"],
    [null, "nil"],
    [1n, "int64"],
    [2n ** 64n, "js.BigInt"],
    [undefined, "js.Undefined"],
    [-0, "js.Number"],
    [new Date(0), "time.Time"],
    [new Duration(1n), "time.Duration"],
    [new Map([[{ type: "a", value: 1 }, 1n]]), "js.Map"],
    [cycle.add(cycle), "js.Set"],
  ];
  for (const [content, type] of cases) {
    const value = Value.of(content);
    const wire = value.toJSON();
    for (const copy of [value, Value.parse(JSON.stringify(value)), Value.from(wire)]) {
      assert.equal(copy.type, type);
      sameGraph(content, copy.value);
    }
    assert.equal(JSON.stringify(wire), stringify(value));
    assert.equal(Value.of(value), value);
    assert.equal(Value.from(value), value);
  }
  refuses(() => Value.of({}), "a plain object or array has no type; write it with stringify");
  refuses(() => Value.of(() => {}), "no converter for a function");
});

test("Value.parse and Value.from refuse what is not one envelope", () => {
  const cases = [
    ['{"type":"uint"}', 'the envelope has no "value" field'],
    ['{"type":"nil"}', 'the envelope has no "value" field'],
    ['{"value":1}', 'the envelope has no "type" field'],
    ['{"type":"uint","value":1,"unit":"m"}', 'the envelope has the unknown field "unit"'],
    ['{"type":1,"value":1}', "an envelope's type is a string, not 1"],
    ['{"type":"constructor","value":1}', 'unknown type "constructor"'],
    ['{"type":"uint8","value":99999}', "99999 is out of range for uint8"],
    ['{"type":"js.Set","value":[{"type":"nil","value":1}]}', "[0]: nil needs null, not 1"],
    ["null", 'an envelope is an object with "type" and "value", not null'],
  ];
  for (const [text, message] of cases) {
    refuses(() => Value.parse(text!), message!);
    refuses(() => Value.from(JSON.parse(text!)), message!);
  }
});

test("Value.from refuses digits that JSON.parse has already rounded", () => {
  refuses(
    () => Value.from(JSON.parse('{"type":"int64","value":9007199254740993}')),
    "9007199254740992 may have lost precision as a number; give int64 a bigint",
  );
});

test("JSON.stringify writes a Value exactly, or throws and points to stringify", () => {
  for (const [type, payload] of [["uint64", "18446744073709551615"], ["float64", "-0"]]) {
    const text = `{"type":"${type}","value":${payload}}`;
    const value = Value.parse(text);
    assert.equal(stringify(value), text);
    if (hasRawJson) {
      assert.equal(JSON.stringify(value), text);
      assert.equal(Value.from(value.toJSON()).value, value.value);
    }
    const original = Object.getOwnPropertyDescriptor(JSON, "rawJSON");
    Reflect.deleteProperty(JSON, "rawJSON");
    try {
      refuses(
        () => JSON.stringify(value),
        `JSON.stringify cannot write ${payload} exactly on this runtime; use jsontype's stringify`,
      );
    } finally {
      if (original) Object.defineProperty(JSON, "rawJSON", original);
    }
  }
});

test("a Value in a graph picks the type, is never a reference, and is read as its content", () => {
  const date = new Value("time.Time", new Date(0));
  const one = '{"type":"time.Time","value":"1970-01-01T00:00:00Z"}';
  const text = stringify([new Value("uint8", 1), date, date]);
  assert.equal(text, `[{"type":"uint8","value":1},${one},${one}]`);
  assert.deepEqual(parse(text), [1, new Date(0), new Date(0)]);
});
