// Checks on how a child process ended, and on a function that would end this one.

import { escapeInvisible, sliceWhole } from "../internal/escape.ts";
import { trapExit } from "../internal/host/process/exit.ts";
import { utf8Decoder } from "../internal/host/utf8.ts";
import { isThenable } from "../internal/kind.ts";
import { unlessThrows } from "../internal/try.ts";
import { Notice } from "../notice/mod.ts";
import { errorTree } from "../notice/notice.ts";
import { addReportRow } from "../notice/report_detail.ts";
import { isObject, refuse, refuseExtra, refuseSurplus } from "./core/arguments.ts";
import { isAsync, refuseFunction } from "./core/calling.ts";
import { failure, misuse, show } from "./core/failure.ts";
import type { Options, Result } from "./core/options.ts";

/** What `exits` and `noExit` give for a function that returns `Returned`: a promise for a promise. */
export type ExitResult<Returned> = 0 extends 1 & Returned ? Result | Promise<Result>
  : [Returned] extends [never] ? Result
  : Returned extends PromiseLike<unknown> ? Promise<Result>
  : Result;

/**
 * Checks the exit code of a child process. `have` is the status, the output or the finished process
 * of Deno, Node or Bun, or an error that has one in its causes. A child killed by a signal fails.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.exitCode(2, { success: false, code: 2, signal: null }));
 * assert.ok(check.exitCode(137, { success: false, code: 137, signal: "SIGKILL" }) instanceof Error);
 * ```
 */
export function exitCode(want: number, have: unknown, options?: Options): Result {
  if (!Number.isInteger(want)) return refuse("an exit code must be an integer", want, options);
  for (const status of errorTree(have)) {
    const ending = endingOf(status);
    if (ending === undefined) continue;
    if (ending === want) return refuseExtra(options);
    const notice = failure("expected a different exit code", options).want(want)
      .have(typeof ending === "string" ? `killed by ${ending}` : ending);
    const stderr = stderrOf(status as object);
    if (!stderr) return notice;
    notice.append("stderr", show(stderr, options));
    return addReportRow(notice, "stderr", () => lastLines(stderr));
  }
  return refuse("the status of a process that has run and ended is needed", have, options);
}

/**
 * Checks that `fn` calls `Deno.exit` or `process.exit` with `code`. Until `fn` has finished, both
 * throw instead of exiting. If `fn` returns a promise, so does this. What `fn` throws without
 * having exited is thrown on.
 *
 * The first exit counts. One in a timer or a listener is an uncaught exception, and a reference to
 * `exit` that was taken earlier is not intercepted. Only one function can be watched at a time.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.exits(2, () => Deno.exit(2)));
 * assert.ok(await check.exits(2, () => Promise.resolve()) instanceof Error);
 * ```
 */
export function exits<Returned>(
  code: number,
  fn: () => Returned,
  options?: Options,
): ExitResult<Returned> {
  const wrong = Number.isInteger(code)
    ? refuseExtra(options)
    : refuse("an exit code must be an integer", code, options);
  return watch(fn, wrong, options, (had) => {
    if (had === code) return;
    const header = had === undefined
      ? "expected the function to exit"
      : "expected a different exit code";
    return failure(header, options).want(code).have(had ?? "no exit");
  }) as ExitResult<Returned>;
}

/**
 * Checks that `fn` calls neither `Deno.exit` nor `process.exit`. It runs `fn` as `exits` does.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.noExit(() => {}));
 * assert.ok(check.noExit(() => Deno.exit(0)) instanceof Error);
 * ```
 */
export function noExit<Returned>(fn: () => Returned, options?: Options): ExitResult<Returned> {
  return watch(fn, refuseSurplus(options), options, (had) => {
    if (had === undefined) return;
    return failure("expected the function not to exit", options).append("code", had);
  }) as ExitResult<Returned>;
}

function watch(
  fn: () => unknown,
  wrong: Result,
  options: Options | undefined,
  judge: (code: number | undefined) => Result,
): Result | Promise<Result> {
  // An exit cannot be traced to its caller, so two functions cannot be watched at once.
  const trap = wrong ?? refuseFunction(fn, options) ?? trapExit() ??
    misuse("another exits or noExit is still running; await it first", options);
  if (trap instanceof Notice) return isAsync(fn) ? Promise.resolve(trap) : trap;
  const finish = (): Result => {
    trap.release();
    return judge(trap.code);
  };
  const recover = (error: unknown): Result => {
    const result = finish();
    // After an exit the error comes from `trapExit`, or from code that would never have run.
    if (trap.code === undefined) throw error;
    return result;
  };
  try {
    const returned = fn();
    if (isThenable(returned)) return Promise.resolve(returned).then(finish, recover);
  } catch (error) {
    return recover(error);
  }
  return finish();
}

/** An exit code, or the name of the signal that came instead. */
function endingOf(status: unknown): number | string | undefined {
  if (!isObject(status)) return;
  // `code` and `status` are common names: without `signal` this may be a Response or a DOMException.
  const code = "exitCode" in status || !("signal" in status)
    ? status.exitCode
    : "status" in status
    ? status.status
    : status.code;
  // Deno gives a killed child the code 128 + n as well, so the signal comes first.
  const signal = status.signalCode ?? status.signal;
  if (typeof signal === "string") return signal;
  return Number.isInteger(code) ? code as number : undefined;
}

function stderrOf(status: { stderr?: unknown }): string | undefined {
  // Deno's getter throws when the stream was not piped.
  const stderr = unlessThrows(() => status.stderr);
  if (ArrayBuffer.isView(stderr)) return utf8Decoder().decode(stderr as Uint8Array);
  return typeof stderr === "string" ? stderr : undefined;
}

// Colours and cursor movements, then titles and links.
// deno-lint-ignore no-control-regex
const TERMINAL_CODE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;
const MAX_LINES = 20;
const MAX_WIDTH = 300;

/** The last lines of a program's output, without terminal codes. */
function lastLines(output: string): string {
  const lines = output.replace(TERMINAL_CODE, "").trimEnd().split(/\r\n?|\n/);
  const shown = lines.slice(-MAX_LINES).map((line) => {
    const ends = [
      sliceWhole(line, 0, MAX_WIDTH / 2),
      sliceWhole(line, line.length - MAX_WIDTH / 2, line.length),
    ];
    return escapeInvisible(
      (line.length > MAX_WIDTH ? ends.join("…") : line).replaceAll("\t", "  "),
    );
  });
  if (lines.length > MAX_LINES) shown.unshift(`… the last ${MAX_LINES} of ${lines.length} lines`);
  return shown.join("\n");
}
