// With `ignoreUndefined` and `ignoreClasses`, `equal` agrees with a library's real `toEqual`.

import fc from "fast-check";
import assert from "node:assert/strict";
import { equal } from "../../check/mod.ts";
import { build, neighbours, Purse } from "../../dev/values.ts";

const LENIENT = { ignoreUndefined: true, ignoreClasses: true };
const leaf = (value) => ({ type: "leaf", value });

/**
 * Changes classes and adds undefined properties where `flip` says so. It also takes out what is
 * documented to differ: an error's properties, and members or keys that could share a partner.
 */
function vary(recipe, flip) {
  // Bun takes a URL for equal to `{}`.
  if (recipe.type === "url" && "Bun" in globalThis) return leaf(recipe.n);
  if (!("items" in recipe)) return recipe;
  const { type, keys } = recipe, items = recipe.items.map((item) => vary(item, flip));
  if (type === "error") return { type, keys: [], items: [] };
  if (type === "keyed") return { type, items: items.slice(0, 2) };
  if (type === "set") {
    return { type, items: items.map((item, i) => ({ type: "array", items: [leaf(i), item] })) };
  }
  if (type !== "object" && type !== "instance") return { ...recipe, items };
  const more = flip() ? [flip() ? "u" : "v"] : [];
  return {
    type: flip() ? "object" : "instance",
    keys: [...keys, ...more],
    items: [...items, ...more.map(() => leaf(undefined))],
  };
}

export function agreesWithToEqual(expect) {
  const theirs = (want, have) => {
    try {
      expect(have).toEqual(want);
      return true;
    } catch {
      return false;
    }
  };
  const ours = (want, have) => equal(want, have, LENIENT) === undefined;

  let needOptions = 0, different = 0;
  const flips = fc.infiniteStream(fc.boolean());
  const agree = fc.property(
    neighbours({ hidden: false }),
    fc.boolean(),
    flips,
    (pair, same, bits) => {
      const [want, have] = [pair[0], pair[same ? 0 : 1]]
        .map((recipe, i) => build(vary(recipe, () => bits.next().value), i === 1));
      const verdict = theirs(want, have);
      assert.equal(ours(want, have), verdict);
      if (!verdict) different++;
      else if (equal(want, have)) needOptions++;
    },
  );
  fc.assert(agree, { seed: 20_261_221, numRuns: 1000 });
  assert.ok(needOptions > 100 && different > 300, `${needOptions} and ${different}`);

  // The documented differences on which all three libraries agree.
  assert.deepEqual([ours(0, -0), theirs(0, -0)], [true, false]);
  for (const [want, have] of [[new Purse(1), new Purse(2)], [[undefined], Array(1)]]) {
    assert.deepEqual([ours(want, have), theirs(want, have)], [false, true]);
  }
}
