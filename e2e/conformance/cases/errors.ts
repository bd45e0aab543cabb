import { verify, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "reports every error",
  withT((t) => {
    t.error("first"); // <first>
    t.log("between"); // <log>
    t.errorf("second of %d", 3); // <second>
    verify(t).equal({ id: 1 }, { id: 2 }); // <third>
  }),
);
