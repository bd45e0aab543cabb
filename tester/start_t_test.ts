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
