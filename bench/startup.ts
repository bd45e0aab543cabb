// The time to load the package: a Node process that imports the installed package and makes one
// assertion, over one that uses node:assert.

import { Project } from "../dev/project.ts";
import { executables } from "../dev/runtimes.ts";
import { duration, median } from "./harness.ts";
import { printComparison, summarize } from "./paired.ts";

const TARGET = 1.4;
const ROUNDS = 61;

const PROGRAMS = {
  "node:assert": `import assert from "node:assert/strict";
    assert.deepEqual({ id: 1, tags: ["a"] }, { id: 1, tags: ["a"] });`,
  "ours": `import { assert, withT } from "@wanthave/testing";
    await withT((t) => assert(t).equal({ id: 1, tags: ["a"] }, { id: 1, tags: ["a"] }))();`,
};

function timeProcess(node: string, file: string): number {
  const start = performance.now();
  // A variable such as NODE_EXTRA_CA_CERTS slows both processes, and would lower the ratio.
  const { success } = new Deno.Command(node, { args: [file], clearEnv: true })
    .outputSync();
  if (!success) throw new Error(`${file} failed`);
  return performance.now() - start;
}

/** Builds and installs the package, and prints the ratio on Node 20 and on the current Node. */
export async function reportStartup(): Promise<void> {
  using project = new Project();
  await project.installTarball();
  const files = Object.values(PROGRAMS).map((code, i) => project.write(`${i}.js`, code));
  for (const node of [executables.node20, executables.nodeCurrent]) {
    // Interleaved, so that noise hits both alike.
    const rounds = Array.from(
      { length: ROUNDS },
      () => files.map((f) => timeProcess(node, f)),
    );
    const medians = files.map((_, i) => median(rounds.map((round) => round[i]!)));
    const ratio = medians[1]! / medians[0]!;
    const version = (await project.succeed([node, "--version"])).stdout.trim();
    const verdict = `target ${TARGET}: ${ratio <= TARGET ? "met" : "MISSED"}`;
    console.log(
      `Start-up on Node ${version}: ratio ${ratio.toFixed(2)} (${verdict})`,
    );
    Object.keys(PROGRAMS).forEach((name, i) => {
      console.log(`  ${name.padEnd(14)}${duration(medians[i]!).padStart(10)}`);
    });
  }
}

/** Prints today's start-up time over that of the package that the checkout `release` builds. */
export async function compareStartup(release: Project): Promise<void> {
  using today = new Project(), released = new Project();
  await today.installTarball();
  const pack = [executables.deno, "run", "-A", "scripts/pack.ts", released.path];
  await released.install((await release.succeed(pack)).stdout.trim().split("\n").at(-1)!);
  const files = [today, released].map((project) => project.write("ours.js", PROGRAMS.ours));
  for (const node of [executables.node20, executables.nodeCurrent]) {
    const rounds = Array.from({ length: ROUNDS }, () => ({
      today: timeProcess(node, files[0]!),
      released: timeProcess(node, files[1]!),
    }));
    const version = (await today.succeed([node, "--version"])).stdout.trim();
    printComparison(`Start-up on Node ${version}`, summarize(rounds));
  }
}
