// Learns from a prototype chain how its instances are to be read.

import { type Kind, nativeName } from "../kind.ts";
import { EQUALS_KEYS } from "./equals.ts";
import { hostName, isNodeClass, isWebInterface, ownClassName } from "./hosts.ts";
import { declaresState, fieldsRead, looksUpState, sourceOf } from "./source.ts";

/** What a prototype chain tells about its instances. */
export interface Profile {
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
  /** Content that no synchronous read reaches, or that reading would use up. */
  readonly sealed: boolean;
  readonly getters: readonly (string | symbol)[];
  /** Methods whose result describes an instance. */
  readonly views: readonly (string | symbol)[];
  /** The members that the runtime's classes provide, and no subclass overrides. */
  readonly ofHost: ReadonlySet<string | symbol>;
  /** What may show that an instance hides state, though its class declares none. */
  readonly hiddenStateHints: readonly HiddenStateHint[];
  /** The getters are those that such hints point to, and one that gives a function says nothing. */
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

/** A getter, or `equals()`, that may reach for hidden state. */
interface HiddenStateHint {
  readonly key: string | symbol;
  /** The properties that it reads, which matter if not enumerable. Without them it surely does. */
  readonly fields?: readonly string[];
}

/** The classes whose content no synchronous read reaches. */
export const SEALED = /^(Blob|File|CryptoKey|MessagePort)$|Stream$/;

const VIEWS = [Symbol.iterator, "resolvedOptions", "toJSON", "toString"];

/** Describes the instances of `first` that are of the kind `kind`. */
export function learn(first: object, kind: Kind): Profile {
  let declared = false, bare = false, sealed = false, isEvent = false;
  let host: string | undefined, imitates: string | undefined;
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
    } else if (kind === "instance" && isWebInterface(proto)) imitates ??= `${ownClassName(proto)}`;
    declared ||= name !== undefined || declaresState(proto);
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
  declared ||= isIterator && String(members.get("next")!.value).includes("[native code]");
  // An Intl formatter's getters are bound functions, which say nothing about it.
  const keys = host?.startsWith("Intl.") ? [] : [...members.keys()];
  const getters = keys.filter((key) => members.get(key)!.get && key !== Symbol.toStringTag);
  const equalsKey = EQUALS_KEYS.find(isMethod);
  const isNode = kind === "instance" && isNodeClass(first);
  const hidden = declared || isNode || imitates !== undefined;
  // Some classes of the runtime, such as Bun's Dirent, say what they are in no other way.
  const questions = keys.filter((key) =>
    ofHost.has(key) && /^is[A-Z]/.test(String(key)) && members.get(key)!.value?.length === 0
  );
  const tag = members.get(Symbol.toStringTag);
  const isTagged = /^(Map|Set)$/.test(tag?.value) || /["'](Map|Set)["']/.test(sourceOf(tag?.get));
  const isValue = equalsKey !== undefined && (equalsKey !== "equals" || isMethod("hashCode"));
  return {
    hidden,
    inferred: false,
    declared,
    host,
    imitates,
    bare,
    sealed: sealed || (isIterator && hidden),
    getters,
    views: VIEWS.filter((key) => isMethod(key) && !(isIterator && key === Symbol.iterator))
      .concat(questions as string[]),
    ofHost,
    hiddenStateHints: hidden
      ? []
      : getters.concat(equalsKey ?? []).flatMap((key) =>
        hiddenStateHint(key, members.get(key)!, kind)
      ),
    hasEquals: equalsKey !== undefined,
    isEvent,
    isNode,
    collects: !hidden && !isIterator && isMethod(Symbol.iterator) &&
      (kind === "instance"
        ? isMethod("toJSON") && (isValue || isTagged)
        : (kind === "map" || kind === "set") && members.has("size")),
  };
}

/** What the source of a getter or of `equals()` suggests. */
function hiddenStateHint(
  key: string | symbol,
  { get, value }: PropertyDescriptor,
  kind: Kind,
): HiddenStateHint[] {
  const source = sourceOf(get ?? value);
  if (looksUpState(source)) return [{ key }];
  // The other properties of an error are compared, enumerable or not.
  const fields = fieldsRead(source).filter((name) => kind !== "error" || /^[_[]/.test(name));
  return get && fields.length > 0 ? [{ key, fields }] : [];
}
