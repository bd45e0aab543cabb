import { expect, test } from "bun:test";
import { tryCustomMatcher, tryMatchers, trySinon } from "./matcher_cases.mjs";
import { agreesWithToEqual } from "./to_equal_cases.mjs";

test("Bun's matchers decide, and count as no assertion", () => {
  expect.assertions(0);
  tryMatchers(expect);
  trySinon(expect);
  tryCustomMatcher(expect);
}, 120_000);

test("equal can agree with Bun's toEqual", () => agreesWithToEqual(expect), 120_000);
