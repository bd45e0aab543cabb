// Runs the README, the docs and the examples of each released commit, type-checked, against
// today's source. It needs those commits in the clone.

import { Project } from "../dev/project.ts";
import { extract } from "../dev/release.ts";
import { executables, root, succeed } from "../dev/runtimes.ts";

const commits = Deno.readTextFileSync(`${root}compat/releases.txt`).match(/^[\da-f]+$/gm)!;
const written = ["README.md", "docs", "examples"];

for (const commit of commits) {
  using project = new Project();
  await extract(project, commit, ...written);
  const released = await succeed(["git", "show", `${commit}:deno.json`]);
  const { compilerOptions, imports } = JSON.parse(released.stdout);
  project.write("deno.json", JSON.stringify({ links: [root], compilerOptions, imports }));
  await project.succeed([executables.deno, "check", "examples"]);
  const { stdout } = await project.succeed([executables.deno, "test", "-A", "--doc", ...written]);
  console.log(`${commit}: ${stdout.trim().split("\n").at(-1)}`);
}
