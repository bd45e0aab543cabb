// Failures, skips, names, subtests and blame.

import assert from "node:assert/strict";
import { given, on, type Scenarios } from "../report.ts";

export const scenarios: Scenarios = {
  pass: given({ passes: true }, ({ ends, notes, launchOutput }) => {
    ends({ passed: 1 });
    assert.deepEqual(notes, ["body", "first cleanup", "second cleanup"]);
    assert.doesNotMatch(launchOutput, /quiet 42/);
  }),

  errors({ ends, shows, at }) {
    ends({ failed: 1 });
    shows(
      ...[`${at("first")}:`, "first", `${at("log")} (log):`, "between"],
      ...[`${at("second")}:`, "second of 3"],
      ...[
        `${at("third")}:`,
        "expected values to be equal:",
        "trail: id",
        "want: 1",
        "have: 2",
      ],
    );
  },

  frame_lookalike({ ends, shows }) {
    ends({ failed: 1 });
    shows("before", "|   at home (kitchen.ts:1:2)", "after");
  },

  fatal({ ends, shows, at, notes }) {
    ends({ failed: 2 });
    shows(`${at("fatal")}:`, "cannot go on");
    shows(`${at("caught")}:`, "caught");
    assert.deepEqual(notes, ["cleanup", "caught"]);
  },

  skip: given({ passes: true }, ({ ends, runner, notes, output }) => {
    ends(runner.skips ? { skipped: 1 } : { passed: 1 });
    assert.deepEqual(notes, ["cleanup"]);
    // Playwright keeps the reason for its other reporters.
    if (!on(runner, "playwright")) assert.match(output, /needs 2 databases/);
  }),

  skip_after_error({ ends, shows, at }) {
    ends({ failed: 1 });
    shows(`${at("error")}:`, "too late to skip");
  },

  skip_then_cleanup({ ends, shows, at }) {
    ends({ failed: 1 });
    shows(`${at("cleanup")}:`, "left a mess");
  },

  native_skip({ ends, shows, at }) {
    ends({ failed: 1 });
    shows(`${at("error")}:`, "still counts");
  },

  name: given({ passes: true }, ({ ends, runner, notes }) => {
    ends({ passed: 2 });
    // Bun tells only the names joined by spaces, which cannot be taken apart again.
    const nested = on(runner, "bun") ? "outer suite inner test" : "outer suite/inner test";
    assert.deepEqual(notes, runner.hidesNames ? ["test", "test"] : ["top level", nested]);
  }),

  subtests({ ends, runner, shows, at, notes }) {
    // Only node:test counts subtests as tests.
    ends(on(runner, "node") ? { passed: 2, failed: 2 } : { failed: 1 });
    shows(`${at("child")}:`, "child failed");
    assert.deepEqual(notes, [
      "child cleanup",
      false,
      `${runner.hidesNames ? "test" : "parent"}/good/deep`,
      true,
      true,
      "parent cleanup",
    ]);
  },

  subtests_pass: given({ passes: true }, ({ ends, runner, notes }) => {
    ends(on(runner, "node") ? { passed: 4, skipped: 1 } : { passed: 1 });
    assert.deepEqual(notes, [true, [true, true], "ran to its end"]);
  }),

  timeout({ ends, shows, notes }) {
    ends({ passed: 1, failed: 1 });
    shows("the test timed out after 100 ms");
    assert.deepEqual(notes, [{ directory: true, env: "set" }, { directory: false, aborted: true }]);
  },

  // AVA's timeout is for the whole run, and Playwright starts a new process after one.
  runner_timeout: given(
    { only: ["deno", "node", "bun", "vitest", "jest", "mocha"] },
    ({ ends, runner, notes }) => {
      ends({ passed: 2, failed: 1 });
      const abandoned = { env: "set", aborted: false };
      assert.deepEqual(notes, [runner.cleansUpAfterOwnTimeout ? { aborted: true } : abandoned, {
        aborted: true,
      }]);
    },
  ),

  helpers({ ends, runner, shows, at }) {
    ends({ failed: 1 });
    shows(
      ...[
        `${at("direct")}:`,
        "direct is overdrawn",
        `${at("nested")}:`,
        "nested is overdrawn",
      ],
      ...[
        `${at(runner.lacksAsyncFrames ? "after await" : "async")}:`,
        "async is overdrawn",
        `${at("unmarked")}:`,
        "not a helper",
        `called from ${at("caller")}`,
      ],
      `${at("assertion")}:`,
    );
  },

  condition({ ends, at, output }) {
    ends({ failed: 1 });
    const report = output.slice(output.indexOf(`${at("condition")}:\n`));
    assert.match(report, /^\S+:\n.*account\.balance is less than 18/);
  },

  notice({ ends, shows }) {
    ends({ failed: 3 });
    const rest = ["trail: a.b", "want: 1", "have: 2"];
    const more = ["expected more:", "lines:", "one", "two"];
    shows("expected single to match:", "want: 3", "have: 4", "late: row");
    shows("expected joined to match:", ...rest, ...more);
    shows("expected wrapped to match:", ...rest, ...more);
  },

  realm({ ends, runner, shows, at, notes }) {
    ends({ passed: 1, failed: 1 });
    assert.deepEqual(notes, [!on(runner, "jest")]);
    shows(
      `${at("differs")}:`,
      "expected values to be equal:",
      'trail: Map["k"]',
      "want: 1",
      "have: 2",
    );
  },

  concurrent({ ends, runner, shows, at, notes }) {
    ends(
      on(runner, "deno", "mocha", "playwright") ? { failed: 1 } : { passed: 1, failed: 1 },
    );
    shows(`${at("bad")}:`, "only this one");
    // Of a concurrent test, Bun tells no name and Jest only the joined one.
    const name = (who: string) =>
      ({ bun: "test", jest: `pair ${who}`, mocha: "pair", playwright: "pair" })[runner.adapter] ??
        `pair/${who}`;
    assert.deepEqual(notes, [
      { who: "bad", name: name("bad"), failed: true },
      { who: "good", name: name("good"), failed: false },
    ]);
  },

  parameterised({ ends, runner, shows, at, notes }) {
    ends({ passed: 1, failed: 1 });
    shows(`${at("row")}:`, "2 is even");
    const name = (row: number) => runner.hidesNames ? "test" : `row ${row}`;
    assert.deepEqual(notes, [[name(1), 1, "odd"], [name(2), 2, "even"]]);
  },

  vitest_forms: given({ passes: true, only: ["vitest"] }, ({ ends, notes }) => {
    ends({ passed: 3, skipped: 1 });
    assert.deepEqual(notes, [["for 1", 1], ["for 2", 2], ["extended", 8080], ["asked", "db"]]);
  }),

  at_end({ ends, shows, at }) {
    ends({ failed: 2 });
    shows(`${at("await")}:`, "the async assertion rejects was not awaited");
    shows(`${at("spy")}:`, "expected calls of error:", "want: at least 1", "have: 0");
  },
};
