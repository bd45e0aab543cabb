// The own enumerable keys that count as an object's properties, apart from its content.

import { profileOf, read } from "./exposure.ts";
import { mayHaveNamedKeys } from "./host/bytes.ts";
import type { Kind } from "./kind.ts";

/** A property key as reflection returns it. */
export type Key = string | symbol;

/** Whether `key` is an own enumerable property of `value`. */
export function hasProperty(value: object, key: PropertyKey): boolean {
  // Chromium denies that the indexes of a NodeList are enumerable, unless asked this other way.
  return Object.prototype.propertyIsEnumerable.call(value, key) ||
    Object.getOwnPropertyDescriptor(value, key)?.enumerable === true;
}

/** Whether `skipPrivate` leaves a key out. */
export function isPrivateKey(key: unknown): boolean {
  return typeof key === "string" && key.startsWith("_");
}

/** Lists own enumerable keys, without element indexes and without what the runtime keeps there. */
export function propertyKeys(value: object, kind: Kind): Key[] {
  const keys: Key[] = namedKeys(value, kind);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (hasProperty(value, symbol) && !belongsToHost(symbol, value, kind)) keys.push(symbol);
  }
  return keys;
}

function namedKeys(value: object, kind: Kind): string[] {
  if (
    kind === "typedArray" && ArrayBuffer.isView(value) && !mayHaveNamedKeys(value as Uint8Array)
  ) return [];
  const keys = Object.keys(value);
  if (kind === "error") {
    // Bun puts the location where a DOMException was made into enumerable properties.
    const location = profileOf(value, kind)?.host === "DOMException" ? LOCATION_KEYS : [];
    return keys.filter((key) => !ERROR_FIELDS.includes(key) && !location.includes(key));
  }
  const indexed = kind === "array" || kind === "typedArray" ||
    (kind === "boxed" && Object.hasOwn(value, "length"));
  return indexed ? keys.slice(countIndexes(keys)) : keys;
}

/** Lists the indexes at which an array has an element, however long and sparse it is. */
export function presentIndexes(array: readonly unknown[]): number[] {
  const keys = Object.keys(array);
  return keys.slice(0, countIndexes(keys)).map(Number);
}

/** Whether an array has no holes. It stops at the first, so a huge sparse array costs nothing. */
export function isDense(array: readonly unknown[]): boolean {
  for (let i = 0; i < array.length; i++) if (!(i in array)) return false;
  return true;
}

// Indexes always come first among an object's keys.
function countIndexes(keys: string[]): number {
  let count = keys.length;
  while (count > 0 && !isIndex(keys[count - 1]!)) count--;
  return count;
}

function isIndex(key: string): boolean {
  return String(Number(key) >>> 0) === key && key !== "4294967295";
}

/** What an error may carry beside its name and message, as enumerable properties or not. */
export const ERROR_MEMBERS = ["cause", "errors", "error", "suppressed"] as const;

const LOCATION_KEYS = ["line", "column", "sourceURL"];
// Keys that engines and tools use for where an error was made, and those that start with `_`.
const INCIDENTAL =
  /^_|[sS]tack(Trace|Frames)?$|^(original(Line|Column)|(line|column)(Number)?|sourceURL|fileName)$/;
/** What every error may have. The order is that of a stored `js.Error`. */
export const ERROR_FIELDS: readonly string[] = ["name", "message", "stack", ...ERROR_MEMBERS];

/** The further own properties of an error that are not enumerable, such as a `status`. */
export function unlistedErrorKeys(error: object): string[] {
  return Object.getOwnPropertyNames(error).filter((key) =>
    !ERROR_FIELDS.includes(key) && !hasProperty(error, key) && !INCIDENTAL.test(key) &&
    typeof read(error, key) !== "function"
  );
}

// Deno and Node keep the insides of web objects under enumerable symbols.
function belongsToHost(symbol: symbol, value: object, kind: Kind): boolean {
  if (kind === "promise") return true;
  // Some versions of node:events keep this hint for the engine on every emitter.
  if (symbol.description === "shapeMode" && Object.hasOwn(value, "_eventsCount")) return true;
  const profile = profileOf(value, kind);
  if (profile?.isEvent && symbol.description === "timeStamp") return true;
  if (profile?.host === undefined) return false;
  if (kind === "instance" && profile.bare) return true;
  return SAMPLES[profile.host]?.().includes(symbol) ?? false;
}

// Each sample is used once before it is looked at, because some of those symbols appear lazily.
function sample<Sample extends object>(
  create: () => Sample,
  use?: (sample: Sample) => unknown,
): () => symbol[] {
  let symbols: symbol[] | undefined;
  return () => {
    if (symbols !== undefined) return symbols;
    const made = create();
    use?.(made);
    return symbols = Object.getOwnPropertySymbols(made);
  };
}

const SAMPLES: Record<string, (() => symbol[]) | undefined> = {
  URL: sample(() => new URL("a:b"), (url) => url.searchParams),
  URLSearchParams: sample(() => new URLSearchParams()),
  Headers: sample(() => new Headers({ a: "b" }), (headers) => [...headers]),
  FormData: sample(() => new FormData()),
  DOMException: sample(() => new DOMException()),
  Request: sample(
    () => new Request("https://example.com/"),
    (request) => [request.headers, request.signal, request.url, request.method],
  ),
  Response: sample(() => new Response(), (response) => response.headers),
  AbortController: sample(() => new AbortController()),
  Blob: sample(() => new Blob()),
  File: sample(() => new File([], "a")),
  ReadableStream: sample(() => new ReadableStream()),
  WritableStream: sample(() => new WritableStream()),
  TransformStream: sample(() => new TransformStream()),
  Event: sample(() => new Event("a")),
  CustomEvent: sample(() => new CustomEvent("a")),
  MessageEvent: sample(() => new MessageEvent("a")),
  EventTarget: sample(() => new EventTarget(), (target) => target.addEventListener("a", () => {})),
};
