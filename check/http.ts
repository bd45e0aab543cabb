// Checks on an HTTP response. They leave its body unread.

import type { Notice } from "../notice/mod.ts";
import { isObject, refuse, refuseSurplus } from "./core/arguments.ts";
import { failure, show } from "./core/failure.ts";
import type { Options, Result } from "./core/options.ts";

/** A fetch `Response`, a Node `IncomingMessage`, or anything else with a status. */
export type HasStatus = { readonly status: number } | { readonly statusCode?: number | undefined };

/**
 * Checks the status code of a response.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.status(404, new Response(null, { status: 404 })));
 * assert.ok(check.status(201, new Response()) instanceof Error);
 * ```
 */
export function status(want: number, response: HasStatus, options?: Options): Result {
  if (!Number.isInteger(want)) return refuse("a status must be an integer", want, options);
  const have = statusOf(response, options);
  if (typeof have !== "number") return have;
  if (have === want) return;
  return addUrl(
    failure("expected a different status", options).want(want).have(have),
    response,
    options,
  );
}

/**
 * Checks that the status of a response is below 400. The status 0 of a network error fails.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.responseOk(new Response(null, { status: 304 })));
 * assert.ok(check.responseOk(Response.error()) instanceof Error);
 * ```
 */
export function responseOk(response: HasStatus, options?: Options): Result {
  const have = refuseSurplus(options) ?? statusOf(response, options);
  if (typeof have !== "number") return have;
  if (have >= 100 && have < 400) return;
  const notice = failure("expected a response that is not an error", options).want("100 to 399")
    .have(have);
  return addUrl(notice, response, options);
}

function statusOf(response: unknown, options: Options | undefined): number | Notice {
  const codes = isObject(response) ? [response.status, response.statusCode] : [];
  return codes.find(Number.isInteger) as number | undefined ??
    refuse("a response with a status is needed", response, options);
}

function addUrl(notice: Notice, response: object, options: Options | undefined): Notice {
  const { url } = response as { url?: unknown };
  return url ? notice.append("url", show(url, options)) : notice;
}
