// A test's abort signal, and its `timeout` option.

import { dump } from "../../dump/mod.ts";
import { parseDuration } from "../../internal/duration.ts";
import { kindOf } from "../../internal/kind.ts";
import { unlessThrows } from "../../internal/try.ts";

/** A controller that also aborts when `outer` does. */
export function followSignal(outer: AbortSignal | undefined): AbortController {
  const controller = new AbortController();
  if (outer === undefined) return controller;
  const abort = () => controller.abort(outer.reason);
  if (outer.aborted) abort();
  else outer.addEventListener("abort", abort);
  controller.signal.addEventListener("abort", () => outer.removeEventListener("abort", abort));
  return controller;
}

/** Reads the `timeout` option of `caller` as milliseconds, or throws. */
export function timeoutOf(caller: string, timeout: unknown): number {
  const ms = unlessThrows(() => toMilliseconds(timeout));
  if (typeof ms === "number" && ms > 0) return ms;
  const examples = 'such as 500 or "1m30s"';
  throw new RangeError(`${caller} needs a timeout above zero, ${examples}, not ${dump(timeout)}`);
}

function toMilliseconds(duration: unknown): unknown {
  if (typeof duration === "string") return Number(parseDuration(duration)) / 1e6;
  if (kindOf(duration) !== "temporal") return duration;
  return (duration as { total(unit: string): number }).total("milliseconds");
}
