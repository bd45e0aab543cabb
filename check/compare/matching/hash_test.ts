import assert from "node:assert/strict";
import { hasTemporal, test } from "../../../dev/test.ts";
import { Purse, Thing } from "../../../dev/values.ts";
import { where } from "../../core/where.ts";
import { fingerprints } from "./hash.ts";
import { Pair } from "../pair.ts";
import { readPolicy } from "../policy.ts";

function prints(wants, haves, options = {}, { depth = 4, partial = false } = {}) {
  const policy = readPolicy(options, partial);
  return fingerprints(wants, haves, depth, Pair.root([], [], "", policy.patterns), policy);
}

function agree(want, have, ...rest) {
  const found = prints([want], [have], ...rest);
  return found.wants[0] === found.haves[0];
}

const bytes = (text) => new TextEncoder().encode(text);
const pass = () => {};

class Hider {
  #n;
  constructor(n) {
    this.#n = n;
  }
  get _raw() {
    return this.#n;
  }
}

class Equatable extends Purse {
  equals() {
    return true;
  }
}

test("every kind of content tells values apart, and equal content does not", () => {
  const things = [Symbol(), Symbol()], promises = [Promise.resolve(), Promise.resolve()];
  const weak = [new WeakSet(), new WeakSet()];
  const makers = [
    (n) => n,
    (n) => n + 0.5,
    (n) => 2 ** 40 + n,
    (n) => BigInt(n),
    (n) => `a${n}b`,
    (n) => things[n],
    (n) => promises[n],
    (n) => weak[n],
    (n) => ({ [`k${n}`]: 0 }),
    (n) => ({ a: n, b: 1 - n }),
    (n) => Object.assign(new Thing(), { n }),
    (n) => [n, 1 - n],
    (n) => new Set([n]),
    (n) => new Map([[n, 0]]),
    (n) => new Map([["k", n]]),
    (n) => new Headers({ a: n }),
    (n) => new URLSearchParams({ a: n }),
    (n) => [new FormData()].map((form) => (form.append("a", n), form)),
    (n) => Float64Array.of(0, n / 2),
    (n) => Uint8Array.of(n).buffer,
    (n) => new DataView(Uint8Array.of(n).buffer),
    (n) => new Date(n),
    (n) => Object(n),
    (n) => new Error(`${n}`),
    (n) => new RegExp(n),
    (n) => new URL(`a:${n}`),
    (n) => new Intl.Locale(["en", "fr"][n]),
    (n) => new Purse(n),
    (n) => new Hider(n),
    ...hasTemporal ? [(n) => new Temporal.Instant(BigInt(n))] : [],
  ];
  for (const make of makers) {
    assert.deepEqual([agree(make(0), make(0)), agree(make(0), make(1))], [true, false], `${make}`);
  }
});

test("what an option ignores is left out, and only under that option", () => {
  const cases = [
    [{ epsilon: 1 }, [1, Float32Array.of(1)], [1.5, Float32Array.of(2)]],
    [{ loose: true }, [1, "é", new Map([["k", 0]])], [1n, bytes("é"), new Map([[bytes("k"), 0]])]],
    [{ loose: true, epsilon: 1 }, [bytes("a"), 1n], [bytes("b"), 2]],
    [{ loose: true, typeCheckers: [["string", pass]] }, "a", "b"],
    [{ unordered: true }, [1, 2], [2, 1]],
    [{ skipPrivate: true }, [{ _a: 1 }, new Hider(1)], [{}, new Hider(2)]],
    [{ skipTrails: ["**.a"] }, [{ a: 1 }, new Map([["a", 1]]), new Headers({ a: 1 })], [
      {},
      new Map(),
      new Headers(),
    ]],
    [{ skipTrails: ["[*].x.message"] }, new Error("a"), new Error("b")],
    [{ typeCheckers: [["number", pass]] }, [1, Uint8Array.of(1)], [2, Uint8Array.of(2)]],
    [{ typeCheckers: [["string", pass]] }, new Headers({ a: 1 }), new Headers({ a: 2 })],
    [{ typeCheckers: [[Date, pass]] }, new Date(1), new Date(2)],
  ];
  for (const [options, want, have] of cases) {
    assert.deepEqual(
      [agree(want, have, options), agree(want, have)],
      [true, false],
      Object.keys(options).join(),
    );
  }
  assert.ok(agree({ a: 1 }, { a: 1, b: 2 }, {}, { partial: true }));
  assert.ok(agree(new Equatable(1), new Equatable(2)));
  assert.ok(agree([0, NaN], [-0, new Float64Array(BigInt64Array.of(-1n).buffer)[0]]));
  assert.ok(agree({ a: [where(pass)], b: 1 }, { a: [1], b: 1 }));
});

test("an option leaves in what it does not ignore", () => {
  const cases = [
    [{ epsilon: 1 }, "a", "b"],
    [{ epsilon: 1 }, 1n, 2n],
    [{ loose: true }, "a", bytes("b")],
    [{ loose: true }, 1, 2n],
    [{ unordered: true }, [1, 2], [1, 3]],
    [{ skipPrivate: true }, new Purse({ a: 1 }), new Purse({ a: 2 })],
    [{ skipTrails: ["**.a"] }, { b: 1 }, { b: 2 }],
    [{ typeCheckers: [[Date, pass]] }, { a: 1 }, { a: 2 }],
    [{}, { a: where(pass), b: 1 }, { a: 1, b: 2 }],
  ];
  for (const [options, want, have] of cases) {
    assert.ok(!agree(want, have, options), Object.keys(options).join());
  }
});

test("there is no fingerprint where what is ignored has no key to leave out", () => {
  for (const trail of ["[*]", "[*][0]", "**.toJSON()"]) {
    assert.equal(prints([1], [1], { skipTrails: ["**.a", trail] }), undefined);
  }
  assert.equal(prints([[where(pass)]], [[1]]), undefined);
  const endless = () => ({
    get l() {
      return endless();
    },
    get r() {
      return endless();
    },
  });
  assert.equal(prints([endless()], [], {}, { depth: 64 }), undefined);
});

test("values are hashed down to the given depth, and isWhole says whether that was all", () => {
  const at = (
    depth,
  ) => [agree([[1]], [[2]], {}, { depth }), prints([[[1]]], [], {}, { depth }).isWhole];
  assert.deepEqual([at(1), at(2)], [[true, false], [false, true]]);
});

test("under epsilon, near values get near weights and others do not", () => {
  const shared = (n) => Array(100).fill(n);
  const makers = [
    (a, b) => ({ x: a, y: b, z: Infinity }),
    (a, b) => [a, b],
    (a, b) => Float64Array.of(a, b),
    (a, b) => new Set([a * a, b]),
    (a, b) => Array(2).fill([shared(a), b]),
  ];
  for (const make of makers) {
    const { weights } = prints([make(10, 40)], [make(10.001, 40), make(40, 10), make(10, 40)], {
      epsilon: 1,
    });
    const gaps = weights.slice(1).map((weight) => Math.abs(weight - weights[0]));
    assert.ok(gaps[0] > 0 && gaps[0] * 100 < gaps[1] && gaps[2] === 0, `${make}: ${gaps}`);
  }
});
