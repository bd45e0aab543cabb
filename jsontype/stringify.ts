// Walks a graph and writes its text.

import { isEnvelope } from "./document.ts";
import { brief, located, refuse } from "./error.ts";
import { enter, type Frame, trailOf } from "./frame.ts";
import { goType } from "./converters/go.ts";
import { inferType } from "./infer.ts";
import { Structure } from "./converters/js_type.ts";
import { jsType } from "./converters/js.ts";
import { largeInteger } from "./converters/numbers.ts";
import { goPayload, Output, quoted } from "./output.ts";
import {
  type Converter,
  type Options,
  recognizerOf,
  recognizers,
  type Registry,
  registryOf,
} from "./registry.ts";
import { stringifySimple } from "./simple.ts";
import { writeTime } from "./converters/time_text.ts";

/** How a `Value` is written. */
export interface Typed {
  readonly type: string;
  readonly value: unknown;
  /** Absent for a `js.` type, which the value itself determines. */
  readonly converter: Converter | undefined;
  /** The payload it was read from, which stands in for a converter's missing `encode`. */
  readonly source?: { readonly payload: unknown };
}

/** Every `Value`. It is kept here because that class needs the encoder. */
export const typedValues: WeakMap<object, Typed> = new WeakMap();

interface EncoderFrame extends Frame {
  /** The id of the object that ends with this frame, or -1. */
  readonly id: number;
}

/**
 * Writes a value as JSON that `parse` turns back into an equal one, sharing and cycles included.
 * Plain JSON data is written as `JSON.stringify` writes it, and everything else gets an envelope.
 * What cannot be brought back throws a `JsonTypeError`.
 *
 * @example
 * ```ts
 * import { stringify } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * assert.equal(
 *   stringify({ name: "a", at: new Date(0) }),
 *   '{"name":"a","at":{"type":"time.Time","value":"1970-01-01T00:00:00Z"}}',
 * );
 * ```
 */
export function stringify(value: unknown, options?: Options): string {
  const registry = registryOf(options);
  const simple = recognizers(registry).length === 0 ? stringifySimple(value) : undefined;
  return simple ?? new Encoder(registry).encode(value);
}

/** Writes one document. */
export class Encoder {
  readonly #recognizers: [string, Converter][];
  readonly #verbatim: boolean;
  readonly #out = new Output();
  readonly #stack: EncoderFrame[] = [];
  /** The types of the open objects that cannot be made before their payload, by id. */
  readonly #unmade = new Map<number, string>();

  /** With `verbatim`, what looks like an envelope is one, as the data is in its wire form. */
  constructor(registry: Registry, verbatim = false) {
    this.#recognizers = recognizers(registry);
    this.#verbatim = verbatim;
  }

  /** The text of `root`. */
  encode(root: unknown): string {
    try {
      this.#walk(root);
      return this.#out.finish();
    } catch (thrown) {
      throw located(thrown, trailOf(this.#stack));
    }
  }

  #walk(root: unknown): void {
    const stack = this.#stack;
    const out = this.#out;
    this.#write(root);
    while (stack.length > 0) {
      const frame = stack[stack.length - 1]!;
      const { node, keys } = frame;
      const index = ++frame.index;
      if (index === frame.length) {
        out.write(keys || frame.type ? "}" : "]");
        out.end(frame.id);
        if (frame.type) this.#unmade.delete(frame.id);
        stack.pop();
        continue;
      }
      if (index > 0) out.write(",");
      if (keys) out.write(`${quoted(keys[index]!)}:`);
      this.#write(keys ? node[keys[index]!] : node[index]);
    }
  }

  #write(value: unknown): void {
    const out = this.#out;
    if (typeof value === "string") out.write(quoted(value));
    else if (typeof value === "boolean" || value === null) out.write(String(value));
    else if (Number.isFinite(value) && !Object.is(value, -0)) out.write(String(value));
    else if (typeof value !== "object" && typeof value !== "function") this.#convert(value, -1);
    else if (value instanceof Structure) this.#container(value.node, -1, false);
    else this.#object(value);
  }

  #object(value: object): void {
    const typed = typedValues.get(value);
    if (typed && !typed.converter) return this.#write(typed.value);
    // A Value is written out wherever it stands, for Go's sake, unless it may contain itself.
    if (typed && !typed.converter!.create) return this.#custom(typed, -1);
    const object = typed ? typed.value : value;
    const id = this.#out.idOf(object);
    if (id === undefined) {
      const begun = this.#out.begin(object);
      return typed ? this.#custom(typed, begun) : this.#convert(value, begun);
    }
    if (this.#unmade.has(id)) {
      refuse(`this ${this.#unmade.get(id)} contains itself, so its converter needs create`);
    }
    this.#out.refer(id);
  }

  #convert(value: unknown, id: number): void {
    if (this.#recognizers.length > 0) {
      // A converter that recognizes all arrays, say, may still give one as its payload.
      const inside = this.#stack[this.#stack.length - 1]?.type;
      const recognizer = recognizerOf(this.#recognizers.filter(([type]) => type !== inside), value);
      if (recognizer) {
        return this.#custom({ type: recognizer[0], converter: recognizer[1], value }, id);
      }
    }
    if (this.#verbatim && isRawJson(value)) {
      this.#out.write(value.rawJSON);
      return this.#out.end(id);
    }
    const type = inferType(value);
    if (type === undefined) return this.#container(value as object, id, !this.#verbatim);
    if (type === "time.Time") return this.#leaf(type, `"${writeTime(value as Date)}"`, id);
    const go = goType(type);
    if (go) return this.#leaf(type, goPayload(go.encode(value)), id);
    const own = jsType(type) ?? refuse(`no converter for ${brief(value)}; register one`);
    this.#envelope(type, own.encode(value), id);
  }

  #custom({ type, converter, value, source }: Typed, id: number): void {
    const payload = converter!.encode
      ? converter!.encode(value)
      : source
      ? source.payload
      : ownPayload(type, converter!, value);
    const text = converter === goType(type) ? goPayload(payload) : largeInteger(payload);
    if (text !== undefined) return this.#leaf(type, text, id);
    if (id >= 0 && !converter!.create) this.#unmade.set(id, type);
    if (id >= 0 && payload === value) {
      refuse(`the encode of ${brief(type)} returned the object itself`);
    }
    this.#envelope(type, payload, id);
  }

  #leaf(type: string, payload: string, id: number): void {
    this.#out.write(`{"type":${quoted(type)},"value":${payload}}`);
    this.#out.end(id);
  }

  #envelope(type: string, payload: unknown, id: number): void {
    this.#out.write(`{"type":${quoted(type)},"value":`);
    enter(this.#stack, { node: { 0: payload }, keys: undefined, length: 1, index: -1, type, id });
  }

  #container(node: object, id: number, escape: boolean): void {
    const keys = Array.isArray(node) ? undefined : Object.keys(node);
    if (escape && keys && isEnvelope(node, keys)) {
      return this.#envelope("js.Object", jsType("js.Object")!.encode(node), id);
    }
    this.#out.write(keys ? "{" : "[");
    const length = (keys ?? node as unknown[]).length;
    enter(this.#stack, {
      node: node as Frame["node"],
      keys,
      length,
      index: -1,
      type: undefined,
      id,
    });
  }
}

/** Without `encode`, a value can be its own payload only if that reads back as the same value. */
function ownPayload(type: string, converter: Converter, value: unknown): unknown {
  if (Object(value) !== value && Object.is(converter.decode(value, undefined), value)) return value;
  refuse(`the converter for ${brief(type)} has no encode`);
}

/** Says whether `value` comes from `JSON.rawJSON`, which Node 20 lacks. */
export function isRawJson(value: unknown): value is { rawJSON: string } {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) === true;
}
