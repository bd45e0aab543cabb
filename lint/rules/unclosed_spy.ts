// A spy is a `T` only once it is closed. There is no fix, since more expectations may follow.

import { CHAINING } from "../api.ts";
import { outermostValue } from "../flow.ts";
import type { Slip } from "../rule.ts";
import { type Binding, isExported } from "../scope.ts";
import type { SourceFile } from "../source_file.ts";
import { callOf, callWith, keyOf, type Node } from "../tree.ts";

export function* unclosedSpies(file: SourceFile): Iterable<Slip> {
  for (const node of file.nodes) {
    if (node.type !== "NewExpression" || file.nameOf(node) !== "spy") continue;
    if (mayBeClosed(file, node, new Set())) continue;
    yield { node, message: "this spy is never closed: write .close() after its expectations" };
  }
}

/** Follows a spy forwards. Where it goes out of sight, somebody may close it. */
function mayBeClosed(file: SourceFile, spy: Node, seen: Set<Binding>): boolean {
  const through = (binding: Binding | undefined): boolean => {
    if (binding === undefined || isExported(binding)) return true;
    if (seen.has(binding)) return false;
    seen.add(binding);
    return binding.reads.some((read) => mayBeClosed(file, read, seen));
  };

  const node = outermostValue(spy);
  const parent = node.parent!;
  if (parent.type === "ExpressionStatement") return false;
  if (parent.object === node) {
    const method = keyOf(parent);
    if (method === undefined || method === "close") return true;
    const call = callOf(parent);
    return CHAINING.test(method) && (call === undefined || mayBeClosed(file, call, seen));
  }
  const call = callWith(node);
  if (call === undefined) return through(file.scopes.assignedVariable(node));

  if (keyOf(call.parent) === "close") return true;
  const fn = file.scopes.functionOf(call.callee);
  if (fn) return through(file.scopes.bindingOf(fn.params![call.arguments!.indexOf(node)]));
  // An imported function is taken to be the helper under test.
  const origin = file.scopes.bindingOf(call.callee!.object ?? call.callee);
  return file.nameOf(call.callee) === "" && origin?.owner.local === undefined;
}
