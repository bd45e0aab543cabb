import { readJson } from "../internal/json/reader.ts";
import { kindOf } from "../internal/kind.ts";
import { Decoder, shallowText } from "./parse.ts";
import { type Envelope, readTree } from "./document.ts";
import { Encoder, isRawJson, typedValues } from "./stringify.ts";
import { brief, guarded, refuse } from "./error.ts";
import { goType } from "./converters/go.ts";
import { inferType } from "./infer.ts";
import { jsType } from "./converters/js.ts";
import { type Options, recognizerOf, recognizers, type Registry, registryOf } from "./registry.ts";

/**
 * A value with the name of its type: one envelope. It is immutable. Anywhere in the data given to
 * `stringify`, it picks the type that is written, such as `uint8` for a number.
 *
 * @example
 * ```ts
 * import { Value } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * const text = JSON.stringify(new Value("uint", 42));
 * assert.equal(text, '{"type":"uint","value":42}');
 * assert.equal(Value.parse(text).value, 42);
 * assert.equal(Value.of(1.5).type, "float64");
 * ```
 */
export class Value {
  /** The name of the type. */
  readonly type: string;
  /** The value, in the form that the type has in TypeScript: `42n` for an `int64` given as `42`. */
  readonly value: unknown;
  readonly #registry: Registry;

  /** Throws a `JsonTypeError` unless the type is known and can hold the value. */
  constructor(type: string, value: unknown, options?: Options) {
    this.#registry = registryOf(options);
    const converter = this.#registry.converter(type);
    this.type = type;
    this.value = guarded(() => {
      if (!converter && !jsType(type)) refuse(`unknown type ${brief(type)}`);
      if (converter && converter === goType(type)) return converter.decode(value, undefined);
      const fits = converter ? converter.is?.(value) ?? true : inferType(value) === type;
      return fits ? value : refuse(`${type} cannot hold ${brief(value)}`);
    });
    typedValues.set(this, { type, value: this.value, converter });
    if (new.target === Value) Object.freeze(this);
  }

  /**
   * Infers the type: `int` for a safe integer, `float64` for another number, and otherwise the one
   * that `stringify` would write. A plain object or array has none.
   */
  static of(value: unknown, options?: Options): Value {
    if (value instanceof Value) return value;
    return guarded(() => {
      const type = recognizerOf(recognizers(registryOf(options)), value)?.[0] ?? inferType(value) ??
        refuse("a plain object or array has no type; write it with stringify");
      return new Value(type, value, options);
    });
  }

  /** Reads text or bytes that hold one envelope. */
  static parse(text: string | ArrayBufferLike | ArrayBufferView, options?: Options): Value {
    return guarded(() => {
      const registry = registryOf(options);
      const clean = shallowText(text, registry);
      const tree = readTree(clean);
      const root = envelopeOf(tree);
      const labelled = root.type === "js.Shared" && Array.isArray(root.value);
      const { type } = labelled ? envelopeOf((root.value as unknown[])[1]) : root;
      const decoder = new Decoder(clean, registry);
      const decoded = decoder.decode(tree);
      // A `js.` type may hold what has another type too, such as a js.BigInt that fits an int64.
      if (!registry.converter(type)) return Value.of(decoded, options);
      const value = new Value(type, decoded, options);
      typedValues.set(value, {
        ...typedValues.get(value)!,
        source: { payload: decoder.lastPayload },
      });
      return value;
    });
  }

  /** Reads an envelope that `JSON.parse` or `toJSON` returned. The object is left unchanged. */
  static from(object: unknown, options?: Options): Value {
    if (object instanceof Value) return object;
    return guarded(() => {
      const registry = registryOf(options);
      const { type, value } = envelopeOf(object);
      const builtIn = goType(type) !== undefined && registry.converter(type) === goType(type);
      if (builtIn && !isRawJson(value)) return new Value(type, value, options);
      return Value.parse(new Encoder(registry, true).encode({ type, value }), options);
    });
  }

  /**
   * The envelope, for `JSON.stringify`. On a runtime without `JSON.rawJSON`, such as Node 20, that
   * cannot write every integer beyond 2^53, or `-0`; this then throws a `JsonTypeError`.
   */
  toJSON(): Envelope {
    return readJson(new Encoder(this.#registry).encode(this), { number: writable }) as Envelope;
  }
}

function envelopeOf(node: unknown): Envelope {
  const shape = 'an envelope is an object with "type" and "value"';
  if (kindOf(node) !== "object") refuse(`${shape}, not ${brief(node)}`);
  const keys = Object.keys(node as object);
  const missing = ["type", "value"].find((key) => !keys.includes(key));
  if (missing !== undefined) refuse(`the envelope has no "${missing}" field`);
  const extra = keys.find((key) => key !== "type" && key !== "value");
  if (extra !== undefined) refuse(`the envelope has the unknown field ${brief(extra)}`);
  const { type } = node as Envelope;
  if (typeof type !== "string") refuse(`an envelope's type is a string, not ${brief(type)}`);
  return node as Envelope;
}

/** Something that `JSON.stringify` writes as exactly the number `text`. */
function writable(text: string): unknown {
  if (String(Number(text)) === text) return Number(text);
  return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(text) ??
    refuse(`JSON.stringify cannot write ${text} exactly on this runtime; use jsontype's stringify`);
}
