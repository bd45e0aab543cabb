import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import * as check from "../../check/mod.ts";
import { clockTest } from "../../dev/clock.ts";
import { lines, never, outcome, sleep } from "../../dev/outcome.ts";
import { onOwnT } from "../../dev/own_t.ts";
import { test } from "../../dev/test.ts";
import { record, Spy } from "../../tester/mod.ts";
import { isDryRun } from "../../tester/run/any_t.ts";
import { assert as must, verify } from "../mod.ts";
import { noBlindSpots } from "./no_blind_spots.ts";
import { said } from "../../dev/blind_spots.ts";

const BLIND = "expected the helper to notice a change:";
const STOPPED = "the search for blind spots stopped before it was done:";

class Order {
  items = [{ sku: "tea", quantity: 2 }];
  note = "ring";
}

test("a place that the helper never reads is reported at the call, and the test goes on", async () => {
  const helper = (t, order: Order) => must(t).positive(order.items[0]!.quantity);
  let passed;
  const text = await outcome(async (t) => {
    const options = { skipTrails: ["Order.note"] };
    passed = await noBlindSpots(t, () => new Order(), helper, options); // @call
  });
  const message = [
    BLIND,
    "  trail: Order.items[0].sku",
    '  tried: "tea" changed to "teb", and to "", and removed',
  ];
  assert.ok(
    text.startsWith(lines('1 failure in "x"', "@call:", ...message.map((line) => `    ${line}`))),
    text,
  );
  assert.equal(passed, false);
  assert.equal(
    await said(() => new Order(), helper, { skipTrails: ["**.note"] }),
    lines(...message),
  );
  assert.equal(
    await said(() => new Order(), helper, { trail: "o", skipTrails: ["o.note", "o.items[*].sku"] }),
    "",
  );
});

test("a helper may fail in any way, and what an assertion hands back is no failure", async () => {
  const helpers = [
    (t, { n }) => verify(t).equal(1, n),
    (t, { n }) => must(t).equal(1, n),
    (_, { n }) => assert.equal(n, 1),
    (_, { n }) => check.equal(1, n),
    (_, { n }) => [check.equal(1, n)],
    (_, { n }) => sleep().then(() => check.equal(1, n)),
    (t, { n }) => t.cleanup(() => assert.equal(n, 1)),
  ];
  const sample = () => Promise.resolve({ n: 1 });
  for (const helper of helpers) {
    const { errors } = await record(async (t) =>
      assert.equal(await noBlindSpots(t, sample, helper), true)
    );
    assert.deepEqual(errors, []);
  }
  const ignoring = [
    (t) => must(t).notNil(check.nil(1)),
    (_, { n }) => n === 1,
    (t, { n }) => n === 1 || t.skip(),
  ];
  for (const helper of ignoring) {
    assert.equal(
      await said(sample, helper),
      lines(BLIND, "  trail: n", "  tried: 1 changed to 2, and to 0, and to -1, and removed"),
    );
  }
});

test("each trial is a dry run on a fresh sample, and a place is left once it is seen", async () => {
  const log: string[] = [];
  const text = await said(() => ({ a: 1, b: 5 }), (t, sample) => {
    assert.ok(isDryRun(t));
    log.push(JSON.stringify(sample));
    t.cleanup(() => sleep().then(() => log.push("cleanup")));
    const { a, b } = sample;
    sample.a = sample.b = "used";
    assert.ok(a === 1 && b > 0);
  });
  const seen = [[1, 5], [2, 5], [1, 6], [1, 0], [1, 5]];
  assert.deepEqual([text, log], [
    "",
    seen.flatMap(([a, b]) => [JSON.stringify({ a, b }), "cleanup"]),
  ]);
});

test("the helper must pass on the sample, before its trials and after them", async () => {
  const header = "expected the helper to pass on the unchanged sample";
  const placeless = (text: string) => text.replace(/\S+\.ts:\d+/, "@");
  const failure = ["  failure:", "           @:", "               no"];
  assert.equal(
    placeless(await said(() => 1, (t) => t.error("no"))),
    lines(`${header}:`, ...failure),
  );
  let calls = 0;
  assert.equal(
    placeless(await said(() => 1, (t) => calls++ > 0 && t.error("no"))),
    lines(`${header} again, after its trials:`, ...failure),
  );
  assert.equal(
    await said(() => 1, never, { timeout: 20 }),
    lines(`${header}:`, "  failure: it did not finish within 20ms"),
  );
  assert.equal(await outcome((t) => noBlindSpots(t, () => 1, (t) => t.skip("no"))), "skipped");
});

const hung = (
  trail: string,
) => [`    trail: ${trail}`, "    tried: 1 changed to 2", "  timeout: 2s"];
const HUNG = "expected the helper to finish on a changed sample:";

async function hangsOnce(hang: () => unknown): Promise<void> {
  let open = 0;
  const helper = (t, { a, b }) => {
    open++;
    t.cleanup(() => open--);
    return a === 1 ? check.equal(1, b) : hang();
  };
  assert.deepEqual([await said(() => ({ a: 1, b: 1 }), helper), open], [
    lines(HUNG, ...hung("a")),
    0,
  ]);
}

clockTest(
  "a helper that hangs is reported and cleaned up after, and given up on",
  async () => {
    await hangsOnce(never);
    assert.equal(
      await said(() => ({ a: 1, b: 1, c: 1 }), (_, { a, b, c }) => a + b + c === 3 || never()),
      lines(
        STOPPED,
        "  trail: b",
        "  cause: the helper hung twice",
        HUNG,
        ...hung("a"),
        " ---",
        ...hung("b"),
      ),
    );
  },
);

test("a helper that never yields is stopped", () =>
  hangsOnce(() => {
    for (;;);
  }));

test("past maxTrials it says so, and does not pass", async () => {
  const sample = () => [1, 2, 3];
  const helper = (_, list) => check.equal(sample(), list);
  assert.equal(await said(sample, helper, { maxTrials: 3 }), "");
  assert.equal(
    await said(sample, helper, { maxTrials: 2 }),
    lines(STOPPED, "  trail: [2]", "  cause: maxTrials is 2"),
  );
  assert.equal(
    await said(() => Array(50).fill(1), () => {}, { maxTrials: 2 }),
    lines(
      "misuse: the sample has too many places: make it smaller, or raise maxTrials:",
      "  maxTrials: 2",
    ),
  );
});

test("it fails a test that does not await it, and then stops trying", async () => {
  let calls = 0;
  const { errors } = await record((t) =>
    void noBlindSpots(t, () => [1, 2], () => (calls++, sleep()))
  );
  await sleep(30);
  assert.deepEqual([errors, calls <= 1], [
    ["the async assertion noBlindSpots was not awaited"],
    true,
  ]);
});

test("it works in a cleanup, on a spy and on a user's own T, and passes on an outer stop", async () => {
  const message = lines(BLIND, "  tried: true changed to false");
  const run = (t) => noBlindSpots(t, () => true, () => {});
  assert.deepEqual((await record((t) => t.cleanup(() => run(t)))).errors, [message]);
  assert.deepEqual(await onOwnT(run), [message]);
  assert.equal(
    await outcome((t) => run(new Spy(t, 0).expectError().expectLogEqual(message).close())),
    "passed",
  );
  const { errors } = await record((t) =>
    noBlindSpots(t, () => 1, (_, n) => n === 1 || t.fatal("outer"))
  );
  assert.deepEqual(errors, ["outer"]);
});

test("samples that share an object or differ in shape are refused, and nothing is changed", async () => {
  const tea = { price: 1 };
  const shared = (...trail: string[]) =>
    lines(
      "misuse: each sample must be made anew, but this object is in two of them:",
      ...trail,
      "  value: {price: 1}",
      "   hint: copy it in the function that makes the sample, or skip its trail",
    );
  assert.equal(await said(() => tea, () => {}), shared());
  assert.equal(await said(() => ({ items: [tea] }), () => {}), shared("  trail: items[0]"));
  assert.deepEqual(tea, { price: 1 });
  for (const later of [{ a: {} }, { a: [1] }]) {
    let count = 0;
    assert.equal(
      await said(() => count++ < 2 ? { a: { b: 1 } } : later, () => {}),
      lines("misuse: every sample must have the same shape:", "  trail: a.b", "  value: 1"),
    );
  }
  const [now, key] = [new Date(0), Buffer.from("a")];
  const helper = (_, have) => check.equal([now, now, key], have);
  assert.equal(await said(() => [now, now, key], helper), "");
  const memory = new ArrayBuffer(4);
  await said(() => [new Uint8Array(memory), new Int16Array(memory)], () => {});
  assert.deepEqual([...new Uint8Array(memory)], [0, 0, 0, 0]);
});

test("bad arguments are a misuse", async () => {
  const [sample, helper] = [() => ({ a: 1 }), () => {}];
  const names = "the options are onlyTrails, skipTrails, strict, trail, timeout, maxTrials";
  const refusals = [
    [{ a: 1 }, helper, {}, "a function is needed", "{a: 1}"],
    [sample, null, {}, "a function is needed", "null"],
    [sample, helper, null, names, "null"],
    [sample, helper, { skip: 1 }, names, "{skip: 1}"],
    [sample, helper, { strict: 1 }, "strict must be true or false", "1"],
    [sample, helper, { onlyTrails: "a" }, "onlyTrails must be an array of trails", '"a"'],
    [sample, helper, { onlyTrails: [] }, "onlyTrails must list at least one trail", "[]"],
    [sample, helper, { onlyTrails: ["a["] }, "onlyTrails holds something that is no trail", '"a["'],
    [sample, helper, { trail: 1 }, "trail must be a string", "1"],
    [sample, helper, { maxTrials: 0 }, "maxTrials must be a whole number, 1 or more", "0"],
    [sample, helper, { timeout: 0 }, "timeout must be above zero", "0"],
    [sample, helper, { timeout: -1 }, "this duration cannot be negative", "-1"],
    [sample, helper, { skipTrails: "a" }, "skipTrails must be an array of trails", '"a"'],
  ];
  for (const [sample, helper, options, cause, given] of refusals) {
    assert.equal(await said(sample, helper, options), `misuse: ${cause}:\n  given: ${given}`);
  }
  for (const trail of ["**", "a"]) {
    assert.equal(
      await said(sample, helper, { skipTrails: [trail] }),
      "misuse: skipTrails leaves no place to change",
    );
  }
  assert.throws(
    () => noBlindSpots(sample as never, sample, helper),
    /^TypeError: noBlindSpots takes a T first/,
  );
});

test("a matcher fails by its result", async () => {
  const sample = () => ({ a: 1, b: true });
  const message = () => "no";
  for (
    const matcher of [
      ({ a }) => ({ pass: a === 1 }),
      ({ a }) => Promise.resolve({ pass: a === 1 || null, message }),
    ]
  ) {
    assert.equal(
      await said(sample, (_, value) => matcher(value)),
      lines(BLIND, "  trail: b", "  tried: true changed to false, and removed"),
    );
  }
  const header = /^expected the helper to pass on the unchanged sample:\n[^]* the matcher failed/;
  assert.match(
    await said(sample, () => ({ pass: false, message })),
    RegExp(header.source + ": no$"),
  );
  const broken = () => assert.fail();
  assert.match(
    await said(sample, () => ({ pass: false, message: broken })),
    RegExp(header.source + "$"),
  );
  assert.equal(
    await said(() => ({ pass: true }), (_, exam) => exam),
    lines(BLIND, "  trail: pass", "  tried: true changed to false, and removed"),
  );
});

test("a missing T is refused, and a helper that takes none gets a hint", async () => {
  const sample = () => ({ a: 1 });
  assert.throws(() => noBlindSpots(sample as never, sample), /noBlindSpots takes a T first/);
  assert.match(
    await outcome((t) => noBlindSpots(t, sample, (value) => assert.equal(value.a, 1))),
    /hint: the helper is called as helper\(t, sample\); if it takes no T, pass \(_, sample\) => helper/,
  );
});

test("a helper that skips some trails has exactly those reported", async () => {
  const leaf = fc.oneof(
    fc.integer(),
    fc.string(),
    fc.boolean(),
    fc.constant(null),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array({ minLength: 1 }),
  );
  const key = fc.constantFrom("a", "b", "c d", "0");
  const some = { minLength: 1, maxLength: 3 };
  const { tree } = fc.letrec((tie) => ({
    node: fc.oneof({ maxDepth: 3 }, leaf, tie("tree")),
    tree: fc.oneof(
      fc.array(tie("node"), some),
      fc.array(fc.tuple(key, tie("node")), some).map((entries) => Object.fromEntries(entries)),
      fc.array(fc.tuple(key, tie("node")), some).map((entries) => new Map(entries)),
    ),
  }));
  const stepsOf = (value): [string, unknown][] =>
    Array.isArray(value)
      ? value.map((each, i) => [`[${i}]`, each])
      : value instanceof Map
      ? [...value].map(([key, each]) => [`["${key}"]`, each])
      : value?.constructor === Object
      ? Object.entries(value).map((
        [key, each],
      ) => [/^[ab]$/.test(key) ? `.${key}` : `["${key}"]`, each])
      : [];
  const property = fc.asyncProperty(
    tree,
    fc.infiniteStream(fc.nat(3)),
    async (value, dice) => {
      const choose = (value, trail: string): string[] =>
        stepsOf(value).flatMap(([step, each]) =>
          dice.next().value === 0 ? [trail + step] : choose(each, trail + step)
        );
      const skipTrails = choose(value, "root");
      const helper = (_, have) => check.equal(value, have, { trail: "root", skipTrails });
      const sample = () => structuredClone(value);
      const text = await said(sample, helper, { trail: "root" });
      assert.deepEqual(
        [...text.matchAll(/^ +trail: (.*)/gm)].map(([, trail]) => trail),
        skipTrails,
      );
      assert.equal(text.split("\n")[0], skipTrails.length > 0 ? BLIND : "");
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
