import oracle from "node:assert/strict";
import { writeFileSync } from "node:fs";
import * as checks from "../check/checks.ts";
import * as check from "../check/mod.ts";
import { test } from "../dev/test.ts";
import { FAIL_NOW_MSG, record, relaxed, Spy, type T, withT } from "../tester/mod.ts";
import { assert, eventually, golden, verify } from "./mod.ts";

const UNEQUAL = "expected values to be equal:\n  want: 1\n  have: 2";
const boom = new RangeError("boom");
const fail = (): never => {
  throw boom;
};

/** Runs `body`, which must not fail its `T`. */
async function passing(body: (t: T) => unknown): Promise<void> {
  oracle.deepEqual((await record(body)).errors, []);
}

test("every check is on assert(t) and verify(t), and reports what the check does", async () => {
  const notAssertions = ["at", "configure", "misuse", "registerTypeChecker", "where"];
  const names = Object.keys(check).filter((name) => !notAssertions.includes(name));
  oracle.deepEqual(names, Object.keys(checks));
  oracle.ok(names.length > 80);
  const nonsense = Symbol("nonsense");
  let failures = 0;
  for (const name of names) {
    for (const args of [[nonsense, nonsense], [undefined, undefined], [NaN, undefined]]) {
      const result = await check[name](...args);
      const errors = result ? [result.message] : [];
      failures += errors.length;
      const asserted = await record((t) => assert(t)[name](...args));
      oracle.deepEqual([asserted.errors, asserted.fatal], [errors, !!result], name);
      let returned;
      const verified = await record(async (t) => returned = await verify(t)[name](...args));
      oracle.deepEqual([verified.errors, verified.fatal, returned], [errors, false, !result], name);
    }
  }
  oracle.ok(failures > names.length);
});

test("nothing but the checks and passes is on assert(t)", () =>
  passing((t) => {
    oracle.deepEqual(
      Object.getOwnPropertyNames(Object.getPrototypeOf(assert(t))).sort(),
      [...Object.keys(checks), "constructor", "passes"].sort(),
    );
  }));

test("assert stops the test, verify goes on, and neither calls anything else of t", async () => {
  const { calls, logs } = await record((t) => {
    oracle.equal(assert(t).equal(1, 1), undefined);
    oracle.equal(verify(t).equal(1, 1), true);
    oracle.equal(verify(t).equal(1, 2), false);
    assert(t).equal(1, 2);
    t.log("not reached");
  });
  oracle.deepEqual(logs, []);
  oracle.deepEqual(calls, [
    { method: "error", args: [UNEQUAL] },
    { method: "fatal", args: [UNEQUAL] },
  ]);
});

test("an assertion returns what it found, and calls the user's function once", () =>
  passing(async (t) => {
    let calls = 0;
    const promise = Promise.resolve();
    oracle.equal(assert(t).notNil(0), 0);
    oracle.equal(assert(t).notNil(promise), promise);
    oracle.equal(assert(t).type("string", "a"), "a");
    oracle.equal(assert(t).errorAs(RangeError, new Error("outer", { cause: boom })), boom);
    oracle.equal(assert(t).hasKey("a", new Map([["a", 7]])), 7);
    oracle.equal(assert(t).throws(RangeError, fail), boom);
    oracle.equal(assert(t).noThrow(() => ++calls), 1);
    oracle.equal(await assert(t).rejects("boom", Promise.reject(boom)), boom);
    oracle.equal(await assert(t).resolves(() => Promise.resolve(++calls)), 2);
    oracle.equal(verify(t).notNil(0), true);
  }));

test("passes takes a result or a promise of one, and nothing else", async () => {
  const { errors } = await record(async (t) => {
    oracle.equal(verify(t).passes(undefined), true);
    oracle.equal(await verify(t).passes(Promise.resolve(undefined)), true);
    verify(t).passes(check.equal(1, 2));
    await verify(t).passes(Promise.resolve(check.equal(1, 2)));
    verify(t).passes(true);
    await verify(t).passes(Promise.resolve(false));
    await oracle.rejects(verify(t).passes(Promise.reject(boom)), boom);
  });
  const misuse = "misuse: expected a Notice or undefined, not a boolean:\n  have: ";
  const hint = "\n  hint: satisfies and true are the checks for a boolean";
  oracle.deepEqual(errors, [UNEQUAL, UNEQUAL, `${misuse}true${hint}`, `${misuse}false${hint}`]);
});

test("passes neither drops a second result nor passes with none", async () => {
  const { errors } = await record((t) => {
    verify(t).passes(check.equal(1, 1), check.equal(1, 2));
    verify(t).passes();
  });
  const misuse = "misuse: passes takes one result; Notice.join makes one of several";
  oracle.deepEqual(errors, [misuse, misuse]);
});

test("an async assertion that nobody awaited fails the test, even if it passes", async () => {
  const { errors } = await record(async (t) => {
    assert(t).resolves(Promise.resolve());
    verify(t).passes(new Promise(() => {}));
    assert(t).noExit(() => Promise.resolve());
    await new Promise((resolve) => setTimeout(resolve));
  });
  oracle.deepEqual(
    errors,
    ["resolves", "passes", "noExit"].map((name) => `the async assertion ${name} was not awaited`),
  );
});

test("the test's own stop signal passes through the checks that catch", async () => {
  const bodies = [
    (t) => assert(t).throws(() => t.skip("why")),
    (t) => verify(t).noThrow(() => t.skip("why")),
    (t) => assert(t).rejects(() => t.skip("why")),
    (t) => verify(t).rejects(Promise.resolve().then(() => t.skip("why"))),
    (t) => assert(t).resolves(Promise.resolve().then(() => t.skip("why"))),
  ];
  for (const body of bodies) {
    const { errors, logs, skipped } = await record(async (t) => {
      await body(t);
      t.error("not reached");
    });
    oracle.deepEqual({ errors, logs, skipped }, { errors: [], logs: ["why"], skipped: true });
  }
});

test("a spy's stop signal is an exception like any other to the test below it", () =>
  passing((t) => {
    const spy = new Spy(t, 0).expectFatal().close();
    assert(t).throws(FAIL_NOW_MSG, () => spy.failNow());
  }));

test("a spy counts only the helper's own calls", () =>
  passing(async (t) => {
    const spy = new Spy(t, 1).expectFatal().expectLogEqual(UNEQUAL).close();
    await spy.capture(async () => {
      spy.helper();
      await assert(spy).resolves(Promise.resolve());
      assert(spy).equal(1, 2);
    });
  }));

test("on a relaxed T a failed assertion returns nothing, and the test goes on", async () => {
  const { errors, fatal } = await record((t) => {
    oracle.equal(assert(relaxed(t)).type("string", 1), undefined);
    assert(relaxed(t)).equal(1, 2);
  });
  oracle.deepEqual([errors, fatal], [[check.type("string", 1).message, UNEQUAL], false]);
});

test("assertions work on a T of the user's own", async () => {
  const said = [], cleanups = [];
  const t = {
    cleanup: (fn) => cleanups.push(fn),
    error: (text) => said.push(text),
    fatal: fail,
  };
  assert(t).equal(1, 1);
  oracle.throws(() => assert(t).equal(1, 2), boom);
  oracle.equal(await verify(t).passes(Promise.resolve(check.equal(1, 2))), false);
  verify(t).resolves(Promise.resolve());
  cleanups.forEach((fn) => fn());
  oracle.deepEqual(said, [UNEQUAL, "the async assertion resolves was not awaited"]);
});

test("a destructured method stays with its T", async () => {
  const { errors } = await record(async (t) => {
    const { equal } = verify(t);
    await passing((other) => verify(other).equal(1, 1));
    equal(1, 2);
  });
  oracle.deepEqual(errors, [UNEQUAL]);
});

test("without a T, assert and verify throw", async () => {
  const advice = "wrap the test's body in withT and pass its t";
  const cases = [[true, "boolean"], [undefined, "undefined"], [null, "null"], [{}, "Object"]];
  for (const [given, type] of cases) {
    for (const [name, fn] of Object.entries({ assert, verify })) {
      const message = `${name} takes a T first, not ${type}: ${advice}`;
      oracle.throws(() => fn(given), { name: "TypeError", message });
    }
  }
  const message = "verify takes only a T: write verify(t).true(condition)";
  await passing((t) => oracle.throws(() => verify(t, false), { name: "TypeError", message }));
});

test("a verbose test prints each passed assertion", async () => {
  const { log } = console;
  const printed = [];
  console.log = (_format, line) => printed.push(line.replace(/^.*assert_test\.ts:\d+:\d+: /, ""));
  try {
    await withT(async (t) => {
      assert(t).equal(1, 1);
      verify(t).notNil(1);
      await assert(t).passes(Promise.resolve(undefined));
      assert(t, true);
      await eventually(t, { within: 0 }, () => {});
      const path = `${t.tempDir()}/empty`;
      writeFileSync(path, "");
      golden(t, path, "");
    }, { verbose: true })();
  } finally {
    console.log = log;
  }
  const names = ["equal", "notNil", "passes", "condition", "eventually", "golden"];
  oracle.deepEqual(printed, names.map((name) => `passed: ${name}`));
});

test("a passing assertion on a test that has ended throws, as any use of its t does", async () => {
  let saved!: T;
  await record((t) => saved = t);
  const late = new Error('t was used after the test "record" had ended');
  oracle.throws(() => assert(saved).equal(1, 1), late);
  oracle.throws(() => verify(saved).equal(1, 1), late);
  oracle.throws(() => assert(saved, true), late);
});
