// What the source text of a class gives away about state that reflection cannot see.

// A field declaration, as opposed to a private method, a static field or "#fff" in a string.
const PRIVATE_FIELD = /(?:[{;}\n]|\*\/)\s*#[\w$\u0080-\uffff]+\s*(?:[=;}\n]|\/[/*])/;
// State put out of sight: in a WeakMap, by hand or as compilers lower `#private`, through a helper
// as in `secrets(this).x = 1`, or in a property that is not enumerable.
const PRIVATE_STORE =
  /(?:\.set|[pP]rivate(?:Add|_?[fF]ield)\w*\)?|\.definePropert(?:y|ies))\(\s*_?this\s*,|\(this\)\.[\w$]+\s*=[^=]/;

/** The source of a function, or `""` for anything else. */
export function sourceOf(member: unknown): string {
  return typeof member === "function" ? Function.prototype.toString.call(member) : "";
}

/** The source of the class whose prototype is `proto`. */
export function classSource(proto: object): string {
  return sourceOf(Object.getOwnPropertyDescriptor(proto, "constructor")?.value);
}

/** Whether the class whose prototype is `proto` puts state out of sight. */
export function declaresState(proto: object): boolean {
  const source = classSource(proto);
  return PRIVATE_FIELD.test(source) || PRIVATE_STORE.test(source);
}

/** Whether a member looks its object up in a WeakMap, which something else must have filled. */
export function looksUpState(source: string): boolean {
  return /\.get\(\s*this\s*\)/.test(source);
}

/** Stands for any symbol among {@linkcode fieldsRead}. */
export const COMPUTED = "[]";

/** The names that a member reads on `this`. */
export function fieldsRead(source: string): string[] {
  const names = [...source.matchAll(/\bthis(?:\.([\w$]+)|\[[A-Za-z_$][\w$.]*\])/g)];
  // As keys, they are rid of repeats and become strings that an engine compares at once.
  return Object.keys(Object.fromEntries(names.map(([, name]) => [name ?? COMPUTED, true])));
}
