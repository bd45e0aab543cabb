// `must`, `startT`, and the runners that need more than a function.

import assert from "node:assert/strict";
import { given, on, type Scenarios } from "../report.ts";

export const scenarios: Scenarios = {
  must({ ends, runner, shows, at, output }) {
    ends({ failed: 3 });
    assert.match(output, /account\.balance is less than 18/);
    shows("expected values to be equal:", "trail: id", "want: 1", "have: 31337");
    for (const marker of ["must", "async"]) assert.ok(output.includes(at(marker)), marker);
    assert.doesNotMatch(output, /^\+ .*31337/m);
    if (!runner.showsThrowSite) assert.doesNotMatch(output, /@wanthave\/testing\/dist/);
  },

  must_report: given(
    { env: { NO_COLOR: "", FORCE_COLOR: "1" }, needsHost: true },
    ({ raw, notes, runner }) => {
      const times = (text: string): number => raw.split(text).length - 1;
      assert.deepEqual(notes, Array(6).fill(true));
      // Once for each time that the runner prints the message of a plain error.
      const usual = times("a plain error");
      assert.ok(usual > 0);
      // Node prints any matcher's message again, as a property of the error from Jest's `expect`.
      const extra = runner.adapter === "node" ? usual : 0;
      for (const name of ["thrown", "rejected", "helper", "matcher"]) {
        const wanted = name === "matcher" ? usual + extra : usual;
        assert.equal(times(`name: want "${name}", have "${name}s"`), wanted, name);
      }
      assert.equal(times("expected the collection to have the item"), 4 * usual + extra);
      // For an error with `expected`, AVA takes the plain message first, and then prints the stack.
      assert.equal(times("\x1b[7mred\x1b[27m"), runner.adapter === "ava" ? 1 : usual);
      assert.equal(times('"caught"'), 0);
    },
  ),

  element: given({ only: ["jest"] }, ({ ends, shows }) => {
    ends({ failed: 1 });
    shows("trail: disabled", "want: true", "have: false", 'in: <button type="submit">Pay</button>');
  }),

  start_t: given({ ownLaunch: true }, ({ code, runner, shows, at, notes, output }) => {
    assert.notEqual(code, 0);
    assert.deepEqual(notes, [false, true, true]);
    assert.doesNotMatch(output, /has not reported that$/m);
    shows(`${at("verify")}:`, "expected a positive number:", "have: -1");
    shows(`${at("log")} (log):`, "on the way", `${at("assert")}:`, "expected a positive number:");
    if (!runner.showsThrowSite) assert.doesNotMatch(output, /@wanthave\/testing\/dist/);
  }),

  start_t_never_ended: given({ ownLaunch: true }, ({ code, shows, at }) => {
    assert.notEqual(code, 0);
    shows(`${at("error")}:`, "nobody would hear this");
  }),

  start_t_skip_then_cleanup: given(
    { ownLaunch: true },
    ({ code, runner, shows, at, output }) => {
      assert.notEqual(code, 0);
      if (on(runner, "vitest", "mocha", "playwright")) {
        shows(
          `${at("cleanup")}:`,
          "left a mess",
        );
      } else assert.match(output, /a T from startT cannot skip this test/);
      shows(`${at("error")}:`, "still counts");
      // These runners ignore what `end` throws after their own skip.
      if (on(runner, "vitest", "mocha", "node")) {
        assert.match(output, /^still counts\n.*\nthis T failed, and t\.end\(\) has not reported/m);
      }
    },
  ),

  start_t_suppressed: given({ only: ["node"] }, ({ ends, shows, at, launchOutput }) => {
    ends({ failed: 1 });
    shows(`${at("error")}:`, "recorded by the T");
    shows("suppressed: Error: thrown by the body", `in ${at("throw")}`);
    for (const text of ["recorded by the T", "thrown by the body"]) {
      assert.equal(launchOutput.split(text).length - 1, 1, text);
    }
  }),

  mocha_late_end: given({ ownLaunch: true, only: ["mocha"] }, ({ ends, shows, at }) => {
    ends({ passed: 2, failed: 1 });
    for (const marker of ["unawaited", "outer"]) shows(`${at(marker)}:`, "still counts");
  }),

  start_t_fixture: given({ only: ["vitest", "playwright"] }, ({ ends, shows, at, notes }) => {
    ends({ passed: 1, failed: 2, skipped: 1 });
    shows(`${at("verify")}:`, "expected a positive number:", "have: -1");
    shows(`${at("assert")}:`, "expected a positive number:", "have: -2");
    assert.deepEqual(notes, ["passes"]);
  }),

  vitest_lowered: given({ only: ["vitest"] }, ({ ends, output, notes }) => {
    ends({ passed: 2, failed: 1 });
    assert.match(output, /parameter_hidden_by_a_compile_target_below_es2017/);
    assert.deepEqual(notes, [["esbuild", "db"], ["Oxc", null]]);
  }),

  vitest_fixture_retry: given(
    { passes: true, only: ["vitest"] },
    ({ ends, notes }) => {
      ends({ passed: 1 });
      assert.deepEqual(notes, ["db closed", "db closed", "db closed"]);
    },
  ),

  start_t_override: given({ passes: true }, ({ ends, notes }) => {
    ends({ passed: 1 });
    assert.deepEqual(notes, ["own", "default", "unset"]);
  }),

  playwright_forms: given({ only: ["playwright"] }, ({ ends, shows, at, notes }) => {
    ends({ passed: 1, failed: 2, skipped: 1 });
    shows(`${at("error")}:`, "still counts");
    shows('the fixture "db" was not asked for: name it in the parameter, as in (t, { db })');
    assert.deepEqual(notes, [["gets its fixtures", "db", "gets its fixtures"]]);
  }),

  portable({ ends, runner, shows, at, notes }) {
    ends({ passed: 1, failed: 1 });
    shows(`${at("timer")}:`, "late");
    assert.deepEqual(notes, runner.inBrowser ? [['<input @value="a">', '<input @value="b">']] : []);
  },

  ava_plan: given(
    { passes: true, only: ["ava"] },
    ({ ends }) => ends({ passed: 1 }),
  ),
};
