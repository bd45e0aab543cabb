// Reads from source text how a function uses `this`. That says which members are worth trying and
// safe to try; ./probe.ts then finds out what they do.

/** How a member uses `this`, together with the methods that it calls on `this`. */
export interface Uses {
  /** The properties that it names. {@linkcode COMPUTED} stands for any `this[key]`. */
  readonly names: Set<string>;
  /** How many times it gives `this` to another function. Compilers turn `this.#x` into that. */
  readonly passes: number;
  /** It uses `this` as a value in another way, as in `[this]`, `+this` or `other ?? this`. */
  readonly usesWhole: boolean;
  /** The variables that may hold its state: `x` in `f(this, x)`, `f(x, this)`, `x.set(this)`, `x(this)`. */
  readonly stores: Set<string>;
  /** It has `this.#x` in it. */
  readonly namesPrivate: boolean;
  /** It has `get(this)` in it, as a lookup in a WeakMap does. */
  readonly looksUp: boolean;
  /** It assigns to a property, as a lazy getter does to keep its result. */
  readonly writes: boolean;
  /** It calls something that could start a query: anything but what {@linkcode isHarmless}. */
  readonly callsOut: boolean;
}

/** Stands for any symbol among {@linkcode Uses.names}. */
export const COMPUTED = "[]";

const NAME = String.raw`[\w$\u0080-\uffff]+`;
const STRING = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^\\`])*`/.source;
const REGEXP = /(?<=[(,=]\s*)\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^[/\\\n])+\//.source;
const COMMENT = /(?<![\\:])(?:\/\*[^]*?\*\/|\/\/.*)/.source;
const LITERAL_OR_COMMENT = new RegExp(`(${STRING}|${REGEXP})|${COMMENT}`, "g");
const ALIAS = /(?<![\w$.#])([\w$]+)\s*=\s*this\s*(?=[;,)}\n])/g;
const PROPERTY = new RegExp(
  String.raw`\b(?:this|super)\s*(?:\??\.(${NAME})|(?:\?\.)?\[(?=[A-Za-z_$]))`,
  "g",
);
// `this` as an argument, unless of `bind`, `assign`, or a property's method as in `this.db.load(this)`.
const PASSED =
  /(?<!\.(?:bind|assign)|\bthis(?!\.constructor\b)(?:\.[\w$]+){2,})(?:\([^()]*,|\(|\)\s*,)\s*this\s*(?=[,)])|\bthis\[[^\]]+\]\(|\[native code\]/g;
const WHOLE = /\bthis\b(?!\s*(?:\??\.|\[))/;
// A call, unless it is given only a number, as in `allocate(12)`.
const CALL = /(\bthis\.)?([\w$]+|[)\]]|\?\.)\((?!\d+\))|\bnew\s+[\w$.]+\s*[;}]/g;
const TEMPLATE = /([\w$)\]]*)`(?:\\[^]|[^\\`])*`/g;
const STORE =
  /\(this,\s*([\w$]+)\s*[,)]|\(([\w$]+),\s*this\s*[,)]|([\w$]+)(?:\.[gs]et\(this\b|\(this\))/g;
// A declaration starts a statement, unlike a use, a method, a static field or "#fff".
const PRIVATE_FIELD = new RegExp(String.raw`(?<=[{;}\n]\s*)#(${NAME})\s*[=;}\n]`, "g");

/** The source of a function without its comments, or `""` for anything else. */
export function sourceOf(member: unknown): string {
  if (typeof member !== "function") return "";
  return Function.prototype.toString.call(member).replace(LITERAL_OR_COMMENT, "$1");
}

/** The source of the class whose prototype is `proto`. */
export function classSource(proto: object): string {
  return sourceOf(Object.getOwnPropertyDescriptor(proto, "constructor")?.value);
}

/** The `#private` fields, without `#`, that the class of `proto` has, unless it is compiled down. */
export function privateFields(proto: object): string[] {
  const source = classSource(proto);
  return [...source.matchAll(PRIVATE_FIELD)].map(([, name]) => name!)
    .filter((name) => source.includes(`.#${name}`));
}

/** Gives the source of the methods of a name in a prototype chain, or that of its getters. */
export type MemberSource = (name: string, part: "value" | "get") => string[];

/** How `source` uses `this`. It follows the methods that it names, and the getters of `super`. */
export function usesOf(source: string, memberSource: MemberSource = () => []): Uses {
  const names = new Set<string>();
  let code = "";
  const add = (text: string): void => {
    const plain = withoutAliases(text);
    // The name and parameters of a method would read as a call.
    code += `${plain.replace(/^[\w$\s*]*(?:\[[^{]*\]\s*)?\([\w$\s,]*\)/, "")}\n`;
    for (const [, name] of plain.matchAll(PROPERTY)) names.add(name ?? COMPUTED);
  };
  add(source);
  // A Set visits what is added while it is walked, so this follows one method into the next.
  for (const name of names) {
    if (name !== "constructor") memberSource(name, "value").forEach(add);
    if (code.includes(`super.${name}`)) memberSource(name, "get").slice(1).forEach(add);
  }
  return {
    names,
    passes: code.match(PASSED)?.length ?? 0,
    usesWhole: WHOLE.test(code),
    stores: new Set([...code.matchAll(STORE)].flatMap((match) => match.slice(1).filter(Boolean))),
    namesPrivate: /\bthis\s*\??\.#/.test(code),
    looksUp: /\.get\(\s*this\s*\)/.test(code),
    writes: /\bthis(?:\.[\w$]+|\[[^\]]+\])\s*(?:\?\?|\|\|)?=(?!=)/.test(code),
    callsOut: [...code.matchAll(TEMPLATE)].some(([, tag]) => tag !== "" && tag !== "return") ||
      [...code.matchAll(CALL)].some(([, onThis, name = ""]) =>
        onThis ? memberSource(name, "value").length === 0 : !isHarmless(name)
      ),
  };
}

/** Whether a call of `name` is syntax, or is named as one of the language's own computations. */
function isHarmless(name: string): boolean {
  if (/^(?:return|if|for|while|switch|catch|function|typeof)$/.test(name)) return true;
  // Query builders have methods of the first three names too.
  if (/^(?:find|search|match|random)$/.test(name)) return false;
  return /^(?:String|Number|Boolean|BigInt|Date|Map|Set|(?:Type|Range)?Error)$/.test(name) ||
    [String.prototype, Number.prototype, Array.prototype, Date.prototype, Math, JSON]
      .some((builtIn) => name in builtIn);
}

/** Rewrites `self = this; self.a` and `{ a } = this` as `this.a`. */
function withoutAliases(source: string): string {
  const aliases = new Set([...source.matchAll(ALIAS)].map(([, name]) => name));
  return source.replace(ALIAS, "0")
    .replace(/(?<![\w$.#])[\w$]+/g, (word) => aliases.has(word) ? "this" : word)
    .replace(
      /\{([^{}]*)\}\s*=\s*this\b(?!\s*[.[])/g,
      (_, list) => list.replace(/[\w$]+/g, "this.$&"),
    );
}
