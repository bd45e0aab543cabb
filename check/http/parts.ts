// Compares the parts of a response with what is wanted of them.

import { JsonSyntaxError } from "../../internal/json/reader.ts";
import { kindOf } from "../../internal/kind.ts";
import type { Notice } from "../../notice/notice.ts";
import { isPlaceholder } from "../compare/placeholder.ts";
import { explain } from "../compare/verdict.ts";
import { refuse } from "../core/arguments.ts";
import { failure } from "../core/failure.ts";
import { at, type Options, type Result } from "../core/options.ts";
import { placeholder } from "../core/where.ts";
import { forPart } from "../search/trails.ts";
import { regexp } from "../text.ts";
import { readData } from "./json.ts";
import type { Received } from "./received.ts";

/**
 * What `response` checks. A part that is left out is not looked at; any may be a `where`. To allow
 * patterns and lists, write `ResponseParts<string | RegExp, (string | RegExp)[]>`.
 */
export interface ResponseParts<Text = string, List = never> {
  /** The status code. */
  readonly status?: number;
  /**
   * Headers that must be there, named in any letter case. `null` says that one must not be.
   * A RegExp must match the value. `Set-Cookie` takes a list, with an item for each cookie.
   */
  readonly headers?:
    | Readonly<Record<string, Text | List | null>>
    | Iterable<readonly [string, Text | List]>;
  /** The body as JSON data, compared as by `equal`. A long integer may be a bigint. */
  readonly json?: unknown;
  /** The body as text, or a RegExp that matches it. */
  readonly text?: Text;
}

type AnyParts = ResponseParts<string | RegExp, readonly (string | RegExp)[]>;

const HEADER = "expected a different response";

// These are meant for the data: they would let 201 pass for 200, or skip the wrong `status`.
const EXACT: Options = { epsilon: 0, skipTrails: [], trailCheckers: [], typeCheckers: [] };

/** A misuse, unless every part of `want` can be checked and there is one. */
export function refuseParts(want: AnyParts, options: Options | undefined): Notice | undefined {
  const names = kindOf(want) === "object" ? Object.keys(want) as (keyof AnyParts)[] : [];
  if (names.length === 0 || !names.every((name) => /^(status|headers|json|text)$/.test(name))) {
    return refuse("an object of status, headers, json or text must come first", want, options);
  }
  const unset = names.find((name) => want[name] === undefined);
  if (unset) return refuse(`${unset} is undefined; leave it out not to check it`, want, options);
  if (want.headers === undefined) return;
  const headers = wantedHeaders(want.headers);
  if (!headers?.every(([name]) => /^[\w!#$%&'*+.^`|~-]+$/.test(name))) {
    return refuse("headers must pair the names of headers with values", want.headers, options);
  }
  if (headers.length + names.length === 1) return refuse("no header is named", want, options);
}

/** The differences in the status and the headers. */
export function compareHead(want: AnyParts, have: Received, options: Options): Result[] {
  const exact = { ...options, ...EXACT };
  const headers = wantedHeaders(want.headers ?? {})!.map(([name, value]) =>
    compareHeader(name, value, have, at(exact, "headers"))
  );
  if (want.status === undefined) return headers;
  return [explain(HEADER, want.status, have.status, at(exact, "status"), false), ...headers];
}

function compareHeader(name: string, given: unknown, response: Received, options: Options): Result {
  const want = Array.isArray(given) ? given.map(asCondition) : asCondition(given);
  const against = (have: unknown): Result =>
    have === null && want !== null
      ? explain(HEADER, { [name]: given }, {}, options, false)
      : explain(HEADER, { [name]: want }, { [name]: have }, options, false);
  const joined = response.header(name);
  if (name.toLowerCase() !== "set-cookie") return against(joined);
  const cookies = response.cookies();
  if (Array.isArray(want)) return against(cookies);
  const result = against(joined);
  if (result || cookies.length < 2 || !isPlaceholder(want)) return result;
  // In the joined text, the flag of one cookie could satisfy a pattern for another.
  if (cookies.some((cookie) => !against(cookie))) return;
  return against(cookies[0])!.append(
    "hint",
    "no single cookie matches; a list checks each of them",
  );
}

/** A RegExp as `where.regexp` of it. Any other value is returned as it is. */
function asCondition(want: unknown): unknown {
  if (kindOf(want) !== "regexp") return want;
  return placeholder((have, options) => regexp(want as RegExp, have, options), "regexp");
}

/** The differences in the body. */
export function compareBody(want: AnyParts, text: string, options: Options): Result[] {
  const exact = at({ ...options, ...EXACT }, "text");
  return [
    "text" in want ? explain(HEADER, asCondition(want.text), text, exact, false) : undefined,
    "json" in want ? compareJson(want.json, text, options) : undefined,
  ];
}

function compareJson(want: unknown, text: string, given: Options): Result {
  const options = at(forPart("json", want, given), "json");
  let data: unknown;
  try {
    data = readData(text, want);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    return failure("expected the body to be JSON", options)
      .append("error", `${error.reason} at line ${error.line}, column ${error.column}`);
  }
  return explain(HEADER, want, data, options, false);
}

function wantedHeaders(headers: unknown): [string, unknown][] | undefined {
  const kind = kindOf(headers);
  if (kind === "object") return Object.entries(headers as object);
  // An iterator would be empty by the time of the comparison.
  if (kind !== "headers" && kind !== "map" && kind !== "array") return;
  const entries = [...headers as Iterable<[string, unknown]>];
  // Headers list each cookie apart, and `get` joins them.
  if (kind === "headers") return entries.map(([name]) => [name, (headers as Headers).get(name)]);
  const isEntry = (entry: unknown): boolean => Array.isArray(entry) && typeof entry[0] === "string";
  return entries.every(isEntry) ? entries : undefined;
}
