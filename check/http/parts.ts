// Compares the parts of a response with what is wanted of them.

import { survivesAsDouble } from "../../internal/json/number.ts";
import { JsonSyntaxError, readJson } from "../../internal/json/reader.ts";
import { kindOf } from "../../internal/kind.ts";
import type { Notice } from "../../notice/notice.ts";
import { explain } from "../compare/verdict.ts";
import { refuse } from "../core/arguments.ts";
import { failure } from "../core/failure.ts";
import { at, type Options, type Result } from "../core/options.ts";
import { forPart } from "../search/trails.ts";

/** What `response` checks. A part that is left out is not looked at; any may be a `where`. */
export interface ResponseParts {
  /** The status code. */
  readonly status?: number;
  /** Headers that must be there, named in any letter case. `null` says that one must not be. */
  readonly headers?: Readonly<Record<string, string | null>> | Iterable<readonly [string, string]>;
  /** The body as JSON data, compared as by `equal`. An integer too long for a number is a bigint. */
  readonly json?: unknown;
  /** The body as text. */
  readonly text?: string;
}

/** What `response` needs of a fetch `Response`. */
export interface FetchResponse {
  /** The status code. */
  readonly status: number;
  /** The headers. */
  readonly headers: { get(name: string): string | null };
  /** Makes a response with a copy of the body. */
  clone(): unknown;
}

const HEADER = "expected a different response";

// These are meant for the data: they would let 201 pass for 200, or skip the wrong `status`.
const EXACT: Options = { epsilon: 0, skipTrails: [], trailCheckers: [], typeCheckers: [] };

/** A misuse, unless every part of `want` can be checked and there is one. */
export function refuseParts(want: ResponseParts, options: Options | undefined): Notice | undefined {
  const names = kindOf(want) === "object" ? Object.keys(want) as (keyof ResponseParts)[] : [];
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
export function compareHead(want: ResponseParts, have: FetchResponse, options: Options): Result[] {
  const exact = { ...options, ...EXACT };
  const headers = wantedHeaders(want.headers ?? {})!.map(([name, value]) => {
    const had = have.headers.get(name);
    const found = had === null && value !== null ? {} : { [name]: had };
    return explain(HEADER, { [name]: value }, found, at(exact, "headers"), false);
  });
  if (want.status === undefined) return headers;
  return [explain(HEADER, want.status, have.status, at(exact, "status"), false), ...headers];
}

/** The differences in the body. */
export function compareBody(want: ResponseParts, text: string, options: Options): Result[] {
  const exact = at({ ...options, ...EXACT }, "text");
  return [
    "text" in want ? explain(HEADER, want.text, text, exact, false) : undefined,
    "json" in want ? compareJson(want.json, text, options) : undefined,
  ];
}

function compareJson(want: unknown, text: string, given: Options): Result {
  const options = at(forPart("json", want, given), "json");
  let data: unknown;
  try {
    data = readJson(text, { number: exactNumber, repeated: (_, later) => later });
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    return failure("expected the body to be JSON", options)
      .append("error", `${error.reason} at line ${error.line}, column ${error.column}`);
  }
  return explain(HEADER, want, data, options, false);
}

// Rounded, an id would equal its neighbour.
function exactNumber(digits: string): number | bigint {
  return /^-?\d{16,}$/.test(digits) && !survivesAsDouble(digits) ? BigInt(digits) : Number(digits);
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
