import { isThenable } from "../../internal/kind.ts";
import type { ExpectedCall, LogStrategy } from "./expectations.ts";
import { FAIL_NOW_MSG, INTERNALS } from "../run/internals.ts";
import { Stop } from "../run/stop.ts";
import { formatted, messageOf, METHODS, needFunction } from "../run/methods.ts";
import { ANY } from "./argument_rule.ts";
import { SpyLife } from "./life.ts";
import type { Call, T } from "../t.ts";
import { discardingFailures } from "../../internal/update.ts";

/** What `Spy.capture` returns for a function that returns `Result`. */
export type Captured<Result> = [Result] extends [never] ? undefined
  : Result extends PromiseLike<infer Value> ? Promise<Value | undefined>
  : Result | undefined;

/**
 * A {@linkcode T} for testing a helper. Say what to expect, `close` it, and pass it to the helper.
 * The expectations are verified when `t` ends. Unless told otherwise, a spy expects `helper` to be
 * called, and no failure, skip, log, cleanup, `name`, `setenv` or `tempDir`. A call out of order,
 * such as an expectation after `close`, throws and fails `t`.
 *
 * @example
 * ```ts
 * import { assert, Spy, type T, withT } from "@wanthave/testing";
 *
 * function port(t: T, url: string): number {
 *   t.helper();
 *   return Number(new URL(url).port) || t.fatalf("%s has no port", url);
 * }
 *
 * Deno.test("port stops the test", withT((t) => {
 *   const spy = new Spy(t).expectFatal().expectLogEqual("file:///a has no port").close();
 *   assert(t).nil(spy.capture(() => port(spy, "file:///a")));
 * }));
 * ```
 */
export class Spy implements T {
  /** Stands for any one argument in {@linkcode Spy.expectCalls} and {@linkcode Spy.expectSetenv}. */
  static readonly ANY: symbol = ANY;

  readonly #t: T;
  readonly #life: SpyLife;
  readonly #tempDirs: string[] = [];

  /** Makes a spy on top of any `T`. `helperCalls` is short for {@linkcode Spy.expectHelpers}. */
  constructor(t: T, helperCalls?: number) {
    this.#t = t;
    this.#life = new SpyLife(t);
    // A helper may pass the methods of a real test around, so it may do so with these.
    const bound = METHODS.map((method) => [method, this[method].bind(this)]);
    Object.assign(this, Object.fromEntries(bound), { [INTERNALS]: this.#life });
    if (helperCalls !== undefined) this.expectHelpers(helperCalls);
  }

  /** Expects `n` calls of `error` and `errorf`; by default at least one. */
  expectError(n: number = -1): this {
    this.#life.plan("expectError").count("error", n, "at least 1");
    return this;
  }

  /** Expects a call of `fatal`, `fatalf` or `failNow`. */
  expectFatal(): this {
    this.#life.plan("expectFatal").count("fatal", -1, "at least 1");
    return this;
  }

  /** Expects a failure of either kind. It excludes `expectError` and `expectFatal`. */
  expectFail(): this {
    this.#life.plan("expectFail").count("error or fatal", -1, "at least 1");
    return this;
  }

  /** Expects a call of `skip`. */
  expectSkipped(): this {
    this.#life.plan("expectSkipped").count("skip", -1, "at least 1");
    return this;
  }

  /** Expects `n` calls of `helper`, or at least one for -1. It can be set once. */
  expectHelpers(n: number): this {
    this.#life.plan("expectHelpers").count("helper", n, "at least 1");
    return this;
  }

  /** Expects `n` calls of `cleanup`, or any number for -1. */
  expectCleanups(n: number): this {
    this.#life.plan("expectCleanups").count("cleanup", n, "any");
    return this;
  }

  /** Expects `n` calls of `name`, or any number for -1. */
  expectNames(n: number): this {
    this.#life.plan("expectNames").count("name", n, "any");
    return this;
  }

  /** Expects `n` calls of `tempDir`, or any number for -1. */
  expectTempDir(n: number): this {
    this.#life.plan("expectTempDir").count("tempDir", n, "any");
    return this;
  }

  /** Expects a call of `setenv` with this name and value, which may be {@linkcode Spy.ANY}. */
  expectSetenv(key: string, value: string | typeof Spy.ANY): this {
    this.#life.plan("expectSetenv").variable(key, value);
    return this;
  }

  /** Expects the log to match: all messages, of failures and skips too, joined by line breaks. */
  expectLog(strategy: LogStrategy, format: string, ...args: unknown[]): this {
    this.#life.plan("expectLog").log(strategy, format, args);
    return this;
  }

  /** Expects the whole log to be this text, which may be an `inline` want. */
  expectLogEqual(format: string, ...args: unknown[]): this {
    this.#life.plan("expectLogEqual").log("equal", format, args);
    return this;
  }

  /** Expects the log to contain this text. */
  expectLogContain(format: string, ...args: unknown[]): this {
    this.#life.plan("expectLogContain").log("contains", format, args);
    return this;
  }

  /** Expects the log not to contain this text. */
  expectLogNotContain(format: string, ...args: unknown[]): this {
    this.#life.plan("expectLogNotContain").log("not-contains", format, args);
    return this;
  }

  /** Allows any log. It excludes the expectations on the log. */
  ignoreLogs(): this {
    this.#life.plan("ignoreLogs").ignoreLogs();
    return this;
  }

  /**
   * Expects these calls in this order, and with `exact` no others. Other expectations still hold.
   * Arguments are compared as they were at the call: plain data by content, errors by name and
   * message, and functions and other instances by identity.
   */
  expectCalls(calls: readonly ExpectedCall[], options?: { exact?: boolean }): this {
    this.#life.plan("expectCalls").sequence(calls, options?.exact ?? false);
    return this;
  }

  /** Ends the expectations. From now on the spy can be used as a `T`. */
  close(): this {
    this.#life.close();
    return this;
  }

  /**
   * Returns what `fn` returns, or `undefined` if `fatal`, `failNow` or `skip` of this spy stopped
   * it. A `Notice` or the error of any assertion library counts as a `fatal`; other exceptions pass through.
   */
  capture<Result>(fn: () => Result): Captured<Result> {
    needFunction("capture", fn);
    this.#life.ensureReady("capture");
    const catchFailure = (thrown: unknown) => this.#life.catchFailure(thrown);
    try {
      const result = this.#life.rehearses() ? discardingFailures(fn) : fn();
      return (isThenable(result) ? Promise.resolve(result).catch(catchFailure) : result) as never;
    } catch (thrown) {
      return catchFailure(thrown) as never;
    }
  }

  /** Aborts the signal and runs the helper's cleanups, at once up to the first async one. */
  finish(): Promise<void> {
    return this.#life.finish();
  }

  /** Finishes, reports each unmet expectation to `t` once, and resolves to whether all were met. */
  assertExpectations(): Promise<boolean> {
    return this.#life.verify();
  }

  /** The calls so far, in order. */
  get calls(): readonly Call[] {
    return [...this.#life.calls];
  }

  /** All messages so far, joined by line breaks. */
  examineLog(): string {
    return this.#life.messages.join("\n");
  }

  /** The directory that a call of `tempDir` returned, counting from 0. */
  getTempDir(index: number): string {
    const count = this.#tempDirs.length;
    return this.#tempDirs[index] ??
      this.#life.misuse(`there is no temporary directory ${index}: the helper made ${count}`);
  }

  /** Whether the helper has reported a failure. */
  failed(): boolean {
    return this.#life.failed();
  }

  /** Keeps `fn` until the spy finishes. */
  cleanup(fn: () => unknown): void {
    needFunction("cleanup", fn);
    this.#life.record("cleanup", [fn]);
    this.#life.defer(fn);
  }

  /** Records an error. */
  error(...args: unknown[]): void {
    this.#life.record("error", args, textOf(args));
  }

  /** Records an error. */
  errorf(format: string, ...args: unknown[]): void {
    this.#life.record("errorf", [format, ...args], formatted(format, args));
  }

  /** Records a fatal failure and stops the helper. */
  fatal(...args: unknown[]): never {
    this.#stop("fatal", args, textOf(args));
  }

  /** Records a fatal failure and stops the helper. */
  fatalf(format: string, ...args: unknown[]): never {
    this.#stop("fatalf", [format, ...args], formatted(format, args));
  }

  /** Records a fatal failure and stops the helper with {@linkcode FAIL_NOW_MSG}. */
  failNow(): never {
    this.#life.record("failNow", []);
    throw new Stop(this.#life, FAIL_NOW_MSG);
  }

  /** Records the call. */
  helper(): void {
    this.#life.record("helper", []);
  }

  /** Records a log. */
  log(...args: unknown[]): void {
    this.#life.record("log", args, textOf(args));
  }

  /** Records a log. */
  logf(format: string, ...args: unknown[]): void {
    this.#life.record("logf", [format, ...args], formatted(format, args));
  }

  /** The name of `t`. */
  name(): string {
    this.#life.record("name", []);
    return this.#t.name();
  }

  /** Sets the variable until `t` ends. */
  setenv(key: string, value: string): void {
    this.#life.record("setenv", [key, value]);
    this.#t.setenv(key, value);
    this.#life.finishBeforeParentCleanup();
  }

  /** Records a skip and stops the helper. It does not skip `t`. */
  skip(...args: unknown[]): never {
    this.#stop("skip", args, textOf(args));
  }

  /** Makes a directory that lasts until `t` ends. */
  tempDir(): string {
    this.#life.record("tempDir", []);
    const path = this.#t.tempDir();
    this.#tempDirs.push(path);
    this.#life.finishBeforeParentCleanup();
    return path;
  }

  /** A signal that is aborted with that of `t`, or when the spy finishes. */
  signal(): AbortSignal {
    this.#life.record("signal", []);
    return this.#life.signal();
  }

  #stop(method: keyof T, args: unknown[], text: string | undefined): never {
    this.#life.record(method, args, text);
    throw new Stop(this.#life, text ?? `${method} was called`);
  }
}

function textOf(args: unknown[]): string | undefined {
  return args.length === 0 ? undefined : messageOf(args);
}
