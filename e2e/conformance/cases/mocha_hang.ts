import { withT } from "@wanthave/testing";
import { test, testWithin } from "./runner.mjs";

testWithin(
  50,
  "hangs",
  withT((t) => {
    t.log("waiting");
    return new Promise(() => setTimeout(() => {}, 200));
  }),
);

test("skips by itself", function (this: { skip(): void }) {
  this.skip();
});

test("skips through t", withT((t) => t.skip()));
