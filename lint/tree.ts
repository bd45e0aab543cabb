// The syntax tree that the rules read. Each linter's nodes differ in their details, so they are
// copied into one plain form, without the wrappers that only concern types.

/** The fields that hold one child. A name such as `body` may hold a list in another type of node. */
const CHILDREN = [
  "id",
  "key",
  "local",
  "imported",
  "source",
  "moduleReference",
  "declaration",
  "typeParameters",
  "constraint",
  "typeAnnotation",
  "typeName",
  "returnType",
  "superClass",
  "parameter",
  "param",
  "callee",
  "tag",
  "quasi",
  "object",
  "property",
  "left",
  "right",
  "init",
  "discriminant",
  "test",
  "update",
  "consequent",
  "alternate",
  "argument",
  "expression",
  "value",
  "block",
  "handler",
  "finalizer",
  "openingElement",
  "body",
] as const;

const LISTS = [
  "specifiers",
  "declarations",
  "params",
  "arguments",
  "elements",
  "properties",
  "expressions",
  "cases",
  "types",
  "attributes",
  "children",
] as const;

const WRAPPER = /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion)$/;

type Fields =
  & { [Key in typeof CHILDREN[number]]?: Node }
  & { [Key in typeof LISTS[number]]?: Node[] };

/** A node as ESTree names it. */
export interface Node extends Fields {
  readonly type: string;
  readonly parent: Node | undefined;
  /** The linter's own node, which a report needs. */
  readonly original: object;
  readonly name?: string;
  readonly operator?: string;
  readonly kind?: string;
  readonly computed?: boolean;
  readonly async?: boolean;
  readonly generator?: boolean;
  readonly isRegExp: boolean;
  /** The value of a string literal, or of a template without substitutions. */
  readonly text: string | undefined;
  /** The value of a number literal. */
  readonly number: number | undefined;
}

// deno-lint-ignore no-explicit-any
type Foreign = any;

/** Copies a linter's tree, and lists the nodes, each before its children. */
export function readTree(program: object, source: string): Node[] {
  const nodes: Node[] = [];
  const copy = (from: Foreign, parent: Node | undefined): Node | undefined => {
    if (typeof from?.type !== "string") return;
    if (WRAPPER.test(from.type)) return copy(from.expression, parent);
    const { type, operator, kind, computed, async, generator } = from;
    const node: Node = {
      ...{ type, parent, original: from, operator, kind, computed, async, generator },
      // The name of a type parameter is a node.
      name: typeof from.name === "string" ? from.name : from.name?.name,
      isRegExp: type === "Literal" && Boolean(from.regex),
      text: textOf(from),
      number: type === "Literal" && typeof from.value === "number" ? from.value : undefined,
    };
    nodes.push(node);
    for (const key of [...LISTS, ...CHILDREN]) {
      const child = key === "elements" ? elementsOf(from, source) : from[key];
      const copied = Array.isArray(child)
        ? child.flatMap((item) => copy(item, node) ?? [])
        : copy(child, node);
      if (copied) Object.assign(node, { [key]: copied });
    }
    return node;
  };
  copy(program, undefined);
  return nodes;
}

/** Deno leaves out all that follows a hole, as in `[, check]`. Its names are taken from the text. */
function elementsOf({ elements, range }: Foreign, source: string): Foreign[] | undefined {
  if (!Array.isArray(elements) || elements.includes(null)) return elements;
  const rest = source.slice(elements.at(-1)?.range[1] ?? range[0], range[1]);
  const names = /^[[,]\s*,/.test(rest) ? rest.match(/[\p{ID_Continue}$]+/gu) ?? [] : [];
  return [...elements, ...names.map((name) => ({ type: "Identifier", name, range }))];
}

function textOf(node: Foreign): string | undefined {
  const isPlain = node.type === "TemplateLiteral" && node.expressions.length === 0;
  if (!isPlain && node.type !== "Literal") return;
  // Deno has `cooked` on the element itself, and drops a byte order mark from a text.
  const text = isPlain ? (node.quasis[0].value ?? node.quasis[0]).cooked : node.value;
  if (text === "" && node.range[1] - node.range[0] > 2) return "\ufeff";
  return typeof text === "string" ? text : undefined;
}

export function isFunction(node: Node | undefined): boolean {
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/.test(node?.type ?? "");
}

/** The innermost node around `node` that passes `test`. */
export function enclosing(node: Node, test: (node: Node) => boolean): Node | undefined {
  let outer = node.parent;
  while (outer && !test(outer)) outer = outer.parent;
  return outer;
}

export function isInside(node: Node, outer: Node): boolean {
  return enclosing(node, (candidate) => candidate === outer) !== undefined;
}

/** `node` without an `await` before it. */
export function unawaited(node: Node): Node {
  return node.type === "AwaitExpression" ? node.argument! : node;
}

/** The name in `a.name`, `a["name"]` or `{ name: a }`. */
export function keyOf(node: Node | undefined): string | undefined {
  const key = node?.property ?? node?.key;
  return key?.text ?? (node?.computed ? undefined : key?.name);
}

/** The call of which `node` is the callee. */
export function callOf(node: Node): Node | undefined {
  return node.parent?.callee === node ? node.parent : undefined;
}

/** The call of which `node` is an argument. */
export function callWith(node: Node): Node | undefined {
  return node.parent?.arguments?.includes(node) ? node.parent : undefined;
}

/** The arguments whose position is certain: those before a spread. */
export function argumentsOf(call: Node): Node[] {
  const spread = call.arguments!.findIndex(({ type }) => type === "SpreadElement");
  return spread < 0 ? call.arguments! : call.arguments!.slice(0, spread);
}

/** The function whose result `node` is. */
export function returningFunction(node: Node): Node | undefined {
  const parent = node.parent!;
  if (parent.type === "ReturnStatement") return enclosing(node, isFunction);
  return isFunction(parent) && parent.body === node && node.type !== "BlockStatement"
    ? parent
    : undefined;
}

/** Groups `nodes` by a related node, and leaves out those that have none. */
export function groupBy(nodes: Node[], by: (node: Node) => Node | undefined): Map<Node, Node[]> {
  const groups = new Map<Node, Node[]>();
  for (const node of nodes) {
    const key = by(node);
    if (key) groups.get(key)?.push(node) ?? groups.set(key, [node]);
  }
  return groups;
}
