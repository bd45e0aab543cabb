// The one place that says what a value is. Equality, dump and jsontype each keep a handler per kind.
//
// A built-in is recognised by its prototype chain, so that one from another realm counts, and is
// then confirmed by a call that only the real thing survives, so that an imitation does not.

import { ownValue } from "./reflect.ts";

/** What a value is. A subclass has the kind of the built-in it extends. */
export type Kind =
  | "primitive"
  | "function" // A placeholder included.
  | "array"
  | "object" // Its prototype is null, or `Object.prototype` of any realm.
  | "instance" // Any other object that is none of the kinds below.
  | "boxed"
  | "map"
  | "set"
  | "date"
  | "regexp"
  | "error" // DOMException included.
  | "typedArray"
  | "dataView"
  | "buffer" // ArrayBuffer or SharedArrayBuffer.
  | "url"
  | "searchParams"
  | "headers"
  | "formData"
  | "temporal"
  | "locale"
  | "promise"
  | "weak" // WeakMap, WeakSet, WeakRef or FinalizationRegistry.
  | "revoked"; // A Proxy that refuses to be looked at.

/** A kind, and a call that throws for an object that only inherits from that kind's prototype. */
type Family = readonly [kind: Kind, confirm?: (value: object) => unknown];

const getter = (proto: object, key: string, value: object): unknown =>
  Reflect.get(proto, key, value);

/** The `Symbol.toStringTag` of a placeholder from `where`, an object that counts as a function. */
export const PLACEHOLDER_TAG = "WherePlaceholder";

const FAMILIES: ReadonlyMap<string, Family> = new Map<string, Family>([
  ["Map", ["map", (v) => Map.prototype.has.call(v, 0)]],
  ["Set", ["set", (v) => Set.prototype.has.call(v, 0)]],
  ["Date", ["date", (v) => Date.prototype.getTime.call(v)]],
  ["RegExp", ["regexp", (v) => getter(RegExp.prototype, "source", v)]],
  ["Error", ["error"]],
  ["Number", ["boxed", (v) => Number.prototype.valueOf.call(v)]],
  ["String", ["boxed", (v) => String.prototype.valueOf.call(v)]],
  ["Boolean", ["boxed", (v) => Boolean.prototype.valueOf.call(v)]],
  ["BigInt", ["boxed", (v) => BigInt.prototype.valueOf.call(v)]],
  ["Symbol", ["boxed", (v) => Symbol.prototype.valueOf.call(v)]],
  ["ArrayBuffer", ["buffer", (v) => getter(ArrayBuffer.prototype, "byteLength", v)]],
  ["SharedArrayBuffer", ["buffer", (v) => getter(SharedArrayBuffer.prototype, "byteLength", v)]],
  // A real view never gets this far, so these are always refused.
  ["TypedArray", ["typedArray", (v) => getter(Uint8Array.prototype, "length", v)]],
  ["DataView", ["dataView", (v) => getter(DataView.prototype, "buffer", v)]],
  ["URL", ["url", (v) => URL.prototype.toString.call(v)]],
  ["URLSearchParams", ["searchParams", (v) => URLSearchParams.prototype.has.call(v, "a")]],
  ["Headers", ["headers", (v) => Headers.prototype.has.call(v, "a")]],
  ["FormData", ["formData", (v) => FormData.prototype.has.call(v, "a")]],
  ["Intl.Locale", ["locale", (v) => Intl.Locale.prototype.toString.call(v)]],
  ["Promise", ["promise"]],
  ["WeakMap", ["weak"]],
  ["WeakSet", ["weak"]],
  ["WeakRef", ["weak"]],
  ["FinalizationRegistry", ["weak"]],
  [PLACEHOLDER_TAG, ["function"]],
]);
const TEMPORAL: Family = ["temporal", (v) => v.toString()];
const PLAIN: Family = ["object"];
const INSTANCE: Family = ["instance"];

const families = new WeakMap<object, Family>();

/** Says what `value` is. It never throws. */
export function kindOf(value: unknown): Kind {
  if (typeof value !== "object") return typeof value === "function" ? "function" : "primitive";
  if (value === null) return "primitive";
  try {
    return Array.isArray(value) ? "array" : kindUnder(Object.getPrototypeOf(value), value);
  } catch {
    return "revoked";
  }
}

/** {@linkcode kindOf} for an object whose prototype is at hand. A Proxy can make it throw. */
export function kindUnder(proto: object | null, value: object): Kind {
  if (Array.isArray(value)) return "array";
  if (proto === Object.prototype || proto === null) return "object";
  if (ArrayBuffer.isView(value)) return typedArrayName(value) ? "typedArray" : "dataView";
  const family = families.get(proto) ?? learnFamily(proto);
  try {
    family[1]?.(value);
    return family[0];
  } catch {
    return "instance";
  }
}

/** The kind that an `instance`'s prototype suggests. A Proxy or an imitation only looks like it. */
export function kindByPrototype(value: object): Kind {
  const proto = Object.getPrototypeOf(value);
  return (families.get(proto) ?? learnFamily(proto))[0];
}

function learnFamily(proto: object): Family {
  let family: Family | undefined = nativeName(proto) === "Object" ? PLAIN : undefined;
  for (let at = proto; family === undefined && at !== null; at = Object.getPrototypeOf(at)) {
    const name = nativeName(at) ?? "";
    const tag = ownValue(at, Symbol.toStringTag);
    family = typeof tag === "string" && tag.startsWith("Temporal.")
      ? TEMPORAL
      : FAMILIES.get(name) ?? FAMILIES.get(tag as string);
  }
  families.set(proto, family ??= INSTANCE);
  return family;
}

const NATIVE = /^function ([\w$]*)\(\) \{\s*\[native code\]\s*\}$/;

/**
 * The name of the engine's own class that `proto` is the prototype of, in whichever realm. The class
 * that fake timers put in the place of Date counts as Date.
 */
export function nativeName(proto: object): string | undefined {
  const type = ownValue(proto, "constructor");
  if (typeof type !== "function" || type.prototype !== proto) return;
  if (NATIVE.test(Function.prototype.toString.call(type))) return type.name;
  return isFakeDateClass(type) ? "Date" : undefined;
}

/**
 * Whether a class is one that the fake timers of Sinon, Jest or Vitest put in the place of Date. Each
 * is a subclass with a `now()` of its own and a `toString()` that passes it off as the built-in.
 */
export function isFakeDateClass(type: unknown): boolean {
  if (typeof type !== "function" || !Object.hasOwn(type, "now")) return false;
  return Object.hasOwn(type, "toString") && NATIVE.exec(String(type))?.[1] === "Date";
}

/** The built-in type of a typed array, such as `Uint8Array` for a Node `Buffer`. */
export function typedArrayName(value: object): string | undefined {
  return Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value);
}

/** Whether `value` is a `Uint8Array` of any realm, or a subclass such as Node's `Buffer`. */
export function isBytes(value: unknown): value is Uint8Array {
  return typeof value === "object" && value !== null && typedArrayName(value) === "Uint8Array";
}

/** The name of an object's class: `Object` for a null prototype, `<anonymous>` where it has none. */
export function className(value: object): string {
  try {
    const proto = Object.getPrototypeOf(value);
    if (proto === null) return "Object";
    for (let at = proto; at !== null; at = Object.getPrototypeOf(at)) {
      const type = ownValue(at, "constructor");
      const tag = ownValue(at, Symbol.toStringTag);
      const name = typeof type === "function" ? ownValue(type, "name") : tag;
      if (typeof name !== "string") continue;
      if (isFakeDateClass(type)) return "Date";
      // Bun's File has no prototype of its own.
      if (tag === "Blob" && value instanceof File) return "File";
      // Namespaced built-ins, such as Temporal.Instant, carry their full name in the tag.
      return typeof tag === "string" && tag.endsWith(`.${name}`) ? tag : name || "<anonymous>";
    }
  } catch {
    // A revoked Proxy has no class to name.
  }
  return "<anonymous>";
}

/** The class name of an object; otherwise `null` or the `typeof` name. */
export function typeName(value: unknown): string {
  if (value === null) return "null";
  if (kindOf(value) === "function") return "function";
  return typeof value === "object" ? className(value) : typeof value;
}

/** The engine's label, such as `[object Math]`. It tells apart values that have one prototype. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** Whether two prototypes are one, or those of one built-in class in two realms. */
export function samePrototype(a: object | null, b: object | null): boolean {
  const x = a ?? Object.prototype, y = b ?? Object.prototype;
  return x === y || (nativeName(x) !== undefined && nativeName(x) === nativeName(y));
}

/** Whether two objects have exactly one class. A null prototype counts as a plain one. */
export function sameClass(a: object, b: object): boolean {
  return samePrototype(Object.getPrototypeOf(a), Object.getPrototypeOf(b));
}

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
