// Runs a test and its subtests under a runner, and tells the runner how it went.

import { dump } from "../../dump/mod.ts";
import { describeEntries, type Entry, isFailure, placeOf } from "../report/entries.ts";
import { print, printSkip } from "../report/print.ts";
import { reportEntries } from "../report/report.ts";
import { reportOf, testFailure } from "../report/thrown_error.ts";
import type { Native } from "../runners/native.ts";
import type { TestT } from "../t.ts";
import { createT, needFunction } from "./methods.ts";
import { Run } from "./run.ts";
import { runningTests } from "./setenv.ts";

type Body = (t: TestT) => unknown;

/** The tests under way whose runner has no hook for giving up, each with a way to end it. */
const unattended = new Map<Run, { native: Native; giveUp(): Promise<void> }>();

/** Runs `body` as the test `run`. It rejects with the test's report if that fails. */
export async function perform(run: Run, native: Native, body: Body): Promise<void> {
  for (const [other, { native, giveUp }] of run.parent ? [] : unattended) {
    const isSame = other.identity?.fn === run.identity?.fn && native.task === run.identity?.task;
    if (native.hasMovedOn!(isSame) && unattended.delete(other)) await giveUp();
  }
  const t = testT(run, native);
  const restoreSkip = native.divertSkip?.(t.skip);
  const giveUp = async (): Promise<void> => {
    if (run.phase === "ended") return;
    // Bun ends a test at a stop signal that got loose, and has shown it.
    if (!run.fatal) run.fail("the runner stopped waiting for the test", run.origin);
    run.abandon();
    await end;
    print(reportOf(run)); // The runner no longer listens for an error.
  };
  run.onFirstUse = () => {
    native.onFinished?.(giveUp);
    if (native.hasMovedOn) unattended.set(run, { native, giveUp });
  };
  if (!run.parent) runningTests.add(run);
  const releaseExit = native.guardExit?.(run);
  const end = run.execute(() => body(t));
  await end;
  releaseExit?.();
  runningTests.delete(run);
  unattended.delete(run);
  restoreSkip?.();
  await conclude(run, native);
}

/** Throws the report of a test that has ended, or skips it, or lets it pass. */
async function conclude(run: Run, native: Native): Promise<void> {
  if (run.failed()) {
    native.willFail?.();
    throw testFailure(run, native.showsDiff);
  }
  if (run.skipped === undefined) return native.willPass?.();
  // Skipping comes last, as runners ignore what is thrown after it.
  if (native.skip) return void await native.skip(run.skipped);
  printSkip(run.name(), run.skipped);
  native.willPass?.();
}

/** Makes the `T` of a test, whose subtests are native if `native` has such. */
export function testT(run: Run, native: Native): TestT {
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
    const end = subtest(run, child, native, name, fn);
    run.subtests.set(child, end);
    const passed = end.then(() => {
      if (child.strayStop) throw child.strayStop;
      return !child.failed();
    });
    passed.catch(() => {}); // The stop signal's owner has recorded its cause.
    return passed;
  };
  return t;
}

async function subtest(
  parent: Run,
  child: Run,
  native: Native,
  name: string,
  fn: Body,
): Promise<void> {
  const { origin } = child;
  const body: Body = (t) => parent.phase === "body" && fn(t);
  let reported: Promise<void> | undefined;
  const start = (own: Native) => reported = perform(child, own, body);
  const place = () => placeOf(origin, undefined)?.frame;
  try {
    await (native.subtest ? native.subtest(name, start, place) : start({ name: () => undefined }));
    await reported;
  } catch (error) {
    // Unless the subtest's own failure was thrown, the runner refused to start it.
    if (!child.failed()) child.fail(String(error), origin);
  }
  parent.subtests.delete(child);
  if (!child.failed()) return;
  const headline = `the subtest ${dump(name)} failed`;
  if (native.subtest && reported) parent.fail(headline, origin);
  else parent.add(passOn(headline, child));
}

/** The entry that holds the failures of a subtest that the runner knows nothing of. */
function passOn(headline: string, { entries, origin }: Run): Entry {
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
