import oracle from "node:assert/strict";
import * as checks from "../check/checks.ts";
import { where } from "../check/mod.ts";
import { test } from "../dev/test.ts";
import { record } from "../tester/mod.ts";
import { must, must as ok } from "./mod.ts";

const boom = new RangeError("boom");
const failed = (message) => ({ name: "AssertionError", message });

test("must has the checks and passes, and throws what each check reports", async () => {
  oracle.deepEqual(Object.keys(must).sort(), [...Object.keys(checks), "passes"].sort());
  let failures = 0;
  for (const name of Object.keys(checks)) {
    const result = await checks[name](NaN, undefined);
    const run = async () => await must[name](NaN, undefined);
    if (result === undefined) await run();
    else await oracle.rejects(run, failed(result.message), name);
    failures += Number(result !== undefined);
  }
  oracle.ok(failures > 60);
});

test("must throws at once, or rejects if the check is async", async () => {
  oracle.equal(must.equal(1, 1), undefined);
  const { equal } = must;
  oracle.throws(() => equal(1, 2), failed("expected values to be equal:\n  want: 1\n  have: 2"));
  oracle.throws(() => must.equal(1), failed("misuse: two values are needed: (want, have)"));
  await oracle.rejects(
    must.rejects(Promise.resolve(1)),
    failed("expected the promise to reject:\n  resolved: 1"),
  );
  await oracle.rejects(must.wait(1, () => Promise.reject(boom)), (thrown) => thrown === boom);
});

test("must returns what it found", async () => {
  oracle.equal(must.notNil(0), 0);
  oracle.equal(must.hasKey("a", { a: 7 }), 7);
  oracle.equal(await must.rejects(RangeError, Promise.reject(boom)), boom);
  oracle.equal(await must.resolves(Promise.resolve(2)), 2);
});

test("must.passes takes one result, or a promise of one", async () => {
  oracle.equal(must.passes(undefined), undefined);
  const message = "expected null or undefined:\n  have: 1";
  oracle.throws(() => must.passes(checks.nil(1)), failed(message));
  await oracle.rejects(must.passes(Promise.resolve(checks.nil(1))), failed(message));
  oracle.throws(
    () => must.passes(),
    failed("misuse: passes takes one result; Notice.join makes one of several"),
  );
});

test("must takes a stack during an async call, and none for a synchronous pass", async () => {
  const { captureStackTrace } = Error;
  let taken = 0, pending;
  Error.captureStackTrace = (...args) => void (taken++, captureStackTrace(...args));
  try {
    must.equal([1], [1]);
    must.notNil(1);
    oracle.equal(taken, 0);
    pending = must.resolves(Promise.resolve());
    oracle.equal(taken, 1);
  } finally {
    Error.captureStackTrace = captureStackTrace;
  }
  await pending;
});

/** The message of what `fn` throws. */
function messageOf(fn) {
  try {
    fn();
  } catch (error) {
    oracle.equal(error.name, "AssertionError");
    return error.message;
  }
}

test("must(condition) passes any truthy value", () => {
  for (const value of [true, 1, "no", [], new Error("x"), { fatal() {} }]) must(value, "%d", 1);
});

// Each call follows `void`, since Bun drops the frame of a tail call.
test("must(condition) explains a failure from its source, and shows a falsy value", () => {
  const user = { age: 17, tags: [], boss: null };
  const messages = [
    () => void must(user.age >= 18 && user.tags.includes("a")),
    () => void ok(user.boss),
    () => void must(user.tags.length, "of %v", user.tags),
    () => void must(!user.age, "100%d"),
    () => void Reflect.apply(must, undefined, [""]),
  ].map(messageOf);
  oracle.deepEqual(messages, [
    'user.age is less than 18, or user.tags does not contain "a"',
    "user.boss is falsy:\n  have: null",
    "user.tags.length is falsy:\n     have: 0\n  comment: of []",
    "user.age is truthy:\n  comment: 100%d",
    'expected the condition to be truthy:\n    have: ""\n' +
    "  source: the call could not be made out for certain",
  ]);
});

test("must(condition) refuses what is truthy by mistake", async () => {
  const cause = (...args) => messageOf(() => must(...args));
  const is = "misuse: the condition is";
  oracle.equal(cause(Promise.reject(boom)), `${is} a promise, which is always truthy; await it`);
  oracle.equal(cause(() => false), `${is} a function, which is always truthy; call it`);
  oracle.equal(cause(checks.nil(1)), `${is} the result of a check; must.passes takes that`);
  oracle.equal(cause(where.positive()), `${is} a placeholder, which is always truthy; compare it`);
  const { logs } = await record((t) => t.log(cause(t, false)));
  oracle.deepEqual(logs, [`${is} a T; write must(condition) or assert(t, condition)`]);
  oracle.equal(cause(), "misuse: must needs a condition");
  oracle.equal(
    cause(1, 2),
    "misuse: only a format string and its arguments may follow the condition:\n  given: 2",
  );
});

// What each runner prints instead is in the conformance case must_report.
test("an error with report details keeps its message, which can still be assigned", () => {
  const args = [{ id: 1, name: "a" }, [{ id: 1, name: "b" }]];
  const { message } = checks.has(...args);
  oracle.throws(() => must.has(...args), (error) => {
    oracle.deepEqual([error.message, Object.keys(error)], [message, []]);
    oracle.doesNotMatch(error.stack, /nearest/);
    error.message += "!";
    return error.message === `${message}!`;
  });
});
