import assert from "node:assert/strict";
import { clockTest } from "../dev/clock.ts";
import { lines, marked, never, outcome, sleep } from "../dev/outcome.ts";
import { test } from "../dev/test.ts";
import { record, Spy, type Stages, stages, type T } from "./mod.ts";

async function run(body: (s: Stages, t: T) => unknown, timeout?: number) {
  const { errors, logs, skipped } = await record((t) => body(stages(t, { timeout }), t));
  return { errors: errors.map(marked), logs: logs.map(marked), ...skipped && { skipped } };
}

test("a producer and three consumers meet at a barrier", async () => {
  const queue: number[] = [];
  const taken: number[][] = [];
  const result = await run(async ({ stage, barrier, wait }) => {
    stage("consumer", 3, async (t, index) => {
      await barrier("filled", 4);
      t.cleanup(() => sleep().then(() => taken.push([index, queue.shift()!])));
    });
    stage("producer", async () => {
      for (const job of [7, 8, 9]) queue.push(await sleep().then(() => job));
      await barrier("filled", 4);
    });
    await wait("filled");
    assert.deepEqual(queue, [7, 8, 9]);
    await wait("producer", "consumer");
    assert.deepEqual(taken, [[0, 7], [1, 8], [2, 9]]);
  });
  assert.deepEqual(result, { errors: [], logs: [] });
});

clockTest("a failing stage fails the test once, and stops all who wait", async () => {
  const seen: string[] = [];
  const text = await outcome(async (t) => {
    const { stage, barrier, wait } = stages(t);
    stage("consumer", 3, async (t) => {
      t.cleanup(() => seen.push("cleanup"));
      await barrier("filled", 4);
      seen.push("went on");
    });
    const produce = async (t: T) => {
      await sleep();
      t.fatal("no jobs"); // @bad
    };
    stage("producer", produce); // @stage
    await wait("consumer");
    seen.push("went on");
  });
  assert.equal(
    text,
    lines(
      '1 failure in "x"',
      "@stage:",
      '    stage "producer" failed:',
      "    @bad:",
      "        no jobs",
    ),
  );
  assert.deepEqual(seen, ["cleanup", "cleanup", "cleanup"]);
});

test("later failures and the logs of other stages are logged", async () => {
  const result = await run(({ stage }) => {
    stage("a", 2, (t, i) => void t.error(i)); // @a
    stage("b", (t) => void t.log("note")); // @b
  });
  assert.deepEqual(result, {
    errors: ['stage "a" #0 failed:\n@a:\n    0'],
    logs: ['stage "a" #1 failed:\n@a:\n    1', 'stage "b" logged:\n@b (log):\n    note'],
  });
});

test("the test waits at its end for stages that nobody waited for", async () => {
  const { errors } = await run(({ stage }) => {
    stage("a", async () => {
      await sleep();
      stage("b", () => sleep().then(() => Promise.reject(1))); // @a
    });
  });
  assert.deepEqual(errors, ['stage "b" failed:\n@a:\n    the test threw 1']);
});

clockTest("a deadlock is reported with who waits for what", async () => {
  const text = await outcome(async (t) => {
    const { stage, barrier, wait } = stages(t);
    stage("done", () => {});
    stage("a", async () => void await wait("b", "done")); // @a
    stage("b", 2, () => barrier("meet", 3));
    await wait("a");
  });
  assert.equal(
    text,
    lines(
      ...['1 failure in "x"', "@a:", "    the stages are deadlocked:"],
      '      stage "a" waits for stage "b" (0 of 2 done)',
      '      stage "b" #0 waits for barrier "meet" (2 of 3 arrived)',
      '      stage "b" #1 waits for barrier "meet" (2 of 3 arrived)',
      '      the test waits for stage "a" (0 of 1 done)',
    ),
  );
});

clockTest("a mistyped name is reported, also after the body has ended", async () => {
  const results = await Promise.all([
    run(({ wait }) => wait("prodcer")),
    run(({ stage, wait }) => (stage("producer", () => {}), stage("b", () => wait("prodcer")))),
  ]);
  const missing = 'waits for "prodcer", which nobody has started';
  assert.deepEqual(results.map(({ errors }) => errors), [
    [`the stages are deadlocked:\n  the test ${missing} (started: none)`],
    [`the stages are deadlocked:\n  stage "b" ${missing} (started: "producer", "b")`],
  ]);
});

clockTest("slow work and a late start are no deadlock", async () => {
  const results = await Promise.all([
    run((
      { stage, wait },
    ) => (stage("b", () => wait("a")), stage("a", () => sleep(400)), wait("b"))),
    run((
      { stage, wait },
    ) => (stage("b", () => wait("a")), sleep(400).then(() => stage("a", () => {})))),
    run(({ stage, wait }) => (sleep(5).then(() => stage("a", () => sleep(400))), wait("a"))),
  ]);
  assert.deepEqual(results.map(({ errors }) => errors), [[], [], []]);
});

clockTest("a stage that never ends is given up on", async () => {
  const [waited, left] = await Promise.all([
    run(({ stage, wait }) => (stage("a", never), stage("b", () => wait("a")), wait("a")), 5),
    run(({ stage }) => stage("a", never), 5),
  ]);
  const headline = "the stages were still not done after 5 ms:";
  const logs = ['stage "a" did not end, and was abandoned'];
  const waits = ['stage "b"', "the test"].map((who) =>
    `  ${who} waits for stage "a" (0 of 1 done)`
  );
  assert.deepEqual(waited, { errors: [lines(headline, ...waits, '  stage "a" is running')], logs });
  assert.deepEqual(left, { errors: [lines(headline, '  stage "a" is running')], logs });
});

clockTest("when the test fails by itself, the waiting is logged and ended", async () => {
  assert.deepEqual(
    await run(({ stage, wait }, t) => (stage("a", () => wait("a")), t.fatal("bad"))),
    {
      errors: ["bad"],
      logs: ['when the test ended:\n  stage "a" waits for stage "a" (0 of 1 done)'],
    },
  );
  assert.deepEqual(await run((_, t) => t.fatal("bad")), { errors: ["bad"], logs: [] });
});

clockTest("failBarrier releases those at the barrier", async () => {
  const inStage = await run(async ({ stage, barrier, failBarrier }) => {
    stage("a", () => sleep().then(() => failBarrier("meet")));
    await barrier("meet", 2);
    assert.fail("went on");
  });
  assert.deepEqual(inStage, { errors: ['stage "a" failed the barrier "meet"'], logs: [] });
  const inBody = await run(({ barrier, failBarrier }) => (failBarrier("meet"), barrier("meet", 2)));
  assert.deepEqual(inBody, { errors: ['the test failed the barrier "meet"'], logs: [] });
});

clockTest("a stage may stop or skip the test", async () => {
  const stopped = await run(async ({ stage, wait }, t) => {
    stage("a", () => t.fatal("bad"));
    await wait("a");
    assert.fail("went on");
  });
  assert.deepEqual(stopped, { errors: ["bad"], logs: [] });
  assert.deepEqual(await run(({ stage, wait }) => (stage("a", (t) => t.skip()), wait("a"))), {
    errors: [],
    logs: ['stage "a" skipped the test'],
    skipped: true,
  });
  const { errors } = await run(({ stage }) => {
    stage("a", (t) => t.skip());
    stage("b", (t) => sleep().then(() => t.error()));
  });
  assert.match(errors.join(), /^stage "b" failed/);
});

test("a wait that nobody awaited fails the test", async () => {
  const { errors } = await run(({ stage, barrier, wait }) => {
    stage("a", () => void barrier("meet", 1)); // @a
    wait("a");
  });
  assert.deepEqual(errors, [
    'stage "a" failed:\n@a:\n    the async assertion stages.barrier was not awaited',
    "the async assertion stages.wait was not awaited",
  ]);
  assert.deepEqual((await run(({ wait }) => void wait("a"))).errors, errors.slice(1));
});

test("stages work on a spy", async () => {
  const text = await outcome(async (t) => {
    const spy = new Spy(t, 0).expectCleanups(1).expectError(1).expectFatal()
      .expectLogContain('stage "a" failed').close();
    const { stage, wait } = stages(spy);
    stage("a", (t) => t.error("bad"));
    await spy.capture(() => wait("a"));
  });
  assert.equal(text, "passed");
});

test("bad names and counts are refused", async () => {
  const result = await run(async ({ stage, barrier, wait, failBarrier }, t) => {
    const refuses = (fn: () => unknown, message: string) => assert.throws(fn, { message });
    stage("a", () => {});
    await barrier("b", 1);
    refuses(() => stage("a", () => {}), 'the name "a" is already in use');
    refuses(() => barrier("a", 1), 'the name "a" is already in use');
    refuses(() => barrier("b", 2), 'barrier "b" has the count 1, not 2');
    refuses(() => barrier("b", 1), 'barrier "b" is already full');
    refuses(() => barrier("c", 1.5), 'barrier "c" needs a count of 1 or more, not 1.5');
    refuses(() => stage("c", 0, () => {}), 'stage "c" needs a count of 1 or more, not 0');
    refuses(() => stage("c", 2 as never), "stage needs a function, not 2");
    refuses(() => stage("", () => {}), 'a stage or a barrier needs a name, not ""');
    refuses(() => wait(["a"] as never), 'a stage or a barrier needs a name, not ["a"]');
    refuses(() => failBarrier(""), 'a stage or a barrier needs a name, not ""');
    refuses(() => wait(), "wait needs at least one name");
    refuses(
      () => stages(t, { timeout: 0 }),
      'stages needs a timeout above zero, such as 500 or "1m30s", not 0',
    );
  });
  assert.deepEqual(result, { errors: [], logs: [] });
});
