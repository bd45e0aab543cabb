import { JsonNumber } from "../internal/json/number.ts";
import { typeName } from "../internal/kind.ts";

/**
 * The one error that `jsontype` throws. What a converter or a getter threw is its `cause`.
 *
 * @example
 * ```ts
 * import { JsonTypeError, parse } from "@wanthave/testing/jsontype";
 * import assert from "node:assert/strict";
 *
 * assert.throws(
 *   () => parse('{"ports":[{"type":"uint8","value":99999}]}'),
 *   new JsonTypeError("99999 is out of range for uint8", "ports[0]"),
 * );
 * ```
 */
export class JsonTypeError extends Error {
  /** Always `"JsonTypeError"`. */
  override readonly name: string = "JsonTypeError";
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The place, such as `items[2].price`. It is empty for the root. */
  readonly trail: string;

  /** Makes an error whose message is the trail, if there is one, and then the reason. */
  constructor(reason: string, trail = "", options?: { cause?: unknown }) {
    super(trail === "" ? reason : `${trail}: ${reason}`, options);
    this.reason = reason;
    this.trail = trail;
  }
}

/** Throws a {@link JsonTypeError}. The walk that is under way adds the trail. */
export function refuse(reason: string): never {
  throw new JsonTypeError(reason);
}

/** Turns whatever was thrown at `trail` into a {@link JsonTypeError} for that place. */
export function located(thrown: unknown, trail: string): JsonTypeError {
  if (thrown instanceof JsonTypeError && thrown.trail === "") {
    if (trail === "") return thrown;
    return new JsonTypeError(thrown.reason, trail, "cause" in thrown ? thrown : undefined);
  }
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  const reason = typeof message === "string"
    ? shorten(message, 500)
    : `${brief(thrown)} was thrown`;
  return new JsonTypeError(reason, trail, { cause: thrown });
}

/** Runs work on a root value, so that nothing but a {@link JsonTypeError} comes out of it. */
export function guarded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof JsonTypeError ? thrown : located(thrown, "");
  }
}

/** Names a value in a few characters, however large it is. */
export function brief(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value, 60));
  if (value instanceof JsonNumber) return shorten(value.text, 60);
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return `a value of class ${typeName(value)}`;
  return Object.is(value, -0) ? "-0" : shorten(String(value), 60);
}

/** Keeps both ends of a text that is longer than `length`. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length / 2)}...${text.slice(-length / 2)}`;
}
