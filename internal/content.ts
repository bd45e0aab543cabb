// Reads the content of built-ins past any method that a subclass or an own property overrides.

import type { Kind } from "./kind.ts";

/** A typed array of any element type. */
export type Elements = ArrayLike<number | bigint>;

/** Views the bytes of a buffer, DataView or typed array. A detached one has none. */
export function bytesOf(value: object): Uint8Array {
  try {
    return ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value as ArrayBuffer);
  } catch {
    return new Uint8Array();
  }
}

/** The primitive inside a boxed value. */
export function unbox(value: object): unknown {
  for (const type of [Number, String, Boolean, BigInt]) {
    try {
      return (type.prototype.valueOf as () => unknown).call(value);
    } catch {
      // It is one of the others.
    }
  }
  return Symbol.prototype.valueOf.call(value);
}

/** A Date's milliseconds since the epoch, or `NaN`. */
export function timeOf(date: object): number {
  return Date.prototype.getTime.call(date);
}

/** The target of a WeakRef, in a list that is empty once it is gone; `undefined` for other kinds. */
export function targetOf(weak: object): [unknown?] | undefined {
  try {
    const target = WeakRef.prototype.deref.call(weak);
    return target === undefined ? [] : [target];
  } catch {
    return;
  }
}

/** A Map's entries. */
export function entriesOf(map: object): [unknown, unknown][] {
  return [...Map.prototype.entries.call(map)];
}

/** A Set's members. */
export function membersOf(set: object): unknown[] {
  return [...Set.prototype.values.call(set)];
}

/** The one text that is the whole content of a RegExp, URL, Intl.Locale or Temporal value. */
export function textOf(value: object, kind: Kind): string {
  // This is all that `RegExp.prototype.toString` does, in a fifth of its time.
  if (kind === "regexp") return `/${(value as RegExp).source}/${(value as RegExp).flags}`;
  if (kind === "url") return URL.prototype.toString.call(value);
  return kind === "locale" ? Intl.Locale.prototype.toString.call(value) : value.toString();
}

/**
 * The name and value pairs of URLSearchParams, Headers or FormData. Headers have no order, and
 * runtimes differ on where `set-cookie` goes, so theirs are sorted by name.
 */
export function fieldsOf(value: object, kind: Kind): [string, unknown][] {
  const fields = [...value as Iterable<[string, unknown]>];
  return kind === "headers" ? fields.sort(([a], [b]) => a < b ? -1 : a > b ? 1 : 0) : fields;
}

/** The values of some fields under each name. */
export function groupByName(fields: [string, unknown][]): Map<string, unknown[]> {
  const groups = new Map<string, unknown[]>();
  for (const [name, field] of fields) {
    if (!groups.get(name)?.push(field)) groups.set(name, [field]);
  }
  return groups;
}
