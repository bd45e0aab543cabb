// The tables of docs/coming-from-js.md are true. std/matcher_table_test.ts has the other column.

import assert from "node:assert/strict";
import { trySwaps } from "./matcher_table/rows.mjs";
import { executables, succeed } from "../dev/runtimes.ts";

for (const library of ["jest", "vitest"]) {
  Deno.test(`each row holds for ${library}`, async () => {
    const command = [executables.nodeCurrent, "e2e/matcher_table/expects.mjs", library];
    assert.equal((await succeed(command)).stdout, "40 1 8\n");
  });
}

Deno.test("every swap but that of equal passes when it should not", async () => {
  assert.deepEqual(await trySwaps(), [false, true, true, true, true]);
});
