// The package, which is ESM only, under Jest in its default CommonJS mode with each recipe of
// docs/runners.md: ts-jest, babel-jest and @swc/jest.

import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Project } from "../dev/project.ts";
import { executables, root, run } from "../dev/runtimes.ts";

const installed = (path: string) => `${root}e2e/ts_jest/node_modules/${path}`;

const manual = readFileSync(`${root}docs/runners.md`, "utf8");

/** The jest.config.json that the manual gives for a transformer in CommonJS mode. */
function recipe(transformer: string): string {
  const found = manual.match(/(?<=^```json\n)[^]*?(?=^```)/gm)!
    .find((text) => text.includes(`"${transformer}"`) && text.includes("transformIgnorePatterns"));
  assert.ok(found, `docs/runners.md has no recipe for ${transformer}`);
  return found;
}

const SOURCE = `import * as all from "@wanthave/testing";
import { assert, eventually } from "@wanthave/testing/assert";
import * as check from "@wanthave/testing/check";
import { dump } from "@wanthave/testing/dump";
import { parse, stringify } from "@wanthave/testing/jsontype";
import plugin from "@wanthave/testing/lint";
import { Notice } from "@wanthave/testing/notice";
import { Spy, type T, withT } from "@wanthave/testing/tester";

function isOdd(t: T, have: number): void {
  t.helper();
  assert(t).equal(1, have % 2);
}

test("passes", withT(async (t) => {
  // @ts-expect-error: the types differ
  expect(check.equal(1, "a")).toBeInstanceOf(Notice);
  expect(check.true(true)).toBeUndefined();
  expect(all.Notice).toBe(Notice);
  expect(plugin.name).toBe("wanthave");
  expect(dump(parse(stringify(new Set([1]))))).toBe(dump(new Set([1])));
  const spy = new Spy(t).expectFatal().expectLogContain("want: 1").close();
  spy.capture(() => isOdd(spy, 2));
  let tries = 0;
  await eventually(t, { within: "5s" }, (t) => assert(t).equal(3, ++tries));
  await assert(t).rejects("offline", Promise.reject(new Error("offline")));
}));

test("fails", withT(async (t) => {
  await Promise.resolve();
  isOdd(t, 2);
}));
`;

const SETUPS = [
  { name: "Node 20, with no tsconfig.json", node: executables.node20 },
  {
    name: "the current Node, with module commonjs and an old target",
    node: executables.nodeCurrent,
    options: {
      strict: true,
      module: "commonjs",
      target: "es2016",
      esModuleInterop: true,
    },
  },
  {
    name: "Node 20, with module nodenext",
    node: executables.node20,
    options: {
      strict: true,
      module: "nodenext",
      target: "es2022",
      isolatedModules: true,
    },
  },
  { transformer: "babel-jest", name: "Node 20", node: executables.node20 },
  { transformer: "@swc/jest", name: "Node 20", node: executables.node20 },
];

Deno.test("Jest in CommonJS mode", async (t) => {
  using project = new Project();
  await project.installTarball();
  for (const name of ["ts-jest", "@types/jest", "babel-jest", "@babel", "@swc"]) {
    project.link(name, installed(name));
  }
  project.write("package.json", "{}");
  project.write("a.test.ts", SOURCE);
  const line = SOURCE.split("\n").indexOf("  isOdd(t, 2);") + 1;

  for (const { transformer = "ts-jest", name, node, options } of SETUPS) {
    await t.step(`${transformer} runs on ${name}, and blames the test's line`, async () => {
      project.write("jest.config.json", recipe(transformer));
      rmSync(join(project.path, "tsconfig.json"), { force: true });
      if (options) {
        project.write(
          "tsconfig.json",
          JSON.stringify({ compilerOptions: options }),
        );
      }
      const flags = ["--json", `--cacheDirectory=${project.path}/.cache`];
      const { stdout, stderr } = await run([
        node,
        installed("jest/bin/jest.js"),
        ...flags,
      ], {
        cwd: project.path,
      });
      const results = JSON.parse(stdout).testResults[0].assertionResults;
      assert.deepEqual(results.map(({ status }) => status), [
        "passed",
        "failed",
      ], stderr);
      assert.match(
        results[1].failureMessages[0],
        new RegExp(`a\\.test\\.ts:${line}:3:\\n +expected values to be equal:`),
      );
    });
  }
});
