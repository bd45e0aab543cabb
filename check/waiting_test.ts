import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { PassThrough, Readable, Writable } from "node:stream";
import { clockTest } from "../dev/clock.ts";
import { test } from "../dev/test.ts";
import { failsLater, isUndecided, passes, refusesLater } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

// Deno's sanitizers fail any of these tests that leaves a timer behind.

const open = "expected the source to close in time";
const broken = "expected the source to close without an error";
const never = "expected the condition to hold in time";
const boom = new Error("boom");
const soon = (fn) => setTimeout(fn, 2);

test("willClose waits for a signal, and takes its listener away", async () => {
  const controller = new AbortController();
  await failsLater((o) => check.willClose(2, controller.signal, o), open, { within: "2ms" });
  assert.equal(getEventListeners(controller.signal, "abort").length, 0);
  soon(() => controller.abort());
  passes(
    await check.willClose("1000h", controller.signal),
    await check.willClose(0, controller.signal),
  );
});

test("willClose drains a ReadableStream, and leaves it unlocked and usable", async () => {
  let controller;
  const stream = new ReadableStream({ start: (given) => controller = given });
  await failsLater((o) => check.willClose("2ms", stream, o), open, { within: "2ms" });
  controller.enqueue("kept");
  const reader = stream.getReader();
  assert.equal((await reader.read()).value, "kept");
  await refusesLater(
    (o) => check.willClose(2, stream, o),
    "the stream is locked to another reader or writer",
    "ReadableStream {<hidden>}",
  );
  reader.releaseLock();
  soon(() => [controller.enqueue(1), controller.close()]);
  passes(await check.willClose("1m", stream), await check.willClose(0, stream));
  assert.equal(stream.locked, false);
});

test("willClose lets others write to a WritableStream and close it", async () => {
  const stream = new WritableStream();
  await failsLater((o) => check.willClose(3, stream, o), open, { within: "3ms" });
  const closing = check.willClose("1m", stream);
  const writer = stream.getWriter();
  soon(() => writer.close().then(() => writer.releaseLock()));
  passes(await closing, await check.willClose(0, stream));
  assert.equal(stream.locked, false);
});

test("willClose drains a Node stream, and leaves it as it was", async () => {
  const stream = new PassThrough();
  const listeners = () => ["end", "close", "error"].map((event) => stream.listenerCount(event));
  const before = listeners();
  await failsLater((o) => check.willClose(2, stream, o), open, { within: "2ms" });
  assert.deepEqual([listeners(), stream.isPaused()], [before, true]);
  await check.willClose(2, stream.resume());
  assert.equal(stream.isPaused(), false);
  soon(() => stream.end("a"));
  passes(await check.willClose("1m", stream), await check.willClose(0, stream));
  passes(await check.willClose("1m", Readable.from(["a"], { autoDestroy: false })));
  const sink = new Writable();
  soon(() => sink.end());
  passes(await check.willClose("1m", sink));
});

test("willClose ends an async iterable that is late, or that never pauses", async () => {
  const log = [];
  async function* items(count, pause) {
    try {
      for (let i = 0; i < count; i++) yield log.push(await pause);
    } finally {
      log.push("closed");
    }
  }
  passes(await check.willClose("1m", items(500)), await check.willClose(0, items(3)));
  await failsLater((o) => check.willClose(2, items(Infinity), o), open, { within: "2ms" });
  let release;
  await new Promise(soon);
  assert.equal(log.splice(0).at(-1), "closed");
  assert.equal(
    (await check.willClose(2, items(9, new Promise((resolve) => release = resolve)))).header,
    open,
  );
  release("one");
  await new Promise(soon);
  assert.deepEqual(log, ["one", "closed"]);
});

test("a source that ends with an error fails", async () => {
  const sources = [
    () => new ReadableStream({ pull: (controller) => controller.error(boom) }),
    () => new WritableStream({ start: () => Promise.reject(boom) }),
    () =>
      new Readable({
        read() {
          this.destroy(boom);
        },
      }),
    () => new PassThrough().on("error", () => {}).destroy(boom),
    () => ({ [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(boom) }) }),
  ];
  for (const source of sources) {
    await failsLater((o) => check.willClose("1m", source(), o), broken, { error: 'Error("boom")' });
  }
  assert.equal((await check.willClose("1m", sources[0]())).cause, boom);
});

test("willClose refuses what it cannot watch", async () => {
  const cause = "a stream, an async iterable or an AbortSignal is needed";
  await refusesLater((o) => check.willClose(1, [], o), cause, "[]");
  await refusesLater((o) => check.willClose(1, null, o), cause, "null");
  await refusesLater(
    (o) => check.willClose(NaN, AbortSignal.abort(), o),
    "not a duration: the number is not finite",
    "NaN",
  );
});

test("wait asks until the condition holds", async () => {
  let asked = 0;
  passes(await check.wait("1m", () => ++asked === 3), await check.wait(0, () => true));
  passes(await check.wait("1m", () => Promise.resolve(++asked === 6), { every: 0 }));
  assert.equal(asked, 6);
  await failsLater((o) => check.wait(15, () => false, o), never, { within: "15ms" });
});

clockTest("wait pauses for 10 ms unless told, and never past the deadline", async () => {
  for (const [every, want] of [[undefined, [0, 10, 20, 25]], ["15ms", [0, 15, 25]]]) {
    const start = performance.now(), times = [];
    await check.wait(25, () => times.push(performance.now() - start) < 0, { every });
    assert.deepEqual(times, want);
  }
});

test("wait asks a last time at the deadline", async () => {
  let asked = 0;
  assert.equal((await check.wait(5, () => ++asked < 0, { every: "1h" })).header, never);
  assert.equal(asked, 2);
  passes(await check.wait(5, () => Promise.resolve(++asked === 4), { every: "1h" }));
});

test("a condition that never answers runs out of time, and is not asked again", async () => {
  let asked = 0;
  await failsLater((o) => check.wait(2, () => new Promise(() => asked++), o), never, {
    within: "2ms",
  });
  assert.equal(asked, 2);
});

test("wait wants a duration and a condition that gives a boolean", async () => {
  const cause = "the condition must give a boolean";
  await refusesLater((o) => check.wait(1, () => 1, o), cause, "1");
  await refusesLater((o) => check.wait(1, () => Promise.resolve(), o), cause, "undefined");
  await refusesLater((o) => check.wait(1, true, o), "a function is needed", "true");
  await refusesLater(
    (o) => check.wait(-1, () => true, o),
    "this duration cannot be negative",
    "-1",
  );
  await refusesLater(
    (o) => check.wait(1, () => true, { ...o, every: -2 }),
    "this duration cannot be negative",
    "-2",
  );
  await assert.rejects(check.wait("1m", () => Promise.reject(boom)), (thrown) => thrown === boom);
});

clockTest(
  "a wait whose condition was silent cannot be negated, and one that was slow can",
  async () => {
    const silent = () => new Promise(() => {});
    isUndecided(await check.wait(30, silent), "the condition never answered");
    isUndecided(await check.wait(0, silent), "the condition never answered");
    let asked = 0;
    isUndecided(
      await check.wait(100, () => ++asked > 2 && silent()),
      "the condition stopped answering",
    );
    for (const delay of [1, 20, 45, 60, 95]) {
      let last;
      const slow = () => last = new Promise((resolve) => setTimeout(() => resolve(false), delay));
      passes(check.not(await check.wait(100, slow)));
      await last;
    }
  },
);

test("a WritableStream that closes under another's lock is not known to be open", async () => {
  const stream = new WritableStream();
  passes(check.not(await check.willClose(2, stream)));
  const closing = check.willClose(2, stream);
  await stream.getWriter().close();
  isUndecided(await closing, "a writer holds the stream, so its closing cannot be seen");
});
