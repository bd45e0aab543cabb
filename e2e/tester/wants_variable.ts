import { withT } from "../../tester/mod.ts";

Deno.test(
  "rival",
  withT(async (t) => {
    t.cleanup(() => Deno.env.set("TESTER_E2E_TRIED", "1"));
    while (!Deno.env.has("TESTER_E2E_HELD")) await new Promise((resolve) => setTimeout(resolve, 5));
    t.setenv("TESTER_E2E", "theirs"); // @rival
  }),
);
