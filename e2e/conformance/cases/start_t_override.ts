import process from "node:process";
import { type StartedT, startT, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { afterEach, beforeEach, test } from "./runner.mjs";

let t: StartedT;

beforeEach((context?: object) => {
  t = startT(context);
  t.setenv("CONFORMANCE", "default");
});

afterEach(async () => {
  note(process.env.CONFORMANCE);
  await t.end();
  note(process.env.CONFORMANCE ?? "unset");
});

test(
  "overrides the hook's variable",
  withT((t) => {
    t.setenv("CONFORMANCE", "own");
    note(process.env.CONFORMANCE);
  }),
);
