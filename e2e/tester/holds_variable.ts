// With `wants_variable.ts`: two files that overlap under `deno test --parallel`. They take turns
// through variables, as those are all that they share.

import { withT } from "../../tester/mod.ts";

Deno.test(
  "holder",
  withT(async (t) => {
    t.setenv("TESTER_E2E", "mine");
    Deno.env.set("TESTER_E2E_HELD", "1");
    while (!Deno.env.has("TESTER_E2E_TRIED")) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    if (Deno.env.get("TESTER_E2E") !== "mine") t.error("the variable was overwritten");
  }),
);
