import { withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "errs and then skips",
  withT((t) => {
    t.error("too late to skip"); // <error>
    t.skip("never mind");
  }),
);
