import { expect, test } from "vitest";
import { tryCustomMatcher, tryInsideMatchers, tryMatchers } from "./matcher_cases.mjs";
import { agreesWithToEqual } from "./to_equal_cases.mjs";

test("Vitest's matchers decide, and count as no assertion", () => {
  expect.assertions(0);
  tryMatchers(expect);
  tryInsideMatchers(expect);
  tryCustomMatcher(expect);
}, 120_000);

test("equal can agree with Vitest's toEqual", () => agreesWithToEqual(expect), 120_000);
