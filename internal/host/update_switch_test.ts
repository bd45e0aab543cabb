// The other runners' switches are tried on the real runners, by the conformance case golden_switch.

import assert from "node:assert/strict";
import process from "node:process";
import { runtime, test } from "../../dev/test.ts";
import { isUpdating } from "../update.ts";

test("node:test's flag turns the update on", () => {
  assert.equal(isUpdating(), false);
  process.execArgv.push("--test-update-snapshots");
  const isOn = isUpdating();
  process.execArgv.pop();
  assert.equal(isOn, true);
}, { skip: runtime !== "node" });
