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
  /** The members that the runtime's classes provide, and no subclass overrides. */
  readonly ofHost: ReadonlySet<string | symbol>;
  readonly hasEquals: boolean;
}

/** One thing an object shows of its hidden state. */
export interface Exposed {
  /** A getter's key, or a method's when `called`. */
  readonly key: string | symbol;
  readonly called: boolean;
}

/** Stands for the value of a getter or method that threw. */
export class Thrown {
  readonly #isThrown = true;
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }

  /** Unlike `instanceof`, this is safe on any Proxy. */
  static is(value: unknown): value is Thrown {
    return typeof value === "object" && value !== null && #isThrown in value;
  }
}

/** Reads a property; what its getter throws comes back as a {@linkcode Thrown}. */
export function read(object: object, key: PropertyKey): unknown {
  try {
    return (object as Record<PropertyKey, unknown>)[key];
  } catch (error) {
    return new Thrown(error);
  }
}

/** Stands for the items of an iterator that went on past {@linkcode MAX_ITEMS}. */
export const ENDLESS: unique symbol = Symbol("endless");

const MAX_ITEMS = 2_000_000;
const VIEWS = [Symbol.iterator, "resolvedOptions", "toJSON", "toString"];
const SEALED = /^(Blob|File|CryptoKey|MessagePort)$|Stream$/;

// A field declaration, as opposed to a private method, a static field or "#fff" in a string.
const PRIVATE_FIELD = /(?:[{;}\n]|\*\/)\s*#[\w$\u0080-\uffff]+\s*(?:[=;}\n]|\/[/*])/;
// State put out of sight: in a WeakMap, by hand or as compilers lower `#private`, through a helper
// as in `secrets(this).x = 1`, or in a property that is not enumerable.
const PRIVATE_STORE =
  /(?:\.set|[pP]rivate(?:Add|_?[fF]ield)\w*\)?|\.definePropert(?:y|ies))\(\s*_?this\s*,|\(this\)\.[\w$]+\s*=[^=]/;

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
  const ofHost = new Set<string | symbol>();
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
      // Like an error's stack, this says how an event came about and not what it is.
      const isIncidental = name === "Event" && key === "timeStamp";
      if (internal || isIncidental || members.has(key)) continue;
      if (host !== undefined) ofHost.add(key);
      members.set(key, Object.getOwnPropertyDescriptor(proto, key)!);
    }
  }
  const isMethod = (key: string | symbol): boolean => typeof members.get(key)?.value === "function";
  const isIterator = isMethod("next") && (host !== undefined || isMethod(Symbol.iterator));
  // Some of the engine's iterators have neither a class nor a tag.
  hidden ||= isIterator && String(members.get("next")!.value).includes("[native code]");
  // An Intl formatter's getters are bound functions, which say nothing about it.
  const keys = host?.startsWith("Intl.") ? [] : [...members.keys()];
  return {
    hidden,
    host,
    bare,
    sealed: sealed || (isIterator && hidden),
    getters: keys.filter((key) => members.get(key)!.get && key !== Symbol.toStringTag),
    views: VIEWS.filter((key) => isMethod(key) && !(isIterator && key === Symbol.iterator)),
    ofHost,
    hasEquals: isMethod("equals"),
  };
}

/** Names the runtime's class that `proto` belongs to. Deno and Node write many in JavaScript. */
function hostName(proto: object): string | undefined {
  const tag = Object.getOwnPropertyDescriptor(proto, Symbol.toStringTag)?.value;
  const native = nativeName(proto);
  if (typeof tag !== "string") return native ?? untaggedHostName(proto);
  const isHost = native !== undefined || /^Temporal\.|Generator$| Iterator$/.test(tag) ||
    Reflect.get(globalThis, tag)?.prototype === proto;
  return isHost ? tag : undefined;
}

/** Deno and Node leave the tag off some of their events and streams. */
function untaggedHostName(proto: object): string | undefined {
  const name: unknown = Object.getOwnPropertyDescriptor(proto, "constructor")?.value?.name;
  if (typeof name !== "string" || !/.(Event|Stream)$/.test(name)) return;
  // A user's own class, assigned to a global, is enumerable.
  const isBuiltIn = Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false;
  return isBuiltIn && Reflect.get(globalThis, name)?.prototype === proto ? name : undefined;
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

/** The own properties that are not enumerable, for an instance that has nothing else to show. */
export function unlisted(value: object, profile: Profile): Exposed[] {
  if (profile.host !== undefined) return [];
  return Reflect.ownKeys(value).filter((key) =>
    !Object.prototype.propertyIsEnumerable.call(value, key)
  )
    .map((key) => ({ key, called: false }));
}

/**
 * Reads one exposed thing, and never throws. An iterator's items come as an array, which `cache`
 * keeps because a second reading may find them used up.
 */
export function readExposed(
  value: object,
  { key, called }: Exposed,
  cache?: WeakMap<object, unknown>,
): unknown {
  if (!called) return read(value, key);
  try {
    if (key !== Symbol.iterator) return Reflect.get(value, key).call(value);
    const items = cache?.get(value) ?? itemsOf(value as Iterable<unknown>);
    cache?.set(value, items);
    return items;
  } catch (error) {
    return new Thrown(error);
  }
}

function itemsOf(iterable: Iterable<unknown>): unknown[] | typeof ENDLESS {
  const items: unknown[] = [];
  for (const item of iterable) if (items.push(item) > MAX_ITEMS) return ENDLESS;
  return items;
}

/** Whether `value` holds content that nothing it exposes reveals. An empty Blob holds none. */
export function isSealed(value: object, profile: Profile): boolean {
  return profile.sealed && read(value, "size") !== 0;
}
