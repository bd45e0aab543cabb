// Tells the classes of the runtime, and those that imitate the web's, from a program's own.

import { nativeName } from "../kind.ts";
import { ownClassName, ownValue } from "../reflect.ts";

/** Names the runtime's class that `proto` belongs to. Deno and Node write many in JavaScript. */
export function hostName(proto: object): string | undefined {
  const tag = ownValue(proto, Symbol.toStringTag);
  const native = nativeName(proto);
  if (typeof tag !== "string") return native ?? untaggedHostName(proto);
  const isHost = native !== undefined || /^Temporal\.|Generator$| Iterator$/.test(tag) ||
    Reflect.get(globalThis, tag)?.prototype === proto || isAllNative(proto);
  return isHost ? tag : undefined;
}

/** Deno and Node leave the tag off some of their events and streams. */
function untaggedHostName(proto: object): string | undefined {
  const name = ownClassName(proto);
  if (typeof name !== "string" || !/.(Event|Stream)$/.test(name)) return;
  // A user's own class, assigned to a global, is enumerable.
  const isBuiltIn = Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false;
  return isBuiltIn && Reflect.get(globalThis, name)?.prototype === proto ? name : undefined;
}

/** The constructor of some of Bun's handles does not point back to their prototype. */
function isAllNative(proto: object): boolean {
  const members = Object.getOwnPropertyNames(proto).map((key) => ownValue(proto, key));
  return members.length > 1 && Object.hasOwn(proto, "constructor") &&
    members.every((member) =>
      typeof member === "function" &&
      /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(member))
    );
}

/**
 * Whether `proto` is laid out as Web IDL prescribes, as jsdom's are: a fixed tag that is the name
 * of the class, and enumerable members, which `class` never makes.
 */
export function isWebInterface(proto: object): boolean {
  const tag = Object.getOwnPropertyDescriptor(proto, Symbol.toStringTag);
  return tag?.writable === false && tag.value === ownClassName(proto) &&
    Object.keys(proto).length > 0;
}

/** Whether `proto` has what the DOM standard gives every node. */
export function isNodeClass(proto: object): boolean {
  return ["nodeType", "nodeName", "childNodes", "ownerDocument", "cloneNode", "isEqualNode"]
    .every((key) => key in proto);
}
