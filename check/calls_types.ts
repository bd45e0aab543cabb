// Compile-time tests: `deno check` runs them, and nothing here is ever called.

import { mock } from "node:test";
import { must } from "../assert/mod.ts";
import * as check from "./mod.ts";

export function argumentsAreTypedByTheMock(): void {
  const send = mock.fn((_to: string, _options?: { retries: number }) => {});
  must.calledWith(["ann"], send);
  must.calledWith(["ann", { retries: check.where.positive() }] as const, send);
  // @ts-expect-error: a number is not a string.
  must.calledWith([1], send);
  // @ts-expect-error: an argument is missing.
  check.lastCalledWith([], send);
  must.lastCalledWith([1, "anything"], mock.fn());
  must.equal({ send: check.where.calledWith(["ann"]) }, { send });
}

export function everyOverloadCounts(
  on: { (id: number): void; (a: string, b: string): void },
): void {
  must.calledWith([1], on);
  must.calledWith(["a", "b"], on);
  // @ts-expect-error: no overload takes one string.
  must.calledWith(["a"], on);
}

export function conditionsNarrow(value: string | number | undefined): string {
  must(value, "of %d", 1);
  must(typeof value === "string");
  return value;
}
