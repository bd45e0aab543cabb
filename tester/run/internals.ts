// What the library needs of a `T` beyond its public methods. A spy does not count these calls.

import { reportTo } from "../report/handoff.ts";
import { Helpers, type Site } from "../report/site.ts";
import type { T } from "../t.ts";

/** The key of a `T`'s internals. Being a property, it survives a spread, a Proxy and `Object.create`. */
export const INTERNALS = Symbol.for("@wanthave/testing.link");

/** The private side of a `T`. Released copies of the package use it too: rename no member. */
export interface TestInternals {
  /** `standalone` is an attempt or a recording. `foreign` is a `T` that the user implemented. */
  readonly kind: "test" | "standalone" | "spy" | "foreign";
  readonly parent: TestInternals | undefined;
  readonly helpers: Helpers;
  name(): string;
  signal(): AbortSignal;
  failed(): boolean;
  /** Adds a cleanup. */
  defer(fn: () => unknown): void;
  /** Runs `fn` after the cleanups. Those that `mayFail` the test run before those that do not. */
  atEnd(fn: () => unknown, mayFail?: boolean): void;
  /** Records a failure at `site`, by default the current call. */
  fail(text: string, site?: Site): void;
  log(text: string, site?: Site): void;
  /** Prints a passed assertion, if the test is verbose. It throws if the test has ended. */
  passed?(assertion: string, site?: Site): void;
  /** Whether this is a dry run: it is meant to fail, or will be tried again if it does. */
  rehearses?(): boolean;
  /** Set only on a test that a runner started. */
  readonly identity?: Identity;
  /** Called as a stop signal is thrown, so that the test can end if nothing catches it. */
  expectStop?(stop: Error): void;
  /** Called when that signal has been caught. */
  sawStop?(stop: unknown): void;
}

/** What a retry has in common with the test that it repeats, besides the name. */
export interface Identity {
  /** What `withT` returned. */
  readonly fn?: unknown;
  /** The runner's own object for the test. */
  readonly task?: unknown;
  /** A number that grows each time the runner runs `task` again, if the runner counts. */
  readonly attempt?: number;
  /** It is from `startT`, and so lives around its `task`, or around a whole suite if it has none. */
  readonly isStarted?: boolean;
  /** For one from `startT` that is ending: whether the runner has said that its test passed. */
  readonly hasPassed?: () => boolean;
}

/** A `T` that the library made. */
export interface WithInternals {
  [INTERNALS]?: TestInternals;
}

const foreign = new WeakMap<T, TestInternals>();

/** The internals of any `T`. */
export function internalsOf(t: T): TestInternals {
  const known = (t as WithInternals)?.[INTERNALS] ?? foreign.get(t);
  if (known) return known;
  if (typeof t?.cleanup !== "function") {
    throw new TypeError("expected a T as the first argument: wrap the test's body in withT");
  }
  const test: TestInternals = {
    kind: "foreign",
    parent: undefined,
    helpers: new Helpers(),
    name: () => t.name(),
    signal: () => t.signal(),
    failed: () => t.failed(),
    defer: (fn) => t.cleanup(fn),
    atEnd: (fn) => t.cleanup(fn),
    fail: (text, site) => reportTo(t, "error", text, { site }),
    log: (text, site) => reportTo(t, "log", text, { site }),
  };
  foreign.set(t, test);
  return test;
}

/** `test` and its ancestors, nearest first. */
export function lineage(test: TestInternals): TestInternals[] {
  return test.parent ? [test, ...lineage(test.parent)] : [test];
}

/** `test` itself or, for a spy, its nearest ancestor that is not a spy. */
export function belowSpies(test: TestInternals): TestInternals {
  return test.kind === "spy" ? belowSpies(test.parent!) : test;
}

/** The message of the error that `failNow` throws to stop a test or a helper. */
export const FAIL_NOW_MSG = "failNow was called";
