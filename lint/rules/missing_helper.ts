// A helper that does not call `helper()` has every failure reported at its own line. There is no
// fix, since a spy counts the calls.

import { ASSERTION, ASYNC_ASSERTION, FAILING } from "../api.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { argumentsOf, callOf, callWith, type Node, returningFunction } from "../tree.ts";

export function* missingHelpers(file: SourceFile): Iterable<Slip> {
  const failed = failedTs(file);
  const marked = new Set(
    file.calls.map(({ callee }) => file.meaningOf(callee))
      .flatMap((meaning) => meaning?.name === "T.helper" ? [meaning.t] : []),
  );
  for (const fn of file.functions) {
    const ts = fn.params!.map((param) => param.left ?? param).filter((t) => failed.has(t));
    if (ts.length === 0 || ts.some((t) => marked.has(t)) || !isHelper(file, fn)) continue;
    const call = ts[0]!.name ? `${ts[0]!.name}.helper()` : "helper()";
    const message = `this function can fail its T: start it with ${call}, ` +
      "so that a failure is reported at its caller";
    yield { node: fn.id ?? fn.parent!.id ?? fn.parent!.key ?? fn, message };
  }
}

/** Each `T` that some call can fail, also by way of the file's other functions. */
function failedTs(file: SourceFile): Set<Node | undefined> {
  const failed = new Set<Node | undefined>();
  const passedOn: [from: Node | undefined, to: Node][] = [];
  for (const call of file.calls) {
    const { name = "", t } = file.meaningOf(call.callee) ?? {};
    const args = argumentsOf(call);
    if (FAILING.test(name)) failed.add(t);
    if (ASSERTION.test(name) || ASYNC_ASSERTION.test(name)) failed.add(file.meaningOf(args[0])?.t);
    for (const [i, param] of file.scopes.functionOf(call.callee)?.params?.entries() ?? []) {
      if (file.nameOf(args[i]) === "T") passedOn.push([file.meaningOf(args[i])!.t, param]);
    }
  }
  // A Set's iterator also visits what is added meanwhile.
  for (const t of failed) {
    for (const [from, to] of passedOn) if ((to.left ?? to) === t) failed.add(from);
  }
  return failed;
}

/** Tells a helper from the body of a test, whose own lines are the right ones to report. */
function isHelper(file: SourceFile, fn: Node): boolean {
  if (callWith(fn) || callOf(fn)) return false;
  if (file.callbacksOf(fn).some(({ role }) => role !== "trial")) return false;
  if (file.mentionsOf(fn).some(callOf)) return true;
  // What is only handed on, and has nothing to check but its `T`, is a body for some wrapper.
  if (fn.params!.length === 1 && (returningFunction(fn) || file.mentionsOf(fn).some(callWith))) {
    return false;
  }
  // So is a function in a table of cases.
  let outer = fn.parent!;
  while (outer.type === "Property" || outer.type === "ObjectExpression") outer = outer.parent!;
  return outer.type !== "ArrayExpression" && outer.arguments === undefined;
}
