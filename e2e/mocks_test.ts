// `calls` with the mocks of the real libraries, each under its own runner.

import assert from "node:assert/strict";
import { cpSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { runners } from "./conformance/runners.ts";
import { Project } from "../dev/project.ts";
import { root, succeed } from "../dev/runtimes.ts";

const mocks = `${root}e2e/mocks`;

Deno.test("calls reads the mocks of node:test, Sinon, Vitest, Jest and Bun", async (t) => {
  using project = new Project();
  await project.installTarball();
  project.link("vitest");
  symlinkSync(
    `${mocks}/node_modules/sinon`,
    join(project.path, "node_modules/sinon"),
    "junction",
  );
  for (const library of ["node", "vitest", "jest", "bun"]) {
    const runner = runners.find(({ adapter }) => adapter === library)!;
    await t.step(runner.name, async () => {
      const source = Deno.readTextFileSync(`${mocks}/${library}.case.mjs`);
      const file = project.write(`${library}/case.test.js`, source);
      const cwd = dirname(file);
      cpSync(`${mocks}/cases.mjs`, join(cwd, "cases.mjs"));
      for (const [name, text] of Object.entries(runner.config ?? {})) {
        project.write(`${library}/${name}`, text);
      }
      const command = [...runner.command, ...runner.oneCaseFlags ?? [], file];
      const { output } = await succeed(command, { cwd });
      assert.equal(
        runner.summary.passed.exec(output.replace(/^[ \t]+/gm, ""))?.[1],
        "2",
        output,
      );
    });
  }
});
