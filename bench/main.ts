// deno task bench [--against commit] [deno|node|bun] [text]
// Runs the benchmarks on each runtime, or on one; with a text, only the rows whose name holds it.
// With --against, each row is timed beside that commit's source instead of beside the peers.

import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { parseArgs } from "node:util";
import { Project } from "../dev/project.ts";
import { extract } from "../dev/release.ts";
import { executables, root, stripTypes } from "../dev/runtimes.ts";
import { choose, isChosen, NONE_CHOSEN } from "./harness.ts";
import { compareRows, printComparison } from "./paired.ts";
import { compareStartup, reportStartup } from "./startup.ts";

const commands = new Map([
  // Left to itself, Deno would take the package.json here for its configuration.
  ["deno", [executables.deno, "run", "-A", "--config=deno.json"]],
  ["node", [executables.node20, stripTypes]],
  ["bun", [executables.bun, "run"]],
]);

/** Runs a command, and throws if it fails. Says whether it had anything to do. */
async function step([command, ...args]: string[]): Promise<boolean> {
  const { code } = await new Deno.Command(command!, { args, cwd: root }).spawn().status;
  if (code !== 0 && code !== NONE_CHOSEN) throw new Error(`${args.join(" ")} exited with ${code}`);
  return code === 0;
}

async function setUp(...folders: string[]): Promise<void> {
  await step([executables.deno, "run", "-A", "scripts/setup.ts", ...folders]);
}

/** Fills the project with the source of `commit` and today's benchmarks, so both do the same work. */
async function checkOut(project: Project, commit: string): Promise<void> {
  await extract(project, commit);
  for (const file of readdirSync(`${root}bench`).filter((name) => name.endsWith(".ts"))) {
    cpSync(`${root}bench/${file}`, `${project.path}/bench/${file}`);
  }
  for (const modules of ["node_modules", "bench/node_modules"]) {
    symlinkSync(root + modules, `${project.path}/${modules}`, "junction");
  }
}

const { values: { against }, positionals: words } = parseArgs({
  args: Deno.args,
  options: { against: { type: "string" } },
  allowPositionals: true,
});
const runtimes = commands.has(words[0]!) ? [words.shift()!] : [...commands.keys()];
const text = words.join(" ");
choose(text);

if (runtimes.some((runtime) => runtime !== "deno")) await setUp(".", "./e2e", "bench");
using release = against === undefined ? undefined : new Project();
if (release) await checkOut(release, against!);

let ran = false;
for (const runtime of runtimes) {
  if (release) console.log(`\n${runtime}: today's time over that of ${against}`);
  for (const script of runtime === "deno" ? ["rows.ts", "deno_rows.ts"] : ["rows.ts"]) {
    const command = (
      folder: string,
    ) => [...commands.get(runtime)!, `${folder}bench/${script}`, text];
    if (!release) {
      if (await step(command(root))) ran = true;
      continue;
    }
    for await (const row of compareRows(command(root), command(`${release.path}/`))) {
      printComparison(...row);
      ran = true;
    }
  }
  // Deno builds the package for this row, which times Node.
  if (runtime === "node" && isChosen("Start-up on Node")) {
    await (release ? compareStartup(release) : reportStartup());
    ran = true;
  }
}
if (!ran) {
  console.error(`no row has ${JSON.stringify(text)} in its name`);
  Deno.exitCode = 1;
}
