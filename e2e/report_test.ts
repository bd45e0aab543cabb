// What needs more than one run of a runner to see: JUnit, a terminal, a bundle, a child process.

import assert from "node:assert/strict";
import { Project } from "../dev/project.ts";
import { executables, root, run, tool } from "../dev/runtimes.ts";

const project = new Project();
addEventListener("unload", () => project[Symbol.dispose]());
await project.installTarball();
const cwd = project.path;

Deno.test("Deno's JUnit files a subtest under the user's line, however the library is installed", async () => {
  using linked = new Project();
  linked.write("deno.json", JSON.stringify({ links: [root] }));
  for (const each of [project, linked]) {
    each.write(
      "junit_test.ts",
      `import { withT } from "@wanthave/testing";
interface Erased { a: 1 }
Deno.test("parent", withT(async (t) => {
  await t.run("child", () => {});
}));`,
    );
    const { stdout } = await each.succeed([
      executables.deno,
      "test",
      "--reporter=junit",
      "junit_test.ts",
    ]);
    assert.match(stdout, /name="parent &gt; child" classname="\.\/junit_test\.ts"[^>]* line="4"/);
  }
});

Deno.test("on Deno, colour needs no permission", async () => {
  project.write(
    "colour_test.ts",
    `import { verify, withT } from "@wanthave/testing";
Deno.test("fails", withT((t) => verify(t).equal(1, 2)));`,
  );
  const isColoured = async (env: Record<string, string>) =>
    (await run([executables.deno, "test", "colour_test.ts"], { cwd, env })).stdout.includes(
      "\x1b[32m1",
    );
  assert.equal(await isColoured({ NO_COLOR: "", FORCE_COLOR: "1" }), true);
  assert.equal(await isColoured({ NO_COLOR: "1", FORCE_COLOR: "1" }), false);
});

Deno.test("in a bundle without source maps, onlyOnce skips nothing and no line of ours is blamed", async () => {
  project.write(
    "bundled.js",
    `import { test } from "node:test";
import { assert, onlyOnce, withT } from "@wanthave/testing";
test("passes", withT((t) => { onlyOnce(t); }));
test("fails", withT((t) => { onlyOnce(t); assert(t).equal(1, 2); }));`,
  );
  await project.succeed([
    executables.bun,
    "build",
    "--target=node",
    "--outfile=out.mjs",
    "bundled.js",
  ]);
  const { code, output } = await run([
    executables.node20,
    "--test",
    "--test-reporter=spec",
    "out.mjs",
  ], { cwd });
  assert.equal(code, 1);
  const line = Number(/^ *out\.mjs:(\d+):\d+:\n +expected values/m.exec(output)?.[1]);
  assert.match(Deno.readTextFileSync(`${cwd}/out.mjs`).split("\n")[line - 1]!, /^test\("fails"/);
});

Deno.test("the README's command runs TypeScript on Node 20, and blames the right line", async () => {
  const [, ...args] = /`npx (tsx [^`]*)`/.exec(Deno.readTextFileSync(`${root}README.md`))![1]!
    .split(" ");
  project.write(
    "typed.test.ts",
    `import { test } from "node:test";
import { assert, withT } from "@wanthave/testing";
interface Erased { a: 1 }
test("fails", withT((t) => {
  assert(t).equal(1, 2);
}));`,
  );
  const script = `"$0" "$1" ${args.join(" ")}`;
  const { code, output } = await run([
    "sh",
    "-c",
    script,
    executables.node20,
    tool("tsx/dist/cli.mjs"),
  ], { cwd });
  assert.equal(code, 1);
  assert.match(output, /typed\.test\.ts:5:\d+:\n\s+expected values to be equal/);
});

Deno.test("what docs/runners.md says of setenv and Bun's own spawn is so", async () => {
  project.write(
    "spawn.test.js",
    `import { test } from "bun:test";
import { withT } from "@wanthave/testing";
test("spawns", withT((t) => {
  t.setenv("SPAWNED", "set");
  const seen = (options) => String(Bun.spawnSync(["sh", "-c", "printf [$SPAWNED]"], options).stdout);
  console.log(seen({}) + seen({ env: process.env }));
}));`,
  );
  assert.match(
    (await project.succeed([executables.bun, "test", "./spawn.test.js"])).stdout,
    /^\[\]\[set\]$/m,
  );
});
