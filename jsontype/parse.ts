// Turns a JSON tree into the graph it describes, in place: plain data, which is most of a document,
// is only looked at.

import type { Bytes } from "../internal/decode.ts";
import { JsonNumber } from "../internal/json/number.ts";
import { documentText, type Envelope, isEnvelope, readTree } from "./document.ts";
import { brief, guarded, type JsonTypeError, located, refuse } from "./error.ts";
import { enter, type Frame, TOO_DEEP, trailOf } from "./frame.ts";
import { goType } from "./converters/go.ts";
import { jsType } from "./converters/js.ts";
import { Labels, UNMADE } from "./labels.ts";
import { tooDeepStart } from "./nesting.ts";
import { toBigInt, toDouble } from "./converters/numbers.ts";
import { type Converter, type Options, type Registry, registryOf } from "./registry.ts";

/** What an envelope does once its payload has been decoded. */
interface Pending {
  readonly converter: Pick<Converter, "decode">;
  readonly target: unknown;
  readonly label: number | undefined;
}

interface DecoderFrame extends Frame {
  readonly pending: Pending | undefined;
}

/** Stands for a value that a frame, just entered, will deliver. */
const LATER = Symbol("later");

/**
 * Reads what `stringify` or Go's jsontype wrote: plain JSON stays as it is, and each envelope
 * becomes its value. Bytes may be UTF-8 or UTF-16. It throws nothing but `JsonTypeError`.
 *
 * @example
 * ```ts
 * import { parse } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * const text = '{"name":"a","id":{"type":"uint64","value":18446744073709551615}}';
 * assert.deepEqual(parse(text), { name: "a", id: 18446744073709551615n });
 * ```
 */
export function parse(
  text: string | ArrayBufferLike | ArrayBufferView,
  options?: Options,
): unknown {
  return guarded(() => {
    const registry = registryOf(options);
    const clean = shallowText(text, registry);
    return new Decoder(clean, registry).decode(readTree(clean));
  });
}

/** The text of a document, unless it is so deep that it must not even be parsed. */
export function shallowText(input: string | Bytes, registry: Registry): string {
  const text = documentText(input);
  const start = tooDeepStart(text);
  if (start === undefined) return text;
  const tree = readTree(start);
  try {
    new Decoder(start, registry).decode(tree);
  } catch (error) {
    // The walk knows the trail. Any other complaint of its may be about the missing end.
    if ((error as JsonTypeError).reason === TOO_DEEP) throw error;
  }
  refuse(TOO_DEEP);
}

/** Decodes one document. */
export class Decoder {
  /** The payload that the last converter to run was given. */
  lastPayload: unknown;
  readonly #registry: Registry;
  readonly #labels: Labels;
  readonly #stack: DecoderFrame[] = [];

  constructor(text: string, registry: Registry) {
    this.#registry = registry;
    this.#labels = new Labels(text);
  }

  /** Decodes the tree of the document's text. */
  decode(tree: unknown): unknown {
    try {
      return this.#walk(tree);
    } catch (thrown) {
      throw located(thrown, trailOf(this.#stack));
    }
  }

  #walk(tree: unknown): unknown {
    const stack = this.#stack;
    let value = typeof tree === "object" && tree !== null ? this.#visit(tree) : tree;
    while (stack.length > 0) {
      const frame = stack[stack.length - 1]!;
      const { node, keys, length } = frame;
      // Each key is an own data property already, so even `__proto__` is safe to assign.
      if (value !== LATER) node[keys ? keys[frame.index]! : frame.index] = value;
      let child: unknown = null;
      while ((typeof child !== "object" || child === null) && ++frame.index < length) {
        child = keys ? node[keys[frame.index]!] : node[frame.index];
      }
      if (frame.index < length) {
        value = this.#visit(child as object);
        continue;
      }
      stack.pop();
      value = frame.pending ? this.#finish(frame.pending, node[0]) : node;
    }
    return value;
  }

  #visit(node: object, label?: number): unknown {
    let keys: string[] | undefined;
    if (!Array.isArray(node)) {
      if (node instanceof JsonNumber) return toDouble("a number", node);
      keys = Object.keys(node);
      if (isEnvelope(node, keys)) return this.#open(node, label);
    }
    if (label !== undefined) this.#settle(node, label);
    return this.#enter(node, keys, undefined, undefined);
  }

  #open({ type, value: payload }: Envelope, label: number | undefined): unknown {
    const converter = this.#registry.converter(type);
    if (converter !== undefined) {
      if (converter === goType(type)) {
        return this.#settle(converter.decode(payload, undefined), label);
      }
      if (payload instanceof JsonNumber && /^-?\d+$/.test(payload.text)) {
        payload = toBigInt(payload.text);
      }
      return this.#begin(type, payload, { converter, target: converter.create?.(), label });
    }
    if (type === "js.Shared") return this.#follow(...this.#labels.definition(payload));
    if (type === "js.Ref") return this.#follow(...this.#labels.reference(payload));
    const own = jsType(type) ?? refuse(`unknown type ${brief(type)}`);
    if (own.create || type === "js.Boxed") {
      return this.#begin(type, payload, { converter: own, target: own.create?.(payload), label });
    }
    // The payload is taken as it is: through a reference, many envelopes could copy a large one.
    return this.#settle(own.decode(payload, undefined), label);
  }

  #follow(label: number, node: unknown): unknown {
    const value = this.#labels.values.get(label);
    if (value === UNMADE) refuse("a value contains itself, so its converter needs create");
    return this.#labels.values.has(label) ? value : this.#visit(node as object, label);
  }

  #begin(type: string, payload: unknown, pending: Pending): unknown {
    if (pending.label !== undefined) {
      this.#labels.values.set(pending.label, pending.target ?? UNMADE);
    }
    return this.#enter([payload], undefined, type, pending);
  }

  #finish({ converter, target, label }: Pending, payload: unknown): unknown {
    this.lastPayload = payload;
    const value = converter.decode(payload, target);
    if (target !== undefined && value !== target) {
      refuse("decode must return the value that create made");
    }
    return this.#settle(value, label);
  }

  #settle(value: unknown, label: number | undefined): unknown {
    if (label !== undefined) this.#labels.values.set(label, value);
    return value;
  }

  #enter(
    node: object,
    keys: string[] | undefined,
    type: string | undefined,
    pending: Pending | undefined,
  ): unknown {
    const length = (keys ?? node as unknown[]).length;
    enter(this.#stack, { node: node as Frame["node"], keys, length, index: -1, type, pending });
    return LATER;
  }
}
