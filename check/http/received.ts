// Reads a response of `fetch` or of supertest, so that the comparison need not know which it has.

import { utf8Decoder } from "../../internal/host/utf8.ts";
import { isBytes } from "../../internal/kind.ts";
import { isObject } from "../core/arguments.ts";
import { type Body, readBody } from "./body.ts";

/** What `response` needs of a fetch `Response`. */
export interface FetchResponse {
  /** The status code. */
  readonly status: number;
  /** The headers. */
  readonly headers: { get(name: string): string | null; getSetCookie?(): string[] };
  /** Makes a response with a copy of the body. */
  clone(): unknown;
}

/** What `response` needs of a response of supertest or superagent. */
export interface SupertestResponse {
  /** The status code. */
  readonly status: number;
  /** The headers, by their names in lower case. */
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  /** The body, if it was read as text. */
  readonly text: string | undefined;
  /** The parsed body, or its bytes. */
  readonly body: unknown;
  /** Looks up a header. */
  get(name: string): unknown;
}

/** A response from either source. */
export interface Received {
  readonly status: number;
  readonly url: unknown;
  /** The values of a header joined by commas, or `null` if it is absent. */
  header(name: string): string | null;
  cookies(): readonly string[];
  /** A body that is still arriving is read only up to these limits. */
  body(milliseconds: number, maxBytes: number): Body | Promise<Body>;
}

/** Returns `undefined` if `value` is not a response. */
export function receive(value: unknown): Received | undefined {
  if (!isObject(value) || !Number.isInteger(value.status) || !isObject(value.headers)) return;
  if (typeof value.clone === "function" && typeof value.headers.get === "function") {
    return fromFetch(value as unknown as FetchResponse);
  }
  if (typeof value.get === "function" && "text" in value && "body" in value) {
    return fromSupertest(value as unknown as SupertestResponse);
  }
}

function fromFetch(response: FetchResponse & { url?: unknown }): Received {
  const { status, url, headers } = response;
  return {
    status,
    url,
    header: (name) => headers.get(name),
    // Without `getSetCookie`, a cookie starts at a comma before `name=`, which no date has.
    cookies: () =>
      headers.getSetCookie?.() ?? headers.get("set-cookie")?.split(/, (?=[^\s;,=]+=)/) ?? [],
    body: (milliseconds, maxBytes) => readBody(response, milliseconds, maxBytes),
  };
}

function fromSupertest(response: SupertestResponse & { request?: { url?: unknown } }): Received {
  const { status, request, headers, text, body } = response;
  const values = (name: string): string[] =>
    Object.hasOwn(headers, name) ? [headers[name] ?? []].flat() : [];
  return {
    status,
    url: request?.url,
    header(name) {
      const found = values(name.toLowerCase());
      return found.length === 0 ? null : found.join(", ");
    },
    cookies: () => values("set-cookie"),
    // A parsed `body` is not used: it has long integers rounded, and is `{}` when there is none.
    body() {
      // `fetch` drops a byte order mark too.
      if (typeof text === "string") return { text: text.replace(/^\uFEFF/, "") };
      if (isBytes(body)) return { text: utf8Decoder().decode(body as Uint8Array) };
      return { text: "", problem: "dropped" };
    },
  };
}
