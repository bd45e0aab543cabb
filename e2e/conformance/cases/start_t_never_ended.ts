import { startT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test("forgets to end it", () => {
  startT().error("nobody would hear this"); // <error>
});
