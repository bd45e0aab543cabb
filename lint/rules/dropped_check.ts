// A check only returns its result, so one whose result goes nowhere cannot fail. The same holds for
// a function that only prepares a test, such as `withT`.

import { checkNamed } from "../api.ts";
import { isDropped, losesResults, outermostValue } from "../flow.ts";
import { isCheck } from "../functions.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { callWith, enclosing, isFunction, keyOf, type Node, returningFunction } from "../tree.ts";

/** What takes a callback and judges the result that it returns. */
const TAKES_CHECK =
  /^(?:asMatcher|check\.where|(?:check|assert\(\)|verify\(\)|must)\.(?:some|every))$/;

/** How every runner declares a test. None looks at what the test returns. */
const TEST_FUNCTION = /^(?:test|it)$/;

/** What takes a result and does not judge it. `expect(…)` needs a matcher for that. */
const WRAPPER = /^(?:expect|expect\.soft|Promise\.(?:all|allSettled|resolve))$/;

/** The functions that run nothing, and what to do with the result of each. */
const PREPARING = new Map([
  ["withT", "give it to the runner, as in test(name, withT(…))"],
  ["withoutT", "call it, as in withoutT(helper)(value)"],
  ["asMatcher", "give it to expect.extend"],
  ["check.where", "put it in the expected value of an assertion"],
]);

export function* droppedChecks(file: SourceFile): Iterable<Slip> {
  for (const call of file.calls) {
    const use = PREPARING.get(file.nameOf(call.callee).replace(/(?<=^check\.where)\..*/, ""));
    if ((use || isCheck(file, call.callee!)) && isUnused(file, call)) {
      const message = use
        ? `this call runs nothing, and its result is dropped: ${use}`
        : `the result of this check is dropped: ${advice(file, call)}`;
      yield { node: call, message };
    }
    const [callback] = call.arguments!;
    if (checkNamed(file.nameOf(callback))?.via === "check" && losesResults(file, callback!)) {
      const message = "the results of this check are dropped: write assert(t).every(items, fn)";
      yield { node: callback!, message };
    }
  }
}

function isUnused(file: SourceFile, node: Node): boolean {
  if (isDropped(file, node, { awaited: true })) return true;
  const value = outermostValue(node, { awaited: true });
  const fn = returningFunction(value);
  if (fn === undefined) return isOnlyWrapped(file, value);
  // The library reports a notice that its own callbacks return, and a runner does not.
  const call = callWith(fn);
  if (keyOf(call?.callee) === "map") return isOnlyWrapped(file, call!);
  return TEST_FUNCTION.test(foreignName(file, call?.callee));
}

/** Whether `node` goes into something that does not judge it, and that is unused in turn. */
function isOnlyWrapped(file: SourceFile, node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "ArrayExpression") {
    return isDropped(file, parent) || isOnlyWrapped(file, parent);
  }
  const callee = callWith(node)?.callee;
  if (callee === undefined || file.scopes.functionOf(callee)) return false;
  const name = callee.name ?? `${callee.object?.name}.${keyOf(callee)}`;
  return WRAPPER.test(name) && isUnused(file, parent);
}

/** `test` for `test.only`, `test.each(…)` and `Deno.test`, unless the file defines that function. */
function foreignName(file: SourceFile, callee: Node | undefined): string {
  while (callee && callee.object?.name !== "Deno" && (callee.object ?? callee.callee)) {
    callee = callee.object ?? callee.callee;
  }
  return file.scopes.functionOf(callee) ? "" : callee?.name ?? callee?.property?.name ?? "";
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
