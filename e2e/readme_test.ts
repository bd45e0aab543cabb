// The README's code runs with the other doc examples. This keeps its output true as well.

import assert from "node:assert/strict";
import { screenshot } from "../scripts/screenshot.ts";
import { executables, root, succeed } from "../dev/runtimes.ts";

Deno.test("the failure that the README quotes is what the demo prints", async () => {
  const shown = /```text\n([^]*?)\n```/.exec(Deno.readTextFileSync(`${root}README.md`))![1]!;
  const { stdout } = await succeed([executables.deno, "run", "-A", "examples/demo.ts"]);
  assert.ok(stdout.includes(shown.replace(/^/gm, "    ")), stdout);
});

Deno.test("the README's picture is what `deno task screenshot` draws", async () => {
  assert.equal(Deno.readTextFileSync(`${root}docs/failure.svg`), await screenshot());
});
