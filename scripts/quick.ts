// A quick answer after a change: format, lint, types, layout, and all but the slowest unit tests.

import { unitTests } from "./layout.ts";
import { runSteps, type Steps } from "./steps.ts";

/** Tests on large inputs and long property tests, which take over a second each. */
const SLOW = [
  "assert/blind_spots/no_blind_spots_test.ts",
  "assert/blind_spots/search_test.ts",
  "assert/golden/content_test.ts",
  "assert/inline/edit_laws_test.ts",
  "check/compare/agreement_test.ts",
  "check/compare/laws_test.ts",
  "check/compare/matching/hash_test.ts",
  "check/compare/report_test.ts",
  "check/compare/scale_test.ts",
  "check/equality_test.ts",
  "check/http/body_test.ts",
  "dump/diff_test.ts",
  "internal/json/reader_test.ts",
  "jsontype/nesting_test.ts",
  "jsontype/parse_test.ts",
  "jsontype/stringify_test.ts",
  "tester/report/report_test.ts",
];

const all = unitTests();
for (const file of SLOW.filter((file) => !all.includes(file))) {
  console.warn(`scripts/quick.ts lists ${file} as slow, but there is no such test`);
}
const fast = all.filter((file) => !SLOW.includes(file));

// Not `deno test --parallel`: its threads share the variables and the directory that tests change.
const parts = 2 * navigator.hardwareConcurrency;
const test = ["test", "-A", "--no-check", "--reporter=dot"];
const steps: Steps = { types: ["task", "--quiet", "check"] };
for (const [part, files] of Map.groupBy(fast, (_, i) => i % parts)) {
  steps[`unit tests ${part + 1}/${parts}`] = [...test, ...files];
}
steps.layout = [...test, "e2e/layout_test.ts"];
steps.lint = ["lint"];
steps.format = ["fmt", "--check"];

if (!await runSteps(steps)) Deno.exit(1);
