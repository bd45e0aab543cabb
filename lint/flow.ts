// Where the value of an expression goes, and where it comes from.

import { isExported } from "./scope.ts";
import type { SourceFile } from "./source_file.ts";
import { callWith, keyOf, type Node, returningFunction } from "./tree.ts";

/** The outermost expression that can have the value of `node`, as `ready && node` does. */
export function outermostValue(node: Node, { awaited = false } = {}): Node {
  const parent = node.parent!;
  const keepsValue = parent.type === "ChainExpression" ||
    (parent.type === "AwaitExpression" && awaited) ||
    (parent.type === "ConditionalExpression" && parent.test !== node) ||
    // In `first ?? second;` the first result only decides whether the second is computed.
    (parent.type === "LogicalExpression" && parent.right === node) ||
    (parent.type === "SequenceExpression" && parent.expressions!.at(-1) === node);
  return keepsValue ? outermostValue(parent, { awaited }) : node;
}

/** Whether nothing receives the value of `node`. A `void` says that this is meant. */
export function isDropped(file: SourceFile, node: Node, { awaited = false } = {}): boolean {
  const outermost = outermostValue(node, { awaited });
  const { type } = outermost.parent!;
  if (type === "ExpressionStatement" || type === "SequenceExpression") return true;
  const variable = file.scopes.assignedVariable(outermost);
  if (variable) {
    const isKept = type === "AssignmentExpression" && !isDropped(file, outermost.parent!);
    return variable.reads.length === 0 && !isExported(variable) && !isKept &&
      !variable.id.name!.startsWith("_");
  }
  const fn = returningFunction(outermost);
  return fn !== undefined && losesResults(file, fn, { awaited });
}

/** Whether `fn` is an argument of `forEach`, or of a `map` whose array is dropped. */
export function losesResults(file: SourceFile, fn: Node, { awaited = false } = {}): boolean {
  const call = callWith(fn);
  const method = keyOf(call?.callee);
  return method === "forEach" || (method === "map" && isDropped(file, call!, { awaited }));
}

/** The expressions of which one gives `node` its value. */
export function branchesOf(node: Node): Node[] {
  if (node.type === "ConditionalExpression") {
    return [node.consequent!, node.alternate!].flatMap(branchesOf);
  }
  if (node.type !== "LogicalExpression") return [node];
  // A nil on the left of `||` or `??` goes no further.
  return (node.operator === "&&" ? [node.left!, node.right!] : [node.right!]).flatMap(branchesOf);
}
