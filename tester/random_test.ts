import assert from "node:assert/strict";
import fc from "fast-check";
import { lines, outcome } from "../dev/outcome.ts";
import { runtime, test } from "../dev/test.ts";
import { startAttempt } from "./hooks.ts";
import { patch, type Random, random, record, Spy } from "./mod.ts";

async function source(seed = "1", name = "x", ...salt: unknown[]): Promise<Random> {
  let made!: Random;
  await outcome((t) => (t.setenv("WANTHAVE_SEED", seed), made = random(t, ...salt)), { name });
  return made;
}

test("a seed gives one sequence on every runtime", async () => {
  const r = await source("42", "suite/x", "salt", 1n);
  assert.deepEqual(
    [
      r.seed,
      r.int(1, 1000),
      r.float(),
      [...r.bytes(3)],
      r.pick("abcdef"),
      r.shuffle([1, 2, 3, 4, 5]),
    ],
    ["42", 739, 0.26675126820511863, [37, 106, 70], "b", [3, 4, 5, 1, 2]],
  );
});

test("the seed, the name and all of the salt count", async () => {
  const deep = (n: number) => [[[[[[[[["a".repeat(20_000) + n]]]]]]]]];
  const sources = [["1"], ["2"], ["1", "y"], ["1", "x", 1], ["1", "x", "1"]];
  sources.push(["1", "x", deep(1)], ["1", "x", deep(2)]);
  const draws = new Set();
  for (const args of sources) draws.add((await source(...args)).float());
  assert.equal(draws.size, sources.length);
  assert.equal((await source("1", "a/b")).float(), (await source("1", "a b")).float());
});

test("a failure logs the variable once, and that replays it", async () => {
  let first!: Random;
  const text = await outcome((t) => {
    t.setenv("WANTHAVE_SEED", "");
    first = random(t); // @a
    assert.equal(random(t, "more").seed, first.seed);
    t.error("bad"); // @b
  });
  assert.match(first.seed, /^\d+$/);
  assert.equal(
    text,
    lines(
      ...['1 failure in "x"', "@b:", "    bad", "@a (log):"],
      `    to repeat the random values, run with WANTHAVE_SEED=${first.seed}`,
    ),
  );
  assert.deepEqual((await source(first.seed)).bytes(16), first.bytes(16));
  assert.deepEqual((await record((t) => random(t))).logs, []);
});

test("the seed is logged by the spy or the test that fails, not by attempts or parents", async () => {
  const seeds = (text: string) => text.split("WANTHAVE_SEED").length - 1;
  const text = await outcome((t) =>
    t.run("a", async (t) => {
      const { describe } = await startAttempt(t, (t) => (random(t), t.error())).done;
      t.error(describe());
    })
  );
  assert.equal(seeds(text), 1);
  assert.equal(seeds(await outcome((t) => (random(new Spy(t, 0).close()), t.error()))), 1);
  const spied = await outcome((t) => {
    const spy = new Spy(t, 0).expectError().expectLogContain("WANTHAVE_SEED=").close();
    random(spy);
    spy.error();
  });
  assert.equal(spied, "passed");
});

test("without permission the log names the flag too", async () => {
  const { logs } = await record((t) => {
    patch(t, Deno.permissions, "querySync", () => ({ state: "prompt" }) as never);
    random(t);
    t.error();
  });
  assert.match(
    logs.join(),
    /^to repeat the random values, run with WANTHAVE_SEED=\d+ and --allow-env$/,
  );
}, { skip: runtime !== "deno" });

test("values stay within their bounds", async () => {
  const r = await source();
  const bound = fc.integer({ min: -(2 ** 51), max: 2 ** 51 });
  fc.assert(
    fc.property(bound, fc.nat(), (min, span) => {
      const [n, x] = [r.int(min, min + span), r.float(min, min + span + 1)];
      return Number.isInteger(n) && n >= min && n <= min + span && x >= min && x < min + span + 1;
    }),
    { seed: 1 },
  );
  for (let i = 0; i < 20; i++) assert.equal(r.float(1, 1 + Number.EPSILON), 1);
  assert.deepEqual([r.int(5, 5), r.bytes(0), r.shuffle([])], [5, new Uint8Array(), []]);
});

test("all outcomes are about equally likely", async () => {
  const r = await source();
  const items = Object.freeze([0, 1, 2]);
  const draws: [number, () => unknown][] = [
    [3, () => r.int(-1, 1)],
    [3, () => r.pick(items)],
    [6, () => r.shuffle(items).join()],
    [4, () => Math.floor(r.float(2, 6))],
    [4, () => r.bytes(1)[0]! >> 6],
    // Without rejection the lowest third of this range would come up twice as often.
    [3, () => Math.floor(r.int(0, 3 * 2 ** 51 - 1) / 2 ** 51)],
  ];
  for (const [outcomes, draw] of draws) {
    const counts = new Map<unknown, number>();
    for (let i = 0; i < outcomes * 1000; i++) {
      const value = draw();
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    assert.equal(counts.size, outcomes);
    for (const count of counts.values()) {
      assert.ok(Math.abs(count - 1000) < 120, `${draw}: ${count}`);
    }
  }
});

test("bad bounds are refused", async () => {
  const r = await source();
  const int = "int needs safe integers min <= max, less than 2^53 apart, not";
  assert.throws(() => r.int(2, 1), new RangeError(`${int} 2 and 1`));
  assert.throws(() => r.int(0, 1.5), new RangeError(`${int} 0 and 1.5`));
  assert.throws(() => r.int(-(2 ** 52), 2 ** 52), RangeError);
  assert.throws(
    () => r.float(1, 1),
    new RangeError("float needs finite numbers min < max, not 1 and 1"),
  );
  assert.throws(() => r.float(-Number.MAX_VALUE, Number.MAX_VALUE), RangeError);
  assert.throws(() => r.bytes(-1), new RangeError("bytes needs a length, not -1"));
  assert.throws(() => r.bytes(0.5), new RangeError("bytes needs a length, not 0.5"));
  assert.throws(() => r.pick([]), new RangeError("pick needs at least one item, not []"));
});
