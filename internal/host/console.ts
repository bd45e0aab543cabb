// Sends what the global `console` is given to sinks, formatted by `node:console` on every runtime.

import type { ConsoleMethods } from "./api.ts";
import { shared } from "../shared.ts";
import { builtin, isWorkerd } from "./runtime.ts";

/** A console that writes to memory. */
export type Sink = ConsoleMethods;

/** The methods that print, or change what is printed later. `write` is Bun's. */
const METHODS = ("assert count countReset debug dir dirxml error group groupCollapsed groupEnd " +
  "info log table time timeEnd timeLog trace warn write").split(" ");

/** The sinks that receive the output. While `paused`, it goes to the real console instead. */
export function captureState(): { readonly sinks: Set<Sink>; paused: boolean } {
  return shared("console diversion", () => ({ sinks: new Set<Sink>(), paused: false }));
}

/** Makes a console that hands its text, without colour, to two functions. */
export function createSink(stdout: (text: string) => void, stderr: (text: string) => void): Sink {
  if (isWorkerd()) throw new Error("the console cannot be captured in Cloudflare's runtime");
  const { Console } = builtin("node:console");
  const streams = { stdout: { write: stdout }, stderr: { write: stderr } };
  const sink = new Console({ ...streams, colorMode: false, ignoreErrors: false });
  sink.write = (...parts) => stdout(parts.join(""));
  return sink;
}

/** A replacement for each method of `console`. When there is no sink, it calls the original. */
export function capturingMethods(): [name: string, method: (...args: unknown[]) => void][] {
  const real = console as unknown as ConsoleMethods;
  return METHODS.filter((name) => typeof real[name] === "function").map((name) => {
    const method = real[name]!;
    return [name, (...args) => {
      const { sinks, paused } = captureState();
      if (paused || sinks.size === 0) method.apply(real, args);
      else for (const sink of sinks) sink[name]!(...args);
    }];
  });
}

/** Calls `print` with capturing paused, so that the library's own output is shown. */
export function undiverted(print: () => void): void {
  const state = captureState(), { paused } = state;
  state.paused = true;
  try {
    print();
  } finally {
    state.paused = paused;
  }
}
