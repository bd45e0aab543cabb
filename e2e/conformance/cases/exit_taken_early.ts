import process from "node:process";
import { withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

const { exit } = (globalThis as { Deno?: typeof process }).Deno ?? process;

test(
  "exits after a subtest",
  withT(async (t) => {
    await t.run("first", () => {});
    exit(0);
  }),
);
