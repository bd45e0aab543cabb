import { assert, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "passes",
  withT(async (t) => {
    t.cleanup(() => note("second cleanup"));
    t.cleanup(async () => {
      await new Promise((resolve) => setTimeout(resolve, 10));
      note("first cleanup");
    });
    t.log("quiet", 42);
    assert(t).equal({ id: 1 }, { id: 1 });
    await assert(t).resolves(Promise.resolve());
    note("body");
  }),
);
