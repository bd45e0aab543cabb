// Lists where an object holds its values, in a form that finds the same position in another sample.

import { type Child, childrenOf, unproxied } from "../../internal/children.ts";
import { privateFields } from "../../internal/classes/source.ts";
import { entriesOf, membersOf } from "../../internal/content.ts";
import { hasHiddenState, profileOf, read, Thrown } from "../../internal/exposure.ts";
import { ERROR_MEMBERS, type Key } from "../../internal/keys.ts";
import { isBytes, type Kind, kindOf } from "../../internal/kind.ts";
import { descriptorOf, prototypesOf } from "../../internal/reflect.ts";
import type { Step } from "../../internal/trail.ts";

/** What a slot holds in a sample that does not have it. */
export const ABSENT: unique symbol = Symbol("absent");

/** One position in an object, such as a property. A change may throw, or do nothing. */
export interface Slot {
  readonly step: Step;
  /** Whether it is a `#private` field that nothing shows. */
  readonly isPrivate?: boolean;
  /** Whether it is read and tried only if `onlyTrails` has its name, not just a wildcard. */
  readonly isOptional?: boolean;
  /** Whether being there is its whole value, as with the attribute `disabled`. */
  readonly isFlag?: boolean;
  /** The slots of the object that it holds, in place of the usual ones. */
  readonly inner?: Slot[];
  /** The values to try here, in place of the usual ones. */
  others?(value: unknown): unknown[];
  /** Whether `holder` is sure to refuse every change to it. */
  isReadOnly?(holder: object): boolean;
  get(holder: object): unknown;
  set?(holder: object, value: unknown): unknown;
  /** Takes the value away, and leaves all others where they are. */
  remove?(holder: object): unknown;
  /** Takes the value out of a list, so that those after it move up. */
  drop?(holder: object): unknown;
}

/** Registers a function to be called after the trial. */
export type Undo = (revert: () => unknown) => void;

/**
 * The content of a DOM node or a Response as plain data. Such an object is not changed through its
 * own properties: the data is changed, and then written back.
 */
export interface Parts {
  readonly values: object;
  /** The slots of `values`. */
  readonly slots: Slot[];
  /** Returns an object that has the present `values`: the original, or a new one to replace it. */
  write(undo: Undo): object;
}

const CONTAINERS = /^(object|instance|array|map|set|headers|searchParams|formData|error)$/;

/** The slots of a value, or `undefined` for one that is changed as a whole. */
export function slotsOf(value: unknown): Slot[] | undefined {
  const object = value as object;
  const isNumbers = kindOf(value) === "typedArray" && !isBytes(value);
  const slots = isNumbers ? Array.from(value as Int8Array, (_, index) => accessor(index)) : [];
  if (slots.length === 0 && !CONTAINERS.test(kindOf(value))) return;
  const children = childrenOf(object), kind = kindOf(unproxied(object));
  let entries = 0;
  for (const { role, step } of children) {
    if (role === "element") slots.push(element(step as number));
    else if (role === "member") slots.push(member(step as number));
    else if (role === "entry") {
      slots.push(entry((step as { entry: unknown }).entry, entries++));
    } else if (role === "field") {
      slots.push(field((step as { entry: string }).entry));
    } else if (role === "property") slots.push(property(step as Key));
    else if (role === "builtIn") {
      slots.push({ ...property(step as Key), isOptional: !isErrorData(object, step) });
    }
  }
  // A Proxy around a date, say, has no children, and its content cannot be changed.
  slots.push(...hiddenSlots(object, CONTAINERS.test(kind) ? kind : kindOf(value), children));
  return slots.concat(otherGetters(object, slots));
}

/** The getters that only derive a value from `slots`. To change one, an own property hides it. */
function otherGetters(value: object, slots: Slot[]): Slot[] {
  const profile = slots.length > 0 ? profileOf(value, kindOf(value)) : undefined;
  return (profile?.all.getters ?? [])
    .filter((key) => !profile!.ofHost.has(key) && !slots.some(({ step }) => step === key))
    .map((key) => ({ ...property(key), isOptional: true }));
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
    isReadOnly(holder) {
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

/** The slot of an array's element. */
export function element(index: number): Slot {
  const slot = property(index);
  return {
    ...slot,
    // Not a hole, which `every` and `forEach` would skip.
    remove: (array) => slot.set!(array, undefined),
    drop: (array) =>
      Object.isExtensible(array) &&
      Array.prototype.splice.call(array, index, 1),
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
    // A value that the set has already would drop this member, and not change it.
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
    isReadOnly: (holder) => typeof key !== "number" && !descriptorOf(holder, key)?.set,
    get: (holder) => read(holder, key),
    set: (holder, value) => Reflect.set(holder, key, value),
  };
}

/** The slots of a class's hidden state: its getters, and the private fields that have none. */
function hiddenSlots(value: object, kind: Kind, children: Child[]): Slot[] {
  const profile = profileOf(value, kind);
  const keyCount = children.filter(({ role }) => role === "property").length;
  if (!profile || !hasHiddenState(profile, kind, keyCount)) return [];
  const names = new Set(prototypesOf(value).flatMap(privateFields));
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
