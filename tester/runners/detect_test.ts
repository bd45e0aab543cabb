// The contexts here imitate the runners; the real ones are started by the tests in e2e/.

import assert from "node:assert/strict";
import { clockTest } from "../../dev/clock.ts";
import { ending, lines, mochaContext, never, printed, sleep } from "../../dev/outcome.ts";
import { runtime, test } from "../../dev/test.ts";
import { type T, type TestT, withT } from "../mod.ts";
import { contextless, detectRunner } from "./detect.ts";

function start(body: (t: TestT, ...args: never[]) => unknown, ...args: unknown[]): Promise<string> {
  return ending(withT(body)(...args as never[])); // @withT
}

function denoContext(seen: unknown[], name: string, parent?: object) {
  const context = {
    name,
    parent,
    origin: "",
    async step({ fn, ...definition }) {
      seen.push(definition);
      seen.push(await ending(Promise.resolve(fn(denoContext(seen, definition.name, context)))));
    },
  };
  return context;
}

function nodeContext(seen: unknown[], name: string, fullName?: string) {
  return {
    name,
    fullName,
    hooks: [] as (() => unknown)[],
    diagnostic() {},
    skip: (reason?: string) => void seen.push(["skip", name, reason]),
    after(fn: () => unknown) {
      this.hooks.push(fn);
    },
    test: async (name: string, fn) => void seen.push(await ending(fn(nodeContext(seen, name)))),
  };
}

function vitestContext(seen: unknown[]) {
  return Object.assign(() => {}, {
    task: { name: "a > b", suite: { name: "suite" } },
    skip: (reason?: string) => void seen.push(["skip", reason]),
    onTestFinished: (fn: unknown) => void seen.push(typeof fn),
  });
}

function bad(t: T): void {
  t.error("bad"); // @bad
}

test("Deno: names walk the parents, subtests are steps, a skip is an ignored step", async () => {
  const seen: unknown[] = [];
  const text = await start(async (t) => {
    await t.run("a", bad); // @run
  }, ...["row", denoContext(seen, "x", { name: "suite" })]);
  assert.equal(text, lines('1 failure in "suite/x"', "@run:", '    the subtest "a" failed'));
  assert.deepEqual(seen.splice(0), [
    { name: "a", sanitizeOps: false, sanitizeResources: false, sanitizeExit: false },
    lines('1 failure in "suite/x/a"', "@bad:", "    bad"),
  ]);
  assert.equal(await start((t) => t.skip("why"), denoContext(seen, "x")), "passed");
  assert.equal(await start((t) => t.skip(), denoContext(seen, "x")), "passed");
  assert.deepEqual(seen.filter((entry) => entry !== "passed"), [
    { name: "skipped: why", ignore: true },
    { name: "skipped", ignore: true },
  ]);
});

test("a subtest that the runner refuses to start fails its parent", async () => {
  const context = { name: "x", origin: "", step: () => Promise.reject(new Error("refused")) };
  const text = await start(async (t) => void await t.run("a", () => {}), context); // @a
  assert.equal(
    text,
    lines(
      ...['1 failure in "x"', "@a:", '    the subtest "a" failed:'],
      ...["    @a:", "        Error: refused"],
    ),
  );
});

test("node:test: names, subtests and skips", async () => {
  const seen: unknown[] = [];
  assert.equal(detectRunner(null, [nodeContext(seen, "x")]).name(), "x");
  const text = await start(async (t) => {
    seen.push(t.name(), await t.run("child", (t) => t.skip()));
    t.skip("why");
  }, nodeContext(seen, "a > b", "outer > inner > a > b"));
  assert.equal(text, "passed");
  assert.deepEqual(seen, [
    ["skip", "child", undefined],
    "passed",
    ...["outer/inner/a > b", true, ["skip", "a > b", "why"]],
  ]);
});

clockTest("a subtest that is still queued at a timeout never starts", async () => {
  const context = { ...nodeContext([], "x"), test: (_, fn) => sleep(20).then(() => fn(context)) };
  let started = false;
  const fn = withT((t, _: unknown) => t.run("a", () => started = true), { timeout: 1 });
  assert.match(await ending(fn(context)), /timed out after 1 ms\n.*\n +the subtest "a" failed$/);
  assert.equal(started, false);
});

test("the runner's own skip is put off, so it cannot hide a failure", async () => {
  const seen: unknown[] = [];
  const failing = (t: T, context) => (t.error("bad"), context.skip("why"));
  assert.match(await start(failing, nodeContext(seen, "x")), /bad\n.*\n +why$/);
  assert.match(await start(failing, vitestContext([])), /bad\n.*\n +why$/);
  const context = mochaContext("x");
  const { skip } = context;
  assert.match(await ending(withT((t) => failing(t, context)).call(context)), / bad$/m);
  assert.equal(await ending(withT(() => context.skip()).call(context)), "skipped");
  assert.equal(context.skip, skip);
  await start((_, context) => (context.skip(), seen.push("went on")), nodeContext(seen, "x"));
  await start(
    (_, context) => (context.skip(false), context.skip(true, "why")),
    vitestContext(seen),
  );
  await start((_, context) => context.skip(), vitestContext(seen));
  assert.deepEqual(seen, [
    ...["went on", ["skip", "x", undefined]],
    ...["function", ["skip", "why"], "function", ["skip", undefined]],
  ]);
});

test("after the runner's own timeout the cleanups run and the failures are printed", async () => {
  const context = nodeContext([], "x");
  let cleaned = false;
  const ended = start((t) => {
    t.cleanup(() => sleep().then(() => cleaned = true));
    bad(t); // @from
    return never();
  }, context);
  assert.equal(context.hooks.length, 1);
  assert.deepEqual(await printed(context.hooks[0]!), [lines(
    ...['2 failures in "x"', "@bad:", "    bad", "    called from @from"],
    ...["@withT:", "    the runner stopped waiting for the test"],
  )]);
  assert.ok(cleaned);
  assert.match(await ended, /^2 failures/);
});

test("the hook is added only when t is used, and does nothing after a normal end", async () => {
  const context = nodeContext([], "x");
  await start(() => {}, context);
  assert.equal(context.hooks.length, 0);
  await start((t) => t.name(), context);
  assert.deepEqual(await printed(context.hooks[0]!), []);
});

test("Vitest: names walk the suites", () => {
  assert.equal(detectRunner(undefined, [1, vitestContext([])]).name(), "suite/a > b");
});

test("a row that only resembles a context is not taken for one", () => {
  assert.equal(detectRunner(undefined, [{ step() {}, name: "row" }]).subtest, undefined);
  assert.equal(detectRunner(undefined, [null]).subtest, undefined);
});

test("Jest and Vitest's each: the name comes from the state of expect", () => {
  const global = (state: object, rest = {}) => ({
    [Symbol.for("$$jest-matchers-object")]: { state },
    [Symbol("other")]: {},
    ...rest,
  });
  const tree = (currentlyRunningTest: unknown) => ({
    [Symbol("JEST_STATE_SYMBOL")]: { currentlyRunningTest },
  });
  const running = tree({ name: "b c", parent: { name: "a", parent: { name: "ROOT" } } });
  const name = (...args: [object, object?]) => contextless(global(...args)).name();
  assert.equal(name({ currentTestName: "a b c" }, running), "a/b c");
  assert.equal(name({ currentTestName: "x", currentConcurrentTestName: () => "y" }, running), "y");
  assert.equal(name({ currentTestName: "a > b" }, tree(null)), "a > b");
  assert.equal(name({ currentTestName: "a > b" }, { __vitest_worker__: {} }), "a/b");
  assert.equal(name({}, { __vitest_worker__: {} }), undefined);
  assert.equal(contextless({}).name(), undefined);
});

test("without a runner the name is the body's", async () => {
  const names: string[] = [];
  await withT(function named(t) {
    names.push(t.name());
  })();
  await withT((t) => names.push(t.name()))();
  const own = "without a runner the name is the body's";
  assert.deepEqual(names, runtime === "bun" ? [own, own] : ["named", "test"]);
});
