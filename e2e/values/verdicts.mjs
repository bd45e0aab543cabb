// Run on each runtime by ../values_test.ts, with the folder that compilers.mjs has filled.

import FakeTimers from "@sinonjs/fake-timers";
import { ObjectId } from "bson";
import { Window } from "happy-dom";
import { List, Map as ImmutableMap, Record } from "immutable";
import { JSDOM } from "jsdom";
import assert from "node:assert/strict";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { reactive } from "vue";
import { check, dump } from "../../mod.ts";
import { compiledPairs } from "./compiled_pairs.mjs";
import { domPairs } from "./dom_pairs.mjs";
import { faults } from "./judge.mjs";
import { libraryPairs } from "./library_pairs.mjs";
import { alike } from "./pair.mjs";

const paragraph = (text) => new JSDOM(`<p class="a">${text}</p>`).window.document.body.firstChild;

const built = process.argv[2];
const compiled = await compiledPairs(`${built}/classes`);
const minified = await import(pathToFileURL(`${built}/library_pairs.mjs`).href);

const groups = {
  ...libraryPairs,
  jsdom: [domPairs(new JSDOM().window), alike("nodes of two windows", () => paragraph("a"))],
  "happy-dom": domPairs(new Window()),
};

let count = 0;
const wrong = [];

function judge(condition, groups) {
  for (const [group, pairs] of Object.entries(groups)) {
    for (const pair of pairs.flat()) {
      count++;
      wrong.push(...faults(pair).map((fault) => `${condition}, ${group}: ${pair.name}: ${fault}`));
    }
  }
}

judge("as published", groups);
judge("minified", minified.libraryPairs);
judge("compiled", compiled.groups);
const clock = FakeTimers.install({ toFake: ["Date"] });
judge("under fake timers", groups);
clock.uninstall();

assert.equal(wrong.join("\n"), "");
assert.deepEqual(compiled.queries.flat(), [], "a lazy getter was started");

assert.equal(
  check.equal(paragraph("a"), paragraph("b")).message,
  'expected values to be equal:\n  want: <p class="a">a</p>\n  have: <p class="a">b</p>',
);
assert.equal(
  check.equal(ImmutableMap({ a: List([1]) }), ImmutableMap({ a: List([2]) })).message,
  'expected values to be equal:\n  trail: Map["a"][0]\n   want: 1\n   have: 2',
);

// What 93b5cf5 wrote, which the tests of its users may expect.
const objectId = dump(new ObjectId("1".repeat(24)), { flat: true });
assert.match(objectId, /_bsontype: "ObjectId", id: Buffer .+bson\.type.+bson\.version.+toJSON/);
assert.ok(dump(Record({ x: 0 })(), { flat: true }).endsWith("__altered: false}}"));

const shared = { n: 1 };
for (const make of [() => ImmutableMap({ a: shared }), () => reactive(new Map([["a", shared]]))]) {
  assert.equal(check.cloned(make(), make()).trail, 'Map["a"]');
}

console.log(`${count} pairs are right`);
