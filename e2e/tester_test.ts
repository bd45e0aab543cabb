// What real `deno test`, `node --test` and `bun test` processes print and exit with.

import assert from "node:assert/strict";
import { marked } from "../dev/outcome.ts";
import { deno, node, root, run, runtimes } from "../dev/runtimes.ts";

const fixture = (name: string) => `${root}e2e/tester/${name}.ts`;

/** Runs a command. Reporters indent in their own ways, so the output is left without any. */
async function report(command: string[], env?: Record<string, string>) {
  const { code, output } = await run(command, { env: { WANTHAVE_VERBOSE: "", ...env } });
  const text = output.replace(/(?<![\w/])e2e\/tester\/\w+\.ts:[\d:]*\d/g, marked);
  return { code, text: text.replace(/^ +/gm, "") };
}

function assertShows(text: string, lines: string[]): void {
  assert.ok(text.includes(lines.join("\n")), `expected:\n${lines.join("\n")}\n\nin:\n${text}`);
}

const ONE = '1 failure in "subject"';
const FAILURES: Record<string, [behaviour: string, ...lines: string[]]> = {
  errors: [
    "every error appears under its caller's line",
    '3 failures in "subject"',
    ...["@direct:", "2 is even", "@nested:", "4 is even", "@async:", "6 is even"],
  ],
  caught: ["a caught fatal fails", ONE, "@fatal:", "stopped", "@caught (log):", "went on"],
  skipAfterError: ["a skip after an error fails", ONE, "@error:", "first", "@skip (log):"],
  throwUndefined: ["throw undefined fails", ONE, "@undefined:", "the test threw undefined"],
  cleanup: [
    "a throwing cleanup stops no other and hides no failure",
    ...['2 failures in "subject"', "@first:", "first"],
    ...["@broken:", "a cleanup threw Error: broken", "in @broken"],
    ...["@other (log):", "the other cleanup ran"],
  ],
  escape: [
    "a spy's fatal that escapes says to use capture",
    ...[ONE, "@escape:"],
    "a spy stopped its helper and nothing caught that; call the helper inside spy.capture(() => ...):",
    "no port",
  ],
};

for (const runtime of runtimes) {
  const runCase = (CASE: string, env = {}) =>
    report(runtime.test(fixture("cases")), { CASE, ...env });

  for (const [name, [behaviour, ...lines]] of Object.entries(FAILURES)) {
    Deno.test(`${runtime.name}: ${behaviour}`, async () => {
      const { code, text } = await runCase(name);
      assertShows(text, lines);
      assert.equal(code, 1);
    });
  }

  Deno.test(`${runtime.name}: a skip passes and shows its reason`, async () => {
    const { code, text } = await runCase("skip");
    assertShows(text, ["not today"]);
    assert.equal(code, 0);
  });

  Deno.test(`${runtime.name}: a timeout aborts, restores and removes`, async () => {
    const { code, text } = await runCase("timeout");
    assertShows(text, [ONE, "@timeout:", "the test timed out after 50 ms"]);
    assertShows(text, ["aborted: true, env: undefined, directory: false"]);
    assert.equal(code, 1);
  });

  Deno.test(`${runtime.name}: a passing test shows its logs only when verbose`, async () => {
    const quiet = await runCase("quiet");
    assert.doesNotMatch(quiet.text, /a note/);
    const byVariable = await runCase("quiet", { WANTHAVE_VERBOSE: "1" });
    assertShows(byVariable.text, ["@quiet: a note"]);
    const byOption = await runCase("verbose");
    assertShows(byOption.text, ["@verbose: a note"]);
    assert.deepEqual([quiet.code, byVariable.code, byOption.code], [0, 0, 0]);
  });
}

Deno.test("deno: a spy needs no permission, and tempDir and setenv name theirs", async () => {
  const { code, text } = await report(deno.test(fixture("permissions"), []));
  assertShows(text, ["isOdd reports an even number ... ok"]);
  assertShows(text, ["@tempDir:", "tempDir needs permission to write: run with --allow-write"]);
  assertShows(text, [
    "@setenv:",
    "setenv needs permission to set TESTER_E2E: run with --allow-env",
  ]);
  assert.equal(code, 1);
  const flags = ["--allow-write", "--allow-env=TESTER_E2E"];
  const allowed = await report(deno.test(fixture("permissions"), flags));
  assertShows(allowed.text, ["ok | 3 passed | 0 failed"]);
});

Deno.test("deno: files that run in parallel cannot set the same variable", async () => {
  const files = [fixture("holds_variable"), fixture("wants_variable")];
  const { code, text } = await report(deno.test(files, ["-A", "--parallel"]), { DENO_JOBS: "2" });
  assertShows(text, [
    "@rival:",
    'setenv cannot set TESTER_E2E: the test "holder" has set it and is still running; ' +
    "tests that set the same variable must not overlap",
  ]);
  assertShows(text, ["FAILED | 1 passed | 1 failed"]);
  assert.equal(code, 1);
});

Deno.test("node: the runner's own timeout ends subtests and runs all cleanups", async () => {
  const { code, text } = await report(node.test(fixture("node_timeout")));
  assertShows(text, ["the subtest cleaned up", "the parent cleaned up"]);
  assert.doesNotMatch(text, /the queued subtest ran/);
  assert.equal(code, 1);
});
