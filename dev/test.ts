// Registers the project's own tests with the runner of whichever runtime loads them, so that one
// unit suite runs on Deno, Node and Bun.

import process from "node:process";

export const runtime = "Deno" in globalThis ? "deno" : "Bun" in globalThis ? "bun" : "node";

export const hasTemporal = "Temporal" in globalThis;

export const onOldestDeno = runtime === "deno" && Deno.version.deno.startsWith("2.2.");

export const onWindows = process.platform === "win32";

export interface TestOptions {
  /** Whether to skip the test, or the reason to skip it. */
  skip?: boolean | string;
}

const onWine = onWindows && "WINECONFIGDIR" in process.env;

export const needsSymlinks: TestOptions = { skip: onWine && "Wine cannot make symbolic links" };

/** For a test of something that Windows does not have, such as `"signals"`. */
export function needsPosix(feature: string): TestOptions {
  return { skip: onWindows && `Windows has no ${feature}` };
}

/** Declares a test. On Deno it runs with the op and resource sanitizers on. */
export function test(name: string, fn: () => unknown, { skip = false }: TestOptions = {}): void {
  const body = async () => void await fn();
  if (runtime === "deno") {
    Deno.test({ name, ignore: !!skip, sanitizeOps: true, sanitizeResources: true, fn: body });
  } else if (runtime === "bun") {
    // deno-lint-ignore no-explicit-any
    (process.getBuiltinModule("bun:test") as any).test.skipIf(!!skip)(name, body, 120_000);
  } else {
    process.getBuiltinModule("node:test").test(name, { skip }, body);
  }
}
