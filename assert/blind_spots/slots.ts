// Where an object holds its values, in a form that finds the same spot again in another sample.

import { type Child, childrenOf, unproxied } from "../../internal/children.ts";
import { entriesOf, membersOf } from "../../internal/content.ts";
import { hasHiddenState, profileOf, read, Thrown } from "../../internal/exposure.ts";
import { ERROR_MEMBERS, type Key } from "../../internal/keys.ts";
import { isBytes, type Kind, kindOf } from "../../internal/kind.ts";
import type { Step } from "../../internal/trail.ts";

/** What a slot holds in a sample that does not have it. */
export const ABSENT: unique symbol = Symbol("absent");

/** One spot in an object. A change may throw, or do nothing. */
export interface Slot {
  readonly step: Step;
  /** Whether it is a `#private` field that nothing shows. */
  readonly isPrivate?: boolean;
  /** Whether it is sure to refuse every change. */
  isFixed?(holder: object): boolean;
  get(holder: object): unknown;
  set?(holder: object, value: unknown): unknown;
  /** Takes the value away, and leaves all others where they are. */
  remove?(holder: object): unknown;
  /** Takes the value out of a list, so that those after it move up. */
  drop?(holder: object): unknown;
}

const CONTAINERS = /^(object|instance|array|map|set|headers|searchParams|formData|error)$/;

/** The slots of a value, or `undefined` for one that is changed as a whole. */
export function slotsOf(value: unknown): Slot[] | undefined {
  const object = value as object, isNumbers = kindOf(value) === "typedArray" && !isBytes(value);
  const slots = isNumbers ? Array.from(value as Int8Array, (_, index) => accessor(index)) : [];
  if (slots.length === 0 && !CONTAINERS.test(kindOf(value))) return;
  const children = childrenOf(object), kind = kindOf(unproxied(object));
  let entries = 0;
  for (const { role, step } of children) {
    if (role === "element") slots.push(element(step as number));
    else if (role === "member") slots.push(member(step as number));
    else if (role === "entry") slots.push(entry((step as { entry: unknown }).entry, entries++));
    else if (role === "field") slots.push(field((step as { entry: string }).entry));
    else if (role === "property" || (role === "builtIn" && isErrorData(object, step))) {
      slots.push(property(step as Key));
    }
  }
  // A Proxy around a date, say, has no children, and its content cannot be changed.
  return slots.concat(hiddenSlots(object, CONTAINERS.test(kind) ? kind : kindOf(value), children));
}

/** A helper need not look at an error's name, nor at what its class adds without listing it. */
function isErrorData(error: object, step: Step): boolean {
  return step === "message" ||
    ERROR_MEMBERS.some((key) => key === step && Object.hasOwn(error, key));
}

/** The slot of an own property. */
export function property(key: Key | number): Slot {
  return {
    step: key,
    isFixed(holder) {
      const own = Object.getOwnPropertyDescriptor(holder, key);
      return own !== undefined && !own.configurable && !own.writable && !own.set;
    },
    get: (holder) => key in holder ? read(holder, key) : ABSENT,
    set(holder, value) {
      const own = Object.getOwnPropertyDescriptor(holder, key);
      return own?.writable || own?.set
        ? Reflect.set(holder, key, value)
        : Reflect.defineProperty(holder, key, { value, ...!own && { configurable: true } });
    },
    remove: (holder) => Object.hasOwn(holder, key) && Reflect.deleteProperty(holder, key),
  };
}

function element(index: number): Slot {
  const slot = property(index);
  return {
    ...slot,
    // A hole would be passed over by `every` and its kin.
    remove: (array) => slot.set!(array, undefined),
    drop: (array) => Object.isExtensible(array) && Array.prototype.splice.call(array, index, 1),
  };
}

/** An object as a key is another one in each sample, so it is found by its position. */
function entry(key: unknown, index: number): Slot {
  const isStable = Object(key) !== key && typeof key !== "symbol";
  const keyIn = (map: object) => isStable ? key : entriesOf(unproxied(map))[index]?.[0] ?? ABSENT;
  return {
    step: { entry: key },
    get: (map: Map<unknown, unknown>) => map.has(keyIn(map)) ? map.get(keyIn(map)) : ABSENT,
    set: (map: Map<unknown, unknown>, value) => map.set(keyIn(map), value),
    remove: (map: Map<unknown, unknown>) => map.delete(keyIn(map)),
  };
}

function member(index: number): Slot {
  const splice = (set: Set<unknown>, ...added: unknown[]) => {
    const members = membersOf(unproxied(set)).toSpliced(index, 1, ...added);
    // To become a member that is there already would be to drop this one.
    if (new Set(members).size < members.length) return;
    set.clear();
    for (const member of members) set.add(member);
  };
  return {
    step: index,
    get(set) {
      const members = membersOf(unproxied(set));
      return index < members.length ? members[index] : ABSENT;
    },
    set: splice,
    remove: (set: Set<unknown>) => splice(set, undefined),
    drop: splice,
  };
}

function field(name: string): Slot {
  return {
    step: { entry: name },
    get: (fields) => (fields as Headers).get(name) ?? ABSENT,
    set: (fields, value) => (fields as Headers).set(name, value as string),
    remove: (fields) => (fields as Headers).delete(name),
  };
}

function accessor(key: Key | number): Slot {
  return {
    step: key,
    isFixed: (holder) => typeof key !== "number" && !hasSetter(holder, key),
    get: (holder) => read(holder, key),
    set: (holder, value) => Reflect.set(holder, key, value),
  };
}

function hasSetter(object: object, key: Key): boolean {
  const own = Object.getOwnPropertyDescriptor(object, key);
  const proto = Object.getPrototypeOf(object);
  return own ? own.set !== undefined : proto !== null && hasSetter(proto, key);
}

/** What a class keeps out of sight: behind its getters, or with no way in at all. */
function hiddenSlots(value: object, kind: Kind, children: Child[]): Slot[] {
  const profile = profileOf(value, kind);
  const keyCount = children.filter(({ role }) => role === "property").length;
  if (!profile || !hasHiddenState(profile, kind, keyCount)) return [];
  const names = privateFields(value);
  const isDeclared = (key: Key) => typeof key === "string" && names.has(key);
  // Where the fields are known, a getter that is named after none only derives its value.
  const listed = children.filter(({ role }) => role === "getter").map(({ step }) => step as Key);
  const getters = listed.filter((key) =>
    !profile.ofHost.has(key) && (names.size === 0 || isDeclared(key)) &&
    !Thrown.is(read(value, key))
  );
  const closed = [...names].filter((name) => !getters.includes(name));
  if (profile.hidden && getters.length + closed.length === 0) closed.push("private");
  return getters.map(accessor).concat(
    closed.map((name) => ({ step: `#${name}`, isPrivate: true, get: () => undefined })),
  );
}

// A declaration starts a statement, as opposed to a use, a method, a static field or "#fff".
const DECLARATION = /(?<=(?:[{;}\n]|\*\/)\s*)#([\w$\u0080-\uffff]+)\s*(?:[=;}\n]|\/[/*])/g;

function privateFields(value: object): Set<string> {
  const names = new Set<string>();
  for (let at = Object.getPrototypeOf(value); at !== null; at = Object.getPrototypeOf(at)) {
    const type = Object.getOwnPropertyDescriptor(at, "constructor")?.value;
    const source = typeof type === "function" ? Function.prototype.toString.call(type) : "";
    for (const [, name] of source.matchAll(DECLARATION)) names.add(name!);
  }
  return names;
}
