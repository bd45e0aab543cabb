// Updating golden files destroys no good one. golden_test.ts covers watch mode.

import assert from "node:assert/strict";
import { given, type Scenarios } from "../report.ts";
import type { Runner } from "../runner.ts";

const env = { WANTHAVE_UPDATE: "1" };
const header = "misuse: two calls want different content in one golden file:";

const COMMANDS: Record<string, string> = {
  deno: "deno test -A -- --update",
  node: "node --test --test-update-snapshots",
  bun: "bun test -u",
  vitest: "vitest -u",
  jest: "jest -u",
  playwright: "playwright test -u",
  ava: "ava -u",
};

const TAKE_U = ["vitest", "jest", "playwright", "ava"];
if (Deno.build.os === "linux") TAKE_U.push("deno", "bun");

/** Node 20 and Mocha have no switch, and only Linux shows that of Bun. */
function commandOf({ adapter, name }: Runner): string | undefined {
  const isHidden = /Node 20/.test(name) || (adapter === "bun" && Deno.build.os !== "linux");
  return isHidden ? undefined : COMMANDS[adapter];
}

export const scenarios: Scenarios = {
  golden_hint: given({ needsHost: true }, ({ ends, shows, runner, output }) => {
    ends({ failed: 2 });
    shows(`update: run ${commandOf(runner) ?? "with WANTHAVE_UPDATE=1"}`);
    assert.ok(output.includes("write `${import.meta.dirname}/name` instead"));
  }),

  golden_switch: given(
    {
      only: TAKE_U,
      flags: Object.fromEntries(TAKE_U.map((adapter) => [adapter, ["-u"]])),
    },
    ({ ends, notes }) => {
      ends({ passed: 1 });
      assert.deepEqual(notes, ["new"]);
    },
  ),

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
