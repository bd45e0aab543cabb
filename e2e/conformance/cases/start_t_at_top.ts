import { startT } from "@wanthave/testing";
import { test } from "./runner.mjs";

try {
  startT().error("nobody would hear this"); // <error>
} catch {
  // Even this must not hide the failure.
}

test("passes", () => {});
