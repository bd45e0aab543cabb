// What kind of value an expression has, as far as its syntax shows.

import type { SourceFile } from "./source_file.ts";
import { keyOf, type Node, unawaited } from "./tree.ts";

/** An `optional` value may be `undefined`. A `list`, a `count` or an `index` never is. */
export type ValueKind = "optional" | "list" | "count" | "index";

const LIST_METHOD = /^(?:querySelectorAll|queryAllBy\w+|getAll)$/;

export function valueKind(file: SourceFile, expression: Node): ValueKind | undefined {
  const node = unawaited(expression);
  if (node.type === "ChainExpression") return "optional";
  if (node.type === "MemberExpression") {
    // The `size` of what a call returns may be that of a file which a test waits for.
    const isSize = keyOf(node) === "size" && !unawaited(node.object!).callee;
    return isSize || keyOf(node) === "length" ? "count" : undefined;
  }
  const method = keyOf(node.callee);
  if (method === undefined) return;
  const object = file.scopes.valueOf(node.callee!.object!);
  if (object.name === "Object" && /^(?:keys|values|entries)$/.test(method)) return "list";
  if (LIST_METHOD.test(method)) return "list";
  if (/^(?:indexOf|lastIndexOf|findIndex|findLastIndex)$/.test(method)) return "index";
  // Any other `get` may be a request, which fails by throwing.
  if (method === "get") return object.callee?.name === "Map" ? "optional" : undefined;

  const isOnList = () => valueKind(file, node.callee!.object!) === "list";
  if (/^(?:map|flatMap|slice|sort|toSorted)$/.test(method)) return isOnList() ? "list" : undefined;

  // A client or a query builder may have methods of these names too, with other arguments.
  const [first] = node.arguments!;
  if (/^(?:filter|find|findLast)$/.test(method)) {
    if (!isCallback(file, first) && object.type !== "ArrayExpression" && !isOnList()) return;
    return method === "filter" ? "list" : "optional";
  }
  const isPosition = first !== undefined && first.text === undefined && !first.properties;
  if (method === "at" ? isPosition : /^(?:pop|shift)$/.test(method) && !first) return "optional";
}

/** How a constant, a key or a query is named. */
const DATA_NAME = /^[A-Z]|(?:^id|Id|ID|[kK]ey|[nN]ame|[qQ]uery|[sS]elector)$/;

/** Whether `node` is a function of this file, is named like a predicate, or is an imported one. */
function isCallback(file: SourceFile, node: Node | undefined): boolean {
  if (file.scopes.functionOf(node) !== undefined) return true;
  const name = node?.name ?? keyOf(node) ?? "";
  if (/^(?:Boolean$|(?:is|has)[A-Z])/.test(name)) return true;
  const declaration = file.scopes.bindingOf(node?.object ?? node)?.owner.type ?? "";
  const imports = node?.object ? /^ImportNamespaceSpecifier$/ : /^Import(?:Default)?Specifier$/;
  return imports.test(declaration) && !DATA_NAME.test(name);
}

/** Whether two expressions are the same variable, or the same property of it. */
export function isSameReference(file: SourceFile, a: Node, b: Node): boolean {
  if (a.type !== b.type) return false;
  if (a.type === "ThisExpression") return true;
  if (a.type === "ChainExpression") return isSameReference(file, a.expression!, b.expression!);
  if (a.type === "Identifier") {
    const [first, second] = [original(file, a), original(file, b)];
    return first.name === second.name &&
      file.scopes.bindingOf(first) === file.scopes.bindingOf(second);
  }
  if (a.type !== "MemberExpression" || !isSameReference(file, a.object!, b.object!)) return false;
  if (keyOf(a) !== undefined) return keyOf(a) === keyOf(b);
  const [first, second] = [a.property!, b.property!];
  return first.number === undefined
    ? b.computed === true && isSameReference(file, first, second)
    : first.number === second.number;
}

/** `list` for the `before` of `const before = list`, if both are constants. */
function original(file: SourceFile, name: Node): Node {
  const isConstant = (node: Node | undefined) =>
    file.scopes.bindingOf(node)?.owner.parent?.kind === "const";
  for (const seen = new Set<Node>(); isConstant(name) && !seen.has(name);) {
    seen.add(name);
    const { path, values: [value] } = file.scopes.bindingOf(name)!;
    if (path.length === 0 && isConstant(value)) name = value!;
  }
  return name;
}
