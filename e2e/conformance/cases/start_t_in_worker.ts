import process from "node:process";
import { startT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test("forgets to end it", () => {
  startT().error("nobody would hear this"); // <error>
  note(["went on", process.env.MOCHA_WORKER_ID !== undefined]);
});
