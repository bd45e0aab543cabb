import { must, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "with a T",
  withT((t) => {
    t.error("bad"); // <error>
  }),
);

test("without", () => {
  must.equal({ id: 1 }, { id: 2 }); // <must>
});
