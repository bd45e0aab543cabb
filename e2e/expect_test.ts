// `asMatcher`, `where`, `withoutT` and `await using` under each runner that has an `expect`. The cases
// are compiled first, which checks the typing that users add for a matcher.

import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { runners } from "./conformance/runners.ts";
import { Project } from "../dev/project.ts";
import { executables, root, run, tool } from "../dev/runtimes.ts";

const cases = `${root}e2e/expect`;
const LIBRARIES = ["jest", "vitest", "bun", "playwright"];

function compile(
  project: Project,
  tsc: string,
  files: string[],
  options: object,
) {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    ...options,
  };
  project.write("tsconfig.json", JSON.stringify({ files, compilerOptions }));
  return project.succeed([executables.node20, tsc]);
}

Deno.test("helpers and placeholders work in each runner's expect", async (t) => {
  using project = new Project();
  await project.installTarball();
  for (
    const name of [
      "vitest",
      "expect",
      "@jest/globals",
      "@playwright/test",
      "@types/node",
    ]
  ) {
    project.link(name);
  }
  project.link("bun-types", `${cases}/node_modules/bun-types`);
  for (const file of readdirSync(cases).filter((name) => name.endsWith(".ts"))) {
    cpSync(join(cases, file), join(project.path, file));
  }

  await t.step("TypeScript 5.4 needs no disposable lib", async () => {
    const tsc = `${cases}/node_modules/typescript/bin/tsc`;
    const options = { lib: ["es2022", "dom"], types: [], noEmit: true };
    await compile(project, tsc, ["oldest_typescript.ts"], options);
  });
  await t.step("the typing of a matcher compiles", async () => {
    await compile(
      project,
      tool("typescript/bin/tsc"),
      LIBRARIES.map((name) => `${name}.case.ts`),
      {
        lib: ["esnext", "dom"],
        types: ["node", "bun-types"],
        skipLibCheck: true,
        outDir: "out",
      },
    );
  });

  for (const library of LIBRARIES) {
    const runner = runners.find(({ adapter }) => adapter === library)!;
    await t.step(runner.name, async () => {
      const cwd = join(project.path, library), file = join(cwd, "case.test.js");
      cpSync(join(project.path, `out/${library}.case.js`), file);
      cpSync(join(project.path, "out/cases.js"), join(cwd, "cases.js"));
      for (const [name, text] of Object.entries(runner.config ?? {})) {
        project.write(`${library}/${name}`, text);
      }
      const { output } = await run([...runner.command, file], { cwd });
      const text = output.replace(/^[ \t]+/gm, "");
      const counts = [runner.summary.passed, runner.summary.failed].map((p) => p.exec(text)?.[1]);
      assert.deepEqual(counts, ["5", "4"], output);
      for (
        const pattern of [
          /1 failure in "isPort"\ncases\.js:\d+:\d+:\n.*\nlimit: 65536\nhave: 70000/,
          /"id": (?:where\.regexp\(\/\^u\/\)|.*\n.*\n.*"where regexp")/,
          /1 failure in "isPort"\ncases\.js:\d+:\d+:\n.*\nlimit: 0\nhave: -5/,
          /2 failures in .*\n.*\nthe body failed\n.*\nthe cleanup failed/,
        ]
      ) assert.match(text, pattern);
      assert.doesNotMatch(text, /SuppressedError|t\.end\(\) has not reported/);
    });
  }
});
