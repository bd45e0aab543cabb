// Hides one particular error from the runner, if it escapes from a timer or a listener. A runner
// would blame it on whichever test is running, and Deno cancels the rest of the file.

import type { Process } from "../api.ts";
import { mainGlobal } from "../runtime.ts";

interface Uncaught extends Event {
  error?: unknown;
  reason?: unknown;
}

const handlers = new Map<unknown, () => void>();
let uninstall: (() => void) | undefined;

/**
 * Calls `handle` in place of the runner if `error` is never caught, until the result is called.
 * Bun's runner sees the error before any listener, and fails the running test itself.
 */
export function interceptUncaught(error: Error, handle: () => void): () => void {
  uninstall ??= install();
  handlers.set(error, handle);
  return () => {
    if (!handlers.delete(error) || handlers.size > 0) return;
    uninstall!();
    uninstall = undefined;
  };
}

function handled(error: unknown): boolean {
  const handle = handlers.get(error);
  handle?.();
  return handle !== undefined;
}

function install(): () => void {
  const process = mainGlobal("process");
  return process ? wrapEmit(process) : listen();
}

// `emit` is wrapped because a listener cannot stop the runner's listener from being called.
function wrapEmit(process: Process): () => void {
  const { emit } = process;
  const wrapper: Process["emit"] = function (this: Process, event, ...args) {
    const isUncaught = event === "uncaughtException" || event === "unhandledRejection";
    return (isUncaught && handled(args[0])) || emit.call(this, event, ...args);
  };
  process.emit = wrapper;
  return () => {
    if (process.emit === wrapper) process.emit = emit;
  };
}

function listen(): () => void {
  const events = ["error", "unhandledrejection"];
  const listener = (event: Uncaught): void => {
    if (!handled(event.error ?? event.reason)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const apply = (method: "addEventListener" | "removeEventListener"): void => {
    for (const event of events) {
      try {
        // Vitest wraps the global's own methods, and stops reporting errors once a listener is added.
        EventTarget.prototype[method].call(globalThis, event, listener, true);
      } catch {
        // In Cloudflare's runtime the global accepts only its own methods.
        globalThis[method]?.(event, listener);
      }
    }
  };
  apply("addEventListener");
  return () => apply("removeEventListener");
}

/** Throws `error` where no code of a test can catch it, so that the runner reports it. */
export function throwUncaught(error: Error): void {
  // Jest's fake timers replace the function in its sandbox.
  const enqueue = mainGlobal<typeof queueMicrotask>("queueMicrotask") ?? queueMicrotask;
  enqueue(() => {
    throw error;
  });
}
