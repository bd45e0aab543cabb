// What each test runner offers, behind one interface, and what their adapters share.

import type { Frame } from "../../internal/host/stack/stack.ts";
import type { Failed } from "../report/thrown_error.ts";
import type { T } from "../t.ts";

/** The runner's side of one test. What it cannot do, or does not need, is left out. */
export interface RunnerAdapter {
  /** The name after those of its parents; `undefined` if the runner does not tell. */
  name(): string | undefined;
  /** The runner's own object for the test, if it is the same in a retry. */
  readonly task?: unknown;
  /** A number that grows each time the runner runs `task` again, if the runner counts. */
  readonly attempt?: number;
  /** The runner prints a diff of an error's `expected` and `actual`. */
  readonly showsDiff?: boolean;
  /** Marks the test as skipped. It may throw to do so. */
  skip?(reason: string): unknown;
  /** Whether `skip` throws, and so can stop a body that is not ours. */
  readonly skipStops?: boolean;
  /** Starts a subtest, which the user wrote at `place`. */
  subtest?(
    name: string,
    fn: (adapter: RunnerAdapter) => Promise<void>,
    place: () => Frame | undefined,
  ): Promise<unknown>;
  /** Has the runner await `fn` when it is done with the test, as after its own timeout. */
  onFinished?(fn: () => unknown): void;
  /**
   * For a runner without `onFinished`: whether it has stopped waiting for the test, asked when
   * another starts. `isRetried` says that the other is its retry.
   */
  hasMovedOn?(isRetried: boolean): boolean;
  /**
   * Sends the body's own calls of the runner's `skip` to `skip` instead, because a failure that
   * follows the runner's skip is ignored. Returns a function that undoes it.
   */
  divertSkip?(skip: (reason: string) => never): () => void;
  /** Returns a function that says whether the runner's own `skip` has been called since. */
  watchSkip?(): () => boolean;
  /** Calls `body`, which will read `args`, inside any setup that the runner needs. */
  enclose?<Test extends T>(t: Test, args: unknown[], body: (t: Test) => unknown): unknown;
  /** Fails the test from its hook, if throwing there would harm the suite, and says if it did. */
  failFromHook?(error: Error): boolean;
  /** Has the runner show both errors of a `SuppressedError`, if the test ends in one. */
  showSuppressed?(): void;
  /** Called just before the test function resolves. */
  willPass?(): void;
  /** Called just before the test function throws its report. */
  willFail?(): void;
  /** Fails the run if the test exits the process, until the result is called. */
  guardExit?(test: Failed): () => void;
  /** Without this, `failOutsideTests` is used. */
  readonly failLater?: FailLater;
  /** Whether the test's body is over and has passed or was skipped. In any doubt it is `false`. */
  hasPassed?(): boolean;
}

/**
 * Fails the run from outside any test, unless the result is called before the run ends. It returns
 * `undefined` if it cannot be sure of that, as when the runner's private state is not as expected.
 */
export type FailLater = (error: () => Error) => (() => void) | undefined;

/** A test or a suite of Vitest or Jest. */
export interface Task {
  name: string;
  suite?: Task;
  parent?: Task;
}

/** The names from the outermost suite to `task`. */
export function pathOf(task: Task): string[] {
  const parent = task.parent ?? task.suite;
  return parent ? [...pathOf(parent), task.name] : [task.name];
}

/** Replaces the `skip` of a runner's context, and returns a function that puts it back. */
export function replaceSkip(
  context: { skip?: unknown },
  skip: (...args: unknown[]) => void,
): () => void {
  const original = context.skip;
  context.skip = skip;
  return () => context.skip = original;
}
