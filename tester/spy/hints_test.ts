import assert from "node:assert/strict";
import { must } from "../../assert/mod.ts";
import { outcome } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { Spy } from "../mod.ts";

/** The hints in the report of `body`, each on one line. */
async function hints(body) {
  const found = (await outcome(body)).matchAll(/^ +hint:\s+(.*(?:\n {12}.*)*)/gm);
  return Array.from(found, ([, hint]) => hint.replace(/\n +/g, " "));
}

const throwing = () => assert.fail("it is even");
const NO_T = "for a helper that takes no T, write new Spy(t, 0), or use no spy: " +
  'must.throws("part of its message", () => helper(value))';
const LOG = "a failure's message is part of the log; before .close(), say .ignoreLogs() or ";

test("a spy on a helper that throws says what to write, and that passes", async () => {
  const spied = (expect) => (t) => expect(t).ignoreLogs().close().capture(throwing);
  assert.deepEqual(await hints(spied((t) => new Spy(t).expectFatal())), [NO_T]);
  assert.deepEqual(await hints(spied((t) => new Spy(t, 0).expectError())), [
    "a failure that is thrown counts as fatal: say .expectFatal(), not .expectError()",
  ]);
  assert.equal(await outcome(spied((t) => new Spy(t, 0).expectFatal())), "passed");
  assert.equal(await outcome(() => must.throws("is even", throwing)), "passed");
});

test("a helper that throws outside capture is to be called inside it", async () => {
  assert.deepEqual(await hints((t) => (new Spy(t, 0).expectFatal().close(), throwing())), [
    "the spy saw no call; if the helper fails by throwing, say .expectFatal() and call it " +
    "inside spy.capture(() => ...)",
  ]);
});

test("a helper that uses its T is told to call t.helper()", async () => {
  assert.deepEqual(await hints((t) => new Spy(t).ignoreLogs().close().log("a")), [
    "call t.helper() at the start of the helper, or write new Spy(t, 0) to expect no call",
  ]);
});

test("expectError alone offers the expectation to paste, and that passes", async () => {
  const failing = (text, expect = (spy) => spy) => (t) =>
    expect(new Spy(t, 0).expectError()).close().error(text);
  const short = '100%d "odd"\nreally', long = `\nfirst line\n${"a".repeat(200)}`;
  for (
    const [text, code] of [
      [short, String.raw`.expectLogEqual("100%d \"odd\"\nreally")`],
      [long, '.expectLogContain("first line")'],
    ]
  ) {
    assert.deepEqual(await hints(failing(text)), [LOG + code]);
    assert.equal(await outcome(failing(text, (0, eval)(`(spy) => spy${code}`))), "passed");
  }
});

test("there is no hint where the helper is more likely wrong than the spy", async () => {
  assert.deepEqual(await hints((t) => new Spy(t, 0).close().error("bad")), []);
  assert.deepEqual(await hints((t) => new Spy(t).expectError().close().helper()), []);
});
