// What a release depends on: the version, the GitHub workflow, and the form of the npm package.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { Project } from "../dev/project.ts";
import { executables, root, run, succeed } from "../dev/runtimes.ts";
import { tarball } from "../dev/tarball.ts";

const read = (file: string) => Deno.readTextFileSync(root + file);
const { version, tasks } = JSON.parse(read("deno.json"));
const cwd = `${root}e2e/release`;
const WORKFLOW = ".github/workflows/ci.yml";

Deno.test("the manifests and the docs have the version of deno.json", async () => {
  const lock = JSON.parse(read("package-lock.json"));
  for (const manifest of [JSON.parse(read("package.json")), lock, lock.packages[""]]) {
    assert.equal(manifest.version, version);
  }
  assert.equal(/^## (.*)/m.exec(read("CHANGELOG.md"))?.[1], version);
  const pages = (await succeed(["git", "ls-files", "*.md", ":!CHANGELOG.md"])).stdout;
  const written = pages.trim().split("\n").flatMap((page) =>
    [...read(page).matchAll(/wanthave[-/]testing[-@][\^~]?(\d+\.\d+\.\d+)/g)]
      .map(([, found]) => ({ page, found }))
  );
  assert.ok(pages.includes("README.md"));
  assert.deepEqual(written.filter(({ found }) => found !== version), []);
});

Deno.test("actionlint finds nothing in the workflow, and finds a planted mistake", async () => {
  using project = new Project();
  const broken = project.write("ci.yml", read(WORKFLOW).replace("needs: tag", "needs: tags"));
  // Left to itself, actionlint also runs whichever of these two linters the machine has.
  const actionlint = ["actionlint", "-shellcheck=", "-pyflakes="];
  await succeed([...actionlint, WORKFLOW]);
  const planted = await run([...actionlint, broken]);
  assert.equal(planted.code, 1);
  assert.match(planted.output, /needs job "tags" which does not exist/);
});

Deno.test("the tasks and scripts that the workflow and CONTRIBUTING.md name exist", () => {
  const text = read(WORKFLOW) + read("CONTRIBUTING.md");
  const named = (pattern: RegExp) => [...text.matchAll(pattern)].map(([, name]) => name!);
  const [usedTasks, scripts] = [named(/deno task ([\w:]+)/g), named(/deno run -A (\S+\.ts)/g)];
  assert.ok(usedTasks.includes("pack") && scripts.length > 0);
  assert.deepEqual(usedTasks.filter((name) => !(name in tasks)), []);
  assert.deepEqual(scripts.filter((path) => !existsSync(root + path)), []);
});

Deno.test("publint has no error, warning or suggestion for the tarball", async () => {
  const publint = [executables.node20, "node_modules/publint/src/cli.js", "run", "--strict"];
  const { output } = await succeed([...publint, await tarball()], { cwd });
  assert.match(output, /All good!/);
});
