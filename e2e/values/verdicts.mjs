// Run on each runtime by ../values_test.ts.

import { Window } from "happy-dom";
import { List, Map as ImmutableMap } from "immutable";
import { JSDOM } from "jsdom";
import assert from "node:assert/strict";
import { reactive } from "vue";
import { check } from "../../mod.ts";
import { domPairs } from "./dom_pairs.mjs";
import { faults } from "./judge.mjs";
import { libraryPairs } from "./library_pairs.mjs";
import { alike } from "./pair.mjs";

const paragraph = (text) => new JSDOM(`<p class="a">${text}</p>`).window.document.body.firstChild;

const groups = {
  ...libraryPairs,
  jsdom: [domPairs(new JSDOM().window), alike("nodes of two windows", () => paragraph("a"))],
  "happy-dom": domPairs(new Window()),
};

const pairs = Object.entries(groups).flatMap(([library, group]) =>
  group.flat().map((pair) => ({ ...pair, name: `${library}: ${pair.name}` }))
);
const wrong = pairs.flatMap((pair) => faults(pair).map((fault) => `${pair.name}: ${fault}`));
assert.equal(wrong.join("\n"), "");

assert.equal(
  check.equal(paragraph("a"), paragraph("b")).message,
  'expected values to be equal:\n  want: <p class="a">a</p>\n  have: <p class="a">b</p>',
);
assert.equal(
  check.equal(ImmutableMap({ a: List([1]) }), ImmutableMap({ a: List([2]) })).message,
  'expected values to be equal:\n  trail: Map["a"][0]\n   want: 1\n   have: 2',
);

const shared = { n: 1 };
for (const make of [() => ImmutableMap({ a: shared }), () => reactive(new Map([["a", shared]]))]) {
  assert.equal(check.cloned(make(), make()).trail, 'Map["a"]');
}

console.log(`${pairs.length} pairs are right`);
