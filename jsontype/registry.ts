import { shared } from "../internal/shared.ts";
import { brief, refuse } from "./error.ts";
import { goType } from "./converters/go.ts";

/**
 * Converts between values of type `V` and the payload of their envelope. The payload may be
 * anything that `stringify` can write, and `decode` gets it back as `parse` would.
 */
export interface Converter<V = unknown, Payload = unknown> {
  /**
   * Makes the value, or throws if the payload, which comes from the document, is not valid.
   * `target` is what `create` returned, and must then be the result.
   */
  decode(payload: Payload, target: V): V;
  /** Makes the payload. */
  encode?(value: V): unknown;
  /** Says whether a value is of this type. It cannot recognize one of JSON's own primitives. */
  is?(value: unknown): boolean;
  /** Makes an empty value for `decode` to fill. Only a value that is in a cycle needs this. */
  create?(): V;
}

/** The options of every function and method that reads or writes. */
export interface Options {
  /** The converters to use in place of those given to `register`. */
  readonly registry?: Registry | undefined;
}

// Outside the class, so that the package can list a registry's converters and its users need not.
const registered = new WeakMap<Registry, Map<string, Converter>>();
let processWide: Registry | undefined;

/**
 * A set of converters of its own. It starts with the built-in types, and with nothing that was
 * given to the `register` function.
 *
 * @example
 * ```ts
 * import { parse, Registry } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * const registry = new Registry();
 * registry.register("percent", { decode: (share: number) => share / 100 });
 * assert.equal(parse('{"type":"percent","value":50}', { registry }), 0.5);
 * ```
 */
export class Registry {
  /** Makes a registry of the built-in types. */
  constructor() {
    registered.set(this, new Map());
  }

  /** Sets a type's converter, and returns the one it replaced. `js.` names are reserved. */
  register<V, Payload>(name: string, converter: Converter<V, Payload>): Converter | undefined {
    if (typeof name !== "string" || name === "") {
      refuse(`a type name is a string that is not empty, not ${brief(name)}`);
    }
    if (name.startsWith("js.")) {
      refuse(`${brief(name)} is reserved, as is every name that starts with "js."`);
    }
    for (const key of ["decode", "encode", "is", "create"] as const) {
      const member = converter?.[key];
      if (typeof member === "function" || (member === undefined && key !== "decode")) continue;
      refuse(`the converter for ${brief(name)} needs a function as ${key}, not ${brief(member)}`);
    }
    const replaced = this.converter(name);
    const own = registered.get(this)!;
    own.delete(name); // Moves the name to the end of the order.
    own.set(name, converter);
    return replaced;
  }

  /** The converter for one of Go's type names, or for a registered one. */
  converter(name: string): Converter | undefined {
    return registered.get(this)!.get(name) ?? goType(name);
  }
}

/**
 * Sets the converter for a type name wherever no `registry` option is given, and returns the one it
 * replaced.
 *
 * @example
 * ```ts
 * import { Duration, parse, register } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * register("seconds", { decode: (seconds: number) => new Duration(`${seconds}s`) });
 * assert.equal(String(parse('{"type":"seconds","value":90}')), "1m30s");
 * ```
 */
export function register<V, Payload>(
  name: string,
  converter: Converter<V, Payload>,
): Converter | undefined {
  return registryOf().register(name, converter);
}

/** The registry that `options` select. */
export function registryOf(options?: Options): Registry {
  // Catches `stringify(value, registry)`, which would otherwise use the wrong converters.
  if (options instanceof Registry) refuse("a Registry goes in the options: { registry }");
  const registry = options?.registry ?? processRegistry();
  return registered.has(registry)
    ? registry
    : refuse(`the registry option needs a Registry, not ${brief(registry)}`);
}

/** The registry that `register` fills. Its converters are shared by all copies of the package. */
function processRegistry(): Registry {
  if (processWide === undefined) {
    processWide = new Registry();
    registered.set(processWide, shared("converters", () => new Map()));
  }
  return processWide;
}

/** The converters that recognize values with `is`, the latest first. */
export function recognizers(registry: Registry): [string, Converter][] {
  return [...registered.get(registry)!].filter(([, converter]) => converter.is).reverse();
}

/** The first of `candidates` that recognizes `value`. None can recognize one of JSON's own primitives. */
export function recognizerOf(
  candidates: [string, Converter][],
  value: unknown,
): [string, Converter] | undefined {
  const json = value === null || typeof value === "string" || typeof value === "boolean" ||
    Number.isFinite(value);
  return json ? undefined : candidates.find(([, converter]) => converter.is!(value));
}
