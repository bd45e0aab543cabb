// Reads from source text how code uses `this`. That says which members are worth a call on a
// stand-in and safe to run, and answers for those whose call ./probe.ts has to cut short.

import { ownValue } from "../reflect.ts";

/** `"a"`, `'a'` */
const STRING = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/;
/** `` `a ${b}` `` */
const TEMPLATE = /`(?:\\[^]|[^\\`])*`/g;
/** The first argument in `text.replace(/'/, "")` */
const REGEXP = /(?<=[(,=]\s*)\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^[/\\\n])+\//;
/** `// a` or a block comment, but not the end of `https://` */
const COMMENT = /(?<![\\:])(?:\/\*[^]*?\*\/|\/\/.*)/;
const LITERAL_OR_COMMENT = new RegExp(
  `(${STRING.source}|${TEMPLATE.source}|${REGEXP.source})|${COMMENT.source}`,
  "g",
);

/** `cents`, `#cents` */
const WORD = /#?[\w$\u0080-\uffff]+/g;
/** `get total() {`, which would read as a call */
const METHOD_HEAD = /^[^{]*\)\s*\{/;
/** `constructor(cents)`, `function Money(cents)` */
const CONSTRUCTOR_HEAD = /(?:\bconstructor\s*|^function\b[^(]*)\([^)]*/;
/** `#cents = 0;` at the start of a statement, unlike a use, a method, a static field or "#fff" */
const PRIVATE_FIELD = /(?<=[{;}\n]\s*)#[\w$\u0080-\uffff]+(?=\s*[=;}\n])/g;
/** `define(this, "id", 1)`, which is how compilers write a public field */
const PUBLIC_FIELD = /\(\s*this\s*,\s*["'`]/g;
/** `Object.defineProperty(this, "_n", { value })`, but not tsc's way to write a public field */
const UNLISTED_FIELD =
  /\.definePropert(?:y|ies)\(\s*_?this\s*,(?![^{]*\{\s*enumerable:\s*(?:true|!0))/;
/** The key in `this.cents` or `super.cents`, and the bracket in `this[key]` */
const PROPERTY = /(?<=\b(?:this|super)\s*\??\.)[\w$\u0080-\uffff]+|(?<=\bthis)\[(?=[A-Za-z_$])/g;
/** `self = this`, `{ cents } = this` */
const ALIAS = /=\s*this\s*[;,)}\n]/;
/** `this.posts = …`, `this.posts ??= …` */
const ASSIGNMENT = /\bthis(?:\.[\w$]+|\[[^\]]+\])\s*(?:\?\?|\|\|)?=(?!=)/;
/** `this.#cents`, `vault.get(this)` */
const HIDDEN_READ = /\bthis\s*\??\.#|\.get\(\s*this\s*\)/;
/** `[this]`, `+this`, `other ?? this`: any `this` without a property */
const BARE_THIS = /\bthis\b(?!\s*(?:\??\.|\[))/;
/** `read(this)`, `read(store, this)`, `this[key]()`, or native code, which gets `this` unseen */
const PASSED_THIS = /(?<!\.(?:bind|assign))[(,]\s*this\s*[,)]|\bthis\[[^\]]+\]\(|\[native code\]/;
/** `x` in `x.set(this, 1)` or `x(this).a`. Compiled to ES5, a subclass says `_this`. */
const STORE_BEFORE = /[\w$]+(?=\.(?:set|add)\(_?this[,)])|(?<![\w$.])[\w$]+(?=\(_?this\)[.;,}])/g;
/** `x` in `add(this, x, 1)`, which is how compilers write `#x` */
const STORE_AFTER = /(?<=(?<!\.(?:assign|call|apply))\(_?this,\s*)[\w$]+(?=\s*[,)])/g;
/** `query(…)`, `this.load(…)`, `list[0](…)` or `new Query;`, but not `allocate(12)` */
const CALL = /(\bthis\.|\.)?([\w$]+|[)\]]|\?\.)\((?!\d+\))|\bnew\s+[\w$.]+\s*[;}]/g;

/** Stands for any `this[key]` among {@linkcode Uses.names}. */
export const COMPUTED = "[";

/** How a member uses `this`, together with the methods that it calls on `this`. */
export interface Uses {
  /** The properties that it may read. */
  readonly names: ReadonlySet<string>;
  /** Every name in it. */
  readonly words: ReadonlySet<string>;
  readonly readsHidden: boolean;
  readonly hasBareThis: boolean;
  readonly passesThis: boolean;
  /** It assigns to a property, as a lazy getter does to keep its result. */
  readonly assigns: boolean;
  /** It calls something that could start a query. */
  readonly callsOut: boolean;
}

/** The source of a function without its comments, or `""` for anything else. */
export function sourceOf(member: unknown): string {
  if (typeof member !== "function") return "";
  return Function.prototype.toString.call(member).replace(LITERAL_OR_COMMENT, "$1");
}

/** The source of the class whose prototype is `proto`. */
export function classSource(proto: object): string {
  return sourceOf(ownValue(proto, "constructor"));
}

/** The `#private` fields, without `#`, that the class of `proto` has, unless it is compiled down. */
export function privateFields(proto: object): string[] {
  const source = classSource(proto);
  return matches(source, PRIVATE_FIELD).filter((field) => source.includes(`.${field}`))
    .map((field) => field.slice(1));
}

/** What the constructor and the fields of a class do with a new instance. */
export interface Construction {
  /** It has a `#private` field, or defines a property that is not enumerable. */
  readonly declares: boolean;
  readonly passesThis: boolean;
  /** Some method passes `this` on too. */
  readonly methodPassesThis: boolean;
  /** Where it may keep state: its `#private` fields, and the variables that it pairs with `this`. */
  readonly stores: string[];
}

/** Reads the class whose prototype is `proto`. */
export function constructionOf(proto: object): Construction {
  const methods = memberSources(proto);
  const code = [...methods, ...memberSources(Object(ownValue(proto, "constructor")))]
    .reduce((rest, method) => rest.replace(method, ""), classSource(proto))
    .replace(PUBLIC_FIELD, "");
  const locals = matches(CONSTRUCTOR_HEAD.exec(code)?.[0] ?? "", WORD);
  const fields = privateFields(proto).map((name) => `#${name}`);
  return {
    declares: fields.length > 0 || UNLISTED_FIELD.test(classSource(proto)),
    passesThis: PASSED_THIS.test(code),
    methodPassesThis: methods.some((method) => PASSED_THIS.test(method)),
    stores: [...matches(code, STORE_BEFORE), ...matches(code, STORE_AFTER)].filter((name) =>
      !locals.includes(name)
    ).concat(fields),
  };
}

function memberSources(holder: object): string[] {
  return Reflect.ownKeys(holder).filter((key) => key !== "constructor")
    .flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(holder, key)!).map(sourceOf));
}

/** How `member` uses `this`. It follows the methods of `chain` that it names, and `super`'s getters. */
export function usesOf(member: unknown, chain: object[]): Uses {
  const named = (name: string, part: "value" | "get"): unknown[] =>
    chain.flatMap((proto) => Object.getOwnPropertyDescriptor(proto, name)?.[part] ?? []);
  const names = new Set<string>();
  let code = "";
  const add = (fn: unknown): void => {
    const body = sourceOf(fn).replace(METHOD_HEAD, "");
    code += `${body}\n`;
    // Through an alias, any word may be a property.
    for (const name of matches(body, ALIAS.test(body) ? WORD : PROPERTY)) names.add(name);
  };
  add(member);
  // A Set visits what is added while it is walked, so this follows one method into the next.
  for (const name of names) {
    if (name !== "constructor") named(name, "value").forEach(add);
    if (code.includes(`super.${name}`)) named(name, "get").slice(1).forEach(add);
  }
  // In brackets, a template that has a tag reads as the call that it is.
  const calls = code.replace(TEMPLATE, (text) => `(${text.slice(1, -1)})`).matchAll(CALL);
  return {
    names,
    words: new Set(matches(code, WORD)),
    readsHidden: HIDDEN_READ.test(code),
    hasBareThis: BARE_THIS.test(code),
    passesThis: PASSED_THIS.test(code),
    assigns: ASSIGNMENT.test(code),
    callsOut: [...calls].some(([, owner, name = ""]) => {
      if (owner === "this.") return named(name, "value").length === 0;
      return !(owner ? isPureMethod(name) : PURE_CALL.test(name));
    }),
  };
}

function matches(text: string, pattern: RegExp): string[] {
  return text.match(pattern) ?? [];
}

/** Syntax that reads as a call, and the language's own conversions. */
const PURE_CALL =
  /^(?:return|if|for|while|switch|catch|function|typeof|String|Number|Boolean|BigInt|Date|Map|Set|(?:Type|Range)?Error|parse(?:Int|Float)|encodeURI\w*)$/;

/** Whether a method is named as one of the language's own computations. */
function isPureMethod(name: string): boolean {
  // Query builders have methods of the first three names too.
  return !["find", "search", "match", "random"].includes(name) &&
    [String.prototype, Number.prototype, Array.prototype, Date.prototype, Math, JSON]
      .some((builtIn) => name in builtIn);
}
