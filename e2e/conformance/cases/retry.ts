import { onlyOnce, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { retriedWithin } from "./runner.mjs";

let attempts = 0;

retriedWithin(
  1000,
  "times out once",
  withT(async (t) => {
    onlyOnce(t);
    t.setenv("CONFORMANCE", "set");
    note(++attempts);
    if (attempts === 1) await new Promise(() => setTimeout(() => {}, 1500));
  }),
);
