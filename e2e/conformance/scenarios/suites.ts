// A failing test fails and a finished test ends, among a suite's exits, retries and fake timers.

import assert from "node:assert/strict";
import { given, on, type Scenarios } from "../report.ts";

const NO_STAGES = "the test threw Error: node:async_hooks is not available here: " +
  "this needs Deno 2, Node 20.16+ or Bun";

export const scenarios: Scenarios = {
  exit: given({ ownLaunch: true }, ({ code, runner, notes }) => {
    assert.notEqual(code, 0);
    if (on(runner, "deno", "vitest")) assert.deepEqual(notes, ["next"]);
  }),

  exit_taken_early: given({ ownLaunch: true }, ({ code }) => {
    assert.notEqual(code, 0);
  }),

  returned_notice({ ends, runner, shows, notes }) {
    ends({ passed: 1, failed: on(runner, "node") ? 3 : 2 });
    shows("expected values to be equal:", "want: 1", "have: 2");
    shows("expected the promise to reject:", "resolved: 1");
    shows("expected a positive number:", "have: -3");
    if (runner.inBrowser) shows(NO_STAGES);
    else shows("expected a positive number:", "have: -4");
    assert.deepEqual(notes, [false]);
  },

  two_copies({ ends, shows, at, notes }) {
    ends({ failed: 2 });
    shows(`${at("helper")}:`, "expected a positive number:", "trail: id", "have: -1");
    shows(`${at("eventually")}:`, "expected an attempt to pass in time:");
    shows(`${at("rejects")}:`, "expected the promise to reject:");
    assert.deepEqual(notes, [false, "misuse: this value has no length"]);
  },

  retry: given(
    {
      passes: true,
      only: ["deno", "bun", "vitest", "jest", "mocha"],
      needsHost: true,
    },
    ({ code, notes }) => {
      assert.deepEqual([code, notes], [0, [1, 2]]);
    },
  ),

  vitest_soft_retry: given({ only: ["vitest"] }, ({ ends, notes }) => {
    ends({ failed: 1 });
    assert.deepEqual(notes, ["ran", "ran"]);
  }),

  easy_mistakes({ ends, shows, at, output }) {
    ends({ failed: 2 });
    shows("want: error({n: 2})", "have: error({n: 1})");
    assert.ok(output.includes(`${at("wait")}:\nmisuse: `));
  },

  // Playwright hangs by itself under fakes that outlast a test.
  fake_timers: given(
    { only: ["deno", "node", "bun", "vitest", "jest", "mocha", "ava"] },
    ({ ends, runner, shows, notes }) => {
      ends({ passed: 3, failed: 1 });
      shows("the test timed out after 50 ms");
      assert.deepEqual(notes, [
        "expected the condition to hold in time",
        "expected the source to close in time",
        runner.inBrowser ? NO_STAGES : "the stages are deadlocked:",
      ]);
    },
  ),

  fatal_in_callback({ ends, shows, at, notes }) {
    ends({ passed: 1, failed: 2 });
    for (const who of ["timer", "listener"]) {
      shows(`${at(who)}:`, "expected values to be equal:", `want: "${who}"`);
    }
    assert.deepEqual(notes, ["timer", "listener", "next"]);
  },

  mocha_hang: given(
    { only: ["mocha"], ownLaunch: true },
    ({ ends }) => ends({ failed: 1, skipped: 2 }),
  ),

  node_hooks: given({ passes: true, only: ["node"] }, ({ code, notes }) => {
    assert.deepEqual([code, notes], [0, ["before", "child", "parent"]]);
  }),

  jest_jsdom: given({ only: ["jest"] }, ({ ends, shows, at, notes }) => {
    ends({ failed: 2 });
    shows(`${at("condition")}:`, "n is not greater than 3");
    shows(`${at("timer")}:`, "expected null or undefined:");
    assert.deepEqual(notes, [false]);
  }),
};
