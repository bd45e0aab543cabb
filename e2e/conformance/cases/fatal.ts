import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "stops",
  withT((t) => {
    t.cleanup(() => note("cleanup"));
    t.fatal("cannot go on"); // <fatal>
    note("after fatal");
  }),
);

test(
  "fails although it catches",
  withT((t) => {
    try {
      t.fatal("caught"); // <caught>
    } catch {
      note("caught");
    }
  }),
);
