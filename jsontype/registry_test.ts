import assert from "node:assert/strict";
import { refuses, sameGraph } from "../dev/jsontype.ts";
import { test } from "../dev/test.ts";
import { type Converter, Duration, parse, register, Registry, stringify, Value } from "./mod.ts";

function using(name: string, converter: Converter<never, never> | object): { registry: Registry } {
  const registry = new Registry();
  registry.register(name, converter as Converter);
  return { registry };
}

class Link {
  next: unknown;
}

const link = {
  is: (value: unknown) => value instanceof Link,
  encode: ({ next }: Link) => ({ next }),
  decode: (fields: object, target = new Link()) => Object.assign(target, fields),
};

test("a registered seconds converter reads, and its Value is written back as it came", () => {
  const text = '{"type":"registry_test.seconds","value":42}';
  const seconds = { decode: (n: number) => new Duration(`${n}s`) };
  assert.equal(register("registry_test.seconds", seconds), undefined);
  assert.deepEqual(parse(text), new Duration("42s"));
  assert.equal(JSON.stringify(Value.parse(text)), text);
  assert.equal(stringify(Value.from(JSON.parse(text))), text);
  assert.equal(register("registry_test.seconds", { decode: String }), seconds);
  refuses(() => parse(text, { registry: new Registry() }), 'unknown type "registry_test.seconds"');
});

test("without encode, a new Value is written only if it would read back as itself", () => {
  assert.equal(
    stringify(new Value("id", 7, using("id", { decode: Number }))),
    '{"type":"id","value":7}',
  );
  const options = using("seconds", { decode: (n: number) => n * 1000 });
  for (const content of [42_000, new Duration("42s")]) {
    refuses(
      () => stringify(new Value("seconds", content, options)),
      'the converter for "seconds" has no encode',
    );
  }
});

test("a registered class keeps its sharing, and its payload keeps its types", () => {
  const options = using("link", link);
  const shared = Object.assign(new Link(), { next: new Map([[1n, new Link()]]) });
  sameGraph([shared, shared], parse(stringify([shared, shared], options), options));
  assert.equal(Value.of(shared, options).type, "link");
  refuses(() => new Value("link", 1, options), "link cannot hold 1");
  refuses(() => stringify(shared), "no converter for class Link; register one");
});

test("a class that contains itself needs create", () => {
  const loop = new Link();
  loop.next = [loop];
  const options = using("link", { ...link, create: () => new Link() });
  const text = stringify(loop, options);
  sameGraph(loop, parse(text, options));
  assert.equal(JSON.stringify(Value.parse(text, options)), text);
  refuses(
    () => stringify(loop, using("link", link)),
    "next[0]: this link contains itself, so its converter needs create",
  );
  refuses(
    () => parse(text, using("link", link)),
    "next[0]: a value contains itself, so its converter needs create",
  );
  refuses(
    () => parse(text, using("link", { create: () => new Link(), decode: () => new Link() })),
    "decode must return the value that create made",
  );
});

test("the latest converter that recognizes a value wins, even over a built-in type", () => {
  const options = using("first", {
    is: (v: unknown[]) => v[0] === 2,
    encode: () => 0,
    decode: () => [],
  });
  options.registry.register("list", {
    is: Array.isArray,
    encode: (list: unknown[]) => [0, ...list],
    decode: (list: unknown[]) => list.slice(1),
  });
  assert.equal(
    stringify(new Map([[1, [2]]]), options),
    '{"type":"js.Map","value":[[1,{"type":"list","value":[0,2]}]]}',
  );
  const symbols = using("symbol", {
    is: (v: unknown) => typeof v === "symbol",
    encode: Symbol.keyFor,
    decode: Symbol.for,
  });
  assert.equal(parse(stringify(Symbol.for("a"), symbols), symbols), Symbol.for("a"));
});

test("no converter recognizes a JSON primitive, or gives an object as its own payload", () => {
  const options = using("all", {
    is: () => true,
    encode: (v: unknown) => v,
    decode: (v: unknown) => v,
  });
  assert.deepEqual([1, "a", true, null].map((v) => Value.of(v, options).type), [
    "int",
    "string",
    "bool",
    "nil",
  ]);
  refuses(() => stringify({}, options), 'the encode of "all" returned the object itself');
});

test("a payload beyond 2^53 is exact: bare digits for a bigint, an exponent for a number", () => {
  const options = using("id", { encode: (v: unknown) => v, decode: (v: unknown) => v });
  const cases = [
    [1152921504606847000n, "1152921504606847000"],
    [2 ** 60, "1.152921504606847e+18"],
    [1n, '{"type":"int64","value":1}'],
    [1.5, "1.5"],
  ];
  for (const [content, payload] of cases) {
    const text = `{"type":"id","value":${payload}}`;
    assert.equal(stringify(new Value("id", content, options)), text);
    assert.equal(parse(text, options), content);
  }
});

test("one of Go's converters can be replaced, wrapped and put back", () => {
  const registry = new Registry();
  const text = '{"type":"int64","value":9007199254740993}';
  const original = registry.register("int64", {
    decode: (v) => String(original!.decode(v, undefined)),
  });
  assert.equal(parse(text, { registry }), "9007199254740993");
  assert.equal(parse(text), 9007199254740993n);
  registry.register("int64", original!);
  assert.equal(parse(text, { registry }), 9007199254740993n);
});

test("what a converter throws becomes the cause, at its trail", () => {
  const cause = new RangeError("negative");
  const fail = () => {
    throw cause;
  };
  const options = using("link", { ...link, decode: fail, encode: fail });
  const error = { name: "JsonTypeError", message: "[0]: negative", trail: "[0]", cause };
  assert.throws(() => parse('[{"type":"link","value":1}]', options), error);
  assert.throws(() => stringify([new Link()], options), error);
});

test("a bad name, converter or option is refused", () => {
  const decode = String;
  refuses(() => using("", { decode }), 'a type name is a string that is not empty, not ""');
  refuses(
    () => using("js.Map", { decode }),
    '"js.Map" is reserved, as is every name that starts with "js."',
  );
  refuses(() => using("a", {}), 'the converter for "a" needs a function as decode, not undefined');
  refuses(
    () => using("a", { decode, is: true }),
    'the converter for "a" needs a function as is, not true',
  );
  refuses(
    () => stringify(1, new Registry() as never),
    "a Registry goes in the options: { registry }",
  );
  refuses(
    () => parse("1", { registry: 1 as never }),
    "the registry option needs a Registry, not 1",
  );
});
