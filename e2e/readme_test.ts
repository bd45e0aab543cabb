// The README's code runs with the other doc examples. This keeps its output true as well.

import assert from "node:assert/strict";
import { executables, root, succeed } from "./runtimes.ts";

Deno.test("the failure that the README shows is what the demo prints", async () => {
  const shown = /```text\n([^]*?)\n```/.exec(Deno.readTextFileSync(`${root}README.md`))![1]!;
  const { stdout } = await succeed([executables.deno, "run", "-A", "examples/demo.ts"], {
    cwd: root,
  });
  assert.ok(stdout.includes(shown), stdout);
});
