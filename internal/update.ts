// The switch that updates golden files and inline wants, and the code in which it must not.

import type { AsyncLocalStorage } from "./host/api.ts";
import { envFlag, hasArgument } from "./host/env.ts";
import { findBuiltin } from "./host/runtime.ts";
import { updateSwitch } from "./host/update_switch.ts";
import { shared } from "./shared.ts";

/** On Node 20 the context slows every promise, so it is made only once an update needs it. */
const state = (): { context?: AsyncLocalStorage<true> } => shared("discarding", () => ({}));

/** Whether this is an update: `WANTHAVE_UPDATE=1`, `deno test -- --update`, or the runner's switch. */
export function isUpdating(): boolean {
  return envFlag("WANTHAVE_UPDATE") || isRunnerUpdating();
}

/** Whether the runner's own snapshots are updated too. Those of `@std/testing` take `--update`. */
export function isRunnerUpdating(): boolean {
  return hasArgument("--update") || (updateSwitch()?.isOn ?? false);
}

/**
 * Calls `fn`, whose failures will not fail the test, so that it updates no inline want. `must` has
 * no `T` to ask, so the fact follows the call through its awaits.
 */
export function discardingFailures<Result>(fn: () => Result): Result {
  return discarding(fn)();
}

/** `fn` as it runs in {@linkcode discardingFailures}. Outside an update it adds no frame to a stack. */
export function discarding<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result {
  // Asked at every call, since a test may turn the switch on.
  const hooks = isUpdating() ? findBuiltin("node:async_hooks") : undefined;
  if (hooks) state().context ??= new hooks.AsyncLocalStorage<true>();
  const { context } = state();
  return context ? (...args) => context.run(true, () => fn(...args)) : fn;
}

/** Whether the current code runs within {@linkcode discardingFailures}. */
export function areFailuresDiscarded(): boolean {
  return state().context?.getStore() === true;
}
