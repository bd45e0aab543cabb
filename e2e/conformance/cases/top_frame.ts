import { assert, type T, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

interface Erased {
  by: "the compiler";
}

function isTwo(t: T, have: number | Erased): void {
  t.helper();
  assert(t).equal({ n: 2 }, { n: have });
}

test(
  "is shown at the blamed line",
  withT((t) => {
    t.log("first");
    isTwo(t, 31337); // <blamed>
  }),
);
