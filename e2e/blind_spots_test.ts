// `noBlindSpots` with real DOM libraries, and with the snapshots and soft assertions of real runners.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Project } from "../dev/project.ts";
import { executables, root, run, tool } from "../dev/runtimes.ts";
import { runners } from "./conformance/runners.ts";

const read = (path: string) => readFileSync(path, "utf8");

/** The module that has each runner's `test` and `expect`. */
const MODULES = {
  vitest: "vitest",
  jest: "@jest/globals",
  bun: "bun:test",
  playwright: "@playwright/test",
};

/** The runners whose snapshot function is on the context: the command to update, and its result. */
const CONTEXT_RUNNERS: Record<string, [string[], RegExp]> = {
  "node-test": [[executables.nodeCurrent, "--test", "--test-update-snapshots"], /pass 4$/m],
  "deno-test": [[executables.deno, "test", "-A", "--no-check", "--update-snapshots"], /2 passed/],
};

function savedIn(dir: string): string {
  return readdirSync(dir, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.snap(?:shot)?$|-snapshots.*\.txt$/.test(path))
    .map((path) => read(join(dir, path))).join("\n");
}

Deno.test("noBlindSpots beside other tools", async (t) => {
  using project = new Project();
  await project.installTarball();
  for (const name of ["vitest", "@playwright/test", "jsdom"]) project.link(name);
  project.link("happy-dom", `${root}e2e/values/node_modules/happy-dom`);

  await t.step("jsdom and happy-dom", async () => {
    const file = project.write("dom.test.mjs", read(`${root}e2e/blind_spots/dom.case.mjs`));
    const { output } = await project.succeed([executables.nodeCurrent, "--test", file]);
    assert.match(output, /pass 10$/m);
  });

  for (const [name, [command, passed]] of Object.entries(CONTEXT_RUNNERS)) {
    await t.step(`${name} saves no changed sample`, async () => {
      const source = read(`${root}e2e/blind_spots/context.case.mjs`);
      const file = project.write(`${name}/case.test.mjs`, source), cwd = dirname(file);
      assert.match((await project.succeed([...command, file])).output, passed);
      const saved = savedIn(cwd);
      assert.deepEqual(saved.match(/taken \w+/g)?.sort(), ["taken afterwards", "taken meanwhile"]);
      assert.doesNotMatch(saved, /sample|count/);
    });
  }

  for (const [library, module] of Object.entries(MODULES)) {
    const runner = runners.find(({ adapter }) => adapter === library)!;
    await t.step(`${runner.name} saves no changed sample`, async () => {
      const source = read(`${root}e2e/blind_spots/runner.case.mjs`)
        .replace("./runner.mjs", module);
      const file = project.write(`${library}/case.test.js`, source),
        cwd = dirname(file);
      if (library === "jest") {
        project.write("jest/jest.config.json", runner.config!["jest.config.json"]!);
      }
      const command = library === "playwright"
        ? [executables.node20, tool("@playwright/test/cli.js"), "test", "--reporter=list"]
        : runner.command;
      const update = library === "vitest" ? "--update" : "-u";
      const { output } = await run([...command, file, update], { cwd, env: { RUNNER: library } });

      const count = (pattern: RegExp) =>
        Number(pattern.exec(output.replace(/^[ \t]+/gm, ""))?.[1] ?? 0);
      const hasSoft = library !== "jest", { passed, failed } = runner.summary;
      assert.deepEqual([count(passed), count(failed)], [3, hasSoft ? 1 : 0], output);
      assert.equal(/^went on$/m.test(output), hasSoft, output);

      const saved = savedIn(cwd);
      assert.deepEqual(saved.match(/taken \w+/g)?.sort(), ["taken afterwards", "taken meanwhile"]);
      assert.doesNotMatch(saved, /sample|count/);
      const inline = read(file).match(/InlineSnapshot\([^)]+\)/g) ?? [];
      assert.deepEqual(inline, library === "playwright" ? [] : ['InlineSnapshot(`"inline"`)']);
    });
  }
});
