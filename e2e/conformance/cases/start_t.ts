import { assert, type StartedT, startT, verify } from "@wanthave/testing";
import { note } from "./note.mjs";
import { afterEach, beforeEach, test } from "./runner.mjs";

let t: StartedT;

beforeEach((context?: object) => {
  t = startT(context);
  t.cleanup(() => note(t.failed()));
});

afterEach(() => t.end());

test("passes", async () => {
  assert(t).false(t.signal().aborted);
  await t.run("a subtest", () => {});
});

test("fails at its end", () => {
  verify(t).positive(-1); // <verify>
});

test("stops", () => {
  t.log("on the way"); // <log>
  assert(t).positive(-2); // <assert>
});
