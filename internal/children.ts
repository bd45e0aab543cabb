// The one list of what a value holds. Each child has the step that `equal` takes to reach it, so
// everything that walks a single value gives a place the same trail.

import { arrange } from "./classes/collection.ts";
import { proxied } from "./classes/proxied.ts";
import { entriesOf, fieldsOf, groupByName, membersOf } from "./content.ts";
import { exposed, hasHiddenState, itemsOf, profileOf, read, readExposed } from "./exposure.ts";
import { ERROR_MEMBERS, presentIndexes, propertyKeys, unlistedErrorKeys } from "./keys.ts";
import { type Kind, kindOf } from "./kind.ts";
import type { Step } from "./trail.ts";

/** How an object holds a child. */
export type Role =
  | "element" // Of an array.
  | "member" // Of a Set.
  | "key" // Of a Map. It has the step of its entry.
  | "entry" // The value under a Map's key.
  | "field" // Of Headers, URLSearchParams or FormData. The values of a repeated name are a list.
  | "builtIn" // A property that counts though it is not enumerable, such as an error's message.
  | "items" // All items of a library's collection, as a new array, Set or Map.
  | "property" // An own enumerable property.
  | "getter" // Of a class with hidden state.
  | "method"; // What a method of such a class returns, such as `toJSON()`.

/** A value one step inside another. */
export interface Child {
  readonly role: Role;
  readonly step: Step;
  /** Reads the value, which may run the user's code. What that throws comes back as a `Thrown`. */
  read(): unknown;
}

/** A copy of the built-in behind a Proxy, if it can be read, and otherwise the object itself. */
export function unproxied(value: object): object {
  try {
    return kindOf(value) === "instance" && proxied(value)?.copy() || value;
  } catch {
    return value;
  }
}

/** Lists the children of an object, except the elements of binary data, which may be millions. */
export function childrenOf(value: object): Child[] {
  const content = unproxied(value), kind = kindOf(content);
  if (kind === "revoked") return [];
  const profile = profileOf(value, kind), keys = propertyKeys(value, kind);
  const children = contentOf(content, kind);
  if (profile?.collects) {
    children.push({ role: "items", step: undefined, read: () => arrangedItems(value) });
  }
  for (const key of keys) {
    // A library marks all of its collections with the same symbols.
    if (!profile?.collects || typeof key === "string") children.push(at(value, key, "property"));
  }
  if (!profile || !hasHiddenState(profile, kind, keys.length)) return children;
  for (const part of exposed(profile)) {
    const isIterator = part.key === Symbol.iterator;
    if (isIterator && profile.collects) continue;
    const role = part.called ? "method" : "getter";
    const step = isIterator ? undefined : part.called ? part : part.key;
    children.push({ role, step, read: () => readExposed(value, part) });
  }
  return children;
}

/** The children that a built-in has by its kind. */
function contentOf(value: object, kind: Kind): Child[] {
  switch (kind) {
    case "array":
      return presentIndexes(value as unknown[]).map((index) => at(value, index, "element"));
    case "set":
      return membersOf(value).map((member, index) => known(member, index, "member"));
    case "map":
      return entriesOf(value).flatMap((
        [entry, item],
      ) => [known(entry, { entry }, "key"), known(item, { entry }, "entry")]);
    case "headers":
    case "searchParams":
    case "formData":
      return [...groupByName(fieldsOf(value, kind))]
        .map(([entry, all]) => known(all.length > 1 ? all : all[0], { entry }, "field"));
    case "error":
      return ["name", "message", ...ERROR_MEMBERS, ...unlistedErrorKeys(value)]
        .filter((key) => key in value).map((key) => at(value, key, "builtIn"));
    case "regexp":
      return [at(value, "lastIndex", "builtIn")];
    default:
      return [];
  }
}

function at(holder: object, key: PropertyKey, role: Role): Child {
  return { role, step: key, read: () => read(holder, key) };
}

function known(value: unknown, step: Step, role: Role): Child {
  return { role, step, read: () => value };
}

function arrangedItems(collection: object): unknown {
  const items = itemsOf(collection);
  return items && arrange(collection, items).content;
}
