import process from "node:process";
import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test, testWithin } from "./runner.mjs";

let signal: AbortSignal;

testWithin(
  100,
  "hangs",
  withT((t) => {
    t.setenv("CONFORMANCE", "set");
    signal = t.signal();
    // Without a timer, a runner may find its event loop empty and give up before its timeout.
    return new Promise(() => setTimeout(() => {}, 500));
  }),
);

test("comes next", () => {
  note({ env: process.env.CONFORMANCE, aborted: signal.aborted });
});

test("has a T", withT(() => note({ env: process.env.CONFORMANCE, aborted: signal.aborted })));
