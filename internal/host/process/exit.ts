// Stands in for `Deno.exit` and `process.exit` while a function under test runs.

import { findBuiltin } from "../runtime.ts";

interface Exiter {
  exit(code?: unknown): never;
  exitCode?: unknown;
}

/** The stand-ins, until they are released. */
export interface ExitTrap {
  /** The code of the first exit. A real process would not have lived to make a second. */
  readonly code: number | undefined;
  /** Puts back the real functions, and the exit code that the process had. */
  release(): void;
}

let trapped = false;

/** Makes an exit throw instead. Returns `undefined` while an earlier trap is still set. */
export function trapExit(): ExitTrap | undefined {
  if (trapped) return;
  const { Deno, process } = globalThis as { Deno?: Exiter; process?: Exiter };
  // Under Jest the global is a copy of the module. Deno's has to come last: it refuses to give up
  // an exit code in the way that `process` does.
  const hosts = [...new Set([process, findBuiltin("node:process"), Deno])]
    .filter((host) => host !== undefined);
  const saved = hosts.map((host) => ({ host, exit: host.exit, exitCode: host.exitCode }));
  const trap = {
    code: undefined as number | undefined,
    release(): void {
      for (const { host, exit, exitCode } of saved) {
        host.exit = exit;
        if (host.exitCode !== exitCode) host.exitCode = exitCode;
        // Bun ignores an assignment of undefined.
        if (host.exitCode !== exitCode) host.exitCode = 0;
      }
      trapped = false;
      syncImports();
    },
  };
  for (const host of hosts) {
    host.exit = (code) => {
      trap.code ??= Number(code ?? host.exitCode ?? Deno?.exitCode ?? 0);
      throw new Error(`the code under test exited with code ${trap.code}`);
    };
  }
  trapped = true;
  syncImports();
  return trap;
}

/** Lets `import { exit } from "node:process"` see the function that is now in place. */
function syncImports(): void {
  findBuiltin("node:module")?.syncBuiltinESMExports?.();
}
