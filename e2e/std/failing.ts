import { assert } from "@std/assert";
import { it } from "@std/testing/bdd";
import { withT } from "@wanthave/testing";

it(
  "fails twice",
  withT((t) => {
    t.error("recorded");
    assert(false, "thrown");
  }),
);
