// Runs the steps of `deno task quick` and of `.ci/run`, as many at once as there are cores.

import { limitConcurrency } from "../dev/concurrency.ts";
import { executables, run } from "../dev/runtimes.ts";

/** The arguments for `deno`, by the name of the step. List the longest steps first. */
export type Steps = Record<string, string[]>;

const TIMEOUT_MS = 20 * 60_000;

/**
 * Runs every step and says whether all passed. A step's output is printed when the step ends: all
 * of it if it failed, and otherwise its last line.
 */
export async function runSteps(steps: Steps): Promise<boolean> {
  const whenFree = limitConcurrency();
  const results = await Promise.all(
    Object.entries(steps).map(([name, args]) => whenFree(() => runStep(name, args))),
  );
  return results.every(Boolean);
}

async function runStep(name: string, args: string[]): Promise<boolean> {
  const start = performance.now();
  const { code, stdout, stderr, output } = await run([executables.deno, ...args], {
    timeout: TIMEOUT_MS,
  });
  const heading = `${name} (${Math.round((performance.now() - start) / 1000)} s)`;
  if (code !== 0) console.log(`FAILED ${heading}\n${output}`);
  else console.log(`ok     ${heading}  ${(stderr + stdout).trim().split("\n").at(-1)}`);
  return code === 0;
}
