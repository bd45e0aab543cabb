// Everything that takes or reports a trail must give a place the one that `equal` gives it.

import assert from "node:assert/strict";
import { cloned, equal } from "../check/mod.ts";
import { test } from "../dev/test.ts";
import { reportDetailsOf } from "../notice/report_detail.ts";
import { record } from "../tester/mod.ts";
import { contentOf } from "./golden/content.ts";
import { noBlindSpots } from "./mod.ts";

/** A Proxy that passes calls on to its target, as reactive libraries make them. */
const behindProxy = (target) =>
  new Proxy(target, {
    get(target, key) {
      const member = target[key];
      return typeof member === "function" && key !== "constructor" ? member.bind(target) : member;
    },
  });

class Box {
  #item;
  constructor(item) {
    this.#item = item;
  }
  get item() {
    return this.#item;
  }
}

const symbol = Symbol("s");
const holders = {
  '["a-b"][0]': (item) => ({ "a-b": [item] }),
  "[Symbol(s)]": (item) => ({ [symbol]: item }),
  "Set[0]": (item) => new Set([item]),
  "Map[1]": (item) => new Map([[1, item]]),
  "Map[{id: 1}]": (item) => new Map([[Object.freeze({ id: 1 }), item]]),
  'Map["a"]': (item) => behindProxy(new Map([["a", item]])),
  "tags[0]": (item) => ({ tags: behindProxy(new Set([item])) }),
  "Error.cause": (item) => new Error("e", { cause: item }),
  "Box.item": (item) => new Box(item),
};

for (const [trail, hold] of Object.entries(holders)) {
  test(`equal, cloned, masks, hints and noBlindSpots agree on ${trail}`, async () => {
    const leaf = `${trail}.n`, shared = { n: 1 };
    assert.equal(equal(hold({ n: 1 }), hold({ n: 2 })).trail, leaf);

    assert.equal(cloned(hold(shared), hold(shared)).trail, trail);
    assert.equal(cloned(hold(shared), hold(shared), { shallow: [trail] }), undefined);

    assert.match(contentOf(hold(shared), { mask: [leaf] }).text, /n: <masked 1>/);

    const isUnused = (skipped) =>
      [...equal(hold({ n: 1, m: 1 }), hold({ n: 2, m: 2 }), { skipTrails: [skipped] })]
        .flatMap(reportDetailsOf).some(({ rows }) => rows?.some(({ name }) => name === "unused"));
    assert.deepEqual([isUnused(leaf), isUnused(`${leaf}x`)], [false, true]);

    const { errors } = await record((t) =>
      noBlindSpots(
        t,
        () => hold({ n: 1, m: 1 }),
        (_, have) => equal(hold({ n: 1, m: 1 }), have, { skipTrails: [leaf] }),
      )
    );
    assert.deepEqual(errors.join().match(/(?<=trail: ).*/g), [leaf]);
  });
}
