// Assertions on what a check returns. Each failure is compared by its whole text, twice: as it is,
// and with a trail and a comment.

import assert from "node:assert/strict";
import { not } from "../check/composing.ts";
import { isMisuse } from "../check/core/failure.ts";
import type { Options, Result } from "../check/core/options.ts";
import { reportDetailsOf } from "../notice/report_detail.ts";
import { showNotice } from "../tester/report/shown.ts";

/** Rows by name, in order. `trail` is the part below the root. */
export type Rows = Record<string, string>;

const LABELS = { trail: "root", comment: "why" };

/** Asserts that every result is a pass. */
export function passes(...results: unknown[]): void {
  results.forEach((result, index) => assert.equal(result, undefined, `#${index}: ${result}`));
}

/** Asserts that `run` gives an ordinary failure. */
export function fails(run: (options?: Options) => Result, header: string, rows: Rows = {}): void {
  compare(run(), run(LABELS), header, rows);
}

/** Asserts that `run` gives a misuse about the argument that is shown as `given`. */
export function refuses(run: (options?: Options) => Result, cause: string, given?: string): void {
  fails(run, `misuse: ${cause}`, given === undefined ? {} : { given });
}

/** `fails`, for a check that must return a promise. */
export async function failsLater(
  run: (options?: Options) => Promise<Result>,
  header: string,
  rows: Rows = {},
): Promise<void> {
  compare(await run().then((result) => result), await run(LABELS), header, rows);
}

/** `refuses`, for a check that must return a promise. */
export function refusesLater(
  run: (options?: Options) => Promise<Result>,
  cause: string,
  given?: string,
): Promise<void> {
  return failsLater(run, `misuse: ${cause}`, given === undefined ? {} : { given });
}

function compare(plain: Result, labelled: Result, header: string, rows: Rows): void {
  assert.equal(plain?.message, render(header, rows));
  assert.equal(isMisuse(plain!), header.startsWith("misuse: "));
  const { trail = "", ...rest } = rows;
  const full = `root${/^\w/.test(trail) ? "." : ""}${trail}`;
  assert.equal(labelled?.message, render(header, { trail: full, ...rest, comment: "why" }));
}

function render(header: string, rows: Rows): string {
  const width = Math.max(...Object.keys(rows).map((name) => name.length));
  const lines = Object.entries(rows).map(([name, text]) => `\n  ${name.padStart(width)}: ${text}`);
  return lines.length === 0 ? header : `${header}:${lines.join("")}`;
}

/** Asserts that `result` fails as usual, and that `not` makes of it a misuse with this cause. */
export function isUndecided(result: Result, cause: string): void {
  assert.equal(isMisuse(result!), false);
  assert.equal(not(result)?.header, `misuse: ${cause}`);
  assert.equal(not(result)!.rows[0]!.value, result!.message);
}

/** What the report details of all the members add to the report: rows by name, and `thrown`. */
export function reportDetails(result: Result): Record<string, unknown> {
  return Object.fromEntries(
    [...result!].flatMap(reportDetailsOf).flatMap(({ rows = [], thrown }) => [
      ...rows.map(({ name, value }) => [name, value]),
      ...thrown === undefined ? [] : [["thrown", thrown]],
    ]),
  );
}

/** The text that a test's report shows for `result`. */
export function reported(result: Result): string {
  return showNotice(result!, false).text;
}
