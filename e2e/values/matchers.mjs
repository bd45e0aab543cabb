// Tries the matchers of the package named as the argument. Jest's and Vitest's cannot share a process.

import process from "node:process";
import { tryCustomMatcher, tryMatchers } from "./matcher_cases.mjs";

const { expect } = await import(process.argv[2]);
tryMatchers(expect);
tryCustomMatcher(expect);
console.log("the matchers decide");
