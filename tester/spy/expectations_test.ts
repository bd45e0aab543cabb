import assert from "node:assert/strict";
import { lines } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { record, Spy, type T } from "../mod.ts";

type Use = (t: T) => unknown;

/** What is reported for a helper that calls `helper` and then does each of `uses`. */
async function unmet(expect: (spy: Spy) => Spy, ...uses: Use[]): Promise<string[]> {
  const { errors } = await record((t) => {
    const spy = expect(new Spy(t)).close();
    spy.helper();
    for (const use of uses) spy.capture(() => use(spy));
  });
  return errors;
}

const notice = (header: string, want: unknown, have: unknown) =>
  `${header}:\n  want: ${want}\n  have: ${have}`;
const calls = (of: string, want: unknown, have: number) =>
  notice(`expected calls of ${of}`, want, have);
const noCall = (of: string, have: number) => notice(`expected no call of ${of}`, 0, have);
const quiet = (spy: Spy) => spy.ignoreLogs();

const AT_LEAST_ONCE: [keyof Spy, string, Use[]][] = [
  ["expectError", "error", [(t) => t.error("a"), (t) => t.errorf("a")]],
  ["expectFatal", "fatal", [(t) => t.fatal("a"), (t) => t.fatalf("a"), (t) => t.failNow()]],
  ["expectSkipped", "skip", [(t) => t.skip("a")]],
];

for (const [method, counter, uses] of AT_LEAST_ONCE) {
  test(`${method}: met, unmet and unexpected`, async () => {
    const expect = (spy: Spy) => quiet(spy)[method]()[method]();
    assert.deepEqual(await unmet(expect), [calls(counter, "at least 1", 0)]);
    for (const use of uses) {
      assert.deepEqual(await unmet(expect, use), []);
      assert.deepEqual(await unmet(expect, use, use), []);
      assert.deepEqual(await unmet(quiet, use), [noCall(counter, 1)]);
    }
  });
}

test("expectFail: met by either kind, and unmet", async () => {
  const expect = (spy: Spy) => spy.expectFail();
  assert.deepEqual(await unmet(expect, (t) => t.error()), []);
  assert.deepEqual(await unmet(expect, (t) => t.failNow()), []);
  assert.deepEqual(await unmet(expect), [calls("error or fatal", "at least 1", 0)]);
});

test("one kind of failure does not stand in for the other", async () => {
  assert.deepEqual(await unmet((spy) => spy.expectError(), (t) => t.failNow()), [
    calls("error", "at least 1", 0),
    noCall("fatal", 1),
  ]);
});

const COUNTED: [keyof Spy, string, Use][] = [
  ["expectError", "error", (t) => t.error()],
  ["expectCleanups", "cleanup", (t) => t.cleanup(() => {})],
  ["expectNames", "name", (t) => t.name()],
  ["expectTempDir", "tempDir", (t) => t.tempDir()],
];

for (const [method, counter, use] of COUNTED) {
  test(`${method}(n): met, unmet and unexpected`, async () => {
    const expect = (n: number) => (spy: Spy) => spy[method](n);
    assert.deepEqual(await unmet(expect(2), use, use), []);
    assert.deepEqual(await unmet(expect(2), use), [calls(counter, 2, 1)]);
    assert.deepEqual(await unmet(expect(1), use, use), [calls(counter, 1, 2)]);
    assert.deepEqual(await unmet((spy) => spy, use), [noCall(counter, 1)]);
    assert.deepEqual(await unmet(expect(-1), use, use), []);
    assert.equal((await unmet(expect(-1))).length, counter === "error" ? 1 : 0);
  });
}

test("expectHelpers: met, unmet and unexpected", async () => {
  const expect = (n: number) => (spy: Spy) => spy.expectHelpers(n);
  assert.deepEqual(await unmet(expect(2), (t) => t.helper()), []);
  assert.deepEqual(await unmet(expect(-1), (t) => t.helper()), []);
  assert.deepEqual(await unmet(expect(2)), [calls("helper", 2, 1)]);
  assert.deepEqual(await unmet(expect(0)), [noCall("helper", 1)]);
  for (const n of [undefined, -1]) {
    const { errors } = await record((t) => new Spy(t, n).close());
    assert.deepEqual(errors, [calls("helper", "at least 1", 0)]);
  }
});

test("expectSetenv: met, unmet and unexpected", async () => {
  const set = (key: string, value: string) => (t: T) => t.setenv(key, value);
  const expect = (spy: Spy) => spy.expectSetenv("SPY_A", "1");
  const [missing, other] = ["expected a call of setenv", "expected no other call of setenv"];
  const want = 'setenv("SPY_A", "1")';
  assert.deepEqual(await unmet(expect, set("SPY_A", "1")), []);
  const anyValue = (spy: Spy) => spy.expectSetenv("SPY_A", Spy.ANY);
  assert.deepEqual(await unmet(anyValue, set("SPY_A", "2")), []);
  assert.deepEqual(await unmet(anyValue), [notice(missing, 'setenv("SPY_A", Spy.ANY)', "none")]);
  assert.deepEqual(
    await unmet(
      (spy) => expect(spy).expectSetenv("SPY_A", "2"),
      set("SPY_A", "2"),
      set("SPY_A", "1"),
    ),
    [],
  );
  assert.deepEqual(await unmet((spy) => quiet(expect(spy)), (t) => t.log("SPY_A", "1")), [
    notice(missing, want, "none"),
  ]);
  assert.deepEqual(await unmet(expect, set("SPY_A", "2")), [
    notice(missing, want, 'setenv("SPY_A", "2")'),
    notice(other, want, 'setenv("SPY_A", "2")'),
  ]);
  assert.deepEqual(await unmet(expect, set("SPY_B", "1")), [
    notice(missing, want, "none"),
    notice(other, want, 'setenv("SPY_B", "1")'),
  ]);
  assert.deepEqual(await unmet((spy) => spy, set("SPY_A", "1")), [notice(other, "none", want)]);
});

const log = (text: string) => (t: T) => t.log(text);

test("a log is unexpected unless it is expected or ignored", async () => {
  assert.deepEqual(await unmet((spy) => spy, log("a")), [notice("expected no log", '""', '"a"')]);
  assert.deepEqual(await unmet(quiet, log("a")), []);
  assert.deepEqual(await unmet((spy) => spy.expectLogEqual("")), []);
});

test("expectLogEqual: met, and unmet with a diff", async () => {
  const expect = (spy: Spy) => spy.expectLogEqual("a\n%d%%", 5);
  assert.deepEqual(await unmet(expect, log("a"), log("5%")), []);
  assert.deepEqual(await unmet((spy) => spy.expectLogEqual("5%d"), log("5%d")), []);
  assert.deepEqual(await unmet(expect, log("a"), log("5%!")), [lines(
    "expected the log to equal:",
    ...["  want:", "        a", "        5%", "  have:", "        a", "        5%!"],
    ...["  diff:", "        @@ -1,2 +1,2 @@", "         a", "        -5%", "        +5%!"],
  )]);
});

test("the other log strategies: met and unmet", async () => {
  const cases: [(spy: Spy) => Spy, string, string, string, string][] = [
    [(spy) => spy.expectLogContain("%s.", "b"), "ab.c", "abc", "to contain", '"b."'],
    [(spy) => spy.expectLog("contains", "b"), "abc", "ac", "to contain", '"b"'],
    [(spy) => spy.expectLogNotContain("%s", "b"), "ac", "abc", "not to contain", '"b"'],
    [(spy) => spy.expectLog("regexp", "^a\\d{%d}$", 2), "a12", "a1", "to match", "/^a\\d{2}$/"],
  ];
  for (const [expect, good, bad, verb, want] of cases) {
    assert.deepEqual(await unmet(expect, log(good)), []);
    assert.deepEqual(await unmet(expect, log(bad)), [
      notice(`expected the log ${verb}`, want, `"${bad}"`),
    ]);
  }
  const two = await unmet((spy) => spy.expectLogContain("a").expectLogContain("b"));
  assert.equal(two.length, 2);
});

test("expectCalls: met, unmet and unexpected", async () => {
  const wants = [{ method: "helper" }, { method: "log", args: [Spy.ANY, { a: 1 }] }] as const;
  const expect = (exact?: boolean) => (spy: Spy) => quiet(spy).expectCalls(wants, { exact });
  const good = (t: T) => t.log("x", { a: 1 });
  assert.deepEqual(await unmet(expect(true), good), []);
  assert.deepEqual(await unmet(expect(), log("y"), good, log("z")), []);
  assert.deepEqual(await unmet(expect(), (t) => t.logf("x", { a: 1 })), [lines(
    "expected these calls in order:",
    ...["     want:", "           helper(...)", "           log(Spy.ANY, {a: 1})"],
    ...["     have:", "           helper()", '           logf("x", {a: 1})'],
    "  missing: log(Spy.ANY, {a: 1})",
  )]);
  assert.deepEqual(await unmet(expect(true), good, log("y")), [lines(
    "expected exactly these calls in order:",
    ...["  want:", "        helper(...)", "        log(Spy.ANY, {a: 1})"],
    ...["  have:", "        helper()", '        log("x", {a: 1})', '        log("y")'],
  )]);
  assert.equal((await unmet(expect(), (t) => t.log("x", { a: 2 }))).length, 1);
  assert.equal((await unmet((spy) => quiet(spy).expectCalls(wants.toReversed()), good)).length, 1);
  assert.deepEqual(await unmet((spy) => spy.expectCalls([], { exact: true })), [
    notice("expected exactly these calls in order", "none", "helper()"),
  ]);
});

test("the arguments of a call are judged, and shown, as they were at the call", async () => {
  const expecting = (n: number) =>
    record((t) => {
      const state = { n: 1 };
      new Spy(t, 0).ignoreLogs().expectCalls([{ method: "log", args: [{ n }] }]).close().log(state);
      state.n = 2;
    });
  assert.deepEqual((await expecting(1)).errors, []);
  assert.deepEqual((await expecting(2)).errors, [
    "expected these calls in order:\n     want: log({n: 2})\n     have: log({n: 1})\n  missing: log({n: 2})",
  ]);
});
