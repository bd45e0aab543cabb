import { assert, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "plans its own assertions",
  withT((t, ava) => {
    ava.plan(1);
    ava.is(1, 1);
    assert(t).equal(1, 1);
  }),
);
