// Copies a frozen object so that one change can be made to the copy, which is then frozen too.

import { entriesOf, membersOf } from "../../internal/content.ts";
import { profileOf } from "../../internal/exposure.ts";
import { kindOf } from "../../internal/kind.ts";

/** A shallow copy that can be changed until `lock` is called. */
export interface Copy {
  readonly value: object;
  /** Makes the copy as read-only as its original. */
  lock(): void;
}

/** Immer freezes a Map or Set by hiding these behind own properties that throw. */
const MUTATORS: readonly PropertyKey[] = ["set", "add", "delete", "clear"];

/** Copies `original`, or returns `undefined` if it has state that a copy would lack. */
export function unlockedCopy(original: object): Copy | undefined {
  const value = contentCopy(original);
  if (value === undefined) return;
  Object.setPrototypeOf(value, Object.getPrototypeOf(original));
  const isArray = Array.isArray(value);
  const isCollection = /^(map|set)$/.test(kindOf(value));
  const properties = Reflect.ownKeys(original).map((key) => ({
    key,
    descriptor: Object.getOwnPropertyDescriptor(original, key)!,
    isMutator: isCollection && MUTATORS.includes(key),
  }));
  for (const { key, descriptor, isMutator } of properties) {
    if (isMutator) continue;
    const configurable = !(isArray && key === "length");
    const unlocked = "value" in descriptor ? { configurable, writable: true } : { configurable };
    Object.defineProperty(value, key, { ...descriptor, ...unlocked });
  }
  const lock = () => {
    for (const { key, descriptor, isMutator } of properties) {
      const now = Object.getOwnPropertyDescriptor(value, key);
      const { configurable, writable = false } = descriptor;
      if (now) {
        Object.defineProperty(value, key, { configurable, ..."value" in now && { writable } });
      } else if (isMutator) Object.defineProperty(value, key, descriptor);
    }
    if (Object.isFrozen(original)) Object.freeze(value);
    else if (!Object.isExtensible(original)) Object.preventExtensions(value);
  };
  return { value, lock };
}

/** A new object of the same kind, with the entries or members but none of the properties. */
function contentCopy(original: object): object | undefined {
  const kind = kindOf(original);
  if (profileOf(original, kind)?.hidden) return;
  if (kind === "array") return [];
  if (kind === "map") return new Map(entriesOf(original));
  if (kind === "set") return new Set(membersOf(original));
  return kind === "object" || kind === "instance" || kind === "error" ? {} : undefined;
}
