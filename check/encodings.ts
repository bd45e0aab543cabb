// The Encodings group of checks.

import { asBytes, cleanText, decodeText } from "../internal/decode.ts";
import { JsonNumber, sameNumber, survivesAsDouble } from "../internal/json/number.ts";
import { JsonSyntaxError, readJson } from "../internal/json/reader.ts";
import { isThenable } from "../internal/kind.ts";
import { Notice } from "../notice/notice.ts";
import { abandon, refuse } from "./core/arguments.ts";
import { explain } from "./compare/verdict.ts";
import { failure, misuse, show } from "./core/failure.ts";
import { type Checker, type Options, type Result, settings } from "./core/options.ts";

/** A pair of functions between values and text, such as `JSON` or the `jsontype` namespace. */
export interface Codec {
  /** Writes a value as text. */
  stringify(value: never): string;
  /** Reads text as a value. */
  parse(text: string): unknown;
}

/** Every value of a key that comes more than once. Readers disagree on which counts, so all do. */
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
  have: string | ArrayBufferLike | ArrayBufferView,
  options?: Options,
): Result {
  const wantText = readText("want", want, options);
  if (typeof wantText !== "string") return wantText;
  const haveText = readText("have", have, options);
  if (typeof haveText !== "string") return haveText;

  const wanted = readData(wantText, options);
  if (wanted instanceof JsonSyntaxError) {
    return withPosition(misuse("want is not valid JSON", options), wanted, wantText, options);
  }
  const had = readData(haveText, options);
  if (had instanceof JsonSyntaxError) {
    return withPosition(failure("expected valid JSON", options), had, haveText, options);
  }
  return compareData("expected JSON to be equal", wanted, had, options);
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
  text: string | ArrayBufferLike | ArrayBufferView,
  codec: Codec = JSON,
  options?: Options,
): Result {
  if (typeof codec?.stringify !== "function" || typeof codec.parse !== "function") {
    return refuse("a codec needs the functions stringify and parse", codec, options);
  }
  const clean = readText("text", text, options);
  if (typeof clean !== "string") return clean;
  const data = readData(clean, options);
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
  const writtenData = readData(written, options);
  const header = "expected the value to encode to the text";
  const unequal = data instanceof JsonSyntaxError || writtenData instanceof JsonSyntaxError
    ? explain(header, written, clean, options, false)
    : compareData(header, writtenData, data, options);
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
    return failure(header, options).append("error", show(error, options)).wrap(error);
  }
  if (!isThenable(value)) return { value };
  abandon(value);
  return misuse("a codec must not be async", options);
}

function readText(name: string, input: unknown, options?: Options): string | Notice {
  const source = typeof input === "string" ? input : asBytes(input);
  if (source === undefined) return refuse(`${name} must be text or bytes`, input, options);
  const { text, problem } = decodeText(source);
  return text ?? misuse(`the bytes of ${name} cannot be decoded: ${problem}`, options);
}

/** A document's data. It is exotic if it holds a `JsonNumber` or a `RepeatedKey`. */
interface Data {
  value: unknown;
  exotic: boolean;
}

function readData(text: string, options?: Options): Data | JsonSyntaxError {
  const { epsilon = 0 } = settings(options);
  const data: Data = { value: undefined, exotic: false };
  const number = (digits: string): unknown => {
    // Under a tolerance, a rounding that is a thousand times smaller is of no consequence.
    const double = Number(digits);
    if (survivesAsDouble(digits) || Math.abs(double) * 2 ** -43 < epsilon) return double;
    data.exotic = true;
    return new JsonNumber(digits);
  };
  const repeated = (earlier: unknown, later: unknown): RepeatedKey => {
    const key = earlier instanceof RepeatedKey ? earlier : new RepeatedKey(earlier);
    key.repeated.push(later);
    data.exotic = true;
    return key;
  };
  try {
    data.value = readJson(text, { number, repeated });
    return data;
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    throw error;
  }
}

function compareData(header: string, want: Data, have: Data, options?: Options): Result {
  // A type checker takes a comparison off its fast path, so there is one only where it is needed.
  if (!want.exotic && !have.exotic) return explain(header, want.value, have.value, options, false);
  const { typeCheckers = [], dump, trail } = settings(options);
  const sameDigits: Checker<JsonNumber> = (a, b, here) => {
    if (sameNumber(a.text, b.text)) return;
    // The trail of a root would be the name of its class.
    const place = a === want.value ? { ...here, trail } : here;
    return failure(header, place).want(show(a, here)).have(show(b, here));
  };
  const result = explain(header, want.value, have.value, {
    ...options,
    typeCheckers: [[JsonNumber, sameDigits], ...typeCheckers],
    dump: { ...dump, dumpers: [[JsonNumber, ({ text }) => text], ...dump?.dumpers ?? []] },
  }, false);
  return result && Notice.join(...[...result].map(hideJsonNumber));
}

// To the user, a number that no double can hold is a number all the same.
function hideJsonNumber(notice: Notice): Notice {
  const types = notice.rows.filter(({ name }) => name === "want type" || name === "have type");
  const numbers = types.filter(({ value }) => value === "number" || value === JsonNumber.name);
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
