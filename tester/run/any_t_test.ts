import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { clockTest } from "../../dev/clock.ts";
import { lines, marked, never, outcome, sleep } from "../../dev/outcome.ts";
import { runtime, test } from "../../dev/test.ts";
import { reportTo } from "../report/handoff.ts";
import { isStopOf, notePassed, signalOf } from "./any_t.ts";
import { startAttempt } from "./attempt.ts";
import { trackAsync } from "./async_assertions.ts";
import { Stop } from "./stop.ts";
import { METHODS } from "./methods.ts";
import { onFailure, random, record, relaxed, Spy, type T } from "../mod.ts";

/** A `T` of a user's own making. */
const wrap = (t: T) => Object.fromEntries(METHODS.map((name) => [name, t[name]])) as unknown as T;

function stopOf(t: T): unknown {
  try {
    t.skip();
  } catch (thrown) {
    return thrown;
  }
}

test("a stop signal belongs to its T and to what stands on it", async () => {
  const { errors } = await record((t) => {
    const spy = new Spy(t, 0).expectSkipped().close();
    const [own, spied] = [stopOf(t), stopOf(spy)];
    const isStop = (thrown: unknown) => Stop.ownerOf(thrown) !== undefined;
    assert.deepEqual([own, spied, new Error(), null, 1].map(isStop), [
      true,
      true,
      false,
      false,
      false,
    ]);
    for (const each of [t, spy, relaxed(t), { ...t }, wrap(t)]) {
      assert.deepEqual([isStopOf(each, own), isStopOf(each, new Error())], [true, false]);
    }
    assert.deepEqual([isStopOf(t, spied), isStopOf(spy, spied)], [false, true]);
  });
  assert.deepEqual(errors, []);
});

test("the hooks work on any T, and a spy counts none of them", async () => {
  const text = await outcome(async (t) => {
    const spy = new Spy(t, 0).expectCalls([], { exact: true }).close();
    for (const each of [t, spy, wrap(t)]) {
      notePassed(each, "equal");
      assert.equal(signalOf(each).aborted, false);
      assert.equal(await trackAsync(each, "resolves", Promise.resolve(1), (n) => n + 1), 2);
    }
  });
  assert.equal(text, "passed");
});

test("an async assertion fails at the line that called it", async () => {
  const text = await outcome(async (t) => {
    // A user's own `T`, whose methods pass on nothing but the text.
    const own = { ...wrap(t), fatal: (text) => t.fatal(text) };
    const early = trackAsync(t, "a", sleep(), (_, site) => reportTo(t, "error", "bad", { site })); // @a
    await sleep(10);
    await Promise.all([early]);
    await assert.rejects(trackAsync(t, "b", Promise.reject(new Error("b")), () => {}), /b/);
    await trackAsync(t, "c", sleep(), (_, site) => reportTo(own, "fatal", "worse", { site })); // @c
    t.error("not reached");
  });
  assert.equal(text, lines('2 failures in "x"', "@a:", "    bad", "@c:", "    worse"));
});

test("an async assertion that was not awaited fails the test, even on a spy", async () => {
  const spy = (t: T) => new Spy(t, 0).close();
  for (const on of [(t: T) => t, spy, wrap]) {
    const text = await outcome((t) => {
      const each = on(t);
      trackAsync(each, "rejects", Promise.resolve(), () => {}); // @a
      trackAsync(each, "wait", sleep(), () => assert.fail("reported late")).then(assert.fail); // @b
    });
    assert.equal(
      text,
      lines(
        ...['2 failures in "x"', "@a:", "    the async assertion rejects was not awaited"],
        ...["@b:", "    the async assertion wait was still running when the test ended"],
      ),
    );
    await sleep(5);
  }
});

test("a forgotten await is noticed before the last hooks, and even inside them", async () => {
  const forget = (t: T) => void trackAsync(t, "a", Promise.resolve(), () => t.fatal("bad"));
  const { errors, logs } = await record(async (t) => {
    onFailure(t, () => (t.log("noticed"), forget(t)));
    trackAsync(t, "b", never(), () => {});
    await sleep();
  });
  assert.deepEqual(logs, ["noticed"]);
  assert.deepEqual(errors, ["b", "a"].map((name) => `the async assertion ${name} was not awaited`));
});

test("an attempt keeps its failures to itself", async () => {
  const text = await outcome(async (t) => {
    const { describe, report, entries, ...rest } = await startAttempt(t, (t) => {
      t.cleanup(() => void t.log(t.name())); // @a
      t.fatal("bad"); // @b
    }).done;
    assert.deepEqual(rest, {
      failed: true,
      isInconclusive: false,
      abandoned: false,
      skipped: undefined,
      stop: undefined,
    });
    assert.equal(marked(describe()), lines("@b:", "    bad", "@a (log):", "    x"));
    assert.equal(marked(report()), marked(describe()));
    assert.equal(entries.length, 2);
    assert.equal((await startAttempt(t, (t) => t.skip("why")).done).skipped, "why");
    const spy = new Spy(t, 0).expectFatal().close();
    const stopped = await startAttempt(spy, () => spy.failNow()).done;
    assert.deepEqual([stopped.failed, isStopOf(spy, stopped.stop)], [false, true]);
  });
  assert.equal(text, "passed");
});

clockTest("an attempt can be abandoned, in its body or in a cleanup", async () => {
  const text = await outcome(async (t) => {
    let aborted;
    const stuck = startAttempt(t, (t) => (t.cleanup(() => aborted = t.signal().aborted), never()));
    stuck.abandon();
    const { abandoned, failed } = await stuck.done;
    assert.deepEqual([abandoned, failed, aborted], [true, false, true]);
    const slow = startAttempt(t, (t) => t.cleanup(never));
    await sleep();
    slow.abandon();
    const { entries, abandoned: cutShort } = await slow.done;
    assert.deepEqual(entries.map(({ text }) => text), ["a cleanup did not finish within 1000 ms"]);
    assert.equal(cutShort, false);
  });
  assert.equal(text, "passed");
});

test("an attempt's signal follows the test's, and lets go of it", async () => {
  const seen: unknown[] = [];
  const text = await outcome(async (t) => {
    await startAttempt(t, (t) => t.signal()).done;
    if (runtime === "node") assert.deepEqual(getEventListeners(t.signal(), "abort"), []);
    let signal!: AbortSignal;
    startAttempt(t, (t) => (signal = t.signal(), never()));
    t.cleanup(() => startAttempt(t, (t) => seen.push(signal.aborted, t.signal().aborted)).done);
  });
  assert.deepEqual([text, ...seen], ["passed", true, true]);
});

test("fixtures work on a T of the user's own", async () => {
  const { logs } = await record((t) => (random(wrap(t)), t.error()));
  assert.match(logs.join(), /WANTHAVE_SEED=\d+$/);
});

test("a released copy of the package can tell a dry run", async () => {
  const ask = (t: T) => t[Symbol.for("@wanthave/testing.link")].rehearses();
  const seen: boolean[] = [];
  await record(async (t) => {
    seen.push(ask(t), ask(new Spy(t, 0).expectError().close()));
    await startAttempt(t, (t) => seen.push(ask(t)), undefined, { dryRun: true }).done;
  });
  assert.deepEqual(seen, [false, true, true]);
});
