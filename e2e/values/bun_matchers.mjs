import { expect, test } from "bun:test";
import { tryCustomMatcher, tryMatchers } from "./matcher_cases.mjs";

test("Bun's matchers decide, and count as no assertion", () => {
  expect.assertions(0);
  tryMatchers(expect);
  tryCustomMatcher(expect);
});
