// The runners that give tests a `process.env` of their own. Unit tests cover the runtimes.

import assert from "node:assert/strict";
import { given, type Scenarios } from "../report.ts";

export const scenarios: Scenarios = {
  env_copy: given(
    { only: ["vitest", "jest"], env: { SET_BEFORE: "0" } },
    ({ ends, notes }) => {
      ends({ passed: 2 });
      assert.deepEqual(notes, [["1", "2"], ["0", false]]);
    },
  ),
};
