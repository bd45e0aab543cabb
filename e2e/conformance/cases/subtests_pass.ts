import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "parent",
  withT(async (t) => {
    note(await t.run("skipped", (t) => t.skip("not today")));
    const slow = t.run(
      "slow",
      () => new Promise((resolve) => setTimeout(resolve, 20)),
    );
    note(await Promise.all([slow, t.run("quick", () => {})]));
    t.run("not awaited", async () => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      note("ran to its end");
    });
  }),
);
