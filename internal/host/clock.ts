// Real time, out of reach of fake timers. Those may be installed before this module loads, and
// Bun's work inside the engine, so no reference to `setTimeout` or a clock can be trusted.

import type { Modules } from "./api.ts";
import { builtin, host } from "./runtime.ts";

interface Waiting {
  waitAsync?(cell: Int32Array, index: 0, value: 0, ms: number): { value: unknown };
}

/** A longer delay overflows `setTimeout`, and fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** The real clock and timer. It is an object so that the project's virtual clock can stand in. */
export const realTime = {
  /** Milliseconds from some fixed moment. It may be up to one off. */
  now(): number {
    const { Deno, Bun, process } = host;
    if (!Deno && !Bun && process?.uptime) return process.uptime() * 1000;
    return new File([], "").lastModified;
  },

  /** Calls `fn` after `ms`, and keeps the process alive until then. Returns the cancelling. */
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

/** Calls `fn` after `ms`, or sooner if the result is called. It does not keep the process alive. */
export function sleep(ms: number, fn: () => void): () => void {
  const delay = Math.min(Math.max(ms, 1), LONGEST_TIMER);
  const waiting = Atomics as Waiting;
  // A browser has no shared memory by default, but no fake clock reaches its signals.
  if (typeof SharedArrayBuffer !== "function" || !waiting.waitAsync) {
    AbortSignal.timeout(Math.ceil(delay)).addEventListener("abort", fn);
    return () => {};
  }
  const cell = new Int32Array(new SharedArrayBuffer(4));
  Promise.resolve(waiting.waitAsync(cell, 0, 0, delay).value).then(fn);
  return () => void Atomics.notify(cell, 0);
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
