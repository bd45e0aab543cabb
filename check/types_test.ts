import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import { finders } from "../assert/finders.ts";
import * as check from "./mod.ts";

class Base {
  open() {}
  close() {}
}
class Child extends Base {
  get close() {
    return 1;
  }
  more() {}
}

test("type and notType know classes and typeof names", () => {
  const named = {
    bigint: 1n,
    boolean: true,
    function: Base,
    null: null,
    number: NaN,
    object: [],
    string: "",
    symbol: Symbol(),
    undefined,
  };
  for (const name of Object.keys(named)) {
    for (const [other, value] of Object.entries(named)) {
      passes(name === other ? check.type(name, value) : check.notType(name, value));
    }
  }
  passes(check.type(Base, new Child()), check.notType(Child, new Base()), check.type(Number, 5));
  passes(check.type(Error, runInNewContext("new TypeError()")), check.notType(Object, null));
  const other = "expected a value of another type";
  fails((o) => check.type("object", null, o), other, {
    want: "object",
    have: "null",
    value: "null",
  });
  fails((o) => check.type(Map, [1], o), other, { want: "Map", have: "Array", value: "[1]" });
  fails((o) => check.type(class {}, 1, o), other, {
    want: "<anonymous>",
    have: "number",
    value: "1",
  });
  fails((o) => check.notType(Number, 5, o), "expected a value not to have the type", {
    type: "Number",
    have: "5",
  });
  for (const run of [check.type, check.notType]) {
    const cause = "a type must be a class or a typeof name";
    for (const name of ["strings", "anumber"]) refuses((o) => run(name, "", o), cause, `"${name}"`);
    refuses((o) => run(["null"], 1, o), cause, '["null"]');
    refuses((o) => run(undefined, undefined, o), cause, "undefined");
    refuses((o) => run(() => {}, 1, o), cause, "Function(anonymous)");
  }
  assert.deepEqual(finders.type("number", 1), { result: undefined, value: 1 });
  assert.equal(finders.type("string", 1, { trail: "a" }).result.trail, "a");
});

test("sameType wants exactly the same class", () => {
  passes(check.sameType(1, NaN), check.sameType(null, null), check.sameType(undefined, undefined));
  passes(check.sameType(new Base(), new Base()), check.sameType([], runInNewContext("[]")));
  passes(check.sameType({}, Object.create(null)), check.sameType(Object.create(null), {}));
  const header = "expected values of the same type";
  fails((o) => check.sameType(new Base(), new Child(), o), header, { want: "Base", have: "Child" });
  fails((o) => check.sameType(null, {}, o), header, { want: "null", have: "Object" });
  fails((o) => check.sameType(new Base(), new (class Base {})(), o), header, {
    want: "Base",
    have: "Base (another class of that name)",
  });
  assert.ok(check.sameType(1, new (class number {})()));
});

test("fields counts own enumerable properties", () => {
  passes(check.fields(2, { a: undefined, [Symbol()]: 1 }), check.fields(0, new Child()));
  passes(check.fields(1, Object.assign(new Error("a"), { code: 1 })));
  fails((o) => check.fields(2, { a: 1 }, o), "expected a different number of fields", {
    want: "2",
    have: "1",
    fields: '["a"]',
  });
  refuses(
    (o) => check.fields(0, new Map(), o),
    "only a plain object or a class instance has fields",
    "Map {}",
  );
  refuses((o) => check.fields(NaN, {}, o), "a count must be a whole number, zero or more", "NaN");
});

test("hasMethods takes names, a class or an object", () => {
  passes(check.hasMethods(["open", "more"], new Child()), check.hasMethods(["trim"], ""));
  passes(
    check.hasMethods(Base, { open() {}, close() {} }),
    check.hasMethods({ open() {}, n: 1 }, new Base()),
  );
  const header = "expected a value to have methods";
  fails((o) => check.hasMethods(Base, new Child(), o), header, {
    type: "Child",
    missing: '["close"]',
  });
  fails((o) => check.hasMethods(Child, null, o), header, {
    type: "null",
    missing: '["more", "open"]',
  });
  refuses((o) => check.hasMethods([], {}, o), "no method is named", "[]");
  refuses((o) => check.hasMethods("open", {}, o), "no method is named", '"open"');
  refuses((o) => check.hasMethods(() => {}, {}, o), "no method is named", "Function(anonymous)");
});
