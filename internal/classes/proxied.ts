// A Proxy has none of its target's internal slots, so a built-in behind one can only be read
// through the members that the Proxy passes on.

import { mayBeProxy } from "../host/runtime.ts";
import { type Kind, kindByPrototype } from "../kind.ts";

/** What a Proxy stands in front of. */
export interface Proxied {
  readonly kind: Kind;
  /** Makes a real built-in with the same content. It throws if the Proxy does not let it. */
  copy(): object;
}

type Bytes = Uint8Array<ArrayBuffer>;

const COPIES: { [Name in Kind]?: (proxy: never) => object } = {
  map: (map: Map<unknown, unknown>) => new Map(map.entries()),
  set: (set: Set<unknown>) => new Set(set.values()),
  date: (date: Date) => new Date(date.getTime()),
  regexp: ({ source, flags, lastIndex }: RegExp) =>
    Object.assign(new RegExp(source, flags), { lastIndex }),
  boxed: (box: object) => Object(box.valueOf()),
  buffer: (buffer: ArrayBuffer) => buffer.slice(0),
  dataView: (view: DataView) => new DataView(view.buffer, view.byteOffset, view.byteLength),
  typedArray: copyElements,
  url: (url: URL) => new URL(url.href),
  searchParams: (params: URLSearchParams) => new URLSearchParams([...params]),
  headers: (headers: Headers) => new Headers([...headers]),
  formData(form: FormData) {
    const copy = new FormData();
    for (const [name, value] of form) copy.append(name, value);
    return copy;
  },
};

// Elements are own properties, so even a Proxy without a trap shows them.
function copyElements(view: Bytes): object {
  const base = Object.getPrototypeOf(Uint8Array.prototype);
  let proto = Object.getPrototypeOf(view);
  while (!Object.hasOwn(proto, "BYTES_PER_ELEMENT")) proto = Object.getPrototypeOf(proto);
  const elements: number[] = [];
  while (elements.length in view) elements.push(view[elements.length]!);
  return base.constructor.from.call(proto.constructor, elements);
}

/** Describes an object of the kind `instance`, if it is a Proxy around a built-in. */
export function proxied(value: object): Proxied | undefined {
  const kind = kindByPrototype(value), copy = COPIES[kind];
  return copy && mayBeProxy(value) ? { kind, copy: () => copy(value as never) } : undefined;
}
