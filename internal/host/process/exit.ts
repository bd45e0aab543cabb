// Guards against an exit of the process. `interceptExit` stops a call of `exit` before it takes
// effect. `failAtExit` sees every exit, but only when it is too late to do more than fail the run.

import type { DenoApi, Process, Runtime } from "../api.ts";
import { undiverted } from "../console.ts";
import { findBuiltin, host, mainGlobal } from "../runtime.ts";
import { isCalledByTest } from "../stack/stack.ts";

/** The handlers in effect, oldest first. */
const handlers: ((code: number) => never)[] = [];

/** Has the `exit` of each of `owners` call `handler` instead, until the result is called. */
export function interceptExit(owners: Runtime[], handler: (code: number) => never): () => void {
  handlers.push(handler);
  const restorers = owners.map((owner) => {
    const { exit } = owner;
    // Code may keep a reference to the replacement, so it asks which handler is in effect now.
    const replacement = owner.exit = (code) =>
      handlers.length === 0
        ? exit.call(owner, code)
        : handlers.at(-1)!(Number(code ?? owner.exitCode ?? host.Deno?.exitCode ?? 0));
    return () => owner.exit === replacement && (owner.exit = exit);
  });
  return () => {
    handlers.splice(handlers.indexOf(handler), 1);
    for (const restore of restorers) restore();
  };
}

/** Records the exits of a function under test, until it is released. */
export interface ExitTrap {
  /** The code of the first exit. A real process would not have lived to make a second. */
  code: number | undefined;
  /** Puts back the real functions, and the exit code that the process had. */
  release(): void;
}

let isTrapped = false;

/** Makes every `exit` throw instead. Returns `undefined` while an earlier trap is still set. */
export function trapExit(): ExitTrap | undefined {
  if (isTrapped) return;
  // Under Jest the global `process` is a copy of the module. `Deno` comes last, because its exit
  // code cannot be set to `undefined` as that of `process` can.
  const owners = [...new Set([host.process as Process, findBuiltin("node:process"), host.Deno])]
    .filter(Boolean) as Runtime[];
  const exitCodes = owners.map(({ exitCode }) => exitCode);
  const restore = interceptExit(owners, (code) => {
    throw new Error(`the code under test exited with code ${trap.code ??= code}`);
  });
  const trap: ExitTrap = {
    code: undefined,
    release() {
      restore();
      owners.forEach((owner, i) => {
        if (owner.exitCode !== exitCodes[i]) owner.exitCode = exitCodes[i];
        // Bun ignores an assignment of undefined.
        if (owner.exitCode !== exitCodes[i]) owner.exitCode = 0;
      });
      isTrapped = false;
      syncImports();
    },
  };
  isTrapped = true;
  syncImports();
  return trap;
}

/** Lets `import { exit } from "node:process"` see the function that is now in place. */
function syncImports(): void {
  findBuiltin("node:module")?.syncBuiltinESMExports?.();
}

/** Whether an exit code set here is that of the run. A runner may ignore that of its worker. */
export function exitCodeCounts(): boolean {
  if (host.process?.send !== undefined) return false;
  if (host.Deno) return true;
  const isMainThread = findBuiltin("node:worker_threads")?.isMainThread === true;
  return isMainThread && mainGlobal("process") === host.process;
}

/** Returns the error that must fail the run, if any. `byTest` is false when the runner exits. */
type ExitCheck = (byTest: boolean) => Error | undefined;

const checks = new Set<ExitCheck>();
let process: Process | undefined;

/** Runs `check` if the process, or a Deno test file, ends before the result is called. */
export function failAtExit(check: ExitCheck): () => void {
  process ??= mainGlobal("process");
  if (checks.size === 0) {
    if (host.Deno) addEventListener("unload", onExit);
    else process?.on("exit", onExit).on("beforeExit", listenLast);
  }
  checks.add(check);
  return () => {
    if (!checks.delete(check) || checks.size > 0) return;
    if (host.Deno) removeEventListener("unload", onExit);
    else process?.off("exit", onExit).off("beforeExit", listenLast);
  };
}

// Mocha sets the exit code in a listener that it adds once its tests are over.
function listenLast(): void {
  process!.off("exit", onExit).on("exit", onExit);
}

function onExit(): void {
  const byTest = isCalledByTest(onExit);
  for (const check of checks) {
    const error = check(byTest);
    if (error === undefined) continue;
    if (host.Deno) return failOnDeno(host.Deno, error, byTest);
    process!.stderr.write(`${error.message}\n`);
    process!.exitCode ||= 1;
  }
}

// Deno's runner ignores the exit code at this point, but reports an exception.
function failOnDeno(Deno: DenoApi, error: Error, isExiting: boolean): void {
  if (!/^2\.[0-7]\./.test(Deno.version.deno)) throw error;
  // Older versions print an exception from here as `null`, and a rejection in full.
  if (!isExiting) {
    Deno.exitCode = 1;
    return void Promise.reject(error);
  }
  // deno-lint-ignore no-console
  undiverted(() => console.error(error.message));
  throw error;
}
