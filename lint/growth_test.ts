// The rules' work is counted as reads of the syntax tree, so the machine's load plays no part.

import assert from "node:assert/strict";
import { runtime, test } from "../dev/test.ts";
import { droppedChecks } from "./rules/dropped_check.ts";
import { missingAwaits } from "./rules/missing_await.ts";
import { missingHelpers } from "./rules/missing_helper.ts";
import { outerTs } from "./rules/outer_t.ts";
import { swappedArguments } from "./rules/swapped_arguments.ts";
import { unclosedSpies } from "./rules/unclosed_spy.ts";
import { vacuousTests } from "./rules/vacuous.ts";
import { SourceFile } from "./source_file.ts";
import { readTree } from "./tree.ts";

const RULES = [
  droppedChecks,
  missingAwaits,
  missingHelpers,
  outerTs,
  swappedArguments,
  unclosedSpies,
  vacuousTests,
];

/** Sources of any size. `repeat` joins the text for each number. */
const SOURCES = {
  "tests with an async forEach": (repeat) =>
    repeat(() =>
      `test("a", withT((t) => { all.forEach(async (n) => assert(t).true(await n)); }));`
    ),
  "subtests of one test": (repeat) =>
    `test("a", withT(async (t) => { ${repeat(() => `await t.run("b", (sub) => t.error());`)} }));`,
  "helpers that call the one before": (repeat) =>
    "async function h0(t: T) { t.error(); }" +
    repeat((i) => `function h${i + 1}(t: T) { return h${i}(t); } h${i}(t);`),
  "checks that call the one before": (repeat) =>
    "const c0 = () => check.true(ok);" + repeat((i) => `const c${i + 1} = () => c${i}(); c${i}();`),
  "helpers in one object": (repeat) =>
    `const all = { ${repeat((i) => `async h${i}() { must.true(ok); },`)} };` +
    repeat((i) => `all.h${i}();`),
};

function lint(make, size) {
  const repeat = (line) => Array.from({ length: size }, (_, i) => line(i)).join("\n");
  const text = `import { assert, check, must, type T, withT } from "@wanthave/testing";
    ${make(repeat)}`;
  let nodes;
  const create = () => ({ Program: (program) => void (nodes = readTree(program, text)) });
  Deno.lint.runPlugin({ name: "read", rules: { tree: { create } } }, "a.ts", text);

  let reads = 0;
  for (const node of nodes) {
    for (const [key, value] of Object.entries(node)) {
      Object.defineProperty(node, key, { get: () => (reads++, value) });
    }
  }
  const file = new SourceFile(nodes);
  const reports = RULES.flatMap((find) => [...find(file)]).length;
  return { reads, reports };
}

for (const [name, make] of Object.entries(SOURCES)) {
  test(`four times the ${name} take four times the work`, () => {
    const [small, large] = [lint(make, 25), lint(make, 100)];
    assert.ok(large.reports >= 100, `${large.reports} reports`);
    assert.ok(large.reads < 4.2 * small.reads, `${small.reads} reads, then ${large.reads}`);
  }, { skip: runtime !== "deno" });
}
