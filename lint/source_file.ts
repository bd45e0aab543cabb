// What the expressions of one file mean in the library's terms, without type information.

import { ASSERTION, ASYNC_ASSERTION, CALLBACKS, CHAINING, FIXTURE, type Role } from "./api.ts";
import { type Binding, isParameter, Scopes } from "./scope.ts";
import {
  argumentsOf,
  callWith,
  groupBy,
  isFunction,
  keyOf,
  type Node,
  returningFunction,
} from "./tree.ts";

interface Meaning {
  /** A path from the package's root, such as `check.equal` or `assert().len`; or `T`, or `spy`. */
  readonly name: string;
  /** Where the `T` behind it comes from, which tells one `T` from another. */
  readonly t?: Node;
}

/** A function that the library calls with a `T` of its own. */
interface Callback {
  readonly call: Node;
  readonly role: Role;
}

const PACKAGE = /^(?:(?:jsr|npm):\/?)?@wanthave\/testing(?:@[^/]+)?(?:\/(\w+))?$/;
const ROOT = "@wanthave/testing";

export class SourceFile {
  readonly nodes: Node[];
  readonly calls: Node[];
  readonly scopes: Scopes;
  readonly #meanings = new Map<Binding, Meaning | undefined>();
  readonly functions: Node[];
  readonly #results: Map<Node, Node[]>;
  readonly #mentions: Map<Node, Node[]>;

  constructor(nodes: Node[]) {
    this.nodes = nodes;
    this.calls = this.nodes.filter(({ type }) => type === "CallExpression");
    this.scopes = new Scopes(this.nodes);
    this.functions = this.nodes.filter(isFunction);
    this.#results = groupBy(this.nodes.slice(1), returningFunction);
    this.#mentions = groupBy(this.nodes, (node) => this.scopes.functionOf(this.unwrapped(node)));
  }

  /** The expressions that a function returns. */
  resultsOf(fn: Node): Node[] {
    return this.#results.get(fn) ?? [];
  }

  /** The helper of `withoutT(helper)`, also through a variable. Any other node stays as it is. */
  unwrapped(node: Node): Node {
    const { callee, arguments: args } = this.scopes.valueOf(node);
    return callee && this.#isWithoutT(callee) ? args![0] ?? node : node;
  }

  /** A function itself, and each expression that names it or its `withoutT`. */
  mentionsOf(fn: Node): Node[] {
    return this.#mentions.get(fn) ?? [];
  }

  /** The ways in which the library is given a function. */
  callbacksOf(fn: Node): Callback[] {
    return this.mentionsOf(fn).flatMap((mention) => {
      const call = callWith(mention);
      const name = this.nameOf(call?.callee);
      if (!Object.hasOwn(CALLBACKS, name)) return [];
      const { role, at } = CALLBACKS[name]!;
      return at.includes(call!.arguments!.indexOf(mention)) ? [{ call: call!, role }] : [];
    });
  }

  /** The name of a node's meaning; empty if it is nothing of the library's. */
  nameOf(node: Node | undefined): string {
    return this.meaningOf(node)?.name ?? "";
  }

  meaningOf(node: Node | undefined): Meaning | undefined {
    switch (node?.type) {
      case "Identifier":
        return this.#ofBinding(this.scopes.bindingOf(node));
      case "MemberExpression":
        return member(this.meaningOf(node.object), keyOf(node));
      case "CallExpression":
        return this.#ofCall(node);
      case "NewExpression":
        return this.nameOf(node.callee) === "Spy" ? { name: "spy" } : undefined;
      case "AwaitExpression":
        return moduleOf(node.argument!.source) ?? this.meaningOf(node.argument);
      case "TSExternalModuleReference":
        return moduleOf(node.expression);
      case "TSQualifiedName":
        return member(this.meaningOf(node.left), node.right!.name);
      case "ChainExpression":
        return this.meaningOf(node.expression);
      case "TSTypeAnnotation":
        return this.meaningOf(node.typeAnnotation);
      case "TSTypeReference":
        return this.meaningOf(node.typeName);
      case "TSUnionType":
      case "TSIntersectionType":
        return node.types!.map((type) => this.meaningOf(type)).find(Boolean);
    }
  }

  /** This cannot use `nameOf`, which needs the mentions of the file's functions. */
  #isWithoutT(callee: Node): boolean {
    const binding = this.scopes.bindingOf(callee);
    const name = binding?.owner.imported?.name ?? binding?.path.at(-1) ?? keyOf(callee);
    return name === "withoutT";
  }

  #ofCall(call: Node): Meaning | undefined {
    const { callee, arguments: args } = call;
    if (callee!.name === "require") return moduleOf(args![0]);
    const name = this.nameOf(callee);
    if (name === "startT") return { name: "T", t: call };
    if (name.startsWith("spy.") && CHAINING.test(name.slice(4))) return { name: "spy" };
    if (!/^(?:assert|verify|stages|relaxed|withoutT)$/.test(name)) return;
    return { name: name === "relaxed" ? "T" : `${name}()`, t: this.meaningOf(args![0])?.t };
  }

  #ofBinding(binding: Binding | undefined): Meaning | undefined {
    if (binding === undefined) return;
    if (!this.#meanings.has(binding)) {
      this.#meanings.set(binding, undefined); // Ends a circle of names.
      this.#meanings.set(binding, this.#declaredAs(binding) ?? this.#usedAs(binding));
    }
    return this.#meanings.get(binding);
  }

  #declaredAs(binding: Binding): Meaning | undefined {
    const { id, owner, pattern, path, values } = binding;
    if (owner.local) {
      const module = moduleOf(owner.parent!.source);
      if (owner.type === "ImportNamespaceSpecifier") return module;
      return member(module, owner.imported?.text ?? owner.imported?.name);
    }
    const alias = owner.moduleReference ?? owner.constraint ?? owner.typeAnnotation;
    if (alias) return this.meaningOf(alias);

    const given = values.map((value) => this.meaningOf(value));
    let whole = given.every((meaning) => meaning?.name === given[0]?.name) ? given[0] : undefined;
    const type = this.nameOf(annotationOf(binding));
    if (type === "Spy") whole ??= { name: "spy" };
    const isOwnT = owner.params?.[0] === pattern && this.callbacksOf(owner).length > 0;
    if (isOwnT || /^(?:Test|Started)?T$/.test(type)) {
      whole ??= { name: "T", t: path.length > 0 ? pattern : id };
    }
    return path.reduce(member, whole);
  }

  /** JavaScript has no annotation, so there a `T` shows by where it goes or comes from. */
  #usedAs(binding: Binding): Meaning | undefined {
    const { id, owner, pattern, path, reads } = binding;
    const goes = reads.some((read) => {
      const call = callWith(read);
      const name = call?.arguments?.[0] === read ? this.nameOf(call.callee) : "";
      return [ASSERTION, ASYNC_ASSERTION, FIXTURE].some((kind) => kind.test(name));
    });
    const comes = () =>
      isParameter(binding) && isFunction(owner) && path.length === 0 && !annotationOf(binding) &&
      this.mentionsOf(owner).some((mention) =>
        mention.parent!.callee === mention && this.unwrapped(mention) === mention &&
        /^(?:T|spy)$/.test(
          this.nameOf(argumentsOf(mention.parent!)[owner.params!.indexOf(pattern)]),
        )
      );
    return goes || comes() ? { name: "T", t: id } : undefined;
  }
}

function annotationOf({ id, pattern, path }: Binding): Node | undefined {
  return (path.length > 0 ? pattern : id).typeAnnotation;
}

function moduleOf(specifier: Node | undefined): Meaning | undefined {
  const match = PACKAGE.exec(specifier?.text ?? "");
  if (match === null) return;
  // The root has these two as namespaces, and the exports of the other subpaths as its own.
  return { name: match[1] === "check" || match[1] === "jsontype" ? match[1] : ROOT };
}

function member(object: Meaning | undefined, key: string | undefined): Meaning | undefined {
  if (object === undefined || key === undefined) return;
  return { name: object.name === ROOT ? key : `${object.name}.${key}`, t: object.t };
}
