// Stops synchronous code that runs too long. A Deadline cannot, since no timer fires meanwhile,
// but the timeout of a `node:vm` script stops everything that the script calls.

import { LATE } from "../deadline.ts";
import { LONGEST_TIMER } from "./clock.ts";
import { findBuiltin, host, mainGlobal } from "./runtime.ts";

/** Calls `work` and returns its result, or `LATE` if it had to be stopped. */
export type Watchdog = <Value>(work: () => Value) => Value | typeof LATE;

/** Makes a watchdog that gives each call `milliseconds`. Without a working `node:vm` it stops nothing. */
export function createWatchdog(milliseconds: number): Watchdog {
  const vm = findBuiltin("node:vm");
  if (vm === undefined || !(host.Deno || mainGlobal("Error"))) return (work) => work();
  const context = vm.createContext({ call() {} });
  // With this file name its frame counts as the runtime's, and is never blamed.
  const script = new vm.Script("call()", { filename: "node:watchdog" });
  const timeout = Math.min(Math.ceil(milliseconds), LONGEST_TIMER);
  return <Value>(work: () => Value) => {
    let finish: (() => Value) | undefined;
    // An exception is rethrown outside the script, which would otherwise rewrite its stack.
    context.call = () => {
      try {
        const value = work();
        finish = () => value;
      } catch (thrown) {
        finish = () => {
          throw thrown;
        };
      }
    };
    try {
      script.runInContext(context, { timeout });
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    }
    return finish ? finish() : LATE;
  };
}
