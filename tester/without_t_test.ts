import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { assert as assertOn, must, verify } from "../assert/mod.ts";
import { ending, lines, marked, outcome, sleep } from "../dev/outcome.ts";
import { test } from "../dev/test.ts";
import { record, Spy, withoutT } from "./mod.ts";

function caught(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
  assert.fail("nothing was thrown");
}

function areOdd(t, ...numbers) {
  t.helper();
  for (const n of numbers) if (n % 2 === 0) t.errorf("%d is even", n);
}

test("a synchronous helper returns its result at once, after its cleanups", () => {
  const object = {
    make: withoutT(function makeDir(t, suffix) {
      return [this, t.name(), t.tempDir(), suffix];
    }),
  };
  const [self, name, dir, suffix] = object.make("x");
  assert.deepEqual([self, name, existsSync(dir), suffix], [object, "makeDir", false, "x"]);
  assert.equal(object.make.name, "makeDir");
});

test("all failures are thrown as one error from the caller's line, and each call is alone", () => {
  const assertOdd = withoutT(areOdd);
  const error = caught(() => {
    assertOdd(2, 3, 4); // @call
  });
  assert.equal(error.name, "AssertionError");
  assert.equal(
    marked(error.message),
    lines('2 failures in "areOdd"', "@call:", "    2 is even", "@call:", "    4 is even"),
  );
  assert.equal(assertOdd(1), undefined);
});

test("the error is at the caller's line even if the helper does not call t.helper()", () => {
  const fail = withoutT(function fail(t) {
    t.error("bad"); // @inside
  });
  const error = caught(() => {
    fail(); // @outside
  });
  assert.match(marked(error.message), /^@inside:$/m);
  assert.match(marked(/^ +at .*/m.exec(error.stack)[0]), /@outside/);
});

test("an async helper is awaited with its cleanups, and rejects with its failures", async () => {
  const seen = [];
  const load = withoutT(async (t, n) => {
    t.cleanup(() => sleep().then(() => seen.push(n)));
    await sleep();
    assertOn(t).positive(n);
    return n;
  });
  assert.equal(await load(1), 1);
  assert.match(await ending(load(-1)), /^1 failure in "helper"\n.*\n +expected a positive/);
  assert.deepEqual(seen, [1, -1]);
});

async function later(t) {
  t.helper();
  await sleep();
  t.error("bad");
}

test("a failure after an await is at the caller's line too", async () => {
  const result = withoutT(later)(); // @later
  assert.equal(await ending(result), lines('1 failure in "later"', "@later:", "    bad"));
});

test("a thenable that the helper returns is started once", async () => {
  let starts = 0;
  assert.equal(await withoutT(() => ({ then: (resolve) => resolve(++starts) }))(), 1);
});

test("an async cleanup of a synchronous helper is a misuse, and every cleanup still runs", async () => {
  let cleaned;
  const done = new Promise((resolve) => cleaned = resolve);
  const error = caught(withoutT((t) => {
    t.cleanup(cleaned);
    t.cleanup(async () => {});
    t.error("not lost");
  }));
  assert.match(error.message, /not lost/);
  assert.equal(
    error.message.split("\n").find((line) => line.includes("misuse")),
    "    misuse: a synchronous helper added an async cleanup; make the helper async, and await it",
  );
  await done;
});

test("a skip is a misuse", () => {
  assert.match(
    caught(withoutT((t) => t.skip("no database"))).message,
    /^ {4}misuse: a helper under withoutT cannot skip the test \(use withT\): "no database"$/m,
  );
});

test("the error counts as an assertion's failure unless there was a misuse or another error", () => {
  const bodies = {
    AssertionError: [
      (t) => t.error(),
      (t) => t.failNow(),
      (t) => assertOn(t).positive(-1),
      () => must.positive(-1),
      () => assert.equal(1, 2),
    ],
    TestFailure: [
      (t) => assertOn(t).positive("1"),
      (t) => [verify(t).positive(-1), verify(t).positive("1")],
      (t) => void verify(t).resolves(Promise.resolve()),
      (t) => t.setenv("", ""),
      (t) => t.skip(),
      () => must.positive("1"),
      () => null.length,
    ],
  };
  for (const [name, list] of Object.entries(bodies)) {
    for (const body of list) assert.equal(caught(withoutT(body)).name, name, String(body));
  }
});

test("a spy can test the result, and an enclosing test's stop signal passes through", async () => {
  const { errors } = await record((t) => {
    const spy = new Spy(t, 0).expectFatal().expectLogContain("2 is even").close();
    spy.capture(() => withoutT(areOdd)(2));
  });
  assert.deepEqual(errors, []);
  assert.equal(await outcome((t) => withoutT(() => t.skip())()), "skipped");
});

test("withoutT refuses what is not a function", () => {
  assert.throws(() => withoutT(1), new TypeError("withoutT needs a function, not 1"));
});
