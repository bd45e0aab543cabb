// These use the parser of Deno. e2e/lint_test.ts runs the same cases on Node's linters.

import assert from "node:assert/strict";
import { describeReport, lintCases } from "../dev/lint_cases.ts";
import { runtime, test } from "../dev/test.ts";
import plugin from "./mod.ts";

for (const { rule, file, source, fixed, reports } of lintCases()) {
  test(`${rule} on ${file}`, () => {
    const found = Deno.lint.runPlugin(plugin, file, source).filter(({ id }) => id === rule);
    assert.deepEqual(
      found.map(({ range, message }) => describeReport(source, range, message)).sort(),
      reports,
    );
    const fixes = found.flatMap(({ fix }) => fix ?? []).sort((a, b) => b.range[0] - a.range[0]);
    assert.equal(
      fixes.reduce(
        (all, { range, text }) => all.slice(0, range[0]) + text + all.slice(range[1]),
        source,
      ),
      fixed,
    );
  }, { skip: runtime !== "deno" });
}

test("the recommended config makes an error of every rule, and each has cases", () => {
  const { plugins, rules } = plugin.configs.recommended;
  assert.equal(plugins.wanthave, plugin);
  assert.deepEqual(rules, Object.fromEntries(lintCases().map(({ rule }) => [rule, "error"])));
});
