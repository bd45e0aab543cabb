import { refuse } from "../../check/core/arguments.ts";
import { refuseFunction } from "../../check/core/calling.ts";
import { failure, misuse } from "../../check/core/failure.ts";
import type { Path } from "../../check/files.ts";
import type { Result } from "../../check/core/options.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { toPath } from "../../internal/host/files.ts";
import { addReportRow } from "../../notice/report_detail.ts";
import { reportTo } from "../../tester/report/handoff.ts";
import type { Site } from "../../tester/report/site.ts";
import { captureSite } from "../../tester/run/any_t.ts";
import { startAttempt } from "../../tester/run/attempt.ts";
import { trackAsync } from "../../tester/run/async_assertions.ts";
import type { T, TestT } from "../../tester/t.ts";
import { glob, type Matches } from "./glob.ts";
import { needT, recordUnless } from "../outcome.ts";

/**
 * Runs `fn` as a subtest for each file that `pattern` matches, one at a time in sorted order, and
 * stops the test if there is none. `*` and `?` match within a name, and `**` any number of
 * directories. A subtest is named by its file's path below the directories that have no wildcard.
 * On a `T` without subtests, such as a spy, each file that fails is one error.
 *
 * @example
 * ```ts
 * import { assert, eachFile, withT } from "@wanthave/testing";
 *
 * Deno.test("every sample is JSON", withT(async (t) => {
 *   const dir = t.tempDir();
 *   Deno.writeTextFileSync(`${dir}/empty.json`, "{}");
 *   await eachFile(t, `${dir}/*.json`, (t, path) => {
 *     assert(t).noThrow(() => JSON.parse(Deno.readTextFileSync(path)));
 *   });
 * }));
 * ```
 */
export function eachFile<Test extends T>(
  t: Test,
  pattern: Path,
  fn: (t: Test extends TestT ? TestT : T, path: string) => unknown,
): Promise<void> {
  needT("eachFile", t);
  const work = runAll(t, pattern, fn as (t: T, path: string) => unknown, captureSite(t));
  return trackAsync(t, "eachFile", work, (result, site) => {
    if (result) reportTo(t, "fatal", result.message, { site, subject: result });
  });
}

async function runAll(
  t: T & Partial<TestT>,
  pattern: Path,
  fn: (t: T, path: string) => unknown,
  site: Site,
): Promise<Result> {
  const text = toPath(pattern);
  if (text === undefined) return refuse("a pattern or a file URL is needed", pattern, undefined);
  const wrong = refuseFunction(fn, undefined);
  if (wrong) return wrong;
  let matches: Matches;
  try {
    matches = glob(text);
  } catch (error) {
    return misuse((error as Error).message).append("pattern", escapeInvisible(text));
  }
  if (matches.names.length === 0) {
    return failure("expected a file to match").append("pattern", escapeInvisible(text));
  }
  for (const name of matches.names) {
    const body = (t: T) => fn(t, matches.base + name);
    await (t.run ? t.run(name, body) : runApart(t, name, body, site));
  }
}

/** Stands in for a subtest: a file's fatal failure or skip ends that file only. */
async function runApart(t: T, name: string, body: (t: T) => unknown, site: Site): Promise<void> {
  const outcome = await startAttempt(t, body, site).done;
  if (outcome.failed) {
    const notice = failure("expected the file to pass")
      .append("file", escapeInvisible(name)).append("failure", outcome.describe());
    recordUnless(t, "eachFile", addReportRow(notice, "failure", outcome.report), site);
  }
  if (outcome.stop) throw outcome.stop;
}
