// Learns from a prototype chain how its instances are to be read.

import { type Kind, nativeName } from "../kind.ts";
import { ownClassName } from "../reflect.ts";
import { unlessThrows } from "../try.ts";
import { EQUALS_KEYS } from "./equals.ts";
import { type HiddenStateHint, hiddenStateOf } from "./hidden_state.ts";
import { hostName, isNodeClass, isWebInterface } from "./hosts.ts";
import { privateFields } from "./source.ts";

/** The members through which an instance is read. */
export interface Members {
  readonly getters: readonly (string | symbol)[];
  /** Keys of methods whose result describes an instance, such as `toJSON`. */
  readonly views: readonly (string | symbol)[];
}

/** What a prototype chain tells about its instances. */
export interface Profile extends Members {
  /** Instances are known to hold state outside their own properties. */
  readonly hidden: boolean;
  /** The class itself keeps that state, so that its `equals()` knows all of it. */
  readonly declared: boolean;
  /** The nearest class in the chain that belongs to the runtime, such as `Response`. */
  readonly host: string | undefined;
  /** The nearest class in the chain that a library has written to the web's standards. */
  readonly imitates: string | undefined;
  /** The prototype itself, not an ancestor, belongs to the runtime. */
  readonly bare: boolean;
  /** Its content cannot be read synchronously, or only by using it up, as with a stream. */
  readonly sealed: boolean;
  /** All that the class has. An instance that hides state is read only through those that show it. */
  readonly all: Members;
  /** The members that the runtime's classes provide, and no subclass overrides. */
  readonly ofHost: ReadonlySet<string | symbol>;
  /** The members that `profileOf` adds if they show hidden state of the instance at hand. */
  readonly hiddenStateHints: readonly HiddenStateHint[];
  /** An instance without any property holds state that only ordinary methods return. */
  readonly hidesIfKeyless: boolean;
  /** The class declares no hidden state, so a getter that gives a function says nothing. */
  readonly inferred: boolean;
  readonly hasEquals: boolean;
  readonly isEvent: boolean;
  /** Instances are DOM nodes. */
  readonly isNode: boolean;
  /**
   * Instances are collections: iterable, with a JSON form, and either hashable values (`equals()`
   * and `hashCode()`) or tagged as a Map or Set. So is a Map or Set that keeps its items elsewhere.
   */
  readonly collects: boolean;
}

/** The classes whose content cannot be read synchronously. */
export const SEALED = /^(Blob|File|CryptoKey|MessagePort)$|Stream$/;

const VIEWS = [Symbol.iterator, "resolvedOptions", "toJSON", "toString"];

/** Describes the instances of `first` that are of the kind `kind`. */
export function learn(first: object, kind: Kind): Profile {
  let isNative = false, bare = false, sealed = false, isEvent = false;
  let host: string | undefined, imitates: string | undefined;
  const members = new Map<string | symbol, PropertyDescriptor>();
  const ofHost = new Set<string | symbol>(), chain: object[] = [];
  for (let proto = first; proto !== null; proto = Object.getPrototypeOf(proto)) {
    if (nativeName(proto) === "Object") break;
    const name = hostName(proto);
    if (name !== undefined) {
      host ??= name;
      bare ||= proto === first;
      // The content of the other kinds is read directly; only their subclasses can add to it.
      if (kind !== "instance") break;
      sealed ||= SEALED.test(name);
    } else if (kind === "instance" && isWebInterface(proto)) imitates ??= `${ownClassName(proto)}`;
    isNative ||= name !== undefined;
    chain.push(proto);
    const isEventClass = (name ?? ownClassName(proto)) === "Event" &&
      (name !== undefined || Object.hasOwn(proto, "stopImmediatePropagation"));
    isEvent ||= isEventClass;
    for (const key of Reflect.ownKeys(proto)) {
      const internal = name !== undefined && typeof key === "symbol" && key !== Symbol.iterator;
      // Like an error's stack, this says how an event came about and not what it is.
      const isIncidental = isEventClass && key === "timeStamp";
      if (internal || isIncidental || members.has(key)) continue;
      if (host !== undefined) ofHost.add(key);
      members.set(key, Object.getOwnPropertyDescriptor(proto, key)!);
    }
  }
  const isMethod = (key: string | symbol): boolean => typeof members.get(key)?.value === "function";
  const isIterator = isMethod("next") && (host !== undefined || isMethod(Symbol.iterator));
  // Some of the engine's iterators have neither a class nor a tag.
  isNative ||= isIterator && String(members.get("next")!.value).includes("[native code]");
  // An Intl formatter's getters are bound functions, which say nothing about it.
  const keys = host?.startsWith("Intl.") ? [] : [...members.keys()];
  const getters = keys.filter((key) => members.get(key)!.get && key !== Symbol.toStringTag);
  const equalsKey = EQUALS_KEYS.find(isMethod);
  const isNode = kind === "instance" && isNodeClass(first);
  // Some classes of the runtime, such as Bun's Dirent, show their state only by `isFile()` and the like.
  const predicates = keys.filter((key) =>
    ofHost.has(key) && /^is[A-Z]/.test(String(key)) && members.get(key)!.value?.length === 0
  );
  const views = VIEWS.filter((key) => isMethod(key) && !(isIterator && key === Symbol.iterator));
  // All the getters of a class of the runtime, or of one that imitates the web, show its state.
  const isStandard = isNative || isNode || imitates !== undefined;
  const own = isStandard || chain.length === 0 ? undefined : hiddenStateOf(
    chain,
    members,
    [...getters, ...views, ...equalsKey ? [equalsKey] : []],
    kind !== "instance",
  );
  const declared = isNative || (own?.declared ?? chain.some((at) => privateFields(at).length > 0));
  const hidden = declared || isStandard;
  // The tag may come from a getter that needs an instance.
  const isTagged = members.has(Symbol.toStringTag) &&
    /^(Map|Set)$/.test(String(unlessThrows(() => Reflect.get(first, Symbol.toStringTag))));
  const isValue = equalsKey !== undefined && (equalsKey !== "equals" || isMethod("hashCode"));
  const all = { getters, views: [...views, ...predicates] };
  return {
    hidden,
    inferred: false,
    declared,
    host,
    imitates,
    bare,
    sealed: sealed || (isIterator && hidden),
    all,
    getters: getters.filter((key) => !own?.lazy.includes(key)),
    views: all.views,
    ofHost,
    hiddenStateHints: (own?.hints ?? []).map(({ key, fields }) => ({
      key,
      // The other properties of an error are compared, enumerable or not.
      fields: fields?.filter((name) => kind !== "error" || /^[_[]/.test(name)),
    })),
    hidesIfKeyless: kind === "instance" && !!own?.hidesIfKeyless,
    hasEquals: equalsKey !== undefined,
    isEvent,
    isNode,
    collects: !hidden && !isIterator && isMethod(Symbol.iterator) &&
      (kind === "instance"
        ? isMethod("toJSON") && (isValue || isTagged)
        : (kind === "map" || kind === "set") && members.has("size")),
  };
}
