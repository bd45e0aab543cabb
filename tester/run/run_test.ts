import assert from "node:assert/strict";
import { lines, outcome, printed, sleep } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { createT } from "./methods.ts";
import { Run } from "./run.ts";
import { record, Spy, type T } from "../mod.ts";

test("every failure and log is shown, in order", async () => {
  const seen: boolean[] = [];
  const text = await outcome((t) => {
    t.logf("step %d", 1); // @a
    seen.push(t.failed());
    t.error("one", 1); // @b
    seen.push(t.failed());
    t.errorf("two\n\n%q", "x"); // @c
    t.fatalf("100%"); // @d
    t.error("not reached");
  });
  assert.deepEqual(seen, [false, true]);
  assert.equal(
    text,
    '3 failures in "x"\n@a (log):\n    step 1\n@b:\n    one 1\n@c:\n    two\n\n    "x"\n@d:\n    100%',
  );
});

test("a caught fatal or failNow still fails", async () => {
  const text = await outcome((t) => {
    assert.throws(() => void t.failNow(), { name: "TestStopped", message: "failNow was called" }); // @a
    assert.throws(() => void t.fatal("bad"), { name: "TestStopped", message: "bad" }); // @b
    t.failNow();
  });
  assert.equal(text, lines('2 failures in "x"', "@a:", "    failNow was called", "@b:", "    bad"));
});

test("a skip never hides a failure", async () => {
  const skip = async (why: string) => assert.equal(await outcome((t) => t.skip(why)), "skipped");
  assert.deepEqual(await printed(() => skip("why")), ['skipped "x": why']);
  assert.deepEqual(await printed(() => skip("")), []);
  const before = await outcome((t) => {
    t.error("bad"); // @a
    t.skip("why"); // @b
  });
  assert.equal(before, lines('1 failure in "x"', "@a:", "    bad", "@b (log):", "    why"));
  const after = await outcome((t) => {
    t.cleanup(() => void t.error("bad")); // @c
    t.skip();
  });
  assert.equal(after, lines('1 failure in "x"', "@c:", "    bad"));
});

test("throwing or rejecting with nothing fails", async () => {
  const want = lines('1 failure in "x"', "@withT:", "    the test threw undefined");
  assert.equal(await outcome(() => Promise.reject()), want);
  assert.equal(
    await outcome(() => {
      throw undefined;
    }),
    want,
  );
});

test("a generator is not mistaken for a test that passed", async () => {
  for (const body of [function* () {}, async function* () {}]) {
    assert.deepEqual((await record(body)).errors, [
      "the test threw TypeError: a generator cannot be the body of a test: none of its code would run",
    ]);
  }
  assert.equal(await outcome(() => null), "passed");
});

test("cleanups are awaited last in, first out, after the signal", async () => {
  const seen: unknown[] = [];
  const text = await outcome((t) => {
    t.cleanup(() => seen.push("first"));
    t.cleanup(async () => {
      await sleep();
      t.cleanup(() => seen.push("nested"));
      seen.push("second");
    });
    seen.push(t.signal().aborted, t.signal() === t.signal());
    t.signal().addEventListener("abort", () => seen.push("abort"));
  });
  assert.equal(text, "passed");
  assert.deepEqual(seen, [false, true, "abort", "second", "nested", "first"]);
  assert.equal(await outcome((t) => t.cleanup(() => assert.ok(t.signal().aborted))), "passed");
});

test("a throwing cleanup stops no other and hides nothing", async () => {
  const text = await outcome((t) => {
    t.cleanup(() => void t.log("ran")); // @a
    t.cleanup(() => void t.fatal("fatal")); // @b
    t.cleanup(() => Promise.reject("text"));
    t.fatal("first"); // @c
  });
  assert.equal(
    text,
    lines(
      ...['3 failures in "x"', "@c:", "    first", "@withT:", '    a cleanup threw "text"'],
      ...["@b:", "    fatal", "@a (log):", "    ran"],
    ),
  );
});

test("a spy's stop signal that escapes says to use capture", async () => {
  const text = await outcome((t) => {
    const spy = new Spy(t, 0).expectFatal().ignoreLogs().close();
    spy.fatal("no port"); // @a
  });
  assert.equal(
    text,
    lines(
      '1 failure in "x"',
      "@a:",
      "    a spy stopped its helper and nothing caught that; call the helper inside spy.capture(() => ...):",
      "    no port",
    ),
  );
  const { fatal } = await record((t) => new Spy(t, 0).expectSkipped().close().skip());
  assert.equal(fatal, true);
});

test("the stop signal of an unrelated test is a failure", async () => {
  let stop: unknown;
  await record((t: T) => {
    try {
      t.skip("elsewhere");
    } catch (thrown) {
      stop = thrown;
    }
  });
  assert.match(await outcome(() => Promise.reject(stop)), /threw TestStopped: elsewhere\n/);
});

test("a synchronous body and its cleanups have run by the time execute returns", async () => {
  const seen: unknown[] = [];
  for (const cleanup of [() => seen.push("cleaned"), () => sleep()]) {
    const run = new Run({ kind: "standalone", name: () => "x" }), t = createT(run);
    const done = run.execute(() => (t.cleanup(cleanup), t.fatal("bad")));
    seen.push(run.phase, run.ending?.why);
    await done;
  }
  assert.deepEqual(seen, ["cleaned", "ended", "fatal", "cleanup", "fatal"]);
});

test("a recording tells of both a skip and a fatal failure, in either order", async () => {
  const [skip, fatal] = [(t: T) => t.skip(), (t: T) => t.fatal("bad")];
  for (const [body, cleanup] of [[skip, fatal], [fatal, skip]]) {
    const seen = await record((t) => (t.cleanup(() => cleanup(t)), body(t)));
    assert.deepEqual([seen.failed, seen.fatal, seen.skipped], [true, true, true]);
  }
});
