// Keeps a helper that is run on many wrong samples from leaving its mark on the runner. A snapshot
// matcher would save those samples, so it is stopped before it compares. `expect.soft` would fail
// the test itself, so it throws as `expect` does.
//
// This uses the runners' private state. Where that is missing or changed, the search still fails
// its test, because the helper then seems to notice nothing.

import type { AsyncLocalStorage } from "../../internal/host/api.ts";
import { findBuiltin, host } from "../../internal/host/runtime.ts";
import { captureTrace } from "../../internal/host/stack/stack.ts";
import { shared } from "../../internal/shared.ts";
import { unlessThrows } from "../../internal/try.ts";
import { runningTests } from "../run/claims.ts";
import { isPlaywrightWorker } from "./playwright.ts";

// deno-lint-ignore no-explicit-any
type Private = any;

/** Is called in place of a snapshot matcher, and throws. */
type OnSnapshot = () => never;

/** A runner's method or property, and what guarded code gets when it calls or reads that. */
type Override = readonly [
  owner: Private,
  key: string,
  call: (original: (...args: unknown[]) => unknown, args: Private[], stop: OnSnapshot) => unknown,
];

interface State {
  /** One for each call of `guardRunner` that is under way. */
  readonly guards: OnSnapshot[];
  /** Tells guarded code from a concurrent test. A browser has none, and there all is guarded. */
  context?: AsyncLocalStorage<OnSnapshot>;
  readonly installed: { owner: unknown; key: string; restore(): void }[];
}

/** Runs `work`. Inside it, soft assertions throw and snapshot matchers call `onSnapshot`. */
export async function guardRunner<Result>(
  onSnapshot: OnSnapshot,
  work: () => Promise<Result>,
): Promise<Result> {
  const state = shared<State>("runner guards", () => ({ guards: [], installed: [] }));
  state.guards.push(onSnapshot);
  try {
    for (const override of unlessThrows(() => overrides(globalThis)) ?? []) {
      install(override, state);
    }
    const hooks = state.installed.length > 0 ? findBuiltin("node:async_hooks") : undefined;
    state.context ??= hooks && new hooks.AsyncLocalStorage();
    return await (state.context ? state.context.run(onSnapshot, work) : work());
  } finally {
    state.guards.splice(state.guards.indexOf(onSnapshot), 1);
    if (state.guards.length === 0) {
      for (const { restore } of state.installed.splice(0)) restore();
      state.context?.disable();
    }
  }
}

function install([owner, key, call]: Override, state: State): void {
  if (!(key in Object(owner))) return;
  if (state.installed.some((each) => each.owner === owner && each.key === key)) return;
  const own = Object.getOwnPropertyDescriptor(owner, key);
  const isMethod = own?.get === undefined && typeof owner[key] === "function";
  const original = isMethod ? owner[key] : own?.get ?? (() => own?.value);
  function guarded(this: unknown, ...args: unknown[]): unknown {
    const stop = state.context ? state.context.getStore() : state.guards.at(-1);
    // A tail call, so that Bun takes the test's line for the place of an inline snapshot.
    if (stop === undefined) return original.apply(this, args);
    return call((...args) => original.apply(this, args), args, stop);
  }
  const isInstalled = isMethod
    ? Reflect.set(owner, key, guarded)
    : own && Reflect.defineProperty(owner, key, { get: guarded });
  const restore = () => own ? Object.defineProperty(owner, key, own) : delete owner[key];
  if (isInstalled) state.installed.push({ owner, key, restore });
}

function overrides(global: Private): Override[] {
  if ("__vitest_worker__" in global) return vitest(global[Symbol.for("expect-global")]);
  if ("Bun" in global) return bun(findBuiltin("bun:test")?.expect);
  const contexts = [...runningTests()].map(({ identity }) => identity?.task);
  if ("Deno" in global) return deno(global.Deno, contexts);
  if (isPlaywrightWorker(global)) return playwright();
  const jest = global[Symbol.for("$$jest-matchers-object")]?.state?.snapshotState;
  return jest ? snapshots(jest, "match", "fail") : node(contexts);
}

function snapshots(owner: Private, ...methods: string[]): Override[] {
  return methods.map((method) => [owner, method, (_original, _args, stop) => stop()]);
}

/** A frame of `assertSnapshot` or `assertInlineSnapshot` of `@std`, or of node:test's `snapshot`. */
const SNAPSHOT_FRAME =
  /(?:assert(?:Inline)?Snapshot|snapshotAssertion) \(.*(?:testing|test_runner)\/.*snapshot/;

/** For a snapshot function that cannot be replaced: stops it when it uses `owner[key]`. */
function usedBySnapshot(owner: Private, key: string): Override {
  const call: Override[2] = (original, args, stop) =>
    SNAPSHOT_FRAME.test(String(captureTrace(4, call).stack)) ? stop() : original(...args);
  return [owner, key, call];
}

function deno(namespace: Private, contexts: Private[]): Override[] {
  const withParents = (context: Private): Private[] =>
    context ? [context, ...withParents(context.parent)] : [];
  return [
    ...contexts.flatMap(withParents).flatMap((context) => [
      ...snapshots(context, "assertSnapshot"),
      usedBySnapshot(context, "origin"),
    ]),
    // The default serializer of `@std`, for an inline snapshot or a context that no `T` was given.
    usedBySnapshot(namespace, "inspect"),
  ];
}

// `fileSnapshot` is not stopped. It keeps only its last value, which is the unchanged sample.
function node(contexts: Private[]): Override[] {
  // Node 26 tells the context of a test that has given it to no `T`.
  if (host.process?.execArgv?.includes("--test-update-snapshots")) {
    contexts.push(findBuiltin("node:test")?.getTestContext?.());
  }
  return contexts.filter((context) => typeof context?.diagnostic === "function")
    .map((context) => usedBySnapshot(Object.getPrototypeOf(context), "filePath"));
}

function vitest(expect: Private): Override[] {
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
