import oracle from "node:assert/strict";
import { getEventListeners } from "node:events";
import * as check from "../../check/mod.ts";
import { clockTest } from "../../dev/clock.ts";
import { never, sleep } from "../../dev/outcome.ts";
import { onOldestDeno, test } from "../../dev/test.ts";
import { record, Spy, type T } from "../../tester/mod.ts";
import { assert, eventually, verify } from "../mod.ts";

/** The errors of `body`, without what differs from run to run. */
async function errorsOf(body: (t: T) => unknown): Promise<string[]> {
  return (await record(body)).errors.map((text) =>
    text.replace(/spent: [\d.]+m?s/, "spent: …").replace(/\S*eventually_test\.ts:\d+/g, "here")
  );
}

function report(within: string, attempts: number, last: string[], when = "in time"): string {
  const below = last.length === 1
    ? ` ${last}`
    : last.map((line) => `\n            ${line}`).join("");
  return `expected an attempt to pass ${when}:\n    within: ${within}\n  attempts: ${attempts}\n` +
    `     spent: …\n      last:${below}`;
}

test("eventually retries each kind of failure, and cleans up after each attempt", async () => {
  const events = [];
  const attempts = [
    (t) => assert(t).equal(1, 2),
    (t) => void verify(t).equal(1, 2),
    () => JSON.parse("{"),
    () => Promise.reject(new Error("not yet")),
    () => false,
    () => check.equal(1, 2),
    () => 0,
  ];
  const { calls } = await record((t) =>
    eventually(t, { within: "1m", every: 0 }, (t) => {
      events.push("attempt");
      t.log("dropped");
      t.cleanup(() => sleep(1).then(() => events.push("cleanup")));
      return attempts.shift()(t);
    })
  );
  oracle.deepEqual(calls, []);
  oracle.deepEqual(events, Array(7).fill(["attempt", "cleanup"]).flat());
});

clockTest(
  "eventually makes its last attempt at the deadline, and reports that one only",
  async () => {
    const times = [];
    const { errors, fatal } = await record((t) =>
      eventually(t, { within: 150, every: 60 }, async (t) => {
        t.errorf("attempt %d", times.push(performance.now()));
        await sleep(2);
      })
    );
    oracle.deepEqual([times, fatal], [[0, 62, 124, 150], true]);
    oracle.deepEqual(
      errors.map((text) => text.replace(/\S*_test\.ts:\d+/, "here")),
      [report("150ms", 4, ["here:", "    attempt 4"]).replace("…", "152ms")],
    );
  },
);

clockTest("eventually pauses between attempts, 10 ms unless told", async () => {
  for (const [every, pause] of [[undefined, 10], ["30ms", 30]]) {
    const start = performance.now(), times = [];
    const ready = () => times.push(performance.now() - start) === 3;
    oracle.deepEqual(await errorsOf((t) => eventually(t, { within: "1m", every }, ready)), []);
    oracle.deepEqual(times, [0, pause, 2 * pause]);
  }
});

test("eventually says what an attempt returned, unless it had failed already", async () => {
  const once = (attempt) => errorsOf((t) => eventually(t, { within: 0 }, attempt));
  const unequal = ["here:", "    expected values to be equal:", "      want: 1", "      have: 2"];
  oracle.deepEqual(await once(() => false), [
    report("0s", 1, ["here:", "    the attempt returned false"]),
  ]);
  for (const [value, text] of [[0, "0"], [null, "null"], ["", '""']]) {
    oracle.deepEqual(await once(() => value), [
      report("0s", 1, ["here:", `    the attempt returned ${text}`]),
    ]);
    oracle.deepEqual(await once((t) => assert(t).noThrow(() => value)), []);
  }
  oracle.deepEqual(await once(() => check.equal(1, 2)), [report("0s", 1, unequal)]);
  oracle.deepEqual(await once((t) => verify(t).equal(1, 2)), [report("0s", 1, unequal)]);
});

clockTest("eventually gives up on an attempt that never settles, and makes another", async () => {
  let count = 0, cleaned = 0;
  const errors = await errorsOf((t) =>
    eventually(t, { within: 100 }, (t) => {
      t.cleanup(() => cleaned++);
      return ++count === 1 ? never() : sleep(5);
    })
  );
  oracle.deepEqual([errors, count, cleaned], [[], 2, 2]);
  oracle.deepEqual(await errorsOf((t) => eventually(t, { within: 0 }, never)), [
    report("0s", 1, ["the attempt did not finish"]),
  ]);
});

clockTest("eventually lets a last attempt be as slow as those before it", async () => {
  let count = 0;
  const slow = () => sleep(300).then(() => ++count === 2);
  oracle.deepEqual(await errorsOf((t) => eventually(t, { within: 800, every: "1h" }, slow)), []);
});

clockTest("eventually stops when the signal aborts, in a pause or in an attempt", async () => {
  const cases = [
    [() => undefined, ["here:", "    no"]],
    [never, ["here:", "    no", "the attempt did not finish"]],
  ];
  for (const [then, last] of cases) {
    const controller = new AbortController();
    const errors = await errorsOf((t) => {
      const own = { cleanup: t.cleanup, fatal: t.fatal, signal: () => controller.signal };
      setTimeout(() => controller.abort(), 5);
      return eventually(own, { within: "2000h", every: "1000h" }, (t) => (t.error("no"), then()));
    });
    oracle.deepEqual(errors, [report("2000h0m0s", 1, last, "before the test's signal aborted")]);
  }
});

test("eventually leaves no listener on the signal", async () => {
  let count = 0;
  const errors = await errorsOf(async (t) => {
    const before = [...getEventListeners(t.signal(), "abort")];
    await eventually(t, { within: "1m", every: 1 }, () => ++count === 3);
    oracle.deepEqual(getEventListeners(t.signal(), "abort"), before);
  });
  oracle.deepEqual(errors, []);
}, { skip: onOldestDeno && "Deno 2.2 cannot list the listeners of a signal" });

clockTest("in a cleanup, eventually makes one attempt", async () => {
  const inCleanup = (attempt) =>
    errorsOf((t) => t.cleanup(() => eventually(t, { within: "1h" }, attempt)));
  oracle.deepEqual(await inCleanup(() => sleep(1)), []);
  oracle.deepEqual(await inCleanup(never), [
    report("1h0m0s", 1, ["the attempt did not finish"], "before the test's signal aborted"),
  ]);
});

test("eventually that nobody awaited fails the test and stops trying", async () => {
  const errors = await errorsOf((t) => void eventually(t, { within: "1h" }, () => false));
  oracle.deepEqual(errors.at(-1), "the async assertion eventually was not awaited");
  await sleep(1);
});

test("the test's own stop signal passes through eventually, and so does a skip", async () => {
  const stopped = await record(async (outer) => {
    await eventually(outer, { within: "1h" }, () => outer.fatal("stop"));
    outer.error("not reached");
  });
  oracle.deepEqual(stopped.errors, ["stop"]);
  const { skipped, errors, logs } = await record((t) =>
    eventually(t, { within: "1h" }, (t) => t.skip("why"))
  );
  oracle.deepEqual([skipped, errors, logs], [true, [], ["why"]]);
});

test("a spy sees one fatal of eventually, and nothing of its attempts", async () => {
  const errors = await errorsOf(async (t) => {
    const spy = new Spy(t, 0).expectFatal().expectLogContain("attempts: 1").close();
    await spy.capture(() => eventually(spy, { within: 0 }, (t) => t.error("no")));
  });
  oracle.deepEqual(errors, []);
});

test("eventually refuses bad arguments", async () => {
  const cases = [
    [undefined, never, "the option within is needed:\n  given: undefined"],
    [{ timeout: 1 }, never, "the option within is needed:\n  given: {timeout: 1}"],
    [{ within: -1 }, never, "this duration cannot be negative:\n  given: -1"],
    [{ within: 1, every: -2 }, never, "this duration cannot be negative:\n  given: -2"],
    [{ within: 1 }, 3, "a function is needed:\n  given: 3"],
  ];
  for (const [options, attempt, message] of cases) {
    const errors = await errorsOf((t) => eventually(t, options, attempt));
    oracle.deepEqual(errors, [`misuse: ${message}`]);
  }
  oracle.throws(() => eventually({ within: 1 }), /^TypeError: eventually takes a T first/);
});
