import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "skips",
  withT((t) => {
    t.cleanup(() => note("cleanup"));
    t.skip("needs", 2, "databases");
    note("after skip");
  }),
);
