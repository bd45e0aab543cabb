// The parts of a Response: `status`, `headers`, and the body as `json`, `text` or `bytes`. The
// first four are also the trails of the `response` check.

import { readBody } from "../../check/http/body.ts";
import { survivesAsDouble } from "../../internal/json/number.ts";
import { readJson } from "../../internal/json/reader.ts";
import { profileOf } from "../../internal/exposure.ts";
import { kindOf } from "../../internal/kind.ts";
import { unlessThrows } from "../../internal/try.ts";
import { type Parts, property, type Slot } from "./slots.ts";

interface Body {
  json?: unknown;
  text?: string;
  bytes?: Uint8Array;
}

const READ_TIMEOUT_MS = 1000;
const MAX_BODY_BYTES = 10_000_000;

/** A response with one of these cannot have a body. */
const BODILESS = [204, 205, 304];

const STATUS: Slot = {
  ...property("status"),
  remove: undefined,
  // A near status, and then one that changes `ok`.
  others: (status: number) =>
    [status + 1, status < 300 ? 500 : 200].filter((next) => next < 600 && !BODILESS.includes(next)),
};

/** Whether `value` is a fetch `Response` of the runtime, or of a subclass. */
export function isResponse(value: object): value is Response {
  return kindOf(value) === "instance" && profileOf(value, "instance")?.host === "Response";
}

/** Reads a response and leaves it readable. It has no parts if it could not be built again. */
export async function responseParts(response: Response): Promise<Parts | undefined> {
  const { text, problem } = await readBody(response, READ_TIMEOUT_MS, MAX_BODY_BYTES);
  if (problem || response.status < 200) return;
  const bytes = new Uint8Array(await response.clone().arrayBuffer());
  const body = parseBody(text, bytes), unchanged = serialize(body);
  const values = { status: response.status, headers: new Headers(response.headers), ...body };
  const names = [...[...values.headers].length > 0 ? ["headers"] : [], ...Object.keys(body)];
  const write = () => {
    const headers = new Headers(values.headers), changed = serialize(values);
    // Always bytes: the constructor would add a `content-type` for text.
    const content = changed === unchanged
      ? bytes
      : typeof changed === "string"
      ? new TextEncoder().encode(changed)
      : changed;
    if (content !== bytes && headers.get("content-length") === `${bytes.length}`) {
      headers.set("content-length", `${content.length}`);
    }
    const init = { status: values.status, statusText: response.statusText, headers };
    return rebuild(response, response.body && content as BodyInit, init);
  };
  return { values, slots: [STATUS, ...names.map(property)], write };
}

function parseBody(text: string, bytes: Uint8Array): Body {
  if (bytes.length === 0) return {};
  if (text.includes("\ufffd")) return { bytes };
  // JSON whose numbers would be rounded stays text, or each trial would change them as well.
  let isExact = true;
  const number = (digits: string) => (isExact &&= survivesAsDouble(digits), Number(digits));
  const json = unlessThrows(() => readJson(text, { number }));
  return json !== undefined && isExact ? { json } : { text };
}

function serialize({ json, text, bytes }: Body): string | Uint8Array {
  return bytes ?? (json === undefined ? `${text ?? ""}` : JSON.stringify(json));
}

function rebuild(original: Response, body: BodyInit | null, init: ResponseInit): Response {
  const response = new (original.constructor as typeof Response)(body, init);
  // `fetch` sets these three, and the constructor takes none of them.
  for (const key of ["url", "redirected", "type", ...Object.keys(original)] as (keyof Response)[]) {
    const value = original[key], enumerable = Object.hasOwn(original, key);
    if (response[key] !== value) Object.defineProperty(response, key, { value, enumerable });
  }
  return response;
}
