/**
 * A running test, as a helper sees it. A real test, a `Spy` and `record` all provide one.
 *
 * @example
 * ```ts
 * import { assert, type T, withT } from "@wanthave/testing";
 *
 * function isOdd(t: T, have: number): boolean {
 *   t.helper();
 *   if (have % 2 !== 0) return true;
 *   t.errorf("expected %d to be odd", have);
 *   return false;
 * }
 *
 * Deno.test("three is odd", withT((t) => assert(t).true(isOdd(t, 3))));
 * ```
 */
export interface T {
  /** Runs `fn` when the test ends: last in, first out, awaited, and even if another one throws. */
  cleanup(fn: () => unknown): void;
  /** Logs the arguments, marks the test as failed and goes on. */
  error(...args: unknown[]): void;
  /** Like `error`, with a `sprintf` format. */
  errorf(format: string, ...args: unknown[]): void;
  /** Logs the arguments, marks the test as failed and stops it by throwing. */
  fatal(...args: unknown[]): never;
  /** Like `fatal`, with a `sprintf` format. */
  fatalf(format: string, ...args: unknown[]): never;
  /** Marks the test as failed and stops it by throwing. */
  failNow(): never;
  /** Whether the test has failed so far. */
  failed(): boolean;
  /** Marks the calling function as a helper: its failures are reported at its caller. */
  helper(): void;
  /** Logs the arguments. They are shown when the test fails, or when it is verbose. */
  log(...args: unknown[]): void;
  /** Like `log`, with a `sprintf` format. */
  logf(format: string, ...args: unknown[]): void;
  /** The name of the test after those of its parents, joined by `/`. */
  name(): string;
  /** Sets an environment variable until the test ends. On Deno it needs `--allow-env`. */
  setenv(key: string, value: string): void;
  /** Stops the test by throwing, and skips it unless it has failed. */
  skip(...args: unknown[]): never;
  /**
   * Makes a new directory, removed when the test ends. Links in it are not followed. On Deno it
   * needs `--allow-write`, and `--allow-read` to remove a read-only directory inside it.
   */
  tempDir(): string;
  /** A signal that is aborted just before the cleanups run. */
  signal(): AbortSignal;
}

/** The {@linkcode T} of a real test, which can also run subtests. */
export interface TestT extends T {
  /**
   * Runs `fn` as a subtest, through the runner if it has subtests, and resolves to whether it did
   * not fail. A test waits for its subtests, and fails if one of them does.
   */
  run(name: string, fn: (t: TestT) => unknown): Promise<boolean>;
}

/** A call of a method of {@linkcode T}, as a `Spy` or `record` saw it. */
export interface Call {
  /** The method's name. Calls of `failed` are not kept. */
  readonly method: keyof T;
  /** The arguments as they were passed. */
  readonly args: readonly unknown[];
}
