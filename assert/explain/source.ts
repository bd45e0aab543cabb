// Reads the file that a stack frame names.

import { decodeText } from "../../internal/decode.ts";
import { entryAt, readBytes, type Refusal } from "../../internal/host/files.ts";
import { findBuiltin } from "../../internal/host/runtime.ts";
import { shared } from "../../internal/shared.ts";

/** By path, the text that is running of each file that an update has rewritten since. */
export function textsBeforeUpdate(): Map<string, string> {
  return shared("texts before update", () => new Map());
}

/** The text that a frame's position refers to, or why there is none. */
export function readSource(file: string): { text?: string; problem?: string } {
  const text = textsBeforeUpdate().get(file);
  if (text !== undefined) return { text };
  const bytes = readSourceBytes(file);
  return "problem" in bytes ? bytes : decodeText(bytes);
}

/** What the file holds now. */
export function readSourceBytes(file: string): Uint8Array | Refusal {
  if (/^\w+:\/\//.test(file) || !findBuiltin("node:fs")) {
    return { problem: "it is not a local file" };
  }
  const entry = entryAt(file);
  if (typeof entry !== "string") return entry;
  return entry === "a file" ? readBytes(file) : { problem: "its file was not found" };
}
