// Other versions of the runners in runners.ts: the oldest that the package supports, the newest
// where e2e/package.json pins an earlier one, and the latest on npm.

import type { Project } from "../../dev/project.ts";
import { executables, oldest, root } from "../../dev/runtimes.ts";
import type { Runner } from "./runner.ts";
import { bunTest, denoTest, jest, mocha, nodeTest, vitest } from "./runners.ts";

/** The cases that run on every version. All others run on the versions in runners.ts. */
export const CORE_CASES = [
  "pass",
  "errors",
  "fatal",
  "fatal_in_callback",
  "skip",
  "skip_after_error",
  "skip_then_cleanup",
  "name",
  "subtests",
  "helpers",
  "condition",
  "parameterised",
  "at_end",
  "must",
  "must_report",
  "portable",
  "timeout",
  "fake_timers",
  "start_t",
  "start_t_never_ended",
  "start_t_skip",
  "start_t_in_worker",
];

const newest = (path: string) => `${root}e2e/newest/node_modules/${path}`;

function coreOnly(runners: Record<string, Runner>): Runner[] {
  return Object.entries(runners).map(([name, runner]) => ({ ...runner, name, coreOnly: true }));
}

const oldestNode = oldest("node-20/bin/node");

export const pinnedVersions: Runner[] = coreOnly({
  "oldest Deno": denoTest(oldest("deno/deno")),
  "oldest Node 20": nodeTest(oldestNode, { needsLoader: true }),
  "oldest Node 22": nodeTest(oldest("node-22/bin/node"), { needsLoader: true }),
  "oldest Bun": {
    ...bunTest(oldest("bun/bin/bun.exe")),
    hidesNames: true,
    lacksAsyncFrames: true,
    showsThrowSite: true,
    // It never exits after an exception in a timer, with or without this library.
    cannotRun: ["fatal_in_callback", "portable"],
  },
  "oldest Vitest": vitest(oldestNode, oldest),
  "oldest Jest": jest(oldestNode, oldest),
  "oldest Mocha": mocha(oldestNode, oldest, { needsLoader: true }),
  "newest Vitest": vitest(executables.nodeCurrent, newest),
  "newest Mocha": mocha(executables.nodeCurrent, newest),
});

/** Installs the latest version of each runner into the empty `project`. */
export async function latestVersions(project: Project): Promise<Runner[]> {
  const names = ["deno", "node", "bun", "vitest", "jest", "mocha"];
  project.write(
    "package.json",
    JSON.stringify({
      devDependencies: Object.fromEntries(names.map((name) => [name, "latest"])),
      allowScripts: { bun: true, deno: true, node: true },
    }),
  );
  await project.succeed(["npm", "install", "--no-audit"]);
  const latest = (path: string) => `${project.path}/node_modules/${path}`;
  const label = (name: string) =>
    `${name} ${JSON.parse(Deno.readTextFileSync(latest(`${name}/package.json`))).version}`;
  const node = latest("node/bin/node");
  return coreOnly({
    [label("deno")]: denoTest(latest("deno/deno")),
    [label("node")]: nodeTest(node),
    [label("bun")]: bunTest(latest("bun/bin/bun.exe")),
    [label("vitest")]: vitest(node, latest),
    [label("jest")]: jest(node, latest),
    [label("mocha")]: mocha(node, latest),
  });
}
