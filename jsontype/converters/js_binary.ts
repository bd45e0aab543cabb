// Buffers and views on them, as base64: the form that Go gives a `[]byte`.

import { asBytes, binaryString } from "../../internal/decode.ts";
import { builtin } from "../../internal/host/runtime.ts";
import { refuse } from "../error.ts";
import { demand, globalClass, isString, type JsType } from "./js_type.ts";

interface ViewClass {
  new (buffer: ArrayBuffer): object;
  readonly BYTES_PER_ELEMENT?: number;
}

/** The converter for `ArrayBuffer`, `DataView`, Node's `Buffer` or a typed array, by class name. */
export function binaryType(name: string): JsType<object> {
  return {
    encode(value): string {
      if ((value as { resizable?: boolean }).resizable) {
        refuse("a resizable ArrayBuffer would come back fixed");
      }
      return btoa(binaryString(bytesOf(name, value)));
    },
    decode(payload): object {
      const buffer = fromBase64(`js.${name}`, payload);
      if (name === "ArrayBuffer") return buffer;
      if (name === "Buffer") {
        return builtin("node:buffer").Buffer
          .from(buffer);
      }
      const View = globalClass<ViewClass>(name);
      const size = View.BYTES_PER_ELEMENT ?? 1;
      demand(buffer.byteLength % size === 0, `js.${name}`, `a multiple of ${size} bytes`);
      return new View(buffer);
    },
  };
}

function bytesOf(name: string, value: object): Uint8Array {
  try {
    return asBytes(value)!;
  } catch {
    refuse(`this ${name} has been detached`);
  }
}

function fromBase64(type: string, text: unknown): ArrayBuffer {
  // `atob` would also skip white space and forgive missing padding.
  demand(isString(text) && text.length % 4 === 0 && isBase64(text), type, "padded base64 text");
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes.buffer;
}

function isBase64(text: string): boolean {
  const end = text.search(/[^A-Za-z0-9+/]/);
  return end < 0 || /^==?$/.test(text.slice(end));
}
