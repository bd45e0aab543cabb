// Checks on an HTTP response. They leave its body unread.

import { formatDuration } from "../internal/duration.ts";
import { isThenable, kindOf } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import {
  ignoreRejection,
  isObject,
  type Maybe,
  refuse,
  refuseExtra,
  refuseSurplus,
} from "./core/arguments.ts";
import { aboutThrown, failure, misuse, show } from "./core/failure.ts";
import { type Options, type Result, settings } from "./core/options.ts";
import type { Body } from "./http/body.ts";
import { compareBody, compareHead, refuseParts, type ResponseParts } from "./http/parts.ts";
import {
  type FetchResponse,
  receive,
  type Received,
  type SupertestResponse,
} from "./http/received.ts";
import { type Duration, readLimit } from "./time/moment.ts";

/** A fetch `Response`, a Node `IncomingMessage`, or anything else with a status. */
export type HasStatus = { readonly status: number } | { readonly statusCode?: number | undefined };

/** The options of `response`. */
export interface ResponseOptions extends Options {
  /** How long the body may take to end. It is 3 seconds unless set. */
  within?: Duration;
}

/** The most of a body that is compared. */
const MAX_MEGABYTES = 64;
/** How much is read, and for how many milliseconds, of a body that is only shown. */
const PREVIEW_LIMITS = [250, 65_536] as const;

/**
 * Checks the status, some headers, and the body of a response from `fetch` or supertest. The body
 * stays readable, and any failure shows it. One that has not ended after 3 seconds (the option
 * `within`) or 64 MB is a misuse, if `json` or `text` is wanted. A part of `want` that is unknown
 * or `undefined` is a misuse.
 *
 * A single RegExp or `where` for `Set-Cookie` must match both the joined cookies and one of them.
 * Trails into `json` are written `id` or `json.id`. An integer of 16 digits or more is read as a
 * bigint if a number would round it, or if `want` holds it as one.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * const have = Response.json({ id: 7 }, { status: 201 });
 * const headers = { "Content-Type": /json/ };
 *
 * assert.ifError(await check.response({ status: 201, headers, json: { id: 7 } }, have));
 * assert.ok(await check.response({ text: "" }, have) instanceof Error);
 * assert.deepEqual(await have.json(), { id: 7 });
 * ```
 */
export async function response(
  want: ResponseParts<string | RegExp, readonly (string | RegExp)[]>,
  have: Maybe<FetchResponse | SupertestResponse>,
  options?: ResponseOptions,
): Promise<Result> {
  ignoreRejection(have);
  const received = refuseExtra(options) ?? refuseParts(want, options) ??
    readResponse(have, options);
  if (received instanceof Notice) return received;
  const limit = readLimit(options?.within ?? 3000, options);
  if (limit instanceof Notice) return limit;
  // The comment comes once, at the end.
  const chosen = { ...options, comment: "" };
  const results = compareHead(want, received, chosen);
  const needsBody = "json" in want || "text" in want;
  if (!needsBody && !results.some(Boolean)) return;
  const body =
    await (needsBody
      ? received.body(Number(limit) / 1e6, MAX_MEGABYTES * 2 ** 20)
      : received.body(...PREVIEW_LIMITS));
  if (needsBody && !body.problem) results.push(...compareBody(want, body.text, chosen));
  else if (!results.some(Boolean)) results.push(unreadable(body, limit, chosen));
  const members = [...Notice.join(...results) ?? []];
  const last = members.at(-1);
  if (last === undefined) return;
  if (want.status === undefined) last.append("status", received.status);
  addUrl(last, received, options).append("body", showBody(body, options));
  const { comment } = settings(options);
  if (comment) last.append("comment", comment);
  return Notice.join(...members);
}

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
export function status(want: number, response: Maybe<HasStatus>, options?: Options): Result {
  if (!Number.isInteger(want)) return refuse("a status must be an integer", want, options);
  const have = refuseExtra(options) ?? statusOf(response, options);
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
export function responseOk(response: Maybe<HasStatus>, options?: Options): Result {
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

function addUrl(notice: Notice, response: unknown, options: Options | undefined): Notice {
  const { url } = response as { url?: unknown };
  return url ? notice.append("url", show(url, options)) : notice;
}

function readResponse(have: unknown, options: Options | undefined): Received | Notice {
  const received = receive(have);
  if (received) return received;
  // A request of supertest is a thenable, and showing it would print its whole server.
  return isThenable(have) && kindOf(have) !== "promise"
    ? misuse("a request is not a response; await it first", options)
    : refuse("a fetch Response is needed", have, options);
}

function unreadable({ problem, error }: Body, limit: bigint, options: Options): Notice {
  if (problem === "used") {
    return misuse("the body has been read; check the response first", options);
  }
  if (problem === "dropped") {
    return misuse("supertest kept neither the text nor the bytes of the body", options);
  }
  if (problem === "long") return misuse(`the body did not end within ${MAX_MEGABYTES} MB`, options);
  if (problem === "late") {
    return misuse(`the body did not end within ${formatDuration(limit)}`, options);
  }
  const notice = misuse("the body ended in an error", options).append(
    "error",
    show(error, options),
  );
  return aboutThrown(notice.wrap(error), error);
}

function showBody({ text, problem }: Body, options: Options | undefined): string {
  if (problem === "used") return "<already read>";
  if (problem === "dropped") return "<not kept>";
  return problem ? `${show(text.slice(0, 1000), options)} (so far)` : show(text, options);
}
