// JavaScript's types that hold other values.

import { codedErrorClass, hasCodedToString } from "../../internal/host/coded_error.ts";
import { ERROR_FIELDS } from "../../internal/keys.ts";
import { className } from "../../internal/kind.ts";
import { refuse } from "../error.ts";
import {
  define,
  demand,
  type Entries,
  entryList,
  globalClass,
  hasOnly,
  isEntries,
  isString,
  type JsType,
  Structure,
} from "./js_type.ts";

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

/** `js.Object`, for one that looks like an envelope, and `js.NullObject`. */
export function objectType(name: string, proto: object | null): JsType<object> {
  return {
    encode: (value) => entryList(Object.entries(value)),
    create(payload): object {
      demand(isEntries(payload, isString), name, "an array of [string, value] pairs");
      return Object.create(proto);
    },
    decode: (payload, target) => define(target, payload as Entries<string>),
  };
}

/** `js.Map`. */
export const MAP: JsType<Map<unknown, unknown>> = {
  encode: entryList,
  create(payload): Map<unknown, unknown> {
    demand(isEntries(payload, () => true), "js.Map", "an array of [key, value] pairs");
    return new Map();
  },
  decode(payload, map): Map<unknown, unknown> {
    for (const [key, value] of payload as Entries) map.set(key, value);
    return map.size === (payload as Entries).length ? map : refuse("a key comes twice");
  },
};

/** `js.Set`. */
export const SET: JsType<Set<unknown>> = {
  encode: (set) => new Structure([...set]),
  create(payload): Set<unknown> {
    demand(Array.isArray(payload), "js.Set", "an array");
    return new Set();
  },
  decode(payload, set): Set<unknown> {
    for (const member of payload as unknown[]) set.add(member);
    return set.size === (payload as unknown[]).length ? set : refuse("a member comes twice");
  },
};

/** `js.SparseArray`. */
export function sparseArrayType(): JsType<unknown[]> {
  const below = (limit: number, value: unknown): value is number =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) < limit;
  return {
    encode(array): Structure {
      const entries = Object.entries(array).map(([key, value]) => [Number(key), value] as const);
      return new Structure({ length: array.length, entries: entryList(entries) });
    },
    create(payload): unknown[] {
      const { length, entries } = hasOnly(payload, ["length", "entries"]) ? payload : {} as never;
      demand(
        below(MAX_ARRAY_LENGTH + 1, length),
        "js.SparseArray",
        `a length of 0 to ${MAX_ARRAY_LENGTH}`,
      );
      demand(
        isEntries(entries, (index) => below(length, index)),
        "js.SparseArray",
        "entries that are [index, value] pairs within its length",
      );
      // Growing an array reserves memory for every hole, up to millions. A far index first makes
      // the engine store it as a table, and shrinking that costs nothing.
      const array: unknown[] = [];
      array[MAX_ARRAY_LENGTH - 1] = undefined;
      delete array[MAX_ARRAY_LENGTH - 1];
      array.length = length;
      return array;
    },
    decode: (payload, array) => define(array, (payload as { entries: Entries<number> }).entries),
  };
}

/** `js.Error`. */
export function errorType(): JsType<Error> {
  const kinds = ["Aggregate", "Eval", "Range", "Reference", "Suppressed", "Syntax", "Type", "URI"];
  const classes = ["Error", "DOMException", ...kinds.map((kind) => `${kind}Error`)];
  return {
    encode(error): Structure {
      const coded = codedErrorClass(error);
      const name = coded ?? className(error);
      if (!classes.includes(name)) refuse(`no converter for class ${name}; register one`);
      const payload: Record<string, unknown> = { class: name };
      const entries = coded ? codedEntries(error) : Object.entries(error);
      for (const key of ERROR_FIELDS) {
        const own = Object.getOwnPropertyDescriptor(error, key);
        const slot = name === "DOMException"
          ? key === "name" || key === "message"
          : coded && key === "name" && error.name !== name;
        if (own === undefined ? slot : !own.enumerable) payload[key] = Reflect.get(error, key);
      }
      if (entries.length > 0) payload.entries = entryList(entries);
      return new Structure(payload);
    },
    create(payload): Error {
      demand(
        hasOnly(payload, ["class", "entries", ...ERROR_FIELDS]) &&
          classes.includes(payload.class as string),
        "js.Error",
        "an object with the class of a built-in error, and only the keys of an error",
      );
      const { class: name, entries = [] } = payload;
      demand(isEntries(entries, isString), "js.Error", "entries that are [string, value] pairs");
      const Class = globalClass<new (...args: unknown[]) => Error>(name as string);
      let error: Error;
      if (name === "DOMException") {
        // These two are fixed when it is made, and are not own properties.
        const slots = [payload.message ?? "", payload.name ?? "Error"];
        demand(slots.every(isString), "a DOMException", "strings for its name and message");
        error = new Class(...slots);
        delete payload.message;
        delete payload.name;
      } else error = name === "AggregateError" ? new Class([]) : new Class();
      // The stack and position of this call are not the error's.
      for (const key of Object.getOwnPropertyNames(error)) Reflect.deleteProperty(error, key);
      return error;
    },
    decode(payload, error): Error {
      const { class: _, entries = [], ...rest } = payload as Record<string, unknown>;
      return define(define(error, Object.entries(rest), false), entries as Entries<string>);
    },
  };
}

/** On Bun the `code` is inherited, and on Deno a `toString` is not. */
function codedEntries(error: Error): Entries<string> {
  const entries = Object.entries(error)
    .filter(([key]) => key !== "toString" || !hasCodedToString(error));
  if (!entries.some(([key]) => key === "code")) entries.push(["code", Reflect.get(error, "code")]);
  return entries;
}
