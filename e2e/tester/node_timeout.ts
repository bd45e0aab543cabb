// node:test's own timeout expires while one subtest hangs and another is queued behind it.

import { test } from "node:test";
import { withT } from "../../tester/mod.ts";

test(
  "subject",
  { timeout: 200 },
  withT(async (t) => {
    t.cleanup(() => console.log("the parent cleaned up"));
    await Promise.all([
      t.run("hangs", (t) => {
        t.cleanup(() => console.log("the subtest cleaned up"));
        return new Promise((resolve) => setTimeout(resolve, 1500));
      }),
      t.run("queued", () => console.log("the queued subtest ran")),
    ]);
  }),
);
