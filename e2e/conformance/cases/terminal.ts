import { verify, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "is coloured on a terminal",
  withT((t) => {
    verify(t).equal("the red\x1b[31m fox", "the tan\x1b[31m fox");
  }),
);
