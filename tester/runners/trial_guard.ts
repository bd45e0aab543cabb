// Keeps a helper that is run on many wrong samples from leaving its mark on the runner. A snapshot
// matcher would save those samples, so it is stopped before it compares. `expect.soft` would fail
// the test itself, so it throws as `expect` does.
//
// This uses the runners' private state. Where that is missing, the search still fails its test,
// because the helper then seems to notice nothing.

import type { AsyncLocalStorage } from "../../internal/host/api.ts";
import { findBuiltin } from "../../internal/host/runtime.ts";
import { shared } from "../../internal/shared.ts";
import { isPlaywrightWorker } from "./playwright.ts";

// deno-lint-ignore no-explicit-any
type Private = any;

/** Is called in place of a snapshot matcher, and throws. */
type OnSnapshot = () => never;

/** A runner's method, and what guarded code gets in its place. */
type Override = readonly [
  owner: Private,
  method: string,
  call: (original: (...args: unknown[]) => unknown, args: Private[], stop: OnSnapshot) => unknown,
];

interface State {
  /** One for each call of `guardRunner` that is under way. */
  readonly guards: OnSnapshot[];
  /** Tells guarded code from a concurrent test. A browser has none, and there all is guarded. */
  context?: AsyncLocalStorage<OnSnapshot>;
  restores: (() => void)[];
}

/** Runs `work`. Inside it, soft assertions throw and snapshot matchers call `onSnapshot`. */
export async function guardRunner<Result>(
  onSnapshot: OnSnapshot,
  work: () => Promise<Result>,
): Promise<Result> {
  const state = shared<State>("runner guards", () => ({ guards: [], restores: [] }));
  if (state.guards.push(onSnapshot) === 1) {
    state.restores = overrides(globalThis)
      .filter(([owner, method]) => typeof owner?.[method] === "function")
      .map((override) => install(override, state));
    const hooks = state.restores.length > 0 ? findBuiltin("node:async_hooks") : undefined;
    state.context = hooks && new hooks.AsyncLocalStorage();
  }
  try {
    return await (state.context ? state.context.run(onSnapshot, work) : work());
  } finally {
    state.guards.splice(state.guards.indexOf(onSnapshot), 1);
    if (state.guards.length === 0) {
      for (const restore of state.restores) restore();
      state.context?.disable();
    }
  }
}

function install([owner, method, call]: Override, state: State): () => void {
  const original = owner[method], wasOwn = Object.hasOwn(owner, method);
  owner[method] = function (this: unknown, ...args: unknown[]) {
    const stop = state.context ? state.context.getStore() : state.guards.at(-1);
    // A tail call, so that Bun takes the test's line for the place of an inline snapshot.
    if (stop === undefined) return original.apply(this, args);
    return call((...args) => original.apply(this, args), args, stop);
  };
  return () => wasOwn ? owner[method] = original : delete owner[method];
}

function overrides(global: Private): Override[] {
  if ("__vitest_worker__" in global) return vitest(global[Symbol.for("expect-global")]);
  if ("Bun" in global) return bun(findBuiltin("bun:test")?.expect);
  if ("Deno" in global) return [];
  if (isPlaywrightWorker(global)) return playwright();
  return snapshots(
    global[Symbol.for("$$jest-matchers-object")]?.state?.snapshotState,
    "match",
    "fail",
  );
}

function snapshots(owner: Private, ...methods: string[]): Override[] {
  return methods.map((method) => [owner, method, (_original, _args, stop) => stop()]);
}

function vitest(expect: Private): Override[] {
  if (typeof expect?.getState !== "function") return [];
  const { snapshotState, assertionCalls } = expect.getState();
  // The assertions of every `expect`, a test's own included, have this one prototype.
  const assertions = Object.getPrototypeOf(expect(undefined));
  expect.setState({ assertionCalls });
  return [
    ...snapshots(snapshotState, "match", "processDomainSnapshot"),
    [assertions, "withContext", (original, [flags]) => original({ ...flags, soft: false })],
  ];
}

function bun(expect: Private): Override[] {
  const prototype = expect?.prototype ?? {};
  return [
    ...snapshots(prototype, ...Object.keys(prototype).filter((name) => name.endsWith("Snapshot"))),
    [expect, "soft", (_original, args) => expect(...args)],
  ];
}

function playwright(): Override[] {
  // Playwright has no global, so the running test is found among the loaded modules.
  const modules = Object.entries<Private>((findBuiltin("node:module") as Private)?._cache ?? {});
  const info = modules
    .filter(([path]) => /playwright[\\/]lib[\\/](common[\\/])?globals\.js$/.test(path))
    .map(([, module]) => module.exports.currentTestInfo?.()).find(Boolean);
  return [
    ...snapshots(info, "_resolveSnapshotPaths"),
    // A soft failure is recorded through its step. An assertion that has no step throws.
    [
      info,
      "_addStep",
      (original, args) => args[0]?.category === "expect" ? undefined : original(...args),
    ],
  ];
}
