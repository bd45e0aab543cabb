// The switch that updates golden files and inline wants, and the code in which it must not.

import type { AsyncLocalStorage } from "./host/api.ts";
import { envFlag, hasArgument } from "./host/env.ts";
import { findBuiltin } from "./host/runtime.ts";
import { updateSwitch } from "./host/update_switch.ts";
import { shared } from "./shared.ts";

/** Whether this is an update: `WANTHAVE_UPDATE=1`, `deno test -- --update`, or the runner's switch. */
export function isUpdating(): boolean {
  return hasArgument("--update") || envFlag("WANTHAVE_UPDATE") || (updateSwitch()?.isOn ?? false);
}

const state = (): { context?: AsyncLocalStorage<true> } => shared("discarding", () => ({}));

/**
 * Calls `fn`, whose failures will not fail the test, so that it updates no inline want. `must` has
 * no `T` to ask, so the fact follows the call through its awaits.
 */
export function discardingFailures<Result>(fn: () => Result): Result {
  // On Node 20 an AsyncLocalStorage slows every promise, so only an update has one.
  const hooks = isUpdating() ? findBuiltin("node:async_hooks") : undefined;
  return hooks ? (state().context ??= new hooks.AsyncLocalStorage<true>()).run(true, fn) : fn();
}

/** Whether the current code runs within {@linkcode discardingFailures}. */
export function areFailuresDiscarded(): boolean {
  return state().context?.getStore() === true;
}
