// Updating golden files destroys no good one. golden_test.ts covers watch mode.

import assert from "node:assert/strict";
import { given, type Scenarios } from "../report.ts";

const env = { WANTHAVE_UPDATE: "1" };
const header = "misuse: two calls want different content in one golden file:";

export const scenarios: Scenarios = {
  golden_conflict: given({ env }, ({ ends, shows, at, notes }) => {
    ends({ passed: 1, failed: 1 });
    shows(
      `${at("link")}:`,
      header,
      "path: ./link.txt",
      'other: the test "matches"',
    );
    assert.deepEqual(notes, ["good"]);
  }),

  golden_rows: given({
    env,
    needsHost: true,
  }, ({ ends, shows }) => {
    ends({ passed: 1, failed: 1 });
    shows(header, "path: rows.txt");
  }),

  golden_hook: given(
    { env, only: ["vitest", "mocha", "node", "jest"] },
    ({ ends, shows, at, notes }) => {
      ends({ failed: 1 });
      shows(`${at("test")}:`, header, "path: a.txt", 'other: the test "writes too"');
      assert.deepEqual(notes, ["from the hook"]);
    },
  ),

  golden_dry_run: given({ env }, ({ ends, notes }) => {
    ends({ passed: 1 });
    assert.deepEqual(notes, ["done", "done", "done", "done", "new", [
      "state.txt",
    ]]);
  }),

  golden_retry: given(
    { env, only: ["deno", "bun", "vitest", "jest", "mocha"] },
    ({ code, notes }) => assert.deepEqual([code, notes], [0, ["try 1", "try 2"]]),
  ),
};
