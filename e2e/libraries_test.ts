// The responses of supertest, and the times of Day.js, Moment and Luxon, with their own typings.
// Also the manual's example for Testing Library, whose packages the doc tests do not load.

import assert from "node:assert/strict";
import { Project } from "../dev/project.ts";
import { executables, node, root, run, tool } from "../dev/runtimes.ts";

const folder = `${root}e2e/libraries`;

Deno.test("the checks take the responses and times of real libraries", async (t) => {
  using project = new Project();
  await project.installTarball();
  const { devDependencies } = JSON.parse(Deno.readTextFileSync(`${folder}/package.json`));
  for (const name of Object.keys(devDependencies)) {
    project.link(name, `${folder}/node_modules/${name}`);
  }
  const files = ["supertest", "times"].map((name) =>
    project.write(`${name}.test.ts`, Deno.readTextFileSync(`${folder}/${name}.case.ts`))
  );

  await t.step("when they run", async () => {
    // Away from UTC, so that a local time is not also right as a UTC one.
    const { stdout } = await project.succeed(node.test(files), { TZ: "Asia/Kolkata" });
    assert.match(stdout, /^ℹ pass 10$/m);
  });
  project.link("vitest");
  const page = Deno.readTextFileSync(`${root}docs/coming-from-js.md`);
  const example = /^```ts ignore\n([^]*?)^```/m.exec(page)![1]!;
  files.push(project.write("dom.test.ts", example));
  await t.step("in the manual's example for Testing Library", async () => {
    project.write("broken.test.ts", example.replace("button.click();", ""));
    const vitest = [executables.nodeCurrent, tool("vitest/vitest.mjs"), "run"];
    const command = [...vitest, "--environment", "jsdom", "dom.test", "broken.test"];
    const { output } = await run(command, { cwd: project.path });
    assert.match(output, /Tests +1 failed \| 1 passed/);
    assert.match(output, /FAIL +broken\.test\.ts[^]*trail: .*disabled[^]*<button>Pay<\/button>/);
  });
  await t.step("when they are compiled", async () => {
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      target: "es2022",
      types: ["node"],
      skipLibCheck: true,
      noEmit: true,
    };
    project.write("tsconfig.json", JSON.stringify({ files, compilerOptions }));
    await project.succeed([executables.node20, tool("typescript-current/bin/tsc")]);
  });
});
