// The public methods of a `T`, on top of a `Run`.

import { dump } from "../../dump/mod.ts";
import { format, sprint } from "../../dump/sprintf.ts";
import { makeTempDir, removeDir } from "../../internal/host/temp.ts";
import { isNotice } from "../../notice/notice.ts";
import { handedSubject } from "../report/handoff.ts";
import { afterUpdatesOn } from "./any_t.ts";
import { INTERNALS, type WithInternals } from "./internals.ts";
import { Stop } from "./stop.ts";
import type { Run } from "./run.ts";
import { claimVariable } from "./setenv.ts";
import type { T } from "../t.ts";

/** The names of the methods of a `T`. */
export const METHODS = [
  "cleanup",
  "error",
  "errorf",
  "fatal",
  "fatalf",
  "failNow",
  "failed",
  "helper",
  "log",
  "logf",
  "name",
  "setenv",
  "skip",
  "tempDir",
  "signal",
] as const;

/** The text that `error`, `fatal`, `log` and `skip` make of their arguments. */
export function messageOf(args: readonly unknown[]): string {
  return sprint(args.map((arg) => isNotice(arg) ? arg.message : arg));
}

/** The text that `errorf`, `fatalf` and `logf` make of their arguments. */
export function formatted(text: string, args: unknown[]): string {
  return typeof text === "string" ? format(text, args) : messageOf([text, ...args]);
}

/** Throws unless `value`, an argument of `caller`, is a function. */
export function needFunction(caller: string, value: unknown): void {
  if (typeof value === "function") return;
  throw new TypeError(`${caller} needs a function, not ${dump(value, { flat: true })}`);
}

/** Makes the `T` of a run. Its methods are closures, so they can be passed around or spread. */
export function createT(run: Run): T {
  const live = (lost?: string) => (run.ensureLive(lost), run);
  const error = (text: string, args: unknown[]) =>
    live(text).fail(text, undefined, args, handedSubject().subject);
  const fatal = (text?: string, args?: unknown[]) =>
    live(text).stop(text, args, handedSubject().subject);
  const log = (text: string) => live(text).log(text, undefined, handedSubject().subject);
  const helper = () => {
    live().helpers.mark(helper);
  };
  const t: T & WithInternals = {
    cleanup(fn) {
      needFunction("cleanup", fn);
      run.defer(fn);
    },
    error(...args) {
      if (args.length === 1 && isNotice(args[0])) {
        args[0] = afterUpdatesOn(t, args[0]);
        if (args[0] === undefined) return;
      }
      error(messageOf(args), args);
    },
    errorf: (text, ...args) => error(formatted(text, args), args),
    fatal: (...args) => fatal(messageOf(args), args),
    fatalf: (text, ...args) => fatal(formatted(text, args), args),
    failNow: () => fatal(),
    failed: () => live().failed(),
    helper,
    log: (...args) => log(messageOf(args)),
    logf: (text, ...args) => log(formatted(text, args)),
    name: () => live().name(),
    setenv(key, value) {
      const claim = claimVariable(live(), key, value);
      if (typeof claim === "string") run.stop(claim);
      else run.defer(claim);
    },
    skip(...args) {
      const reason = messageOf(args);
      live(reason).endWith({ why: "skipped", reason });
      if (reason !== "") log(reason);
      throw new Stop(run, reason);
    },
    tempDir: () => tempDir(live()),
    signal: () => live().signal(),
    [INTERNALS]: run, // Last, since V8 builds all that follows a computed key the slow way.
  };
  return t;
}

function tempDir(run: Run): string {
  try {
    const path = makeTempDir();
    run.defer(() => removeDir(path));
    return path;
  } catch (error) {
    // Checking the permission first would wrongly refuse one that covers only the temp directory.
    const denied = (error as Error).name === "NotCapable";
    run.stop(
      denied
        ? "tempDir needs permission to write: run with --allow-write"
        : `tempDir could not make a directory: ${(error as Error).message}`,
    );
  }
}
