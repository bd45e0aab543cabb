// A failure on a `startT` is never lost, whatever the runner lets the library see.

import assert from "node:assert/strict";
import { given, on, type Scenarios } from "../report.ts";

export const scenarios: Scenarios = {
  // Of node:test and Bun the library uses only what they document.
  private_state: given(
    { ownLaunch: true, only: ["deno", "vitest", "jest", "mocha", "playwright", "ava"] },
    ({ code, notes, ends, runner }) => {
      const failed = notes.pop() as number;
      assert.ok(failed > 0);
      assert.deepEqual(notes, Array(failed).fill("reported"));
      assert.notEqual(code, 0);
      if (!on(runner, "ava")) ends({ passed: 1, failed });
    },
  ),

  start_t_in_worker: given(
    { only: ["mocha"], flags: { mocha: ["--parallel", "--jobs=2"] } },
    ({ ends, shows, at, notes }) => {
      ends({ passed: 1, failed: 1 });
      shows(`${at("error")}:`, "nobody would hear this");
      assert.deepEqual(notes, [["went on", true]]);
    },
  ),

  start_t_at_top: given({ ownLaunch: true, only: ["vitest"] }, ({ code, shows, at }) => {
    assert.notEqual(code, 0);
    shows(`${at("error")}:`, "nobody would hear this");
  }),

  start_t_console({ ends, output, runner }) {
    ends({ passed: 1, failed: 1 });
    assert.match(output, /^from the failing test$/m);
    // The others do not tell a hook how its test went.
    const isTold = on(runner, "vitest", "jest", "mocha", "node", "playwright");
    assert.equal(output.includes("from the passing test"), !isTold);
  },

  start_t_skip: given(
    { ownLaunch: true, passes: true, only: ["vitest", "mocha", "playwright"] },
    ({ ends, notes }) => {
      ends({ passed: 1, skipped: 1 });
      assert.deepEqual(notes, ["cleanup", "next"]);
    },
  ),
};
