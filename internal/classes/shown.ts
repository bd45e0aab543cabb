// Whether a class shows all the hidden state that its `equals()` looks at, which a golden file needs.
// Nothing can read or change a private field from outside, so no call can find that out. This goes by
// source text instead. It decides no comparison, and in any doubt the golden file is refused.

import { descriptorOf, prototypesOf } from "../reflect.ts";
import { EQUALS_KEYS } from "./equals.ts";
import { classSource, sourceOf } from "./source.ts";

/** Every way to read state on `this`, respelt as `this.name`. What is out of sight starts with `#`. */
const SPELLINGS: [RegExp, string][] = [
  [/(?:[\w$]+\.)?([\w$]+)\.get\(\s*this\s*\)/g, "this.#$1"], // `vault.get(this)`
  [/[\w$]*[pP]rivate\w*\(\s*this\s*,\s*([\w$]+)[^()]*\)/g, "this.#$1"], // `__privateGet(this, _n)`
  [/[\w$]+\(this\)\.([\w$]+)/g, "this.#$1"], // `secrets(this).n`
  [/\bthis\[([\w$.]+)\]/g, "this.#computed"], // `this[key]`
  [/\bthis\.(#?[\w$]+)\(\)/g, "this.$1"], // `this.peek()`
];
/** What a minifier leaves of a compiler's helper: `f(this, x)`, `f(this, x, "f")` or `f(x, this)` */
const MINIFIED_READ =
  /(?<![\w$.])[\w$]{1,3}\((?:this, ?([\w$]+)(?:, ?\W\w\W)?|([\w$]+), ?this)\)(?:\[[\w$]+\])?/g;

/** `this.n`, `this.#n` */
const READ = /\bthis\.(#?[\w$\u0080-\uffff]+)/g;
/** What comes before a value that is returned, listed or written out: `return`, `[`, `"a" +` */
const HANDED_OUT = /\b(?:return|yield\s*\*?|of)|[{[,:]|\.\.\.|["'`]\s*\+/;
/** A call that keeps all of its argument: `String(`, `new Map(` */
const WRAPPED = /\b(?:String|stringify|from|freeze|structuredClone|new \w+)\(/;
/** A method that keeps all of its object: `.slice()`, `.join(",")` */
const COPIED =
  /(?:\.(?:slice|values|entries|to(?:ISO)?String|toJSON)|\[Symbol\.iterator\])\(\)|\.join\([^()]+\)/;
/** What follows a value with which nothing is computed: `;`, `]`, `+ "a"` */
const ENDED = /[;,)}\]]|\+\s*["'`]|$/;
/** `return this.#n;`, but not `return this.#n.length;` */
const READ_WHOLE = new RegExp(
  `(?:${HANDED_OUT.source}|${WRAPPED.source})\\s*${READ.source}(?:${COPIED.source})?\\s*(?=${ENDED.source})`,
  "g",
);
/** `compare(this, other)`, `self = this;` */
const PASSES_THIS = /[(,]\s*this\s*[,)]|[^=!]=\s*this\s*[;,\n]/;

function respelt(source: string): string {
  const parameter = /\(([\w$]*)/.exec(source)?.[1];
  return SPELLINGS.reduce((text, [pattern, name]) => text.replace(pattern, name), source)
    .replace(MINIFIED_READ, (call, a, b) => (a ?? b) === parameter ? call : ` this.#${a ?? b}`);
}

function names(source: string, pattern: RegExp): string[] {
  return [...source.matchAll(pattern)].map(([, name]) => name!);
}

/** The source of the method or getter `key` of an object's class. */
function memberSource(value: object, key: string | symbol): string {
  const member = descriptorOf(Object.getPrototypeOf(value), key);
  return respelt(sourceOf(member?.get ?? member?.value));
}

/** Whether the members and properties `shown` hold all that the `equals()` of `value` reads. */
export function showsWhatEqualsReads(value: object, shown: readonly (string | symbol)[]): boolean {
  // A Set visits what is added while it is walked, so both follow one member into the next.
  const visible = new Set(shown);
  for (const key of visible) {
    for (const name of names(memberSource(value, key), READ_WHOLE)) visible.add(name);
  }
  const needed = new Set(EQUALS_KEYS);
  for (const key of needed) {
    if (visible.has(key)) continue;
    if (String(key).startsWith("#") || Object.hasOwn(value, key)) return false;
    const source = memberSource(value, key);
    for (const name of names(source, READ)) needed.add(name);
    if (!PASSES_THIS.test(source)) continue;
    // Whatever gets the object may read any of its state.
    const all = names(respelt(prototypesOf(value).map(classSource).join("\n")), READ);
    const hidden = all.filter((name) => name.startsWith("#") || Object.hasOwn(value, name));
    if (hidden.length === 0 && shown.length === 0) return false;
    for (const name of hidden) needed.add(name);
  }
  return true;
}
