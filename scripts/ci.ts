// The steps of `.ci/run` that each use one core, run side by side.

import { isTest, libraryFiles, root, unitTests } from "./layout.ts";
import { runSteps } from "./steps.ts";

const { exports } = JSON.parse(Deno.readTextFileSync(`${root}deno.json`));
const inLibrary = libraryFiles().filter(isTest);
const otherTests = unitTests().filter((file) => !inLibrary.includes(file));
const task = (name: string) => ["task", "--quiet", name];

const passed = await runSteps({
  "the library's unit tests on Deno, with coverage": task("coverage"),
  "unit tests on Bun": task("test:bun"),
  "examples in the docs": task("test:docs"),
  "released commits": task("test:released"),
  "the other unit tests on Deno": ["test", "-A", "--no-check", ...otherTests],
  "types": task("check"),
  "demo": task("demo"),
  "publish": ["publish", "--dry-run", "--allow-dirty", "--quiet"],
  "doc comments": ["doc", "--lint", ...Object.values<string>(exports)],
  "lint": ["lint"],
  "format": ["fmt", "--check"],
});
if (!passed) Deno.exit(1);
