// Access to the runtime's globals and built-in modules. Call none of this while modules load: on
// Deno the first use of `process` or of a Node built-in costs milliseconds.

import { unlessThrows } from "../try.ts";
import type { Host, Modules, Process } from "./api.ts";

declare const require: (id: string) => unknown;

/** The global object, typed with what the runtime may add to it. */
export const host = globalThis as unknown as Host;

/** Returns a built-in module such as `node:fs`, or `undefined` where the runtime has none. */
export function findBuiltin<Id extends keyof Modules>(id: Id): Modules[Id] | undefined {
  const { process, Bun } = host;
  // Early releases of Bun 1.2 lack `getBuiltinModule`, but give every module a `require`.
  const module = Bun && !process?.getBuiltinModule ? require(id) : process?.getBuiltinModule?.(id);
  return module as Modules[Id] | undefined;
}

/** Returns a built-in module such as `node:fs`, or throws an error that says what is needed. */
export function builtin<Id extends keyof Modules>(id: Id): Modules[Id] {
  const module = findBuiltin(id);
  if (module === undefined) {
    throw new Error(`${id} is not available here: this needs Deno 2, Node 20.16+ or Bun`);
  }
  return module;
}

/**
 * A global of Node's or Bun's main realm. A sandbox such as Jest's has only a copy of it. It is
 * `undefined` on other runtimes.
 */
export function mainGlobal<Value = Process>(
  name: "Error" | "process" | "queueMicrotask",
): Value | undefined {
  if (host.Deno) return;
  // Cloudflare's runtime has the module, but its functions throw.
  return unlessThrows(() => findBuiltin("node:vm")?.runInThisContext<Value>(name));
}

/** Whether the operating system is Windows. */
export function isWindows(): boolean {
  return host.Deno?.build.os === "windows" || host.process?.platform === "win32";
}

/** One spelling for all those of a variable's name or a real path: Windows ignores their case. */
export function foldCase(name: string): string {
  return isWindows() ? name.toUpperCase() : name;
}

/** The path of the main module of AVA's worker, if `global` is that of one. */
export function avaWorker({ process }: Host = host): string | undefined {
  const main = String(process?.argv?.[1]);
  return /[\\/]ava[\\/]lib[\\/]worker[\\/]/.test(main) ? main : undefined;
}

/** Whether this is Cloudflare's runtime, workerd. */
export function isWorkerd(): boolean {
  return !host.Deno && host.navigator?.userAgent === "Cloudflare-Workers";
}

/** Returns false only when `value` is sure to be no Proxy. A browser cannot tell. */
export function mayBeProxy(value: object): boolean {
  return findBuiltin("node:util")?.types.isProxy(value) ?? true;
}
