// The Encodings group of checks.

import { asBytes, cleanText, decodeText } from "../internal/decode.ts";
import { decimalOf, survivesAsDouble } from "../internal/json/number.ts";
import { JsonSyntaxError, readJson } from "../internal/json/reader.ts";
import { isThenable } from "../internal/kind.ts";
import { Notice } from "../notice/notice.ts";
import { ignoreRejection, type Maybe, refuse, refuseExtra } from "./core/arguments.ts";
import { explain } from "./compare/verdict.ts";
import { failure, misuse, show, withThrown } from "./core/failure.ts";
import { type Options, type Result, settings } from "./core/options.ts";

/** A pair of functions between values and text, such as `JSON` or the `jsontype` namespace. */
export interface Codec {
  /** Writes a value as text. */
  stringify(value: never): string;
  /** Reads text as a value. */
  parse(text: string): unknown;
}

/** The values of a repeated key. JSON parsers disagree on which one wins, so all are compared. */
class RepeatedKey {
  readonly repeated: unknown[];

  constructor(first: unknown) {
    this.repeated = [first];
  }
}

/**
 * Checks that two JSON documents, as text or bytes, hold the same data. White space, the order of
 * keys and the spelling of a number do not count; every digit does, and so does a repeated key.
 *
 * @example
 * ```ts
 * import { json } from "@wanthave/testing/check";
 * import assert from "node:assert/strict";
 *
 * assert.equal(json('{"a": 1.0, "b": 1e2}', '{"b":100,"a":1}'), undefined);
 * assert.equal(json('{"id":9007199254740993}', '{"id":9007199254740992}')?.trail, "id");
 * ```
 */
export function json(
  want: string | ArrayBufferLike | ArrayBufferView,
  have: Maybe<string | ArrayBufferLike | ArrayBufferView>,
  options?: Options,
): Result {
  const wantText = readText("want", want, options);
  if (typeof wantText !== "string") return wantText;
  const haveText = readText("have", have, options);
  if (typeof haveText !== "string") return haveText;

  const long: LongNumbers = new Map();
  const wanted = readData(wantText, long, options);
  if (wanted instanceof JsonSyntaxError) {
    return withPosition(misuse("want is not valid JSON", options), wanted, wantText, options);
  }
  const had = readData(haveText, long, options);
  if (had instanceof JsonSyntaxError) {
    return withPosition(failure("expected valid JSON", options), had, haveText, options);
  }
  return compareData("expected JSON to be equal", wanted, had, long, options) ??
    refuseExtra(options);
}

/**
 * Checks both ways that `text` is the encoding of `want`: it decodes to an equal value, and `want`
 * encodes to it. Two texts that are JSON are compared as `json` does, and others exactly.
 *
 * @example
 * ```ts
 * import { encodes } from "@wanthave/testing/check";
 * import * as jsontype from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * assert.equal(encodes({ id: 1 }, '{ "id": 1 }'), undefined);
 * assert.equal(encodes(new Set([1]), '{"type":"js.Set","value":[1]}', jsontype), undefined);
 * assert.notEqual(encodes(new Set([1]), "{}"), undefined); // JSON loses the member.
 * ```
 */
export function encodes(
  want: unknown,
  text: Maybe<string | ArrayBufferLike | ArrayBufferView>,
  codec: Codec = JSON,
  options?: Options,
): Result {
  if (typeof codec?.stringify !== "function" || typeof codec.parse !== "function") {
    return refuse("a codec needs the functions stringify and parse", codec, options);
  }
  const clean = readText("text", text, options);
  if (typeof clean !== "string") return clean;
  const long: LongNumbers = new Map();
  const data = readData(clean, long, options);
  if (codec === JSON && data instanceof JsonSyntaxError) {
    return withPosition(failure("expected valid JSON", options), data, clean, options);
  }

  const encoded = attempt(
    "expected the value to encode",
    () => codec.stringify(want as never),
    options,
  );
  if (encoded instanceof Notice) return encoded;
  if (typeof encoded.value !== "string") {
    return refuse("the codec's stringify did not return a string", encoded.value, options);
  }
  const written = cleanText(encoded.value);
  const writtenData = readData(written, long, options);
  const header = "expected the value to encode to the text";
  const unequal = data instanceof JsonSyntaxError || writtenData instanceof JsonSyntaxError
    ? explain(header, written, clean, options, false)
    : compareData(header, writtenData, data, long, options);
  if (unequal) return unequal;

  const decoded = attempt("expected the text to decode", () => codec.parse(clean), options);
  if (decoded instanceof Notice) return decoded;
  return explain("expected the text to decode to the value", want, decoded.value, options, false);
}

function attempt(
  header: string,
  call: () => unknown,
  options?: Options,
): { value: unknown } | Notice {
  let value: unknown;
  try {
    value = call();
  } catch (error) {
    return withThrown(failure(header, options), "error", error, options);
  }
  if (!isThenable(value)) return { value };
  ignoreRejection(value);
  return misuse("a codec must not be async", options);
}

function readText(name: string, input: unknown, options?: Options): string | Notice {
  const source = typeof input === "string" ? input : asBytes(input);
  if (source === undefined) return refuse(`${name} must be text or bytes`, input, options);
  const { text, problem } = decodeText(source);
  return text ?? misuse(`the bytes of ${name} cannot be decoded: ${problem}`, options);
}

/**
 * A symbol for each number that no double can hold, by its value. As a primitive it is compared and
 * fingerprinted like any number; documents that are compared share these.
 */
type LongNumbers = Map<string, symbol>;

function readData(text: string, long: LongNumbers, options?: Options): unknown {
  const { epsilon = 0 } = settings(options);
  const number = (spelling: string): unknown => {
    // Under a tolerance, a rounding that is a thousand times smaller is of no consequence.
    const double = Number(spelling);
    if (survivesAsDouble(spelling) || Math.abs(double) * 2 ** -43 < epsilon) return double;
    const { digits, exponent } = decimalOf(spelling);
    const value = `${digits}e${exponent}`;
    if (!long.has(value)) long.set(value, Symbol(spelling));
    return long.get(value);
  };
  const repeated = (earlier: unknown, later: unknown): RepeatedKey => {
    const key = earlier instanceof RepeatedKey ? earlier : new RepeatedKey(earlier);
    key.repeated.push(later);
    return key;
  };
  try {
    return readJson(text, { number, repeated });
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    throw error;
  }
}

function compareData(
  header: string,
  want: unknown,
  have: unknown,
  long: LongNumbers,
  options?: Options,
): Result {
  if (long.size === 0) return explain(header, want, have, options, false);
  const { dump } = settings(options);
  const dumpers = [
    ["symbol", (number: symbol) => number.description!] as const,
    ...dump?.dumpers ?? [],
  ];
  const result = explain(header, want, have, { ...options, dump: { ...dump, dumpers } }, false);
  return result && Notice.join(...[...result].map(hideSymbol));
}

// A long number is compared as a symbol, but the message must call it a number.
function hideSymbol(notice: Notice): Notice {
  const types = notice.rows.filter(({ name }) => name === "want type" || name === "have type");
  const numbers = types.filter(({ value }) => value === "number" || value === "symbol");
  for (const { name } of numbers) {
    if (numbers.length === 2) notice.remove(name);
    else notice.append(name, "number");
  }
  return notice;
}

function withPosition(
  notice: Notice,
  error: JsonSyntaxError,
  text: string,
  options?: Options,
): Notice {
  const { line, column, reason } = error;
  const near = [...text.split(/\r\n?|\n/)[line - 1]!].slice(Math.max(0, column - 31), column + 30);
  return notice
    .append("error", reason)
    .append("at", `line ${line}, column ${column}`)
    .append("near", show(near.join(""), options));
}
