import { expect } from "expect";
import { tryCustomMatcher, tryMatchers } from "./matcher_cases.mjs";

tryMatchers(expect);
tryCustomMatcher(expect);
console.log("the matchers decide");
