// What each adapter does with its runner's objects. The real runners are started by e2e/.

import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { ending, mochaContext, never, printed } from "../../dev/outcome.ts";
import { runtime, test } from "../../dev/test.ts";
import { onlyOnce, startT, type T, withT } from "../mod.ts";
import { contextless, detectRunner } from "./detect.ts";
import { failWorker } from "./playwright.ts";
import { exitReport } from "./exit_guard.ts";

const denoContext = (name: string) => ({
  name,
  origin: "file:///a_test.ts",
  step: ({ fn }) => fn(denoContext("step")),
});

test("a test that its runner has given up on is ended before the next starts", async () => {
  const [mocha, deno] = [mochaContext("hangs"), denoContext("hangs")];
  const seen: string[] = [];
  let hangs = true;
  const fn = withT((t) =>
    hangs ? (t.cleanup(() => seen.push("cleanup")), never()) : seen.push("next")
  );
  const rounds = [
    [() => fn.call(mocha), () => (Object.assign(mocha.test, { timedOut: true }), fn())],
    [() => fn(denoContext("hangs")), () => fn(denoContext("another"))],
    [() => fn(deno), () => fn(deno)],
  ];
  for (const [first, next] of rounds) {
    hangs = true;
    const hung = ending(first());
    hangs = false;
    assert.match((await printed(next))[0], /the runner stopped waiting for the test$/);
    assert.match(await hung, /^1 failure/);
    assert.deepEqual(seen.splice(0), ["cleanup", "next"]);
  }
});

test("onlyOnce does not skip a retry, and does skip another test", async () => {
  let runs = 0;
  const body = (t: T) => void (onlyOnce(t), runs++);
  const fn = withT(body);
  const start = (test, name: string) => ending(test.call(mochaContext(name)));
  assert.deepEqual([await start(fn, "a"), await start(fn, "a")], ["passed", "passed"]);
  assert.deepEqual(await printed(() => start(fn, "b")), [
    'skipped "b": this test runs only once, and has run before',
  ]);
  await printed(() => start(withT(body), "a"));
  assert.equal(runs, 2);
});

test("Deno: an exit after a subtest has started throws, until the test ends", async () => {
  const { exit } = Deno;
  const text = await ending(
    withT(async (t) => {
      await t.run("a", () => {});
      Deno.exit(3);
    })(denoContext("x")),
  );
  assert.match(text, /the test tried to exit with code 3; to test an exit, use the check exits/);
  assert.equal(Deno.exit, exit);
}, { skip: runtime !== "deno" });

test("the report of an exit has the failures so far", () => {
  const entries = [{ kind: "failure", text: "bad", site: undefined }] as const;
  assert.equal(
    exitReport({ name: () => "x", origin: undefined, entries }),
    'the process exited during the test "x"; to test an exit, use the check exits\n' +
      "(unknown location):\n    bad",
  );
});

test("Playwright: names, its own skip, and fixtures that were not asked for", async () => {
  const own = new Error("Test is skipped: why");
  const info = () => ({
    titlePath: ["a.spec.ts", "suite", "x"],
    expectedStatus: "passed",
    outputPath() {},
    skip() {
      this.expectedStatus = "skipped";
      throw own;
    },
  });
  const start = (body, given = info()) => ending(withT(body)({ db: 1 }, given));
  assert.equal(
    await start((t, { db }) => assert.deepEqual([t.name(), db], ["suite/x", 1])),
    "passed",
  );
  assert.equal(await start((t) => t.skip()), own.message);
  assert.equal(await start((_t, _fixtures, info) => info.skip()), own.message);
  const failing = info();
  assert.match(await start((t, _, info) => (t.error("bad"), info.skip()), failing), /^1 failure/);
  assert.equal(failing.expectedStatus, "passed");
  assert.match(await start((_, fixtures) => fixtures.page), /the fixture "page" was not asked for/);
});

test("AVA: a test that passes makes one assertion, unless it has a plan", async () => {
  const seen: unknown[] = [];
  const context = () => ({
    title: "x",
    throwsAsync() {},
    pass: () => seen.push("pass"),
    plan: (n) => seen.push(n),
  });
  await withT((t) => seen.push(t.name()))(context());
  await withT((_, ava) => ava.plan(2))(context());
  await ending(withT((t) => t.error("bad"))(context()));
  assert.deepEqual(seen, ["x", "pass", 2]);
});

test("Vitest and Jest: a run is failed from outside a test, and that is cancelled", () => {
  const error = new Error("never ended");
  const result = { state: "run", errors: undefined };
  const task = { name: "x", type: "test", file: { result } };
  Object.assign(globalThis, { __vitest_worker__: { current: task } });
  let cancelFailure = detectRunner(undefined, [{ task }]).failLater!(() => error);
  Reflect.deleteProperty(globalThis, "__vitest_worker__");
  assert.deepEqual([result.state, result.errors[0].message], ["fail", "never ended"]);
  cancelFailure();
  assert.deepEqual(result, { state: "run", errors: undefined });

  const unhandledErrors = [];
  cancelFailure = contextless({ [Symbol("JEST_STATE_SYMBOL")]: { unhandledErrors } }).failLater!(
    () => error,
  );
  assert.deepEqual(unhandledErrors, [error]);
  cancelFailure();
  assert.deepEqual(unhandledErrors, []);
});

test("Playwright: a worker that is told to stop hears of a failure that is still open", () => {
  const worker = Object.assign(new EventEmitter(), { send() {}, env: { TEST_WORKER_INDEX: "0" } });
  const heard = [], error = new Error("never ended");
  worker.on("uncaughtException", (error) => heard.push(error));
  assert.equal(contextless({ process: worker }).failLater, failWorker);
  assert.equal(failWorker(() => error, worker), undefined);
  worker.on("message", ({ method }) => method === "__stop__");
  const cancelFailure = failWorker(() => error, worker);
  for (const method of ["run", "__stop__"]) worker.emit("message", { method });
  cancelFailure();
  worker.emit("message", { method: "__stop__" });
  assert.deepEqual(heard, [error]);
});

test("Mocha: the end of a started T fails its test from afterEach, and not the suite", async () => {
  const context = { ...mochaContext('"before each" hook'), currentTest: mochaContext("x").test };
  const t = startT(context), heard = [];
  t.error("bad");
  context.test = { ...mochaContext('"after each" hook').test, error: (e) => heard.push(e.message) };
  await t.end();
  assert.match(heard.join(), /^1 failure in "x"/);
});

test("Vitest: the end of a fixture's T fails a finished test without throwing", async () => {
  const task = { name: "x", result: { state: "run" }, file: { result: { state: "run" } } };
  const t = startT({ task, onTestFinished() {} });
  assert.throws(
    () => t.fatal("bad"),
    (error) => !!(task.result = { state: "fail", errors: [error] }),
  );
  t.log("more");
  await t.end();
  assert.deepEqual(task.result.errors.map(({ name }) => name), ["TestStopped", "TestFailure"]);
});

test("Vitest: the end of a fixture's T throws once the test's result has been sent", async () => {
  const task = { name: "x", result: { state: "pass" }, file: { result: { state: "run" } } };
  const t = startT({ task, onTestFinished() {} });
  t.error("bad");
  task.result.duration = 1;
  assert.match(await ending(t.end()), /^1 failure in "x"/);
});
