// Jest's jsdom environment has no global `TextEncoder` or `TextDecoder`, but Node's are in reach.

import { builtin } from "./builtin.ts";

/** The part of a `TextDecoder` that the library uses. */
export interface Utf8Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

interface Codecs {
  TextEncoder: new () => { encode(text: string): Uint8Array };
  TextDecoder: new (label: string, options?: object) => Utf8Decoder;
}

function codec<Name extends keyof Codecs>(name: Name): Codecs[Name] {
  return (globalThis as unknown as Partial<Codecs>)[name] ?? builtin<Codecs>("node:util")[name];
}

/** The UTF-8 bytes of `text`. */
export function encodeUtf8(text: string): Uint8Array {
  return new (codec("TextEncoder"))().encode(text);
}

/** A decoder of UTF-8, with the options of `TextDecoder`. */
export function utf8Decoder(options?: { fatal?: boolean; ignoreBOM?: boolean }): Utf8Decoder {
  return new (codec("TextDecoder"))("utf-8", options);
}
