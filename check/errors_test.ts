import assert from "node:assert/strict";
import { Notice } from "../notice/mod.ts";
import { runInNewContext } from "node:vm";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import { finders } from "../assert/finders.ts";
import * as check from "./mod.ts";

const boom = new Error("boom");
const pending = "this is not an error yet; use throws or rejects";

test("error wants an Error, and noError wants nothing", () => {
  passes(
    check.error(boom),
    check.error(runInNewContext("new Error()")),
    check.error(new DOMException()),
  );
  passes(check.noError(null), check.noError(undefined));
  fails((o) => check.error({ message: "a" }, o), "expected an error", { have: '{message: "a"}' });
  fails((o) => check.noError(boom, o), "expected no error", { have: 'Error("boom")' });
  fails((o) => check.noError("", o), "expected no error", { have: '""' });
  assert.equal(check.noError(boom).cause, boom);
});

test("a promise or a function is not an error yet", () => {
  const bound = [[check.errorIs, boom], [check.errorAs, Error], [check.errorEqual, "a"], [
    check.errorContain,
    "a",
  ], [check.errorRegexp, /a/]].map(([run, want]) => run.bind(null, want));
  for (const run of [check.error, check.noError, ...bound]) {
    refuses((o) => run(Promise.resolve(), o), pending, "Promise(<hidden>)");
    refuses((o) => run(() => {}, o), pending, "Function(anonymous)");
  }
});

test("errorIs and errorAs follow cause, errors, suppressed and joined notices", () => {
  const target = new RangeError("a");
  const trees = [
    target,
    new Error("b", { cause: { cause: target } }),
    new AggregateError([boom, target]),
    Object.assign(new Error(), { error: boom, suppressed: target }),
    Object.assign(new Error(), { error: target, suppressed: boom }),
    Notice.join(new Notice("a"), Notice.from(target)),
  ];
  for (const tree of trees) {
    passes(check.errorIs(target, tree), check.errorAs(RangeError, tree));
    assert.equal(finders.errorAs(RangeError, tree).value, target);
  }
  passes(check.errorIs("why", new Error("a", { cause: "why" })));
  assert.ok(check.errorIs(target, { error: target }));
  assert.equal(finders.errorAs(Error, trees[1]).value, trees[1]);
});

test("their failures show both sides, and end on a cyclic cause", () => {
  const isHeader = "expected the error to be or to wrap the target";
  const asHeader = "expected the error to be or to wrap an instance of the class";
  fails((o) => check.errorIs(boom, new Error("boom"), o), isHeader, {
    want: 'Error("boom")',
    have: 'Error("boom") (another Error)',
  });
  fails((o) => check.errorAs(TypeError, undefined, o), asHeader, {
    want: "TypeError",
    have: "undefined",
  });
  const cyclic = new Error("a");
  cyclic.cause = new AggregateError([cyclic], "b", { cause: cyclic });
  assert.equal(check.errorIs(boom, cyclic).header, isHeader);
  assert.equal(check.errorAs(TypeError, cyclic).header, asHeader);
  for (
    const [want, given] of [[undefined, "undefined"], [null, "null"], [Error, "Function(Error)"]]
  ) {
    refuses(
      (o) => check.errorIs(want, boom, o),
      "errorIs needs the error to look for; errorAs takes a class",
      given,
    );
  }
  refuses((o) => check.errorAs(boom, boom, o), "a class is needed", 'Error("boom")');
});

test("the message checks read the message of an Error only", () => {
  const pattern = /oo/g;
  passes(
    check.errorEqual("boom", boom),
    check.errorContain("oo", boom),
    check.errorRegexp("^b", boom),
  );
  passes(check.errorRegexp(pattern, boom), check.errorRegexp(pattern, boom));
  const have = '"boom"';
  fails((o) => check.errorEqual("boo", boom, o), "expected the error message to be", {
    want: '"boo"',
    have,
  });
  fails((o) => check.errorContain("b.", boom, o), "expected the error message to contain", {
    want: '"b."',
    have,
  });
  fails((o) => check.errorRegexp(/^o/, boom, o), "expected the error message to match", {
    want: "/^o/",
    have,
  });
  fails((o) => check.errorContain("boom", "boom", o), "expected an error", { have });
  assert.ok(check.errorRegexp(/1/, Object.assign(new Error(), { message: 1 })));
  for (const run of [check.errorEqual, check.errorContain]) {
    refuses((o) => run(/b/, boom, o), "a string is needed", "/b/");
  }
  refuses((o) => check.errorRegexp("(", boom, o), "the string is not a valid regexp", '"("');
});
