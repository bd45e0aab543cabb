// A clock and a timer that fake timers do not affect. Keeping a reference to `setTimeout` would not
// do: the fakes may be installed before this module loads, and Bun's work inside the engine.

import type { Modules } from "./api.ts";
import { builtin, host, isWorkerd } from "./runtime.ts";

interface Waiting {
  waitAsync?(cell: Int32Array, index: 0, value: 0, ms: number): { value: unknown };
}

/** A longer delay overflows `setTimeout`, and fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** The real clock and timer. It is an object so that the project's virtual clock can stand in. */
export const realTime = {
  /** Milliseconds from some fixed moment. It may be off by one. */
  now(): number {
    const { Deno, Bun, process } = host;
    if (!Deno && !Bun && process?.uptime) return process.uptime() * 1000;
    return new File([], "").lastModified;
  },

  /** Calls `fn` after `ms`, and keeps the process alive until then. Call the result to cancel. */
  after(ms: number, fn: () => void): () => void {
    let release: (() => void) | undefined = keepAlive();
    const cancel = (): void => {
      release?.();
      release = undefined;
      wake();
    };
    const wake = sleep(ms, () => {
      if (release === undefined) return;
      cancel();
      fn();
    });
    return cancel;
  },
};

/**
 * Calls `fn` after `ms`, and does not keep the process alive. The result frees the timer where that
 * is possible; `fn` may then still be called, early or on time.
 */
export function sleep(ms: number, fn: () => void): () => void {
  const delay = Math.min(Math.max(ms, 1), LONGEST_TIMER);
  const waiting = Atomics as Waiting;
  // Up to Deno 2.6, on Bun 1.2 and in workerd, `waitAsync` does not wake an idle event loop.
  const isOldDeno = /^2\.[0-6]\./.test(host.Deno?.version.deno ?? "");
  const wakes = !isOldDeno && !host.Bun?.version.startsWith("1.2.") && !isWorkerd();
  // A browser has no shared memory by default.
  if (wakes && typeof SharedArrayBuffer === "function" && waiting.waitAsync) {
    const cell = new Int32Array(new SharedArrayBuffer(4));
    Promise.resolve(waiting.waitAsync(cell, 0, 0, delay).value).then(fn);
    return () => void Atomics.notify(cell, 0);
  }
  // The FakeTime of `@std/testing` replaces `AbortSignal.timeout`, and leaves `node:timers` alone.
  // That is only the second choice: Sinon fakes it, and Deno reports its timers as leaks.
  if (isOldDeno && AbortSignal.timeout.name !== "timeout") {
    const { setTimeout, clearTimeout } = builtin("node:timers");
    const timer = setTimeout(fn, delay);
    timer.unref();
    return () => clearTimeout(timer);
  }
  AbortSignal.timeout(Math.ceil(delay)).addEventListener("abort", fn);
  return () => {};
}

let channel: InstanceType<Modules["node:worker_threads"]["MessageChannel"]> | undefined;
let holders = 0;

// A port that listens holds the event loop open, which `Atomics.waitAsync` does not.
function keepAlive(): () => void {
  if (holders++ === 0) {
    const Open = host.MessageChannel ??
      builtin("node:worker_threads").MessageChannel;
    channel = new Open();
    channel.port1.onmessage = () => {};
  }
  return () => {
    if (--holders > 0) return;
    channel!.port1.close();
    channel!.port2.close();
  };
}
