// Turns text and bytes, as editors and shells save them, into one clean form, so that a byte-order
// mark, UTF-16 or CRLF never decides a comparison.

import { encodeUtf8, utf8Decoder } from "./host/utf8.ts";
import { kindOf } from "./kind.ts";

/** Bytes in any of their containers. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** Clean text, or a phrase that says why there is none: `invalid UTF-8 at byte 3 (0xff)`. */
export type Decoded =
  | { readonly text: string; readonly problem?: undefined }
  | { readonly text?: undefined; readonly problem: string };

type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32";

/** A view of the same memory, or `undefined` if `value` does not hold bytes. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return kindOf(value) === "buffer" ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Bytes or code units as a string with one character to each. */
export function binaryString(bytes: Uint8Array | Uint16Array): string {
  let text = "";
  // In pieces, as the number of arguments to a call is limited.
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  }
  return text;
}

/** Drops a leading byte-order mark and turns CRLF into LF. A lone CR is content, and stays. */
export function cleanText(text: string): string {
  return (text.charCodeAt(0) === 0xfeff ? text.slice(1) : text).replaceAll("\r\n", "\n");
}

/** Decodes UTF-8 or UTF-16 and cleans the result. No byte is ever replaced or skipped. */
export function decodeText(input: string | Bytes): Decoded {
  if (typeof input === "string") return { text: cleanText(input) };
  const bytes = asBytes(input)!;
  const encoding = detect(bytes);
  if (encoding === "UTF-32") return { problem: "UTF-32 is not supported" };
  const decoded = encoding === "UTF-8" ? decodeUtf8(bytes) : decodeUtf16(bytes, encoding);
  return decoded.text === undefined ? decoded : { text: cleanText(decoded.text) };
}

function detect(bytes: Uint8Array): Encoding {
  const starts = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (starts(0xff, 0xfe, 0, 0) || starts(0, 0, 0xfe, 0xff)) return "UTF-32";
  if (starts(0xff, 0xfe)) return "UTF-16LE";
  if (starts(0xfe, 0xff)) return "UTF-16BE";
  return starts(0xef, 0xbb, 0xbf) ? "UTF-8" : detectUnmarked(bytes);
}

// UTF-16 without a mark shows in the zero half of each ASCII character. UTF-8 text can hold zeros
// too (NUL-separated lists), but they fall on both sides, or are rare.
function detectUnmarked(bytes: Uint8Array): Encoding {
  if (bytes.length % 2 === 1 || !bytes.includes(0)) return "UTF-8";
  let little = 0;
  let big = 0;
  for (let i = 0; i < bytes.length; i += 2) {
    if (bytes[i] === 0 && bytes[i + 1] === 0) return "UTF-8";
    if (bytes[i + 1] === 0) little++;
    if (bytes[i] === 0) big++;
  }
  const most = Math.max(little, big);
  // Where the bytes are not UTF-8 at all, a lopsided count is evidence enough.
  const likely = most * 4 > bytes.length || decodeUtf8(bytes).text === undefined;
  if (!likely || Math.min(little, big) * 2 > most) return "UTF-8";
  const encoding = little > big ? "UTF-16LE" : "UTF-16BE";
  // Binary data has zeros as well, but unlike text it also has control codes.
  // deno-lint-ignore no-control-regex
  return /[\0-\x08\x0e-\x1a]/.test(decodeUtf16(bytes, encoding).text ?? "\0") ? "UTF-8" : encoding;
}

function decodeUtf8(bytes: Uint8Array): Decoded {
  const text = utf8Decoder({ ignoreBOM: true }).decode(bytes);
  // Each U+FFFD either was in the input or stands for a bad sequence; the bytes there tell which.
  let offset = 0;
  let from = 0;
  for (let at = text.indexOf("\ufffd"); at >= 0; at = text.indexOf("\ufffd", from)) {
    offset += encodeUtf8(text.slice(from, at)).length;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) {
      return { problem: `invalid UTF-8 at byte ${offset} (0x${bytes[offset]!.toString(16)})` };
    }
    offset += 3;
    from = at + 1;
  }
  return { text };
}

// By hand, as Node built without full ICU has no big-endian decoder and none says where it failed.
function decodeUtf16(bytes: Uint8Array, encoding: Encoding): Decoded {
  if (bytes.length % 2 === 1) {
    return { problem: `invalid ${encoding} at byte ${bytes.length - 1} (half a code unit)` };
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length / 2);
  for (let i = 0; i < units.length; i++) units[i] = view.getUint16(2 * i, encoding === "UTF-16LE");
  const text = binaryString(units);
  const lone = text.search(/\p{Surrogate}/u);
  if (lone >= 0) return { problem: `invalid ${encoding} at byte ${lone * 2} (a lone surrogate)` };
  return { text };
}
