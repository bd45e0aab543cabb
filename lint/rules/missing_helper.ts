// A helper that does not call `helper()` has every failure reported at its own line. There is no
// fix, since a spy counts the calls.

import { ASSERTION, ASYNC_ASSERTION, FAILING } from "../api.ts";
import { reachable } from "../functions.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { argumentsOf, callOf, callWith, groupBy, type Node, returningFunction } from "../tree.ts";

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
function failedTs(file: SourceFile): Set<Node> {
  const failed = file.calls.map((call) => {
    const { name = "", t } = file.meaningOf(call.callee) ?? {};
    if (FAILING.test(name)) return t;
    const isAssertion = ASSERTION.test(name) || ASYNC_ASSERTION.test(name);
    return isAssertion ? file.meaningOf(argumentsOf(call)[0])?.t : undefined;
  });
  const given = groupBy(file.calls.flatMap(argumentsOf), (argument) => {
    const { callee, arguments: args } = argument.parent!;
    const param = file.scopes.functionOf(callee)?.params?.[args!.indexOf(argument)];
    return param && file.nameOf(argument) === "T" ? param.left ?? param : undefined;
  });
  return reachable(failed, (t) => given.get(t)?.map((from) => file.meaningOf(from)!.t) ?? []);
}

/** Tells a helper from the body of a test, whose own lines are the right ones to report. */
function isHelper(file: SourceFile, fn: Node): boolean {
  const roles = file.callbacksOf(fn).map(({ role }) => role);
  if (roles.includes("helper")) return true;
  if (callWith(fn) || callOf(fn) || roles.some((role) => role !== "trial")) return false;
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
