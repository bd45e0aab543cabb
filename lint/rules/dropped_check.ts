// A check only returns its result, so one whose result goes nowhere cannot fail.

import { checkNamed } from "../api.ts";
import { branchesOf, isDropped, losesResults, outermostValue } from "../flow.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { callWith, enclosing, isFunction, type Node, returningFunction } from "../tree.ts";

/** What takes a callback and judges the result that it returns. */
const TAKES_CHECK = /^(?:check\.where|(?:check|assert\(\)|verify\(\)|must)\.(?:some|every))$/;

/** How every runner declares a test. None looks at what the test returns. */
const TEST_FUNCTION = /^(?:test|it)$/;

export function* droppedChecks(file: SourceFile): Iterable<Slip> {
  for (const call of file.calls) {
    if (isCheck(file, call.callee!) && (isUnused(file, call) || endsTest(file, call))) {
      yield { node: call, message: `the result of this check is dropped: ${advice(file, call)}` };
    }
    const [callback] = call.arguments!;
    if (checkNamed(file.nameOf(callback))?.via === "check" && losesResults(file, callback!)) {
      const message = "the results of this check are dropped: write assert(t).every(items, fn)";
      yield { node: callback!, message };
    }
  }
}

/** Whether `callee` is a check: the library's, or a function of the file that only returns them. */
export function isCheck(file: SourceFile, callee: Node, seen = new Set<Node>()): boolean {
  const name = file.nameOf(callee);
  if (checkNamed(name)?.via === "check" || /^(?:check\.misuse|Notice\.join)$/.test(name)) {
    return true;
  }
  const fn = file.scopes.functionOf(callee);
  if (fn === undefined || seen.has(fn)) return false;
  // One that takes a `T` may report the result as well as return it.
  if (fn.params!.some((param) => file.nameOf(param) === "T")) return false;
  if (/^(?:check\.)?Result$/.test(file.nameOf(fn.returnType))) return true;
  const results = file.resultsOf(fn).flatMap(branchesOf)
    .map((result) => result.type === "AwaitExpression" ? result.argument! : result);
  return results.length > 0 &&
    results.every(({ callee }) => callee && isCheck(file, callee, new Set([...seen, fn])));
}

function isUnused(file: SourceFile, node: Node): boolean {
  return isDropped(file, node, { awaited: true });
}

/** Whether a runner's own test returns `call`. The library reports a notice that its callbacks return. */
function endsTest(file: SourceFile, call: Node): boolean {
  const fn = returningFunction(outermostValue(call, { awaited: true }));
  if (fn === undefined) return false;
  let callee = callWith(fn)?.callee;
  // Down to `test` in `test.only(…)`, `test.each(…)(…)` and `Deno.test(…)`.
  while (callee && callee.object?.name !== "Deno" && (callee.object ?? callee.callee)) {
    callee = callee.object ?? callee.callee;
  }
  return TEST_FUNCTION.test(callee?.name ?? callee?.property?.name ?? "") &&
    file.scopes.functionOf(callee) === undefined;
}

function advice(file: SourceFile, call: Node): string {
  const fn = enclosing(call, isFunction);
  const isCallback = fn !== undefined &&
    file.mentionsOf(fn).some((mention) => TAKES_CHECK.test(file.nameOf(callWith(mention)?.callee)));
  if (isCallback) return "return it from the callback, or several in Notice.join(…)";
  const check = checkNamed(file.nameOf(call.callee));
  if (check === undefined) return "give it to assert(t).passes(…)";
  const wait = check.async ? "await " : "";
  return `write ${wait}assert(t).${check.name}(…) or ${wait}must.${check.name}(…)`;
}
