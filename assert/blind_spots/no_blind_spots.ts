import { readSkips } from "../../check/compare/policy.ts";
import { refuse } from "../../check/core/arguments.ts";
import { refuseFunction } from "../../check/core/calling.ts";
import { misuse } from "../../check/core/failure.ts";
import type { Result } from "../../check/core/options.ts";
import { type Duration, readLimit } from "../../check/time/moment.ts";
import { LATE } from "../../internal/deadline.ts";
import { formatDuration } from "../../internal/duration.ts";
import { kindOf } from "../../internal/kind.ts";
import { Notice } from "../../notice/mod.ts";
import { reportTo } from "../../tester/report/handoff.ts";
import type { Site } from "../../tester/report/site.ts";
import { captureSite, signalOf } from "../../tester/run/any_t.ts";
import { trackAsync } from "../../tester/run/async_assertions.ts";
import type { T } from "../../tester/t.ts";
import { needT, recordUnless } from "../outcome.ts";
import { type Means, Search } from "./search.ts";
import { survey } from "./survey.ts";
import { trials } from "./trial.ts";

/** The options of {@linkcode noBlindSpots}. */
export interface BlindSpotOptions {
  /** Places that the helper may ignore, written as for `equal`: `Order.note`, `**.updatedAt`. */
  skipTrails?: readonly string[];
  /** Names the root, in place of its class name. */
  trail?: string;
  /** How long the helper may take on one sample: milliseconds, or text. The default is `"2s"`. */
  timeout?: Duration;
  /** How many changes may be tried. A sample that needs more fails. The default is 10,000. */
  maxTrials?: number;
}

const OPTIONS = ["skipTrails", "trail", "timeout", "maxTrials"];

/** Containers need no trial, so a sample may have more places than it takes trials. */
const PLACES_PER_TRIAL = 10;

/**
 * Shows what a helper never looks at. `helper` must pass on what `sample` makes. Then one place is
 * changed in a fresh sample each time, and each place where no change makes the helper fail is
 * reported by its trail. The test goes on, and the promise tells whether there was none.
 *
 * The helper fails by its `T`, by throwing, or by returning a notice, and may be async.
 *
 * @example
 * ```ts
 * import { assert, noBlindSpots, type T, withT } from "@wanthave/testing";
 *
 * function isUser(t: T, user: { name: string; age: number; note: string }): void {
 *   t.helper();
 *   assert(t).notEmpty(user.name);
 *   assert(t).positive(user.age);
 * }
 *
 * Deno.test("isUser looks at all but the note", withT(async (t) => {
 *   const sample = () => ({ name: "Ann", age: 30, note: "" });
 *   await noBlindSpots(t, sample, isUser, { skipTrails: ["note"] });
 * }));
 * ```
 */
export function noBlindSpots<Sample>(
  t: T,
  sample: () => Sample | PromiseLike<Sample>,
  helper: (t: T, sample: Sample) => unknown,
  options?: BlindSpotOptions,
): Promise<boolean> {
  needT("noBlindSpots", t);
  const work = examine(t, sample, helper as Helper, options, captureSite(t));
  return trackAsync(t, "noBlindSpots", work, (end, site) => {
    if (typeof end !== "string") return recordUnless(t, "noBlindSpots", end, site);
    return reportTo(t, "skip", end, { site }) as never;
  });
}

type Helper = (t: T, sample: unknown) => unknown;

/** The result, or the reason that the helper gave for skipping the test. */
async function examine(
  t: T,
  sample: () => unknown,
  helper: Helper,
  options: BlindSpotOptions = {},
  site: Site,
): Promise<Result | string> {
  const refusal = refuseFunction(sample, undefined) ?? refuseFunction(helper, undefined) ??
    refuseOptions(options);
  if (refusal) return refusal;
  const { trail, maxTrials = 10_000, timeout = 2000 } = options;
  const skips = readSkips("skipTrails", { skipTrails: options.skipTrails });
  if (skips instanceof Notice) return skips;
  const limit = readLimit(timeout, undefined);
  if (limit instanceof Notice) return limit;
  if (limit === 0n) return refuse("timeout must be above zero", timeout, undefined);

  // In a cleanup the signal has aborted already.
  const signal = signalOf(t), wasAborted = signal.aborted;
  const means: Means = {
    sample,
    trial: trials(t, helper, site, Number(limit) / 1e6),
    maxTrials,
    timeout: formatDuration(limit),
    isAborted: () => signal.aborted && !wasAborted,
  };
  const unfit = await control(means, "expected the helper to pass on the unchanged sample");
  if (unfit !== undefined) return unfit;
  const places = survey(await sample(), trail, skips, PLACES_PER_TRIAL * maxTrials);
  if (places === undefined) {
    return misuse("the sample has too many places: make it smaller, or raise maxTrials")
      .append("maxTrials", maxTrials);
  }
  const findings = await new Search(places, means).run();
  // A helper that fails whatever it is given, from some call on, would seem to notice everything.
  const again = "expected the helper to pass on the unchanged sample again, after its trials";
  const worn = means.isAborted() ? undefined : await control(means, again);
  // A skip at this point must not hide what has been found.
  return join(worn instanceof Notice ? [worn, ...findings] : findings);
}

function refuseOptions(options: BlindSpotOptions): Result {
  if (kindOf(options) !== "object" || !Object.keys(options).every((key) => OPTIONS.includes(key))) {
    return refuse(`the options are ${OPTIONS.join(", ")}`, options, undefined);
  }
  const { trail = "", maxTrials = 1 } = options;
  if (typeof trail !== "string") return refuse("trail must be a string", trail, undefined);
  if (Number.isSafeInteger(maxTrials) && maxTrials > 0) return;
  return refuse("maxTrials must be a whole number, 1 or more", maxTrials, undefined);
}

/** Runs the helper on a sample as it is. */
async function control(means: Means, header: string): Promise<Result | string> {
  const outcome = await means.trial(await means.sample());
  if (outcome !== LATE && !outcome.failed) return outcome.skipped;
  const why = outcome === LATE ? `it did not finish within ${means.timeout}` : outcome.describe();
  return new Notice(header).append("failure", why);
}

/** In parts, as a call takes only so many arguments. */
function join(notices: Notice[]): Result {
  let joined: Result;
  for (let i = 0; i < notices.length; i += 10_000) {
    joined = Notice.join(joined, ...notices.slice(i, i + 10_000));
  }
  return joined;
}
