import oracle from "node:assert/strict";
import { assert, must } from "../../assert/mod.ts";
import * as check from "../../check/mod.ts";
import { outcome } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { record, Spy, type T } from "../mod.ts";

const BAD = "expected a positive number:\n  have: -1";

test("a notice that a function returns is a failure", async () => {
  const bodies = [
    () => check.positive(-1),
    () => Promise.resolve(check.positive(-1)),
    () => [1, -1].map((n) => check.positive(n)),
    (t: T) => t.cleanup(() => check.positive(-1)),
    (t: T) => t.cleanup(() => Promise.resolve(check.positive(-1))),
  ];
  for (const body of bodies) oracle.deepEqual((await record(body)).errors, [BAD]);
  const spied = (t: T) =>
    new Spy(t, 0).expectCleanups(1).expectError().expectLogEqual(BAD).close()
      .cleanup(() => check.positive(-1));
  oracle.equal(await outcome(spied), "passed");
});

test("a notice that was found, or has been reported, is none", async () => {
  const bodies = [
    (t: T) => assert(t).notNil(check.positive(-1)),
    () => must.notNil(check.positive(-1)),
    (t: T) => assert(t).rejects(Promise.reject(check.positive(-1))),
    () => [new Error("not a notice"), undefined],
  ];
  for (const body of bodies) oracle.equal(await outcome(body), "passed");
  const notice = check.positive(-1);
  oracle.deepEqual((await record((t) => (t.error(notice), notice))).errors, [BAD]);
});
