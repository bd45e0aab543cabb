// Lets a runner print a fuller text for an error than the `message` that the user's code reads.
//
// No one property reaches every runner: Node and Jest print `stack`, and Deno, Bun, Vitest,
// Playwright and AVA print only `message`. So both are getters that look at who is reading. If a
// runner's code changes so that it is no longer recognised, it prints the plain message.

import { host } from "../../internal/host/runtime.ts";
import { platformCallers } from "../../internal/host/stack/stack.ts";

/** The frames of the code with which each runner reports a test that has failed. */
const REPORTERS = [
  /\bdestructureError \(ext:/, // Deno
  /\bnode:internal\/test_runner\/reporter\//,
  /\bprocessError \(.*\/@vitest\//,
  /\/jest-circus\//,
  /\/mocha\/lib\/(?:reporters\/|nodejs\/serializer)/,
  /\bfilterStackTrace \(.*\/playwright\//,
  /\/ava\/lib\/(?:test|serialize-error)\.js/,
];

/**
 * Makes a runner that reports `error` print `report` in place of its message. Other code, such as a
 * test that catches the error, sees no change. A message that is assigned later is kept.
 */
export function printAs(error: Error, report: string): Error {
  const { message } = error;
  if (report === message) return error;
  // Deno takes the frames from the engine, and prints a message twice if `stack` is redefined.
  if (!("Deno" in host)) {
    const rewrite = (stack: string): string =>
      stack.includes(report) ? stack : stack.replace(`: ${message}`, () => `: ${report}`);
    forReporters(error, "stack", rewrite);
  }
  forReporters(error, "message", (text) => text === message ? report : text);
  return error;
}

function forReporters(
  error: Error,
  key: "message" | "stack",
  rewrite: (text: string) => string,
): void {
  let value: unknown = error[key];
  const get = (): unknown => typeof value === "string" && isReporter(get) ? rewrite(value) : value;
  const set = (assigned: unknown): void => void (value = assigned);
  Object.defineProperty(error, key, { get, set, enumerable: false, configurable: true });
}

/** Whether a runner has called `getter` in order to report a failure. */
function isReporter(getter: unknown): boolean {
  const { lines, isWholeStack } = platformCallers(getter);
  // Bun reports from native code, which leaves no frame.
  if ("Bun" in host) return isWholeStack && lines.length === 0;
  return lines.some((line) => REPORTERS.some((reporter) => reporter.test(line)));
}
