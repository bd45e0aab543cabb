// Runs a test body as a runner would, and gives its failure in a form that can be compared whole.

import { readFileSync } from "node:fs";
import { framePath } from "../internal/host/stack/paths.ts";
import { withT, type WithTOptions } from "../tester/with_t.ts";
import type { TestT } from "../tester/t.ts";

export const sleep = (ms = 1): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export const never = (): Promise<never> => new Promise(() => {});

export const lines = (...parts: string[]): string => parts.join("\n");

/** Replaces each `file:line` by the mark `// @name` on that line, or by `@?` if it has none. */
export function marked(text: string): string {
  return text.replace(/([^\s(]+\.ts):(\d+)(?::\d+)?/g, (_, file, line) => {
    const source = readFileSync(framePath(file), "utf8").split("\n")[line - 1]!;
    return /\/\/ (@\w+)$/.exec(source)?.[1] ?? "@?";
  });
}

/** The `this` that Mocha gives a test. Its `skip` throws `"skipped"`. */
export function mochaContext(name: string): { test: object; skip(): void } {
  return {
    test: { titlePath: () => name.split("/") },
    skip() {
      throw "skipped";
    },
  };
}

/** Runs a test called `x`. Resolves to `"passed"`, `"skipped"` or the marked text of its failure. */
export function outcome(
  body: (t: TestT) => unknown,
  { name = "x", ...options }: WithTOptions & { name?: string } = {},
): Promise<string> {
  return ending(withT(body, options).call(mochaContext(name))); // @withT
}

/** What {@linkcode outcome} makes of a test that was started some other way. */
export function ending(test: Promise<void>): Promise<string> {
  return test.then(() => "passed", (error) => marked(error.message ?? error));
}

/** The marked lines that `fn` prints. */
export async function printed(fn: () => unknown): Promise<string[]> {
  const seen: string[] = [];
  const { log } = console;
  console.log = (format, line) => seen.push(marked(format.replace("%s", () => line)));
  try {
    await fn();
  } finally {
    console.log = log;
  }
  return seen;
}
