// A `T` as a user would write one, which the library knows nothing about.

import type { T } from "../tester/t.ts";

/** Runs `body` and its cleanups on such a `T`, and returns the messages that it was given. */
export async function onOwnT(body: (t: T) => unknown, name = "own"): Promise<string[]> {
  const said: string[] = [];
  const cleanups: (() => unknown)[] = [];
  const stop = new Error("stop");
  let failed = false;
  const log = (text: unknown) => void said.push(String(text));
  const error = (text: unknown) => (failed = true, log(text));
  const t: Partial<T> = {
    cleanup: (fn) => void cleanups.push(fn),
    error,
    fatal(text) {
      error(text);
      throw stop;
    },
    failed: () => failed,
    log,
    name: () => name,
    signal: () => new AbortController().signal,
  };
  try {
    await body(t as T);
  } catch (thrown) {
    if (thrown !== stop) throw thrown;
  } finally {
    while (cleanups.length > 0) await cleanups.pop()!();
  }
  return said;
}
