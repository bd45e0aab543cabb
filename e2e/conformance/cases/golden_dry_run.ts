import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { eventually, golden, noBlindSpots, Spy, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

writeFileSync("state.txt", "done");
const state = () => note(readFileSync("state.txt", "utf8"));

test(
  "only what counts is written",
  withT(async (t) => {
    t.cleanup(() => note(readdirSync(".").filter((name) => name.startsWith("state"))));
    const spy = new Spy(t, 0).expectFatal().expectLogContain(
      "golden file to match",
    ).close();
    spy.capture(() => golden(spy, "state.txt", "wrong"));
    state();
    let attempts = 0;
    await eventually(t, { within: "1m" }, (t) => {
      state();
      golden(t, "state.txt", ++attempts === 1 ? "loading" : "done");
    });
    await noBlindSpots(
      t,
      () => ({ is: "done" }),
      (t, { is }) => golden(t, "state.txt", is),
    );
    state();
    await eventually(t, { within: 30 }, (t) => golden(t, "last.txt", "new"));
    note(readFileSync("last.txt", "utf8"));
  }),
);
