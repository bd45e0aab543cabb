// Lets a runner print a fuller text for an error than the `message` that the user's code reads.
//
// No other property reaches every runner: Deno, Bun, Vitest, Playwright and AVA print only
// `message`. But every runner except Bun also reads `name` or `stack`, so those are getters that
// put the report in once a runner's reporting code calls them. `message` stays an ordinary property,
// which `structuredClone` needs, and changes only after the error has failed a test. A runner that
// is not recognised prints the plain message.

import { host } from "../../internal/host/runtime.ts";
import { hasNoCaller, platformCallers } from "../../internal/host/stack/stack.ts";

/** The frames of the code with which each runner reports a test that has failed. */
const REPORTERS = [
  /\bdestructureError \(ext:/, // Deno
  /\bnode:internal\/test_runner\/reporter\//,
  /\bprocessError \(.*\/@?vitest\//,
  /\/jest-circus\//,
  /\/mocha\/lib\//,
  /\bfilterStackTrace \(.*\/playwright\//,
  /\/ava\/lib\/(?:test|serialize-error)\.js/,
];

/** Makes a runner that reports `error` print `report`, unless `message` is assigned before that. */
export function printAs(error: Error, report: string): Error {
  const { message } = error;
  if (report === message) return error;
  if ("Bun" in host) {
    // Bun reads only `message`, from native code.
    let text: unknown = message;
    const get = (): unknown => text === message && hasNoCaller(get) ? report : text;
    const set = (assigned: unknown): void => void (text = assigned);
    return Object.defineProperty(error, "message", { get, set, configurable: true });
  }
  // Deno takes the frames from the engine, and prints a message twice if `stack` is redefined.
  const keys = "Deno" in host ? ["name"] as const : ["name", "stack"] as const;
  const values: Record<string, unknown> = {};
  let isReported = false;
  for (const key of keys) {
    values[key] = error[key];
    const get = (): unknown => {
      if (!isReported && isReporter(get)) {
        isReported = true;
        if (error.message === message) Reflect.set(error, "message", report);
        values.stack &&= String(values.stack).replace(`: ${message}`, () => `: ${report}`);
      }
      return values[key];
    };
    const set = (assigned: unknown): void => void (values[key] = assigned);
    Object.defineProperty(error, key, { get, set, configurable: true });
  }
  return error;
}

function isReporter(getter: unknown): boolean {
  return platformCallers(getter).some((line) => REPORTERS.some((reporter) => reporter.test(line)));
}
