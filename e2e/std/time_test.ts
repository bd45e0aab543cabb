// Each wait here is an hour long, so these tests only finish if the fake clock drives them.

import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { assert, check, eventually, record, type T, withT } from "@wanthave/testing";

const MINUTE = 60_000;

function fakeTime(t: T): FakeTime {
  const time = new FakeTime();
  t.cleanup(() => time.restore());
  return time;
}

/** Advances the clock a minute at a time, and returns the result with the minutes it took. */
async function advance<Value>(
  time: FakeTime,
  work: Promise<Value>,
): Promise<[Value, number]> {
  let settled = false;
  work.then(() => settled = true, () => settled = true);
  for (let minutes = 1; minutes <= 120; minutes++) {
    await time.tickAsync(MINUTE);
    await time.runMicrotasks();
    if (settled) return [await work, minutes];
  }
  throw new Error("still waiting after two fake hours");
}

Deno.test(
  "wait passes once the condition holds",
  withT(async (t) => {
    const time = fakeTime(t);
    let ready = false;
    setTimeout(() => ready = true, 30 * MINUTE);
    assertEquals(await advance(time, check.wait("1h", () => ready)), [
      undefined,
      30,
    ]);
  }),
);

Deno.test(
  "wait fails at its deadline",
  withT(async (t) => {
    const [notice, minutes] = await advance(
      fakeTime(t),
      check.wait("1h", () => false),
    );
    assertEquals([notice instanceof Error, minutes], [true, 60]);
  }),
);

Deno.test(
  "willClose passes when the signal aborts",
  withT(async (t) => {
    const time = fakeTime(t);
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 30 * MINUTE);
    assertEquals(
      await advance(time, check.willClose("1h", controller.signal)),
      [undefined, 30],
    );
  }),
);

Deno.test(
  "willClose fails at its deadline",
  withT(async (t) => {
    const [notice, minutes] = await advance(
      fakeTime(t),
      check.willClose("1h", new ReadableStream()),
    );
    assertEquals([notice instanceof Error, minutes], [true, 60]);
  }),
);

Deno.test(
  "eventually retries until an attempt passes",
  withT(async (t) => {
    const time = fakeTime(t);
    const start = Date.now();
    const retries = eventually(t, { within: "1h", every: "1m" }, (t) => {
      assert(t).greaterOrEqual(30 * MINUTE, Date.now() - start);
    });
    assertEquals((await advance(time, retries))[1], 30);
  }),
);

Deno.test(
  "eventually fails at its deadline",
  withT(async (t) => {
    const time = fakeTime(t);
    const recording = record((t) =>
      eventually(t, { within: "1h", every: "1m" }, (t) => t.error("not yet"))
    );
    const [{ errors }, minutes] = await advance(time, recording);
    assertEquals([errors.length, minutes], [1, 60]);
    assertStringIncludes(errors[0]!, "not yet");
  }),
);

Deno.test("the timeout of withT runs on the real clock", async () => {
  const hanging = withT((t) => {
    fakeTime(t);
    return new Promise(() => {});
  }, { timeout: 20 });
  await assertRejects(hanging, Error, "timed out after 20 ms");
});

Deno.test(
  "a wait goes on in real time while the fake clock stands still",
  withT(async (t) => {
    fakeTime(t);
    let n = 0;
    await eventually(t, { within: "30s" }, () => ++n > 2);
    assertEquals(
      (await check.wait(20, () => false))?.header,
      "expected the condition to hold in time",
    );
  }),
);
