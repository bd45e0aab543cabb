import { withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "skips and then fails in a cleanup",
  withT((t) => {
    t.cleanup(() => {
      t.error("left a mess"); // <cleanup>
    });
    t.skip("never mind");
  }),
);
