// The options of `noBlindSpots`, and their validation.

import { readSkips } from "../../check/compare/policy.ts";
import { refuse } from "../../check/core/arguments.ts";
import { type Duration, readLimit } from "../../check/time/moment.ts";
import { kindOf } from "../../internal/kind.ts";
import { Notice } from "../../notice/mod.ts";
import type { Scope } from "./survey.ts";

/** The options of {@linkcode noBlindSpots}. */
export interface BlindSpotOptions {
  /**
   * The places that the helper is meant to check, with all below them: `items[*].sku`. No others
   * are tried. One that matches nothing is a misuse.
   */
  onlyTrails?: readonly string[];
  /** Places that the helper may ignore, written as for `equal`: `Order.note`, `**.updatedAt`. */
  skipTrails?: readonly string[];
  /** Also reports a place that the helper requires to exist, but whose value it does not check. */
  strict?: boolean;
  /** Names the root, in place of its class name. */
  trail?: string;
  /** How long the helper may take on one sample: milliseconds, or text. The default is `"2s"`. */
  timeout?: Duration;
  /** How many changes may be tried. A sample that needs more fails. The default is 10,000. */
  maxTrials?: number;
}

/** Valid options, with their defaults. */
export interface Settings {
  readonly scope: Scope;
  readonly strict: boolean;
  readonly maxTrials: number;
  /** In nanoseconds. */
  readonly timeout: bigint;
}

const NAMES = ["onlyTrails", "skipTrails", "strict", "trail", "timeout", "maxTrials"];

/** Containers need no trial, so a sample may have more places than it takes trials. */
const PLACES_PER_TRIAL = 10;

/** Validates the options. A notice is a misuse. */
export function readOptions(options: BlindSpotOptions): Settings | Notice {
  const bad = (cause: string, given: unknown) => refuse(cause, given, undefined);
  if (kindOf(options) !== "object" || !Object.keys(options).every((key) => NAMES.includes(key))) {
    return bad(`the options are ${NAMES.join(", ")}`, options);
  }
  const { onlyTrails, skipTrails, strict = false, trail = "", maxTrials = 10_000 } = options;
  if (typeof strict !== "boolean") return bad("strict must be true or false", strict);
  if (typeof trail !== "string") return bad("trail must be a string", trail);
  if (!Number.isSafeInteger(maxTrials) || maxTrials < 1) {
    return bad("maxTrials must be a whole number, 1 or more", maxTrials);
  }
  const skips = readSkips("skipTrails", { skipTrails });
  if (skips instanceof Notice) return skips;
  const only = onlyTrails === undefined ? undefined : readSkips("onlyTrails", { onlyTrails });
  if (only instanceof Notice) return only;
  if (only?.length === 0) return bad("onlyTrails must list at least one trail", onlyTrails);
  const { timeout: duration = 2000 } = options;
  const timeout = readLimit(duration, undefined);
  if (timeout instanceof Notice) return timeout;
  if (timeout === 0n) return bad("timeout must be above zero", duration);
  const scope = { trail, skips, only, maxPlaces: PLACES_PER_TRIAL * maxTrials };
  return { scope, strict, maxTrials, timeout };
}
