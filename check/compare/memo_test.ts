// A comparison remembers pairs of objects. That must save work and never change a verdict.

import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { isMisuse } from "../core/failure.ts";
import { equal, notEqual, subset } from "../equality.ts";

// A checker turns the fast path off, and the padding makes a pair worth remembering.
const walked = { typeCheckers: [["symbol", () => {}]] };
const padding = () => Array(1000).fill(0);
const nest = (levels, value) => levels === 0 ? value : nest(levels - 1, { value });
const DEPTHS = [0, 5, 30];

/** A parent whose child points back to it. `last` is compared after the child. */
function family(last) {
  const parent = { child: { pad: padding() }, last };
  parent.child.parent = parent;
  return parent;
}

// The Sets match either way round, so trying `a` against `b` fails nothing by itself. While it is
// tried, their children look equal, because the parents are assumed to be.
function afterTrying(a, b, depth) {
  const tried = (...members) => new Set(members.map((member) => nest(10, member)));
  return [[tried(a, b), a.child], [tried(b, a), b.child]].map((value) => nest(depth, value));
}

test("children that looked equal while their parents were tried are compared again", () => {
  for (const depth of DEPTHS) {
    const [want, have] = afterTrying(family(1), family(2), depth);
    assert.match(equal(want, have, walked).trail, /\[1\]\.parent\.last$/);
    assert.match(subset(want, have, walked).trail, /\[1\]\.parent\.last$/);
    assert.equal(notEqual(want, have, walked), undefined);
  }
});

test("so are children whose parents could not be compared", () => {
  for (const depth of DEPTHS) {
    const [want, have] = afterTrying(family(new Blob(["a"])), family(new Blob(["b"])), depth);
    assert.ok(isMisuse(equal(want, have, walked)));
    assert.ok(isMisuse(notEqual(want, have, walked)));
  }
});

test("a child that could not be compared differs once its grandparent is known to", () => {
  const make = (last) => {
    const child = { pad: padding(), blob: new Blob(["a"]) };
    const grandparent = { parent: { child }, last };
    Object.assign(child, { parent: grandparent.parent, grandparent });
    return Object.assign(grandparent, { child });
  };
  for (const depth of DEPTHS) {
    assert.equal(notEqual(...afterTrying(make(1), make(2), depth), walked), undefined);
  }
});

test("an object is compared once with each of its partners", () => {
  for (const depth of DEPTHS) {
    let reads = 0;
    const make = (id) => ({
      pad: padding(),
      get id() {
        return reads++, id;
      },
    });
    const one = make(1), partners = [make(1), make(1), make(2)];
    const readsFor = (times) => {
      const record = (list) => nest(depth, { ...Array(times).fill(list).flat() });
      reads = 0;
      const result = equal(record([one, one, one]), record(partners), walked);
      assert.deepEqual([...result].map(({ trail }) => trail.endsWith('["2"].id')), [true]);
      return reads;
    };
    assert.equal(readsFor(10), readsFor(1));
  }
});
