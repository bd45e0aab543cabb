import assert from "node:assert/strict";
import { outcome, sleep } from "../dev/outcome.ts";
import { test } from "../dev/test.ts";
import { FAIL_NOW_MSG, onFailure, onlyOnce, record, relaxed, Spy, type T } from "./mod.ts";

test("relaxed records fatal failures and goes on, but still skips", async () => {
  const { errors, fatal, skipped } = await record((t) => {
    const lenient = relaxed(t);
    lenient.fatal("a", 1);
    lenient.fatalf("%d", 2);
    lenient.failNow();
    lenient.skip();
    t.error("not reached");
  });
  assert.deepEqual([errors, fatal, skipped], [["a 1", "2", FAIL_NOW_MSG], false, true]);
});

test("onFailure runs in its turn if the test has failed, and otherwise not at all", async () => {
  const body = (fail: boolean) => (t: T) => {
    t.cleanup(() => t.log("closed"));
    onFailure(t, () => sleep().then(() => t.log("state")));
    if (fail) t.fatal("bad");
  };
  assert.deepEqual((await record(body(true))).logs, ["state", "closed"]);
  assert.deepEqual((await record(body(false))).logs, ["closed"]);
  assert.deepEqual((await record((t) => onFailure(t, 1 as never))).errors, [
    "the test threw TypeError: onFailure needs a function, not 1",
  ]);
});

test("onFailure does not miss a failure from a later cleanup", async () => {
  const body = (t: T) => {
    t.cleanup(() => t.error("late"));
    onFailure(t, () => t.log("state"));
  };
  assert.deepEqual((await record(body)).logs, ["state"]);
  const spied = (t: T) =>
    body(new Spy(t, 0).expectCleanups(2).expectError().expectLogEqual("late\nstate").close());
  assert.equal(await outcome(spied), "passed");
});

test("onlyOnce skips the second run of the same call, unless the first failed", async () => {
  const flaky = (fail: boolean) => (t: T) => {
    onlyOnce(t);
    if (fail) t.error("bad");
  };
  assert.equal((await record(flaky(true))).failed, true);
  assert.equal((await record(flaky(false))).skipped, false);
  const { skipped, logs } = await record(flaky(true));
  assert.deepEqual([skipped, logs], [true, ["this test runs only once, and has run before"]]);
  assert.equal((await record((t) => void onlyOnce(t))).skipped, false);
});

test("onlyOnce never skips when it cannot tell who called it", async () => {
  const { skipped, failed } = await record(async (t) => {
    for (let i = 0; i < 2; i++) (setTimeout(onlyOnce, 0, t), await sleep(5));
  });
  assert.deepEqual([skipped, failed], [false, false]);
});
