// Jest's jsdom environment has no global `TextEncoder` or `TextDecoder`, but `node:util` has both.

import type { Utf8Decoder } from "./api.ts";
import { builtin, host } from "./runtime.ts";

/** The UTF-8 bytes of `text`. */
export function encodeUtf8(text: string): Uint8Array {
  return new (host.TextEncoder ?? builtin("node:util").TextEncoder)().encode(text);
}

/** A decoder of UTF-8, with the options of `TextDecoder`. */
export function utf8Decoder(options?: { fatal?: boolean; ignoreBOM?: boolean }): Utf8Decoder {
  return new (host.TextDecoder ?? builtin("node:util").TextDecoder)("utf-8", options);
}
