import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

// Jest's `process` is the global, which has an `env` of its own.
const { process } = globalThis;

test(
  "replaces process.env",
  withT((t) => {
    t.setenv("SET_BEFORE", "1");
    process.env = { ...process.env };
    t.setenv("SET_AFTER", "2");
    note([process.env.SET_BEFORE, process.env.SET_AFTER]);
  }),
);

test("comes next", () => note([process.env.SET_BEFORE, "SET_AFTER" in process.env]));
