// Runs a test and its subtests under a runner, and tells the runner how it went.

import { dump } from "../../dump/mod.ts";
import { describeEntries, type Entry, isFailure, locationOf } from "../report/entries.ts";
import { print, printSkip } from "../report/print.ts";
import { reportEntries } from "../report/report.ts";
import { reportOf, testFailure } from "../report/thrown_error.ts";
import type { RunnerAdapter } from "../runners/adapter.ts";
import type { TestT } from "../t.ts";
import { createT, needFunction } from "./methods.ts";
import { Run } from "./run.ts";
import { runningTests } from "./claims.ts";
import { isRetry } from "./retry.ts";

type Body = (t: TestT) => unknown;

/** Running tests whose runner will not say when it gives up on them, each with a way to end it. */
const withoutEndHook = new Map<Run, { adapter: RunnerAdapter; giveUp(): Promise<void> }>();

/** Runs `body` as the test `run`. It rejects with the test's report if that fails. */
export async function perform(run: Run, adapter: RunnerAdapter, body: Body): Promise<void> {
  for (const [other, { adapter, giveUp }] of run.parent ? [] : withoutEndHook) {
    const isRetried = isRetry(run, other) === "yes";
    if (adapter.hasMovedOn!(isRetried) && withoutEndHook.delete(other)) await giveUp();
  }
  const t = testT(run, adapter);
  const restoreSkip = adapter.divertSkip?.(t.skip);
  const giveUp = async (): Promise<void> => {
    if (run.phase === "ended") return;
    // Bun ends a test at an uncaught stop signal, whose failure is already recorded.
    if (run.ending?.why !== "fatal") {
      run.fail("the runner stopped waiting for the test", run.origin);
    }
    run.abandon();
    await end;
    print(reportOf(run)); // The runner no longer listens for an error.
  };
  // Until a test uses its `T`, it has nothing to clean up or report.
  let isUsed = false;
  const onUse = (): void => {
    if (isUsed) return;
    isUsed = true;
    adapter.onFinished?.(giveUp);
    if (adapter.hasMovedOn) withoutEndHook.set(run, { adapter, giveUp });
  };
  if (!run.parent) runningTests().add(run);
  const releaseExit = adapter.guardExit?.(run);
  const end = run.execute(() => body(t), onUse);
  await end;
  releaseExit?.();
  runningTests().delete(run);
  withoutEndHook.delete(run);
  restoreSkip?.();
  await conclude(run, adapter);
}

/** Throws the report of a test that has ended, or skips it, or lets it pass. */
async function conclude(run: Run, adapter: RunnerAdapter): Promise<void> {
  if (run.failed()) {
    adapter.willFail?.();
    throw testFailure(run, adapter.showsDiff);
  }
  const { ending } = run;
  if (ending?.why !== "skipped") return adapter.willPass?.();
  // Skipping comes last, as runners ignore what is thrown after it.
  if (adapter.skip) return void await adapter.skip(ending.reason);
  printSkip(run.name(), ending.reason);
  adapter.willPass?.();
}

/** Makes the `T` of a test, whose subtests are the runner's own if `adapter` can start any. */
export function testT(run: Run, adapter: RunnerAdapter): TestT {
  const t = createT(run) as TestT;
  t.run = (name, fn) => {
    run.ensureLive();
    if (typeof name !== "string" || name === "") {
      throw new TypeError(`run needs a name, not ${dump(name, { flat: true })}`);
    }
    needFunction("run", fn);
    if (run.phase !== "body") throw new Error("run cannot start a subtest during the cleanups");
    const child = new Run({
      kind: "test",
      parent: run,
      name: () => `${run.name()}/${name}`,
      origin: run.helpers.site(),
      verbose: run.setup.verbose,
    });
    const end = subtest(run, child, adapter, name, fn);
    run.subtests.set(child, end);
    const passed = end.then(() => {
      if (child.ending?.why === "outerStop") throw child.ending.stop;
      return !child.failed();
    });
    passed.catch(() => {}); // Safe to ignore: the stop signal's owner has recorded the cause.
    return passed;
  };
  return t;
}

async function subtest(
  parent: Run,
  child: Run,
  adapter: RunnerAdapter,
  name: string,
  fn: Body,
): Promise<void> {
  const { origin } = child;
  const body: Body = (t) => parent.phase === "body" && fn(t);
  let reported: Promise<void> | undefined;
  const start = (own: RunnerAdapter) => reported = perform(child, own, body);
  const location = () => locationOf(origin, undefined)?.frame;
  try {
    await (adapter.subtest
      ? adapter.subtest(name, start, location)
      : start({ name: () => undefined }));
    await reported;
  } catch (error) {
    // Unless the subtest's own failure was thrown, the runner refused to start it.
    if (!child.failed()) child.fail(String(error), origin);
  }
  parent.subtests.delete(child);
  if (!child.failed()) return;
  const headline = `the subtest ${dump(name)} failed`;
  if (adapter.subtest && reported) parent.fail(headline, origin);
  else parent.add(subtestFailure(headline, child));
}

/** The entry that holds the failures of a subtest that was not started through the runner. */
function subtestFailure(headline: string, { entries, origin }: Run): Entry {
  const [inner, ...others] = entries.filter(isFailure);
  const sides = others.length === 0 ? inner!.shown?.sides : undefined;
  const shown = {
    text: `${headline}:\n${reportEntries(entries, origin)}`,
    sides: sides && { fields: sides.fields },
    inner,
  };
  return {
    kind: "failure",
    text: `${headline}:\n${describeEntries(entries, origin)}`,
    site: origin,
    shown,
  };
}
