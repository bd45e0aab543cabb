import assert from "node:assert/strict";
import process from "node:process";
import { outcome, sleep } from "../dev/outcome.ts";
import { test } from "../dev/test.ts";
import { patch, record, Spy, type T } from "./mod.ts";

const shape = (object: object) => [
  Reflect.ownKeys(object),
  Object.getOwnPropertyDescriptors(object),
];

test("patch restores each kind of property exactly", async () => {
  class Base {
    method() {}
    set guarded(_: unknown) {
      assert.fail("the setter was called");
    }
  }
  const symbol = Symbol();
  const cases: [object, PropertyKey, boolean][] = [
    [{ a: 1, b: 2 }, "a", true],
    [{ a: undefined }, "a", true],
    [Object.seal({ a: 1 }), "a", true],
    [Object.defineProperty({}, "a", { value: 1, configurable: true }), "a", false],
    [Object.defineProperty({}, "a", { get: () => 1, configurable: true }), "a", false],
    [
      {
        set a(value) {
          this.b = value;
        },
        b: 1,
      },
      "a",
      true,
    ],
    [new Base(), "method", false],
    [new Base(), "guarded", false],
    [Object.create({ a: 1 }), "a", true],
    [Object.create(null), symbol, true],
    [{}, "__proto__", false],
    [{}, "length", true],
    [Base, "name", false],
    [[1], 0, true],
    [[1], 3, true],
  ];
  for (const [object, key, enumerable] of cases) {
    const before = shape(object);
    const { errors } = await record((t) => {
      patch(t, object, key, "first");
      patch(t, object, key, "second");
      assert.equal(object[key], "second");
      assert.equal(Object.prototype.propertyIsEnumerable.call(object, key), enumerable);
    });
    assert.deepEqual(errors, []);
    assert.deepEqual(shape(object), before);
  }
});

test("patch leaves alone what else the test changed", async () => {
  const list = [1];
  await record((t) => (patch(t, list, 0, 9), list.push(2)));
  assert.deepEqual(list, [1, 2]);
  const { errors } = await record((t) => {
    patch(t, process.env, "PATCH_TEST", "1");
    process.env.PATCH_TEST += "2";
    assert.equal(process.env.PATCH_TEST, "12");
  });
  assert.deepEqual([errors, process.env.PATCH_TEST], [[], undefined]);
});

test("patch refuses by name what it cannot set or restore", async () => {
  const refusals: [unknown, string, string][] = [
    [Object.freeze({ port: 1 }), "port", "it is read-only"],
    [Object.defineProperty({}, "port", { get: () => 1 }), "port", "it is read-only"],
    [Object.preventExtensions({}), "port", "the object is not extensible"],
    [undefined, "port", "undefined is not an object"],
    [[1], "length", "elements could be lost"],
  ];
  for (const [object, key, why] of refusals) {
    const { errors, fatal } = await record((t) => patch(t, object as object, key, 0));
    assert.deepEqual([errors, fatal], [[`patch cannot set "${key}": ${why}`], true]);
  }
  const object = { port: 1 };
  const { errors } = await record((t) => (patch(t, object, "port", 2), Object.freeze(object)));
  assert.deepEqual(errors, ['patch cannot restore "port": it has been made read-only']);
});

test("overlapping tests cannot patch one property, while nested ones can", async () => {
  const object = { a: "" };
  const body = (t: T) => (patch(t, object, "a", "patched"), sleep());
  const [first, second] = await Promise.all([outcome(body, { name: "a" }), outcome(body)]);
  assert.equal(first, "passed");
  assert.match(
    second,
    /\n {4}patch cannot set "a": the test "a" has patched it and is still running$/,
  );
  const nested = await outcome(async (t) => {
    await body(new Spy(t, 0).expectCleanups(1).close());
    await t.run("child", body);
    assert.deepEqual((await record(() => record(body))).errors, []);
  });
  assert.deepEqual([nested, object.a], ["passed", ""]);
});

test("patch changes nothing once the test has ended", async () => {
  let saved!: T;
  await record((t) => saved = t);
  const object = { a: 1 };
  assert.throws(() => patch(saved, object, "a", 2), /had ended$/);
  assert.equal(object.a, 1);
});
