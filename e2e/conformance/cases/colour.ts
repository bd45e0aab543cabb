import { verify, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "is coloured",
  withT((t) => {
    t.log("a log");
    verify(t).equal("the red\x1b[31m fox", "the tan\x1b[31m fox");
  }),
);
