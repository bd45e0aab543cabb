// The compile-time tests of `want`, against the npm package, on the oldest and the newest compiler.

import assert from "node:assert/strict";
import { Project } from "../dev/project.ts";
import { executables, root, run, tool } from "../dev/runtimes.ts";

const compilers = {
  oldest: `${root}e2e/oldest/node_modules/typescript/bin/tsc`,
  newest: tool("typescript-current/bin/tsc"),
};

const MISSPELLED = `import { must } from "@wanthave/testing";
declare const order: { id: string & { brand: "order" }; state: "open" | "paid" };
must.equal("payed", order.state);
must.equal({ id: "o1", state: "payed" }, order);
`;

Deno.test("reasonable wants compile, and the error for a misspelling names it", async (t) => {
  using project = new Project();
  await project.installTarball();
  const tests = (path: string) =>
    Deno.readTextFileSync(root + path).replace(/"[./]+mod.ts"/, '"@wanthave/testing"');
  const files = [
    project.write("wanted.ts", tests("check/wanted_types.ts")),
    project.write("inline.ts", tests("assert/inline/inline_types.ts")),
    project.write("misspelled.ts", MISSPELLED),
  ];
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", noEmit: true };
  project.write("tsconfig.json", JSON.stringify({ files, compilerOptions }));

  for (const [name, tsc] of Object.entries(compilers)) {
    await t.step(name, async () => {
      const { output } = await run([executables.node20, tsc], { cwd: project.path });
      assert.deepEqual(output.trim().split(/\r?\n/), [
        `misspelled.ts(3,12): error TS2345: Argument of type '"payed"' is not assignable to parameter of type '"open" | "paid"'.`,
        `misspelled.ts(4,24): error TS2322: Type '"payed"' is not assignable to type '"open" | "paid"'.`,
      ]);
    });
  }
});
