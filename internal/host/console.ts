// Sends what the global `console` is given to sinks, formatted by `node:console` on every runtime.

import type { ConsoleMethods } from "./api.ts";
import { shared } from "../shared.ts";
import { builtin } from "./runtime.ts";

/** A console that writes to memory. */
export type Sink = ConsoleMethods;

/** Those that print, or change what is printed later. `write` is Bun's. */
const METHODS = ("assert count countReset debug dir dirxml error group groupCollapsed groupEnd " +
  "info log table time timeEnd timeLog trace warn write").split(" ");

/** The sinks that listen now. While `paused`, none does. */
export function captureState(): { readonly sinks: Set<Sink>; paused: boolean } {
  return shared("console diversion", () => ({ sinks: new Set<Sink>(), paused: false }));
}

/** Makes a console that hands its text, without colour, to two functions. */
export function createSink(stdout: (text: string) => void, stderr: (text: string) => void): Sink {
  const { Console } = builtin("node:console");
  const streams = { stdout: { write: stdout }, stderr: { write: stderr } };
  const sink = new Console({ ...streams, colorMode: false, ignoreErrors: false });
  sink.write = (...parts) => stdout(parts.join(""));
  return sink;
}

/** A stand-in for each method that `console` has. With no sink to listen, it calls the method. */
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

/** Calls `print` with the console as it was, for what the library itself has to say. */
export function undiverted(print: () => void): void {
  const state = captureState(), { paused } = state;
  state.paused = true;
  try {
    print();
  } finally {
    state.paused = paused;
  }
}
