import process from "node:process";
import { startT } from "@wanthave/testing";
import { test } from "./runner.mjs";

// `node --test` ignores the exit code of a file that has such a test.
if (process.env.NODE_TEST_CONTEXT) test("is to do", { todo: true }, () => Promise.reject("later"));

test("forgets to end it", () => {
  startT().error("nobody would hear this"); // <error>
  process.exitCode = 0; // As the tests of a command do.
});
