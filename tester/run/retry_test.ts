import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { runningTests } from "./claims.ts";
import { isRetry } from "./retry.ts";

const [task, fn] = [{}, () => {}];

function ran(
  identity,
  { name = "x", failed = false, parent = undefined } = {},
) {
  return { identity, parent, name: () => name, failed: () => failed } as never;
}

test("where the runner counts attempts, only a later attempt is a retry", () => {
  const first = ran({ task, fn, attempt: 0 }, { failed: true });
  assert.equal(isRetry(ran({ task, attempt: 1 }), first), "yes");
  assert.equal(isRetry(ran({ task, fn, attempt: 0 }), first), "no");
  assert.equal(isRetry(ran({ task: {}, attempt: 1 }), first), "no");
  assert.equal(isRetry(ran({ task, attempt: 1 }, { name: "y" }), first), "no");
});

test("where it does not, a retry has the same task and function, or follows a failure", () => {
  assert.equal(isRetry(ran({ task, fn }), ran({ task, fn })), "yes");
  assert.equal(isRetry(ran({ task }), ran({ task }, { failed: true })), "yes");
  assert.equal(isRetry(ran({}), ran({}, { failed: true })), "yes");
  assert.equal(isRetry(ran({ task }), ran({ task })), "maybe");
  assert.equal(isRetry(ran({ fn }), ran({ fn })), "maybe");
  assert.equal(isRetry(ran({}), ran({})), "no");
});

test("a test that is still running may have timed out, or may only overlap", () => {
  const earlier = ran({ task }, { failed: true });
  runningTests().add(earlier);
  const verdicts = [isRetry(ran({ task }), earlier), isRetry(ran({}), earlier)];
  runningTests().delete(earlier);
  assert.deepEqual(verdicts, ["maybe", "maybe"]);
});

test("a subtest is retried with its outermost test, and never within it", () => {
  const [first, second] = [0, 1].map((attempt) => ran({ task, attempt }));
  const subtest = (parent) => ran(undefined, { name: "x/a", parent });
  assert.equal(isRetry(subtest(second), subtest(first)), "yes");
  assert.equal(isRetry(subtest(first), subtest(first)), "no");
});
