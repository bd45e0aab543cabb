// The cases of lint/testdata under the real linters, with the plugin from the installed tarball.

import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { describeReport, lintCases } from "../dev/lint_cases.ts";
import { installed, linters } from "./lint/linters.ts";
import { Project } from "../dev/project.ts";
import { executables, root, run, typeCheck } from "../dev/runtimes.ts";

const cases = lintCases().map((each) => ({ ...each, file: `${basename(each.rule)}.${each.file}` }));
const rules = [...new Set(cases.map(({ rule }) => rule))];

Deno.test("the lint plugin", async (t) => {
  using project = new Project();
  await project.installTarball();
  for (const name of ["eslint", "@typescript-eslint/parser"]) project.link(name, installed(name));
  const read = (file: string) => Deno.readTextFileSync(join(project.path, "cases", file));

  for (const { name, config, command, parse } of linters) {
    await t.step(`reports and fixes the cases under ${name}`, async () => {
      project.write(...config(rules));
      for (const { file, source } of cases) project.write(`cases/${file}`, source);
      const { code, stdout, output } = await run([...command, "cases"], { cwd: project.path });
      assert.equal(code, 1, output);
      assert.match(stdout, /^\s*[[{]/, output);
      const found = parse(stdout, read);
      for (const { file, rule, source, reports } of cases) {
        const described = found.filter((report) => report.file === file && report.rule === rule)
          .map(({ range, message }) => describeReport(source, range, message));
        assert.deepEqual({ file, reports: described.sort() }, { file, reports });
      }

      await run([...command, "--fix", "cases"], { cwd: project.path });
      for (const { file, fixed } of cases) assert.equal(read(file), fixed);
    });
  }

  await t.step("fits the types of ESLint and of Deno", async () => {
    const file = project.write(
      "typed.ts",
      `import type { ESLint } from "eslint";
      import { defineConfig } from "eslint/config";
      import wanthave from "@wanthave/testing/lint";

      export const plugin: ESLint.Plugin = wanthave;
      export default defineConfig(wanthave.configs.recommended);`,
    );
    await project.succeed(typeCheck("typescript", file));
    const forDeno = project.write(
      "for_deno.ts",
      `import wanthave from "@wanthave/testing/lint";
      export const plugin: Deno.lint.Plugin = wanthave;`,
    );
    await project.succeed([executables.deno, "check", forDeno]);
  });
});

Deno.test("deno lint loads the plugin from a clone in the links of deno.json", async () => {
  using project = new Project();
  const lint = { plugins: ["jsr:@wanthave/testing/lint"] };
  project.write("deno.json", JSON.stringify({ links: [root], lint }));
  project.write("a.ts", 'import { check } from "@wanthave/testing";\ncheck.equal(1, 2);\n');
  const { stderr } = await run([executables.deno, "lint"], { cwd: project.path });
  assert.match(stderr, /^error\[wanthave\/no-dropped-check\]/m);
});
