import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "parent",
  withT(async (t) => {
    t.cleanup(() => note("parent cleanup"));
    note(
      await t.run("bad", (t) => {
        t.cleanup(() => note("child cleanup"));
        t.fatal("child failed"); // <child>
      }),
    );
    note(
      await t.run("good", async (t) => {
        await t.run("deep", (t) => note(t.name()));
      }),
    );
    note(t.failed());
  }),
);
