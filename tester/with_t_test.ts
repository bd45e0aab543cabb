import assert from "node:assert/strict";
import { clockTest } from "../dev/clock.ts";
import { lines, marked, mochaContext, never, outcome, printed, sleep } from "../dev/outcome.ts";
import { hasTemporal, test } from "../dev/test.ts";
import { replaceEnv } from "../internal/host/env.ts";
import { parseFrames } from "../internal/host/stack/stack.ts";
import { position } from "./report/report.ts";
import { notePassed } from "./run/any_t.ts";
import { record, Spy, type T, type TestT, withT } from "./mod.ts";

test("withT passes on the runner's this and arguments, and takes no parameter", async () => {
  const context = mochaContext("suite/x");
  let seen;
  const fn = withT(function (this: unknown, t, a: number, b: string) {
    seen = [this, t.name(), a, b];
  });
  assert.equal(fn.length, 0);
  assert.equal(await fn.call(context, 1, "b"), undefined);
  assert.deepEqual(seen, [context, "suite/x", 1, "b"]);
});

test("the error of a failed test has its text in the stack, and the blamed line on top", async () => {
  function helper(t: T): void {
    t.helper();
    t.error("bad");
  }
  const error = await withT((t) => {
    helper(t); // @blamed
  }).call(mochaContext("x")).catch((e) => e);
  assert.equal(error.name, "TestFailure");
  assert.equal(marked(position(parseFrames(error.stack)[0])), "@blamed");
  assert.ok((error.stack ?? error.message).includes(error.message));
  assert.match(new Error().stack!, /with_t_test/);
});

test("withT refuses bad arguments at once", () => {
  assert.throws(
    () => withT({ a: 1 } as never),
    new TypeError("withT needs a function, not {a: 1}"),
  );
  assert.throws(
    () => withT(() => {}, { timeOut: 1 } as never),
    new TypeError('withT has no option "timeOut"'),
  );
  const cases = [[0, "0"], [-1, "-1"], [NaN, "NaN"], ["soon", '"soon"'], [true, "true"]];
  for (const [timeout, shown] of cases) {
    assert.throws(
      () => withT(() => {}, { timeout } as never),
      new RangeError(`withT needs a timeout above zero, such as 500 or "1m30s", not ${shown}`),
    );
  }
});

test("a timeout aborts the signal and runs the cleanups", async () => {
  const seen: boolean[] = [];
  const text = await outcome((t) => {
    const signal = t.signal();
    t.cleanup(() => seen.push(signal.aborted));
    return never();
  }, { timeout: "5ms" });
  assert.equal(text, lines('1 failure in "x"', "@withT:", "    the test timed out after 5 ms"));
  assert.deepEqual(seen, [true]);
});

test("a timeout may be a Temporal.Duration", async () => {
  const timeout = Temporal.Duration.from({ milliseconds: 3 });
  assert.match(await outcome(never, { timeout }), /timed out after 3 ms$/);
}, { skip: !hasTemporal });

clockTest("a timeout that is not reached leaves no timer", async () => {
  assert.equal(await outcome(() => sleep(249), { timeout: 250 }), "passed");
  assert.equal(await outcome((t) => t.cleanup(() => sleep(300)), { timeout: 250 }), "passed");
});

test("a timeout too long for a timer does not strike at once", async () => {
  assert.equal(await outcome(() => sleep(10), { timeout: Infinity }), "passed");
});

test("a timeout works while the test has replaced the timers", async () => {
  const real = globalThis.setTimeout;
  const fn = withT(never, { timeout: 1 });
  globalThis.setTimeout = (() => 0) as never;
  const ended = fn.call(mochaContext("x"));
  globalThis.setTimeout = real;
  await assert.rejects(ended, /timed out after 1 ms$/);
});

clockTest("a cleanup that hangs does not hold up the others", async () => {
  let ran = false;
  const text = await outcome((t) => {
    t.cleanup(() => ran = true);
    t.cleanup(never);
  }, { timeout: 500 });
  assert.equal(
    text,
    lines('1 failure in "x"', "@withT:", "    a cleanup did not finish within 1000 ms"),
  );
  assert.ok(ran);
});

function chatty(t: T): void {
  t.log("100%s"); // @log
  notePassed(t, "equal"); // @passed
  notePassed(new Spy(t, 0).close(), "len"); // @spy
}
const CHAT = ["@log: 100%s", "@passed: passed: equal", "@spy: passed: len"];

test("only a verbose test prints logs and passed assertions", async () => {
  assert.deepEqual(await printed(() => outcome(chatty)), []);
  assert.deepEqual(await printed(() => outcome(chatty, { verbose: true })), CHAT);
  assert.deepEqual(
    await printed(() => outcome((t) => t.run("a", chatty), { verbose: true })),
    CHAT,
  );
  assert.deepEqual(await printed(() => outcome((t) => t.error("bad"), { verbose: true })), []);
});

test("WANTHAVE_VERBOSE makes tests verbose, but not recordings", async () => {
  const restore = replaceEnv("WANTHAVE_VERBOSE", "1");
  try {
    assert.deepEqual(await printed(() => outcome(chatty)), CHAT);
    assert.deepEqual(await printed(() => record(chatty)), []);
  } finally {
    restore();
  }
});

test("a subtest has its own name, cleanups and result", async () => {
  const seen: unknown[] = [];
  const text = await outcome(async (t) => {
    seen.push(await t.run("a", (t) => t.run("b", (t) => t.cleanup(() => seen.push(t.name())))));
    seen.push(t.failed());
    const bad = (t: T) => {
      t.fatal("bad"); // @bad
    };
    seen.push(await t.run("c", bad), t.failed()); // @run
  });
  assert.deepEqual(seen, ["x/a/b", true, false, false, true]);
  assert.equal(
    text,
    lines('1 failure in "x"', "@run:", '    the subtest "c" failed:', "    @bad:", "        bad"),
  );
});

test("a skipped subtest passes, and says so where the runner cannot", async () => {
  const seen: unknown[] = [];
  const output = await printed(async () =>
    seen.push(
      await outcome(async (t) => {
        seen.push(await t.run("a", (t) => t.skip("not today")));
        await t.run("b", (t) => t.skip());
      }),
    )
  );
  assert.deepEqual(seen, [true, "passed"]);
  assert.deepEqual(output, ['skipped "x/a": not today', 'skipped "x/b"']);
});

test("a test waits for subtests that nobody awaited, before its cleanups", async () => {
  const seen: string[] = [];
  const text = await outcome((t) => {
    t.cleanup(() => seen.push("cleanup"));
    t.run("a", async () => {
      await sleep();
      t.run("b", (t) => sleep(5).then(() => (seen.push("b"), t.error("late"))));
    });
  });
  assert.deepEqual(seen, ["b", "cleanup"]);
  assert.match(text, /^1 failure in "x"\n.*\n {4}the subtest "b" failed:\n.*\n {8}late$/);
});

clockTest("a timeout fails and ends the subtests first", async () => {
  const seen: string[] = [];
  const hang = (t: T) => (t.cleanup(() => sleep().then(() => seen.push("child"))), never());
  const text = await outcome((t) => {
    t.cleanup(() => seen.push("parent"));
    t.run("a", hang); // @a
    t.run("in its cleanup", (t) => t.cleanup(() => sleep(200)));
  }, { timeout: 50 });
  assert.deepEqual(seen, ["child", "parent"]);
  assert.equal(
    text,
    lines(
      ...['2 failures in "x"', "@withT:", "    the test timed out after 50 ms"],
      ...["@a:", '    the subtest "a" failed:'],
      ...["    @a:", "        it was not done when its parent timed out"],
    ),
  );
});

test("a body that never yields cannot outrun its timeout", async () => {
  const busy = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  assert.match(await outcome(busy, { timeout: 1 }), /^1 failure.*\n.*\n.*timed out after 1 ms$/);
});

test("the parent's fatal inside a subtest stops the parent", async () => {
  let wentOn = false;
  const text = await outcome(async (t) => {
    await t.run("a", () => {
      t.fatal("bad"); // @bad
    });
    wentOn = true;
  });
  assert.equal(text, lines('1 failure in "x"', "@bad:", "    bad"));
  assert.equal(wentOn, false);
  assert.match(await outcome((t) => void t.run("a", () => t.fatal("bad"))), /^1 failure/);
});

test("run refuses bad arguments and a bad time", async () => {
  let saved!: TestT;
  const text = await outcome((t) => {
    saved = t;
    assert.throws(() => t.run("", () => {}), new TypeError('run needs a name, not ""'));
    assert.throws(() => t.run([1] as never, () => {}), new TypeError("run needs a name, not [1]"));
    assert.throws(() => t.run("a", 1 as never), new TypeError("run needs a function, not 1"));
    t.cleanup(() =>
      assert.throws(
        () => t.run("a", () => {}),
        new Error("run cannot start a subtest during the cleanups"),
      )
    );
  });
  assert.equal(text, "passed");
  assert.throws(() => saved.run("a", () => {}), /^Error: t was used after the test "x" had ended$/);
});

test("a withT that is returned from a test, and so never runs, fails it", async () => {
  await assert.rejects(async () => await withT(() => {}), {
    message: "withT(...) is the test function: give it to the runner, do not return or await it",
  });
});
