// From text to a JSON tree in which no number has been misread, and the shape of an envelope in it.

import { asBytes, type Bytes, decodeText } from "../internal/decode.ts";
import { JsonNumber, sameNumber } from "../internal/json/number.ts";
import { readJson } from "../internal/json/reader.ts";
import { brief, refuse } from "./error.ts";

/** A type's name, and its payload. */
export interface Envelope {
  /** The name, such as `uint`. */
  type: string;
  /** The payload. */
  value: unknown;
}

/** Says whether an object, whose keys are `keys`, has the shape of an envelope. */
export function isEnvelope(node: object, keys: readonly string[]): node is Envelope {
  if (keys.length !== 2) return false;
  return (keys[0] === "type" ? keys[1] === "value" : keys[0] === "value" && keys[1] === "type") &&
    typeof (node as Envelope).type === "string";
}

/** The text of a document that is given as text or bytes. */
export function documentText(input: string | Bytes): string {
  if (typeof input !== "string" && asBytes(input) === undefined) {
    refuse(`a document is text or bytes, not ${brief(input)}`);
  }
  const { text, problem } = decodeText(input);
  return text ?? refuse(`the bytes cannot be decoded: ${problem}`);
}

/** Reads JSON. A number is a `JsonNumber` wherever its double could mislead a type about it. */
export function readTree(text: string): unknown {
  if (!hasDelicateNumber(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // The reader below says where, in the same words on every runtime.
    }
  }
  return readJson(text, { number: readNumber });
}

// The engine's parser is much the faster, and as good unless some number must be kept as text. One
// of at most 15 digits with no exponent never is. A match inside a string only costs time.
function hasDelicateNumber(text: string): boolean {
  // Sixteen digits with one point have eight in a row. Spelled out, the engine can skip ahead.
  if (!/\d\d\d\d\d\d\d\d/.test(text) && !/\d[eE]/.test(text)) return false;
  const numbers = /(?:^|[\s:,[])-?(?=\d[\d.]{15}|[\d.]+[eE])(\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)/g;
  for (let match = numbers.exec(text); match !== null; match = numbers.exec(text)) {
    if (readNumber(match[1]!) instanceof JsonNumber) return true;
  }
  return false;
}

function readNumber(text: string): number | JsonNumber {
  const value = Number(text);
  // A double with a fraction can only be wanted as a float, of which it is the nearest.
  const sound = Number.isSafeInteger(value)
    ? sameNumber(text, String(value))
    : Number.isFinite(value) && !Number.isInteger(value);
  return sound ? value : new JsonNumber(text);
}
