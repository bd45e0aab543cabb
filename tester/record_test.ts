import assert from "node:assert/strict";
import { outcome, sleep } from "../dev/outcome.ts";
import { test } from "../dev/test.ts";
import { record } from "./mod.ts";

const CLEAN = { failed: false, fatal: false, skipped: false, errors: [], logs: [], calls: [] };

test("record returns all that happened, cleanups included", async () => {
  assert.deepEqual(await record((t) => t.failed()), CLEAN);
  let cleanup;
  const recording = await record((t) => {
    t.cleanup(cleanup = () => sleep().then(() => t.errorf("%d", 1)));
    t.skip("why");
  });
  assert.deepEqual(recording, {
    ...{ failed: true, fatal: false, skipped: true, errors: ["1"], logs: ["why"] },
    calls: [
      { method: "cleanup", args: [cleanup] },
      { method: "skip", args: ["why"] },
      { method: "errorf", args: ["%d", 1] },
    ],
  });
});

test("failNow and an exception are fatal", async () => {
  const fatal = { ...CLEAN, failed: true, fatal: true };
  assert.deepEqual(await record((t) => t.failNow()), {
    ...fatal,
    calls: [{ method: "failNow", args: [] }],
  });
  assert.deepEqual(await record(() => Promise.reject(new TypeError("a"))), {
    ...fatal,
    errors: ["the test threw TypeError: a"],
  });
  await assert.rejects(record(1 as never), new TypeError("record needs a function, not 1"));
});

test("the stop signal of the enclosing test passes through", async () => {
  const text = await outcome(async (t) => {
    await record(() => t.skip());
    t.error("not reached");
  });
  assert.equal(text, "skipped");
});
