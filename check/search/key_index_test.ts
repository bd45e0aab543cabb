import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { passes } from "../../dev/verdicts.ts";
import * as check from "../mod.ts";

const ids = Array.from({ length: 1000 }, (_, id) => id);
const mapOf = (list, key) => new Map(list.map((id) => [key(id), id]));

test("mapSubset finds object keys in near linear work", () => {
  let reads = 0;
  const flat = (id) => ({
    get id() {
      return reads++, id;
    },
  });
  const deep = (id) => [[[[[[flat(id)]]]]]];
  for (const [key, options] of [[flat], [deep], [flat, { epsilon: 0.1 }]]) {
    reads = 0;
    const have = mapOf(ids.toReversed(), key);
    passes(check.mapSubset(mapOf(ids, key), have, options));
    assert.ok(check.mapSubset(mapOf(ids, key).set(key(-1), 0), have, options));
    assert.ok(reads < 60 * ids.length, `${reads}`);
  }
});

test("the index misses no key that an option or a where makes equal", () => {
  const few = ids.slice(0, 20);
  const have = mapOf(few, (id) => ({ id, at: id }));
  passes(
    check.mapSubset(mapOf(few, (id) => ({ id: id + 0.01, at: id })), have, { epsilon: 0.1 }),
    check.mapSubset(mapOf(few, (id) => ({ id: BigInt(id), at: id })), have, { loose: true }),
    check.mapSubset(mapOf(few, (id) => ({ id, at: -1 })), have, { skipTrails: ["at"] }),
    check.mapSubset(mapOf(few, (id) => ({ id, at: check.where.notNil() })), have),
    check.mapSubset(mapOf(few, (id) => check.where.subset({ id })), have),
  );
  assert.ok(check.mapSubset(mapOf(few, (id) => ({ id, at: -1 })), have));
});
