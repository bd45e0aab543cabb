import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import process from "node:process";
import { lines, outcome, sleep } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { Notice } from "../../notice/mod.ts";
import { FAIL_NOW_MSG, record, relaxed, Spy, type T } from "../mod.ts";

async function passes(fn: (t: T) => unknown): Promise<void> {
  assert.deepEqual((await record(fn)).errors, []);
}

test("a spy records calls and messages, and keeps them from t", () =>
  passes((t) => {
    const spy = new Spy(t, 1).expectError(2).expectFatal().ignoreLogs().close();
    const { helper, log } = spy;
    helper();
    log("a", 1);
    spy.logf("%d%%", 2);
    spy.log();
    assert.equal(spy.failed(), false);
    spy.error(new Notice("c"));
    assert.equal(spy.failed(), true);
    spy.errorf("%s", "d");
    assert.throws(() => spy.fatalf("%s", "e"), { message: "e" });
    assert.throws(() => spy.fatal(), { message: "fatal was called" });
    assert.throws(() => spy.failNow(), { message: FAIL_NOW_MSG });
    spy.signal();
    assert.equal(spy.examineLog(), "a 1\n2%\nc\nd\ne");
    (spy.calls as unknown[]).length = 0;
    assert.deepEqual(
      spy.calls.map(({ method, args }) => `${method} ${args.join()}`),
      [
        ...["helper ", "log a,1", "logf %d%%,2", "log ", `error ${new Notice("c")}`],
        ...["errorf %s,d", "fatalf %s,e", "fatal ", "failNow ", "signal "],
      ],
    );
  }));

test("name, setenv and tempDir are real, and outlast the helper's cleanups", async () => {
  const seen: unknown[] = [];
  let path = "";
  await passes((t) => {
    const spy = new Spy(t, 0).expectNames(1).expectTempDir(2).expectCleanups(1).close();
    assert.equal(spy.name(), "record");
    path = spy.tempDir();
    assert.deepEqual([path, spy.tempDir()], [spy.getTempDir(0), spy.getTempDir(1)]);
    spy.cleanup(() => sleep().then(() => seen.push(existsSync(path))));
  });
  await passes((t) => {
    const spy = new Spy(t, 0).expectSetenv("SPY_TEST", "1").expectCleanups(1).close();
    spy.setenv("SPY_TEST", "1");
    spy.cleanup(() => seen.push(process.env.SPY_TEST));
  });
  assert.deepEqual([...seen, existsSync(path), process.env.SPY_TEST], [
    true,
    "1",
    false,
    undefined,
  ]);
});

test("finish aborts the signal and runs the cleanups, the sync ones at once", () =>
  passes(async (t) => {
    const seen: unknown[] = [];
    const spy = new Spy(t, 0).expectCleanups(3).close();
    const signal = spy.signal();
    assert.equal(signal.aborted, false);
    spy.cleanup(() => seen.push("last"));
    spy.cleanup(() => sleep().then(() => seen.push("async")));
    spy.cleanup(() => seen.push(signal.aborted));
    const finished = spy.finish();
    assert.deepEqual(seen, [true]);
    await finished;
    assert.deepEqual([...seen, t.signal().aborted], [true, "async", "last", false]);
    const late = new Spy(t, 0).expectCleanups(1).close();
    late.cleanup(() => assert.ok(late.signal().aborted));
    await late.finish();
  }));

test("the spy's signal is aborted with that of t", () =>
  passes((t) => {
    const signal = new Spy(t, 0).close().signal();
    t.cleanup(() => assert.ok(signal.aborted));
  }));

test("assertExpectations reports at once, at its own line, and only once", async () => {
  const seen: unknown[] = [];
  const text = await outcome(async (t) => {
    seen.push(await new Spy(t, 0).close().assertExpectations());
    const spy = new Spy(t).close();
    const verdict = spy.assertExpectations(); // @a
    seen.push(t.failed(), await verdict, await spy.assertExpectations());
    new Spy(t, 1).close(); // @b
  });
  assert.deepEqual(seen, [true, true, false, false]);
  assert.equal(
    text,
    lines(
      '2 failures in "x"',
      ...["@a:", "    expected calls of helper:", "      want: at least 1", "      have: 0"],
      "      hint:",
      "            for a helper that takes no T, write new Spy(t, 0), or use no spy:",
      '            must.throws("part of its message", () => helper(value))',
      ...["@b:", "    expected calls of helper:", "      want: 1", "      have: 0"],
    ),
  );
});

test("what a helper's cleanup reports is verified too", () =>
  passes((t) => {
    const spy = new Spy(t, 0).expectCleanups(3).expectError().expectFatal()
      .expectLogEqual("a\nb\nc").close();
    spy.cleanup(() => Promise.reject(new Notice("c")));
    spy.cleanup(() => spy.fatal("b"));
    spy.cleanup(() => sleep().then(() => spy.error("a")));
  }));

test("an exception from a helper's cleanup fails t, and the others still run", async () => {
  const { errors } = await record((t) => {
    const spy = new Spy(t, 0).expectCleanups(2).close();
    spy.cleanup(() => t.fatal("of t"));
    spy.cleanup(() => Promise.reject(Object.assign(new Error("a"), { stack: "", code: 1 })));
  });
  assert.deepEqual(errors, ["a cleanup of the spy threw Error: a\n  code: 1", "of t"]);
});

test("capture returns the result, or undefined when the spy stopped the helper", () =>
  passes(async (t) => {
    const spy = new Spy(t, 0).expectFatal().expectSkipped().close();
    assert.equal(spy.capture(() => 1), 1);
    assert.equal(await spy.capture(() => Promise.resolve(2)), 2);
    assert.equal(spy.capture(() => spy.skip()), undefined);
    assert.equal(await spy.capture(() => sleep().then(() => spy.failNow())), undefined);
    assert.equal(spy.calls.length, 2);
  }));

test("capture counts a failed assertion as fatal, and lets the rest through", () =>
  passes(async (t) => {
    const spy = new Spy(t, 0).expectFatal().expectLogEqual("a\nb").close();
    spy.capture(() => assert.fail("a"));
    await spy.capture(() => Promise.reject(new Notice("b")));
    assert.deepEqual(spy.calls, [{ method: "fatal", args: ["a"] }, {
      method: "fatal",
      args: ["b"],
    }]);
    for (const thrown of [new TypeError("a"), undefined, { name: "AssertionError" }]) {
      assert.deepEqual(await spy.capture(() => Promise.reject(thrown)).catch((e) => [e]), [thrown]);
    }
    const other = new Spy(t, 0).expectFatal().close();
    assert.throws(() => spy.capture(() => other.failNow()), { message: FAIL_NOW_MSG });
    assert.throws(() => spy.capture(1 as never), new TypeError("capture needs a function, not 1"));
    assert.throws(() => spy.cleanup(1 as never), new TypeError("cleanup needs a function, not 1"));
  }));

test("a spy can stand on a spy", () =>
  passes((t) => {
    const outer = new Spy(t, 0).expectCleanups(1).expectTempDir(1).expectError(1)
      .expectLogEqual("expected calls of helper:\n  want: at least 1\n  have: 0").close();
    new Spy(outer).expectTempDir(1).close().tempDir();
  }));

test("a spy below sees the exception of a cleanup as an error", () =>
  passes((t) => {
    const outer = new Spy(t, 0).expectCleanups(1).expectError(1)
      .expectLogEqual("a cleanup of the spy threw 1").close();
    new Spy(outer, 0).expectCleanups(1).close().cleanup(() => Promise.reject(1));
  }));

const MISUSES: [(spy: Spy) => unknown, string][] = [
  [(spy) => spy.close().close(), "close was called twice"],
  [(spy) => spy.helper(), "helper was called before close; end the expectations with .close()"],
  [
    (spy) => spy.capture(() => {}),
    "capture was called before close; end the expectations with .close()",
  ],
  [(spy) => spy.finish(), "finish was called before close; end the expectations with .close()"],
  [
    (spy) => spy.assertExpectations(),
    "assertExpectations was called before close; end the expectations with .close()",
  ],
  [(spy) => (spy.close().finish(), spy.finish()), "finish was called twice"],
  [(spy) => (spy.close().finish(), spy.error("a")), "error was called after finish"],
  [(spy) => (spy.close().finish(), spy.expectFail()), "expectFail was called after close"],
  [(spy) => spy.close().getTempDir(0), "there is no temporary directory 0: the helper made 0"],
  [(spy) => spy.expectHelpers(1).expectHelpers(1), "the number of helper calls is already set"],
  [(spy) => spy.expectError(1).expectError(2), "the number of error calls is already set"],
  [(spy) => spy.expectNames(-2), "the number of name calls must be an integer from -1 up, not -2"],
  [
    (spy) => spy.expectError(.5),
    "the number of error calls must be an integer from -1 up, not 0.5",
  ],
  ...[
    (spy: Spy) => spy.expectFail().expectError(),
    (spy: Spy) => spy.expectFatal().expectFail(),
  ].map((fn) => [fn, "expectFail cannot be combined with expectError or expectFatal"]),
  ...[
    (spy: Spy) => spy.ignoreLogs().expectLogEqual("a"),
    (spy: Spy) => spy.expectLogContain("a").ignoreLogs(),
  ].map((fn) => [fn, "ignoreLogs cannot be combined with an expectation on the log"]),
  [
    (spy) => spy.expectLog("like", "a"),
    'the log strategy must be "equal", "contains", "not-contains" or "regexp", not "like"',
  ],
  [(spy) => spy.expectLogContain(""), 'the log strategy "contains" needs text that is not empty'],
  [(spy) => spy.expectLog("regexp", "("), '"(" is not a valid regular expression'],
  [(spy) => spy.expectLog("regexp", /a/), "the expected log must be a string, not /a/"],
  ...[[], "log"].map((calls) => [
    (spy: Spy) => spy.expectCalls(calls),
    "expectCalls needs an array of calls, which only with exact may be empty",
  ]),
  [(spy) => spy.expectCalls([null]), "a spy never records the call null"],
  [
    (spy) => spy.expectCalls([{ method: "failed" }]),
    'a spy never records the call {method: "failed"}',
  ],
  [
    (spy) => spy.expectCalls([{ method: "log", args: "a" }]),
    'a spy never records the call {method: "log", args: "a"}',
  ],
  ...Object.getOwnPropertyNames(Spy.prototype).filter((name) => /^(expect|ignore)/.test(name))
    .map((name) => [(spy: Spy) => spy.close()[name](), `${name} was called after close`]),
];

test("a misuse throws, and fails t once", async () => {
  for (const [misuse, cause] of MISUSES) {
    for (const wrap of [(t: T) => t, relaxed]) {
      const message = `misuse of a spy: ${cause}`;
      const { errors } = await record((t) =>
        assert.throws(() => misuse(new Spy(wrap(t))), { message })
      );
      assert.deepEqual(errors, [message]);
    }
  }
});

test("a spy that was misused or never closed does not pass", async () => {
  const { errors } = await record((t) => new Spy(t, 0));
  assert.deepEqual(errors, ["misuse of a spy: close was never called"]);
  let verdict;
  await record(async (t) => {
    const spy = new Spy(t, 0).close();
    assert.throws(() => spy.close());
    verdict = await spy.assertExpectations();
  });
  assert.equal(verdict, false);
  for (const t of [undefined, { step() {} }]) {
    assert.throws(
      () => new Spy(t as never),
      new TypeError("expected a T as the first argument: wrap the test's body in withT"),
    );
  }
});
