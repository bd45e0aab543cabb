// A user's code compiles against the package's declarations with the oldest supported TypeScript.
// That code is the examples in the doc comments, which between them use every export.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Project } from "../dev/project.ts";
import { executables, oldest, root } from "../dev/runtimes.ts";
import { isSource, libraryFiles } from "../scripts/layout.ts";

/** The text of each example, by a file name that says where it comes from. */
const examples = new Map(
  libraryFiles().filter(isSource).flatMap((file) => {
    const blocks = readFileSync(root + file, "utf8").matchAll(/^ *\* ```ts\n([^]*?)^ *\* ```/gm);
    return Array.from(blocks, ([, block], i) => [
      `${file.slice(0, -3)}.${i + 1}.ts`,
      block!.replace(/^ *\* ?/gm, ""),
    ]);
  }),
);

examples.set(
  "constants.ts",
  `import { FAIL_NOW_MSG } from "@wanthave/testing";\nexport const text: string = FAIL_NOW_MSG;`,
);

/** The oldest compiler has typings for neither. */
const GLOBALS = `
type Untyped = Record<string, any>;
declare const Deno: Untyped & { test: Untyped & ((name: string, fn: (t: any) => unknown) => void) };
declare const Temporal: any;
`;

Deno.test("the examples use every export", async () => {
  const words = new Set([...examples.values()].join("\n").match(/\w+/g));
  const all = await import("../mod.ts");
  const names = [all, all.check, all.jsontype].flatMap(Object.keys);
  assert.deepEqual(names.filter((name) => !words.has(name)), []);
});

Deno.test("the examples compile with the oldest TypeScript", async () => {
  using project = new Project();
  await project.installTarball();
  project.link("@types/node");
  for (const [file, text] of examples) project.write(file, text);
  project.write("globals.d.ts", GLOBALS);
  const compilerOptions = { strict: true, module: "nodenext", target: "esnext", noEmit: true };
  project.write("tsconfig.json", JSON.stringify({ compilerOptions }));
  await project.succeed([executables.node20, oldest("typescript/bin/tsc")]);
});
