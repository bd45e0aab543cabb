import { expect } from "expect";
import { decide } from "./decide.mjs";
import { tryCustomMatcher, tryInsideMatchers, tryMatchers, trySinon } from "./matcher_cases.mjs";
import { agreesWithToEqual } from "./to_equal_cases.mjs";

tryMatchers(expect);
tryInsideMatchers(expect);
decide([[expect.arrayOf(new Set([1])), [new Set([1])], [new Set([2])]]]);
trySinon(expect);
tryCustomMatcher(expect);
agreesWithToEqual(expect);
console.log("the matchers decide");
