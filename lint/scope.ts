// Which declaration each name refers to. `deno lint` offers no scope analysis, so none of the
// linters' is used.

import { enclosing, isFunction, keyOf, type Node } from "./tree.ts";

/** A declared name. */
export interface Binding {
  readonly id: Node;
  /** What declares it: a declarator, an import specifier, the function of a parameter, and so on. */
  readonly owner: Node;
  /** The whole pattern that `id` is in, or `id` itself. */
  readonly pattern: Node;
  /** The keys that lead from the pattern's value to `id`; `undefined` for one that is not known. */
  readonly path: (string | undefined)[];
  /** The expressions that the pattern is given, at its declaration and later. */
  readonly values: Node[];
  readonly reads: Node[];
}

const BLOCK =
  /^(?:Program|(?:Block|Switch|For(?:In|Of)?)Statement|StaticBlock|TSModuleBlock|CatchClause)$/;
const TOP = /^(?:Program|StaticBlock|TSModuleBlock)$/;

export class Scopes {
  readonly #declared = new Map<Node, Map<string, Binding>>();
  readonly #bindings = new Map<Node, Binding>();
  /** The values in each object literal, by key. */
  readonly #properties = new Map<Node, Map<string | undefined, Node | undefined>>();

  constructor(nodes: Node[]) {
    for (const node of nodes) {
      this.#declareFrom(node);
      const entries = node.properties?.map((part) => [keyOf(part), part.value] as const);
      if (entries) this.#properties.set(node, new Map(entries));
    }
    for (const node of nodes) {
      if (node.type === "Identifier" && !this.#bindings.has(node)) this.#resolve(node);
    }
  }

  /** What an identifier declares or refers to; `undefined` for a global or any other node. */
  bindingOf(node: Node | undefined): Binding | undefined {
    return node && this.#bindings.get(node);
  }

  /** The expression that `node` stands for, through names that are given one value only. */
  valueOf(node: Node): Node {
    for (const seen = new Set<Node>(); !seen.has(node);) {
      seen.add(node);
      const binding = this.bindingOf(node);
      if (binding === undefined || binding.path.length > 0) break;
      const { owner, id, values } = binding;
      if (owner.id === id && isFunction(owner) && values.length === 0) return owner;
      if (owner.type === "VariableDeclarator" && values.length === 1) node = values[0]!;
    }
    return node;
  }

  /** The function of this file that `node` is or names, also as `object.method`. */
  functionOf(node: Node | undefined): Node | undefined {
    let value = node && this.valueOf(node);
    if (value?.type === "MemberExpression") {
      value = this.#properties.get(this.valueOf(value.object!))?.get(keyOf(value) ?? "");
      value &&= this.valueOf(value);
    }
    return isFunction(value) ? value : undefined;
  }

  /** The variable that `node` is assigned to. */
  assignedVariable(node: Node): Binding | undefined {
    const { type, id, init, left, right } = node.parent!;
    if (type === "VariableDeclarator" && init === node) return this.bindingOf(id);
    return type === "AssignmentExpression" && right === node ? this.bindingOf(left) : undefined;
  }

  #declareFrom(node: Node): void {
    const { type, id } = node;
    const block = () => enclosing(node, (outer) => BLOCK.test(outer.type))!;
    if (type === "VariableDeclarator") {
      const top = () => enclosing(node, (outer) => isFunction(outer) || TOP.test(outer.type))!;
      this.#declare(node.parent!.kind === "var" ? top() : block(), node, id);
    } else if (/^Import\w*Specifier$|^TSImportEquals/.test(type)) {
      this.#declare(block(), node, node.local ?? id, ["value", "type"]);
    } else if (/^(?:Class|TSEnum|TSModule)Declaration$/.test(type)) {
      this.#declare(block(), node, id, ["value", "type"]);
    } else if (/^TS(?:TypeAlias|Interface)Declaration$/.test(type)) {
      this.#declare(block(), node, id, ["type"]);
    } else if (type === "TSTypeParameter") {
      this.#add(node.parent!.parent!, ["type"], { id: node, owner: node, pattern: node, path: [] });
    } else if (type === "FunctionDeclaration" || type === "TSDeclareFunction") {
      this.#declare(block(), node, id);
    } else if (type === "FunctionExpression" || type === "ClassExpression") {
      this.#declare(node, node, id);
    } else if (type === "CatchClause") this.#declare(node, node, node.param);
    for (const param of node.params ?? []) this.#declare(node, node, param);
  }

  #declare(scope: Node, owner: Node, pattern: Node | undefined, spaces = ["value"]): void {
    const visit = (node: Node | undefined, path: (string | undefined)[]): void => {
      if (node === undefined) return;
      if (node.type === "Identifier") {
        return this.#add(scope, spaces, { id: node, owner, pattern: pattern!, path });
      }
      for (const part of node.properties ?? node.elements ?? []) {
        visit(part.value ?? part, [...path, keyOf(part)]);
      }
      if (node.type === "RestElement") visit(node.argument, [...path, undefined]);
      else visit(node.left ?? node.parameter, path);
    };
    visit(pattern, []);
  }

  #add(scope: Node, spaces: string[], declared: Omit<Binding, "values" | "reads">): void {
    const { id, owner } = declared;
    const binding = { ...declared, values: owner.init ? [owner.init] : [], reads: [] };
    const names = this.#declared.get(scope) ?? new Map<string, Binding>();
    this.#declared.set(scope, names);
    for (const space of spaces) names.set(`${space} ${id.name}`, binding);
    this.#bindings.set(id, binding);
  }

  #resolve(node: Node): void {
    const parent = node.parent!;
    const isKey = !parent.computed && (parent.property === node || parent.key === node);
    const isTypeMember = parent.type === "TSQualifiedName" && parent.right === node;
    if (isKey || isTypeMember || parent.imported === node) return;
    const name = `${parent.typeName === node ? "type" : "value"} ${node.name}`;
    const scope = enclosing(node, (outer) => this.#declared.get(outer)?.has(name) ?? false);
    if (scope === undefined) return;
    const binding = this.#declared.get(scope)!.get(name)!;
    this.#bindings.set(node, binding);
    if (parent.type === "AssignmentExpression" && parent.left === node) {
      binding.values.push(parent.operator === "=" ? parent.right! : parent);
    } else if (parent.type === "UpdateExpression") binding.values.push(parent);
    else binding.reads.push(node);
  }
}

export function isParameter({ owner, pattern }: Binding): boolean {
  return owner.params?.includes(pattern) ?? false;
}

export function isExported({ owner }: Binding): boolean {
  const declaration = owner.type === "VariableDeclarator" ? owner.parent! : owner;
  return declaration.parent!.declaration === declaration;
}
