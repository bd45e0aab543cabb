// Bundled into a page by ../values_test.ts, which reads the result from the page's text.

import { domPairs } from "./dom_pairs.mjs";
import { faults } from "./judge.mjs";

const pairs = domPairs(globalThis);
const wrong = pairs.flatMap((pair) => faults(pair).map((fault) => `${pair.name}: ${fault}`));
globalThis.document.body.textContent = wrong.join("\n") || `${pairs.length} pairs are right`;
