import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { test } from "../dev/test.ts";
import { fails, failsLater, passes, refuses, refusesLater } from "../dev/verdicts.ts";
import { finders } from "../assert/finders.ts";
import * as check from "./mod.ts";

const boom = new TypeError("boom");
const shown = 'TypeError("boom")';
const raise = (value) => () => {
  throw value;
};
const notOptions = "the last argument must be options; what is wanted comes first";
const notClass = "a function is needed, not a class; what is wanted comes first";

test("throws and rejects match a substring, a RegExp, a class or an error", async () => {
  const pattern = /oo/g;
  const cases = [
    ["oo", boom],
    ["oo", "boom"],
    ["oo", { message: "boom" }],
    [pattern, boom],
    [pattern, boom],
    [Error, boom],
    [TypeError, runInNewContext("new TypeError()")],
    [new TypeError("boom"), boom],
    [boom, new Error("a", { cause: boom })],
  ];
  for (const [want, thrown] of cases) {
    passes(check.throws(want, raise(thrown)), await check.rejects(want, Promise.reject(thrown)));
    passes(await check.rejects(want, () => Promise.reject(thrown)));
  }
});

test("another error fails, and is the cause", async () => {
  const cases = [["b.", 'a message that contains "b."'], [/^o/, "a message that matches /^o/"], [
    RangeError,
    "an instance of RangeError",
  ], [new Error("boom"), 'Error("boom")']];
  for (const [wanted, want] of cases) {
    fails(
      (o) => check.throws(wanted, raise(boom), o),
      "expected the function to throw differently",
      { want, have: shown },
    );
    await failsLater(
      (o) => check.rejects(wanted, Promise.reject(boom), o),
      "expected the promise to reject differently",
      { want, have: shown },
    );
  }
  assert.equal(check.throws("x", raise(boom)).cause, boom);
  assert.equal(check.noThrow(raise(boom)).cause, boom);
  const holding = () => new Error("a", { cause: new Blob(["a"]) });
  assert.match(check.throws(holding(), raise(holding())).header, /^misuse: /);
});

test("no error at all fails, even one that is returned", async () => {
  fails((o) => check.throws(() => boom, o), "expected the function to throw", { returned: shown });
  fails((o) => check.throws(TypeError, () => boom, o), "expected the function to throw", {
    want: "an instance of TypeError",
    returned: shown,
  });
  await failsLater((o) => check.rejects(Promise.resolve(1), o), "expected the promise to reject", {
    resolved: "1",
  });
});

test("a thrown undefined is a throw, and matches nothing", async () => {
  passes(check.throws(raise(undefined)), await check.rejects(Promise.reject()));
  for (const want of ["undefined", "", /./, Object, boom]) {
    assert.ok(check.throws(want, raise(undefined)));
  }
  fails((o) => check.noThrow(raise(undefined), o), "expected the function not to throw", {
    thrown: "undefined",
  });
  await failsLater((o) => check.resolves(Promise.reject(), o), "expected the promise to resolve", {
    thrown: "undefined",
  });
});

test("noThrow and resolves pass on a value", async () => {
  const thenable = Object.assign(raise(boom), { then: (resolve) => resolve(1) });
  passes(check.noThrow(() => boom), check.noThrow(function () {}), await check.resolves(thenable));
  passes(
    await check.resolves(Promise.resolve()),
    await check.resolves(() => Promise.resolve(boom)),
  );
});

test("an async function is a misuse for throws and noThrow, and is not run", () => {
  let runs = 0;
  for (const [run, instead] of [[check.throws, "rejects"], [check.noThrow, "resolves"]]) {
    const cause = `the function is asynchronous; use ${instead}`;
    refuses((o) => run(async () => await runs++, o), cause);
    refuses((o) => run(() => Promise.reject(boom), o), cause);
  }
  assert.equal(runs, 0);
});

test("what is not a plain function is a misuse, not a TypeError to catch", async () => {
  for (const run of [check.throws, check.noThrow]) {
    refuses((o) => run(undefined, o), "a function is needed", "undefined");
    refuses((o) => run(class Oops {}, o), notClass, "Function(Oops)");
    refuses((o) => run(Map, o), notClass, "Function(Map)");
    refuses(
      (o) => run(function* g() {}, o),
      "calling a generator function does not run it",
      "Function(g)",
    );
  }
  refuses((o) => check.throws("a", undefined, o), "a function is needed", "undefined");
  for (const run of [check.rejects, check.resolves]) {
    await refusesLater((o) => run(1, o), "a promise is needed", "1");
    await refusesLater((o) => run(() => 1, o), "a promise is needed", "1");
    await refusesLater((o) => run(class Oops {}, o), notClass, "Function(Oops)");
    await failsLater((o) => run(raise(boom), o), "expected a promise, but the function threw", {
      thrown: shown,
    });
  }
});

test("the argument order of other libraries is a misuse", async () => {
  const first = "a substring, RegExp, class or error must come first";
  for (
    const [last, given] of [["x", '"x"'], [/x/, "/x/"], [
      { comment: "a", code: 1 },
      '{comment: "a", code: 1}',
    ]]
  ) {
    const results = [
      check.throws(raise(boom), last),
      check.throws("boom", raise(boom), last),
      check.noThrow(() => {}, last),
      await check.rejects(Promise.reject(boom), last),
      await check.resolves(Promise.reject(boom), last),
    ];
    for (const result of results) {
      assert.equal(result.message, `misuse: ${notOptions}:\n  given: ${given}`);
    }
  }
  refuses((o) => check.throws(raise(boom), RangeError, o), first, "Function(anonymous)");
  refuses(
    (o) =>
      check.throws(
        function f() {
          throw boom;
        },
        RangeError,
        o,
      ),
    notClass,
    "Function(RangeError)",
  );
  refuses((o) => check.throws(undefined, raise(boom), o), first, "undefined");
  await refusesLater((o) => check.rejects([], Promise.reject(boom), o), first, "[]");
});

test("the finders run the function once, and give what it threw in every case", async () => {
  let runs = 0;
  assert.deepEqual(finders.noThrow(() => ++runs), { value: 1 });
  assert.deepEqual(await finders.resolves(() => Promise.resolve(++runs)), {
    value: 2,
  });
  const thrown = { value: boom };
  assert.deepEqual(finders.throws(raise(boom)), { value: boom, thrown });
  assert.deepEqual(await finders.rejects(Promise.reject(boom)), {
    value: boom,
    thrown,
  });
  const failures = [
    finders.throws("x", raise(boom)),
    finders.noThrow(raise(boom)),
    await finders.rejects(raise(boom)),
    await finders.resolves(Promise.reject(boom)),
  ];
  for (const found of failures) {
    assert.deepEqual([found.result !== undefined, found.thrown], [true, thrown]);
  }
});

test("a plain object is a subset of what is thrown", async () => {
  const error = Object.assign(new TypeError("no file"), { code: "ENOENT", at: { a: 1, b: 2 } });
  const want = { name: "TypeError", message: check.where.contain("file"), at: { a: 1 } };
  passes(check.throws(want, raise(error)), await check.rejects(want, Promise.reject(error)));
  passes(check.throws({ a: 1 }, raise({ a: 1, b: 2 })));
  passes(check.throws(check.where.errorContain("file"), raise(error)));
  assert.equal(finders.throws(want, raise(error)).value, error);
  const rows = { trail: "code", want: '"EPERM"', have: '"ENOENT"' };
  const header = "expected the function to throw differently";
  fails((o) => check.throws({ code: "EPERM" }, raise(error), o), header, rows);
  await failsLater(
    (o) => check.rejects({ code: "EPERM" }, Promise.reject(error), o),
    "expected the promise to reject differently",
    rows,
  );
  fails((o) => check.throws({ code: 1 }, () => 2, o), "expected the function to throw", {
    want: "{code: 1}",
    returned: "2",
  });
  assert.equal(check.throws({ errno: undefined }, raise(error)).trail, "errno");
  assert.equal(check.throws({ code: undefined }, raise(undefined)).header, header);
  const cause = "an empty object describes any error at all";
  refuses((o) => check.throws({}, raise(error), o), cause, "{}");
  await refusesLater((o) => check.rejects({}, Promise.reject(error), o), cause, "{}");
});
