// State that reflection cannot see (`#private` fields, a host object's insides), and the ways in
// which a class shows it. Equality and dump read the same exposure, so what one compares the other
// can print.

import { type Kind, nativeName } from "./kind.ts";

/** What a prototype chain tells about its instances. */
export interface Profile {
  /** Instances are known to hold state outside their own properties. */
  readonly hidden: boolean;
  /** The nearest class in the chain that belongs to the runtime, such as `Response`. */
  readonly host: string | undefined;
  /** The prototype itself, not an ancestor, belongs to the runtime. */
  readonly bare: boolean;
  /** Content that no synchronous read reaches, or that reading would use up. */
  readonly sealed: boolean;
  readonly getters: readonly (string | symbol)[];
  /** Methods whose result describes an instance. */
  readonly views: readonly (string | symbol)[];
  readonly hasEquals: boolean;
}

/** One thing an object shows of its hidden state. */
export interface Exposed {
  /** A getter's key, or a method's when `called`. */
  readonly key: string | symbol;
  readonly called: boolean;
}

/** Stands for the result of a getter or method that threw. */
export const UNREADABLE: unique symbol = Symbol("unreadable");

/** Stands for the items of an iterator that went on past {@linkcode MAX_ITEMS}. */
export const ENDLESS: unique symbol = Symbol("endless");

const MAX_ITEMS = 2_000_000;
const VIEWS = [Symbol.iterator, "resolvedOptions", "toJSON", "toString"];
const SEALED = /^(Blob|File|CryptoKey|MessagePort)$|Stream$/;

// A field declaration, as opposed to a private method, a static field or "#fff" in a string.
const PRIVATE_FIELD = /(?:[{;}\n]|\*\/)\s*#[\w$\u0080-\uffff]+\s*(?:[=;}\n]|\/[/*])/;
// The WeakMap idiom, by hand or as compilers lower `#private`.
const PRIVATE_STORE = /(?:\.set|[pP]rivate(?:Add|_?[fF]ield)\w*\)?)\(\s*_?this\s*,/;

const profiles = new WeakMap<object, Profile>();
const instanceProfiles = new WeakMap<object, Profile>();

/** Describes the class of an object whose kind is `kind`. A plain object has no profile. */
export function profileOf(value: object, kind: Kind): Profile | undefined {
  const proto = Object.getPrototypeOf(value);
  if (proto === null || kind === "object") return;
  // An imitation of a built-in shares its prototype with the real ones, but not their profile.
  const cache = kind === "instance" ? instanceProfiles : profiles;
  let profile = cache.get(proto);
  if (profile === undefined) cache.set(proto, profile = learn(proto, kind));
  return profile;
}

function learn(first: object, kind: Kind): Profile {
  let hidden = false, bare = false, sealed = false;
  let host: string | undefined;
  const members = new Map<string | symbol, PropertyDescriptor>();
  for (let proto = first; proto !== null; proto = Object.getPrototypeOf(proto)) {
    if (nativeName(proto) === "Object") break;
    const name = hostName(proto);
    if (name !== undefined) {
      host ??= name;
      bare ||= proto === first;
      // The content of the other kinds is read directly; only their subclasses can add to it.
      if (kind !== "instance") break;
      sealed ||= SEALED.test(name);
    }
    hidden ||= name !== undefined || declaresState(proto);
    for (const key of Reflect.ownKeys(proto)) {
      const internal = name !== undefined && typeof key === "symbol" && key !== Symbol.iterator;
      if (internal || members.has(key)) continue;
      members.set(key, Object.getOwnPropertyDescriptor(proto, key)!);
    }
  }
  const isMethod = (key: string | symbol): boolean => typeof members.get(key)?.value === "function";
  const isIterator = isMethod("next") && (host !== undefined || isMethod(Symbol.iterator));
  // An Intl formatter's getters are bound functions, which say nothing about it.
  const keys = host?.startsWith("Intl.") ? [] : [...members.keys()];
  return {
    hidden,
    host,
    bare,
    sealed: sealed || (isIterator && hidden),
    getters: keys.filter((key) => members.get(key)!.get && key !== Symbol.toStringTag),
    views: VIEWS.filter((key) => isMethod(key) && !(isIterator && key === Symbol.iterator)),
    hasEquals: isMethod("equals"),
  };
}

/** Names the runtime's class that `proto` belongs to. Deno and Node write many in JavaScript. */
function hostName(proto: object): string | undefined {
  const tag = Object.getOwnPropertyDescriptor(proto, Symbol.toStringTag)?.value;
  const native = nativeName(proto);
  if (typeof tag !== "string") return native;
  const isHost = native !== undefined || /^Temporal\.|Generator$| Iterator$/.test(tag) ||
    Reflect.get(globalThis, tag)?.prototype === proto;
  return isHost ? tag : undefined;
}

function declaresState(proto: object): boolean {
  const type = Object.getOwnPropertyDescriptor(proto, "constructor")?.value;
  if (typeof type !== "function") return false;
  const source = Function.prototype.toString.call(type);
  return PRIVATE_FIELD.test(source) || PRIVATE_STORE.test(source);
}

/**
 * Whether an object with `keyCount` own keys is to be read through its class. An instance without
 * any is: whatever its getters return must come from somewhere unseen.
 */
export function hasHiddenState(profile: Profile, kind: Kind, keyCount: number): boolean {
  return profile.hidden || (keyCount === 0 && kind === "instance");
}

/** Lists the getters, then the describing methods, of a class. */
export function exposed(profile: Profile): Exposed[] {
  return [
    ...profile.getters.map((key) => ({ key, called: false })),
    ...profile.views.map((key) => ({ key, called: true })),
  ];
}

/** Reads one exposed thing; an iterator's items come as an array. It never throws. */
export function readExposed(value: object, { key, called }: Exposed): unknown {
  try {
    if (!called) return Reflect.get(value, key);
    if (key !== Symbol.iterator) return Reflect.get(value, key).call(value);
    const items: unknown[] = [];
    for (const item of value as Iterable<unknown>) {
      if (items.push(item) > MAX_ITEMS) return ENDLESS;
    }
    return items;
  } catch {
    return UNREADABLE;
  }
}

/** Whether `value` holds content that nothing it exposes reveals. An empty Blob holds none. */
export function isSealed(value: object, profile: Profile): boolean {
  return profile.sealed && readExposed(value, { key: "size", called: false }) !== 0;
}
