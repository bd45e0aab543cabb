// The steps of one call of `noBlindSpots`: check the arguments, run the helper on the unchanged
// sample, search, and run it on the unchanged sample again.

import { refuseFunction } from "../../check/core/calling.ts";
import { misuse } from "../../check/core/failure.ts";
import { LATE } from "../../internal/deadline.ts";
import { formatDuration } from "../../internal/duration.ts";
import { quote } from "../../internal/escape.ts";
import { Notice } from "../../notice/mod.ts";
import { addReportRow } from "../../notice/report_detail.ts";
import { escapeControlChars, type Subject } from "../../tester/report/shown.ts";
import type { Site } from "../../tester/report/site.ts";
import { signalOf } from "../../tester/run/any_t.ts";
import { guardRunner } from "../../tester/runners/trial_guard.ts";
import type { T } from "../../tester/t.ts";
import { type BlindSpotOptions, readOptions } from "./options.ts";
import { writeReport } from "./report.ts";
import { Search, type SearchSetup } from "./search.ts";
import { type Scope, survey, trailOf } from "./survey.ts";
import { type Helper, type Trial, trials } from "./trial.ts";

/** A failure, the reason that the helper gave for skipping the test, or `undefined` for a pass. */
export type Conclusion = Subject | string | undefined;

const BEFORE = "expected the helper to pass on the unchanged sample";
const AFTER = "expected the helper to pass on the unchanged sample again, after its trials";
const SNAPSHOT = "the helper takes a snapshot, so the runner would save the changed samples";
const NO_T_HINT = "the helper is called as helper(t, sample); if it takes no T, pass " +
  "(_, sample) => helper(sample)";

/** Searches for the blind spots of `helper`. Nothing is reported to `t`. */
export async function examine(
  t: T,
  sample: () => unknown,
  helper: Helper,
  options: BlindSpotOptions = {},
  site: Site,
): Promise<Conclusion> {
  const settings = refuseFunction(sample, undefined) ??
    refuseFunction(helper, undefined) ??
    readOptions(options);
  if (settings instanceof Notice) return settings;

  const refusal = misuse(SNAPSHOT).append("hint", "take the snapshot outside the helper");
  let tookSnapshot = false;
  const onSnapshot = () => {
    tookSnapshot = true;
    throw refusal;
  };
  const run = trials(t, helper, site, Number(settings.timeout) / 1e6);
  // The helper may have caught the refusal, and otherwise its trial has.
  const trial: Trial = (value) => run(value).then((result) => tookSnapshot ? onSnapshot() : result);
  // In a cleanup the signal has aborted already.
  const signal = signalOf(t), wasAborted = signal.aborted;
  const setup: SearchSetup = {
    ...settings,
    sample,
    trial,
    timeout: formatDuration(settings.timeout),
    isAborted: () => signal.aborted && !wasAborted,
  };
  try {
    return await guardRunner(onSnapshot, async () => {
      const problem = await runUnchanged(setup, BEFORE);
      if (problem instanceof Notice && helper.length === 1) {
        addReportRow(problem, "hint", () => NO_T_HINT);
      }
      return problem ?? await search(setup, settings.scope, options);
    });
  } catch (thrown) {
    if (thrown === refusal) return refusal;
    throw thrown;
  }
}

async function search(
  setup: SearchSetup,
  scope: Scope,
  { onlyTrails = [], skipTrails = [] }: BlindSpotOptions,
): Promise<Conclusion> {
  const sample = await setup.sample(), places = await survey(sample, scope);
  if (places === undefined) {
    return misuse("the sample has too many places: make it smaller, or raise maxTrials")
      .append("maxTrials", setup.maxTrials);
  }
  if (places.unmatched.length > 0) {
    const notice = misuse("a trail in onlyTrails matches no place")
      .append("given", places.unmatched.map((index) => quote(onlyTrails[index]!)).join(", "));
    const examples = await exampleTrails(sample, scope);
    return examples ? notice.append("hint", `the sample has ${examples}`) : notice;
  }
  const result = await new Search(places, setup).run();
  // A helper that fails on anything from some call on would seem to notice every change.
  const after = setup.isAborted() ? undefined : await runUnchanged(setup, AFTER);
  // A skip at this point must not hide the findings. Problems go first: a long message loses its end.
  const problems = [after, result.end].filter((problem) => problem instanceof Notice);
  const notice = join([...problems, ...result.findings.map(({ notice }) => notice)]);
  const shown = () => ({ text: escapeControlChars(writeReport(problems, result, skipTrails)) });
  return notice && { message: notice.message, shown };
}

/** Runs the helper on a sample with no change. */
async function runUnchanged(
  setup: SearchSetup,
  header: string,
): Promise<Notice | string | undefined> {
  const result = await setup.trial(await setup.sample());
  if (result !== LATE && !result.failed) return result.skipped;
  const why = result === LATE ? `it did not finish within ${setup.timeout}` : result.describe();
  return new Notice(header).append("failure", why);
}

const MAX_EXAMPLES = 8;

/** The trails of the leaves nearest the root, to show how they are written. */
async function exampleTrails(sample: unknown, scope: Scope): Promise<string> {
  const root = (await survey(sample, { ...scope, only: undefined }))?.root;
  const places = root ? [root] : [];
  for (const { inner = [] } of places) for (const place of inner) places.push(place);
  const leaves = places.filter(({ inner }) => !inner);
  const trails = leaves.slice(0, MAX_EXAMPLES).map(trailOf).join(", ");
  return leaves.length > MAX_EXAMPLES ? `${trails}, …` : trails;
}

/** Joins in batches, since a call takes only so many arguments. */
function join(notices: Notice[]): Notice | undefined {
  let joined: Notice | undefined;
  for (let i = 0; i < notices.length; i += 10_000) {
    joined = Notice.join(joined, ...notices.slice(i, i + 10_000));
  }
  return joined;
}
