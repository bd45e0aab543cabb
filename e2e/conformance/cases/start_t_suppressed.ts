import { startT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test("fails and also throws", async (context: object) => {
  await using t = startT(context);
  t.error("recorded by the T"); // <error>
  throw new Error("thrown by the body"); // <throw>
});
