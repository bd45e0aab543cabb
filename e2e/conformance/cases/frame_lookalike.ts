import { withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "keeps a line of the message that looks like a stack frame",
  withT((t) => {
    t.error("before\nat home (kitchen.ts:1:2)\nafter");
  }),
);
