// The time checks must not depend on the zone of the machine that runs them.

import assert from "node:assert/strict";
import { executables, root, runtimes, succeed } from "../dev/runtimes.ts";

const files = [`${root}check/time_test.ts`, `${root}internal/time_test.ts`];

// Each zone with what `getTimezoneOffset` gives there in January 2025.
const zones = { "America/St_Johns": 210, "Asia/Kathmandu": -345, "Pacific/Kiritimati": -840 };

const evaluate = {
  deno: [executables.deno, "eval"],
  node: [executables.node20, "-e"],
  bun: [executables.bun, "-e"],
};

for (const runtime of runtimes) {
  for (const [TZ, offset] of Object.entries(zones)) {
    Deno.test(`the time checks pass on ${runtime.name} under TZ=${TZ}`, async () => {
      const probe = "console.log(new Date(2025, 0, 2).getTimezoneOffset())";
      const { stdout } = await succeed([...evaluate[runtime.name], probe], { env: { TZ } });
      assert.equal(Number(stdout), offset, "the runtime ignores TZ");

      const { output } = await succeed(runtime.test(files), { env: { TZ } });
      assert.match(output, /\b[1-9]\d+ pass|pass [1-9]\d+/);
    });
  }
}
