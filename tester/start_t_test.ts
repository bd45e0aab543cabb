import assert from "node:assert/strict";
import { ending, lines, marked, mochaContext, outcome } from "../dev/outcome.ts";
import { runtime, test } from "../dev/test.ts";
import { startT } from "./mod.ts";

test("a started T lives until its end, which runs the cleanups once", async () => {
  const t = startT(mochaContext("suite/x")), seen: unknown[] = [];
  t.cleanup(() => seen.push("cleanup"));
  t.run("a", (t) => Promise.resolve().then(() => seen.push(t.name())));
  assert.equal(t.signal().aborted, false);
  await Promise.all([t.end(), t.end()]);
  assert.deepEqual(seen, ["suite/x/a", "cleanup"]);
  assert.throws(
    () => t.log("late"),
    /^Error: t was used after the test "suite\/x" had ended: late$/,
  );
});

test("the end throws the failures, and a fatal throws those so far", async () => {
  const t = startT(mochaContext("x"));
  t.error("first"); // @first
  const text = lines('2 failures in "x"', "@first:", "    first", "@second:", "    second");
  assert.throws(() => {
    t.fatal("second"); // @second
  }, (error: Error) => marked(error.message) === text);
  assert.equal(await ending(t.end()), text);
});

test("skip is the runner's, unless the T has failed or the runner cannot stop the test", async () => {
  const skipped = startT(mochaContext("x"));
  assert.throws(() => skipped.skip(), (thrown) => thrown === "skipped");
  await skipped.end();

  const failed = startT(mochaContext("x"));
  failed.error("bad");
  assert.throws(() => failed.skip(), { name: "TestStopped" });
  assert.match(await ending(failed.end()), /^1 failure in "x"\n.*\n +bad$/);

  const plain = startT({ name: "x", diagnostic() {} });
  assert.throws(() => plain.skip("why"), { name: "TestStopped" });
  assert.equal(
    (await ending(plain.end())).split("\n")[2],
    "    a T from startT cannot skip this test (give startT the context of a runner that can " +
      "skip by throwing, or use withT): why",
  );
});

const onDeno = { skip: runtime !== "deno" };

test("a failure that is not yet reported would fail the file", async () => {
  const { addEventListener } = globalThis;
  let onUnload;
  globalThis.addEventListener = (_, listener) => onUnload = listener;
  const t = startT(); // @start
  t.error("bad"); // @bad
  globalThis.addEventListener = addEventListener;
  assert.throws(onUnload, (error: Error) =>
    marked(error.message) === lines(
      ...['1 failure in "test"', "@bad:", "    bad"],
      ...["@start (log):", "    this T failed, and t.end() has not reported that"],
    ));
  await assert.rejects(t.end());
}, onDeno);

test("startT refuses what cannot be a context", () => {
  assert.throws(
    () => startT("x" as never),
    new TypeError('startT takes the runner\'s context, not "x"'),
  );
});

test("a test may override what a started T has set, unless that is another test's", async () => {
  const [suite, other] = [
    startT({ name: "suite", diagnostic() {} }),
    startT(mochaContext("other")),
  ];
  suite.setenv("START_T_SUITE", "a");
  other.setenv("START_T_OTHER", "a");
  const texts = [];
  for (const key of ["START_T_SUITE", "START_T_OTHER"]) {
    texts.push(await outcome((t) => t.setenv(key, "b")));
  }
  await Promise.all([suite.end(), other.end()]);
  assert.equal(texts[0], "passed");
  assert.match(texts[1], /the test "other" has set it and is still running/);
});

// Node 20 cannot parse `await using`, so the real statement is tested under each runner in e2e.
const dispose = (t) => t[Symbol.asyncDispose]();

test("disposal is the end, and does not throw again what end has thrown", async () => {
  const passing = startT(mochaContext("x")), seen = [];
  passing.cleanup(() => seen.push("cleanup"));
  await dispose(passing);
  assert.deepEqual(seen, ["cleanup"]);

  for (const finish of [dispose, (t) => t.end()]) {
    const t = startT(mochaContext("x"));
    t.error("bad"); // @soft
    assert.equal(await ending(finish(t)), lines('1 failure in "x"', "@soft:", "    bad"));
    await dispose(t);
  }
});

function stopOf(t) {
  try {
    t.fatal("bad");
  } catch (stop) {
    return stop;
  }
}

test("disposal after a fatal failure puts the final report in the error already thrown", async () => {
  const t = startT(mochaContext("x"));
  t.cleanup(() => t.error("from the cleanup"));
  const stop = stopOf(t);
  await dispose(t);
  assert.equal(stop.name, "TestStopped");
  for (const text of [stop.message, stop.stack]) {
    assert.match(text, /2 failures in "x"\n.*\n +bad\n[^]*from the cleanup/);
  }
});

test("a fatal failure that never reaches the runner fails the file after disposal", async () => {
  const { addEventListener } = globalThis;
  let onUnload;
  globalThis.addEventListener = (_, listener) => onUnload = listener;
  const t = startT(), stop = stopOf(t);
  globalThis.addEventListener = addEventListener;
  await dispose(t);
  assert.throws(onUnload, /bad/);
  assert.equal(stop.name, "TestStopped"); // As the runner would, which cancels the late failure.
}, onDeno);

test("the error from disposal fails the file if it stays unread in a SuppressedError", async () => {
  const { addEventListener } = globalThis;
  let onUnload;
  globalThis.addEventListener = (_, listener) => onUnload = listener;
  const t = startT();
  t.error("bad");
  globalThis.addEventListener = addEventListener;
  const error = await dispose(t).catch((error) => error);
  assert.throws(onUnload, /bad/);
  assert.match(error.message, /bad/); // As the runner would, which cancels the late failure.
}, onDeno);

test("the error from end fails the file until it is awaited", async () => {
  const { addEventListener } = globalThis;
  let onUnload;
  globalThis.addEventListener = (_, listener) => onUnload = listener;
  const t = startT();
  t.error("bad");
  globalThis.addEventListener = addEventListener;
  const end = t.end();
  await Promise.prototype.then.call(end, undefined, () => {}); // As Mocha ignores a rejection.
  assert.throws(onUnload, /bad/);
  await end.catch(() => {});
  onUnload();
}, onDeno);
