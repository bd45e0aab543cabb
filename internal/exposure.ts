// State that reflection cannot see (`#private` fields, a host object's insides), and the ways in
// which a class shows it. Equality and dump read the same exposure, so what one compares the other
// can print.

import { learn, type Members, type Profile, SEALED } from "./classes/profile.ts";
import { COMPUTED } from "./classes/source.ts";
import { type Kind, kindOf, sameClass } from "./kind.ts";

export type { Profile };

/** One thing an object shows of its hidden state. */
export interface Exposed {
  /** A getter's key, or a method's when `called`. */
  readonly key: string | symbol;
  readonly called: boolean;
}

/** What `toJSON()` returns. */
export const JSON_FORM: Exposed = { key: "toJSON", called: true };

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

const profiles = new WeakMap<object, Profile>();
const instanceProfiles = new WeakMap<object, Profile>();

/** Describes the class of an object whose kind is `kind`. A plain object has no profile. */
export function profileOf(value: object, kind: Kind): Profile | undefined {
  const proto = kind === "object" ? null : Object.getPrototypeOf(value);
  if (proto === null) return;
  let profile = classProfile(proto, kind);
  if (profile.collects && hasBuiltInItems(value, kind)) profile = { ...profile, collects: false };
  return forInstance(value, profile);
}

/** The profile of `a`, together with whatever only `b` turns out to hide. */
export function sharedProfile(
  a: object,
  b: object,
  kind: Kind,
  kindOfB: Kind,
): Profile | undefined {
  const first = profileOf(a, kind);
  if (first === undefined || kind !== kindOfB || !sameClass(a, b)) return first;
  const second = first.hiddenStateHints.length > 0 ? profileOf(b, kind) : first;
  if (first === second || !second?.hidden) return first;
  if (!first.hidden) return second;
  return showing(first, exposed(second), first.inferred && second.inferred);
}

/** The `profile` of `value`, by which it is also read through the members that `isAdded`. */
export function profileWith(
  value: object,
  profile: Profile,
  isAdded: (member: Exposed) => boolean,
): Profile {
  const added = exposed(profile.all).filter((member) =>
    isAdded(member) && !Object.prototype.propertyIsEnumerable.call(value, member.key)
  );
  return added.length === 0 ? profile : showing(profile, added, false);
}

function classProfile(proto: object, kind: Kind): Profile {
  // An imitation of a built-in shares its prototype with the real ones, but not their profile.
  const cache = kind === "instance" ? instanceProfiles : profiles;
  let profile = cache.get(proto);
  if (profile === undefined) cache.set(proto, profile = learn(proto, kind));
  return profile;
}

/**
 * Whether two objects of one prototype and kind hide nothing, provided that `keys` are the
 * enumerable names of both. Those of a kind other than `instance` need not be given.
 */
export function bothInSight(
  a: object,
  b: object,
  proto: object | null,
  kind: Kind,
  keys: string[] = [],
): boolean {
  if (proto === null || kind === "object") return true;
  const profile = classProfile(proto, kind);
  if (hasHiddenState(profile, kind, keys.length)) return false;
  // A getter may read a property that only one of them has.
  return readsOnlyKeys(a, b, keys, profile) ||
    !(forInstance(a, profile).hidden || forInstance(b, profile).hidden);
}

/** Adds to the profile of a class the members that show hidden state of `value`. */
function forInstance(value: object, profile: Profile): Profile {
  const { hiddenStateHints: hints } = profile;
  if (profile.hidesIfKeyless && Reflect.ownKeys(value).length === 0) {
    return { ...profile, hidden: true };
  }
  if (hints.length === 0) return profile;
  const keys = Object.keys(value);
  if (readsOnlyKeys(value, value, keys, profile)) return profile;
  const applying = hints.filter(({ fields }) =>
    fields?.some((name) => isUnlisted(value, name)) ?? true
  );
  if (applying.length === 0) return profile;
  if (keys.length === 0 && !profile.declared) return { ...profile, hidden: true };
  return showing(profile, applying, !profile.declared);
}

/** The profile of an instance that shows hidden state through the members `added` as well. */
function showing(profile: Profile, added: Pick<Exposed, "key">[], inferred: boolean): Profile {
  const keys = [...profile.hidden ? exposed(profile) : [], ...added].map(({ key }) => key);
  const [getters, views] = [profile.all.getters, profile.all.views]
    .map((list) => list.filter((key) => keys.includes(key)));
  return { ...profile, hidden: true, inferred, getters: getters!, views: views! };
}

/** Whether `value` has an own property that is not enumerable under `name`, or under a symbol. */
function isUnlisted(value: object, name: string | symbol): boolean {
  if (name !== COMPUTED) return Object.getOwnPropertyDescriptor(value, name)?.enumerable === false;
  return Object.getOwnPropertySymbols(value).some((symbol) => isUnlisted(value, symbol));
}

/** A quick test for the common case, in which the members read only the enumerable `keys`. */
function readsOnlyKeys(
  a: object,
  b: object,
  keys: string[],
  { hiddenStateHints }: Profile,
): boolean {
  for (let i = 0; i < hiddenStateHints.length; i++) {
    const { fields } = hiddenStateHints[i]!;
    if (fields === undefined) return false;
    for (let j = 0; j < fields.length; j++) {
      const name = fields[j]!;
      if (keys.includes(name)) continue;
      if (name === COMPUTED || Object.hasOwn(a, name) || Object.hasOwn(b, name)) return false;
    }
  }
  return true;
}

/** Whether a subclass of Map or Set has items in the built-in's own storage. */
function hasBuiltInItems(value: object, kind: Kind): boolean {
  return kind !== "instance" &&
    Reflect.get((kind === "map" ? Map : Set).prototype, "size", value) > 0;
}

/**
 * Whether an object with `keyCount` own keys is read through the getters and methods of its class.
 * An instance without keys always is, since whatever its getters return must be hidden state.
 */
export function hasHiddenState(profile: Profile, kind: Kind, keyCount: number): boolean {
  return profile.hidden || (keyCount === 0 && kind === "instance");
}

/** Lists the getters, then the describing methods, of a class. */
export function exposed({ getters, views }: Members): Exposed[] {
  return [
    ...getters.map((key) => ({ key, called: false })),
    ...views.map((key) => ({ key, called: true })),
  ];
}

/** The own properties that are not enumerable, for an instance that has nothing else to show. */
export function unlisted(value: object, profile: Profile, includesInternals = false): Exposed[] {
  const { host, imitates, getters, views } = profile;
  // The internals of an imitation such as jsdom's lead to its whole window, so getters come first.
  const showsAll = imitates && !SEALED.test(imitates) && getters.length + views.length > 0;
  if (host !== undefined || (showsAll && !includesInternals)) return [];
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
    const items = cache?.get(value) ?? drain(value as Iterable<unknown>);
    cache?.set(value, items);
    return items;
  } catch (error) {
    return new Thrown(error);
  }
}

/** The items of a collection, or `undefined` if they cannot all be had. */
export function itemsOf(value: object, cache?: WeakMap<object, unknown>): unknown[] | undefined {
  if (read(value, "size") === Infinity) return;
  const items = readExposed(value, { key: Symbol.iterator, called: true }, cache);
  // An effect yields itself so that `yield*` works on it. It is no collection.
  return Array.isArray(items) && items[0] !== value ? items : undefined;
}

function drain(iterable: Iterable<unknown>): unknown[] | typeof ENDLESS {
  const items: unknown[] = [];
  for (const item of iterable) if (items.push(item) > MAX_ITEMS) return ENDLESS;
  return items;
}

/** Whether `value` holds content that nothing it exposes reveals. An empty Blob holds none. */
export function isSealed(value: object, profile: Profile): boolean {
  return profile.sealed && read(value, "size") !== 0;
}

/** Whether `value` is a DOM node, of a browser or of a library such as jsdom. */
export function isDomNode(value: unknown): boolean {
  return kindOf(value) === "instance" && profileOf(value as object, "instance")!.isNode;
}
