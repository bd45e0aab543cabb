import { expect } from "expect";
import { tryCustomMatcher, tryMatchers } from "./matcher_cases.mjs";
import { agreesWithToEqual } from "./to_equal_cases.mjs";

tryMatchers(expect);
tryCustomMatcher(expect);
agreesWithToEqual(expect);
console.log("the matchers decide");
