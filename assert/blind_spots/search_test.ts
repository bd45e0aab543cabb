import assert from "node:assert/strict";
import * as check from "../../check/mod.ts";
import { lines } from "../../dev/outcome.ts";
import { hasTemporal, test } from "../../dev/test.ts";
import { found, said, trails } from "../../dev/blind_spots.ts";

const equalTo = (sample) => (_, have) => check.equal(sample(), have);
const noop = () => {};

test("each kind of leaf is changed in ways that equal notices", async () => {
  const symbol = Symbol("s");
  const leaves: [() => unknown, string][] = [
    [() => "", '"" changed to "a"'],
    [() => "z", '"z" changed to "a", and to ""'],
    [() => "k9", '"k9" changed to "k0", and to ""'],
    [() => "Z", '"Z" changed to "A", and to ""'],
    [() => "a😀", '"a😀" changed to "aa", and to ""'],
    [() => 0, "0 changed to 1, and to -1"],
    [() => -1, "-1 changed to 0, and to 1"],
    [() => 1e300, "1e+300 changed to 5e+299, and to 0, and to -1e+300"],
    [() => NaN, "NaN changed to 0, and to 1"],
    [() => 0n, "0n changed to 1n, and to -1n"],
    [() => null, 'null changed to "a", and to 0'],
    [() => undefined, 'undefined changed to "a", and to 0'],
    [() => symbol, "Symbol(s) changed to Symbol(other)"],
    [() => noop, "Function(noop) changed to Function(other)"],
    [() => Object(true), "Boolean(true) changed to Boolean(false)"],
    [() => /a/, "/a/ changed to /(?!)/, and to /(?:)/"],
    [() => new Intl.Locale("fr"), "Intl.Locale(fr) changed to Intl.Locale(de)"],
    [() => new Date(0), "Date(1970-01-01T00:00:00Z) changed to Date(1970-01-02T00:00:00Z)"],
    [() => new Date(NaN), "Date(invalid) changed to Date(1970-01-01T00:00:00Z)"],
    [() => new URL("a:b"), "URL(a:b) changed to URL(a:b?a)"],
    [
      () => new Uint8Array(3),
      "Uint8Array [0, 0, 0] changed in byte 0, and in byte 1, and in byte 2",
    ],
    [() => new ArrayBuffer(1), "ArrayBuffer [0] changed in byte 0"],
    [() => new DataView(new ArrayBuffer(1)), "DataView [0] changed in byte 0"],
    [() => [], "[] given a member"],
    [() => ({}), "{} given a member"],
    [() => new Map(), "Map {} given a member"],
    [() => new Set(), "Set {} given a member"],
    [() => new Headers(), "Headers {} given a member"],
  ];
  const tried: string[] = [];
  for (const [leaf] of leaves) {
    const sample = () => ({ a: leaf() });
    tried.push(...await found(sample));
    let passes = 0;
    await said(sample, (t, have) => void (equalTo(sample)(t, have) ?? passes++));
    assert.equal(passes, 2, "only the unchanged samples are equal");
  }
  assert.deepEqual(tried, leaves.map(([, words]) => `a: ${words}, and removed`));
});

test("a Temporal value is moved by the units that it takes", async () => {
  assert.deepEqual(
    await found(() => Temporal.Instant.from("2020-01-01T00:00Z")),
    [
      "Temporal.Instant: Temporal.Instant(2020-01-01T00:00:00Z) changed to Temporal.Instant(2020-01-01T01:00:00Z)",
    ],
  );
}, { skip: !hasTemporal });

test("each kind of container is entered, under the trails of equal", async () => {
  const symbol = Symbol("s");
  const containers: [() => unknown, ...string[]][] = [
    [() => ({ "a-b": 1, [symbol]: 1 }), '["a-b"]', "[Symbol(s)]"],
    [() => Object.assign([1], { 5: 1, extra: 1 }), "[0]", "[5]", "extra"],
    [() => new Map<unknown, number>([["eur", 1], [{ id: 1 }, 1]]), 'Map["eur"]', "Map[{id: 1}]"],
    [() => new Set([1, 2, { a: 1 }]), "Set[0]", "Set[1]", "Set[2]"],
    [() => new Float64Array(2), "Float64Array[0]", "Float64Array[1]"],
    [() => new Error("a", { cause: 1 }), "Error.message", "Error.cause"],
    [() => new Headers({ a: "1" }), 'Headers["a"]'],
    [() => new URLSearchParams("a=1&a=2&b"), 'URLSearchParams["a"]', 'URLSearchParams["b"]'],
    [() => Object.seal({ a: 1 }), "a"],
    [
      () => ({
        get a() {
          return 1;
        },
        get b() {
          return { c: 1 };
        },
      }),
      "a",
      "b",
    ],
  ];
  for (const [sample, ...trails] of containers) {
    assert.deepEqual(
      (await found(sample)).map((line) => /^(.*?): (?!1}\])/.exec(line)![1]),
      trails,
    );
    assert.equal(await said(sample, equalTo(sample)), "");
    const skipTrails = trails.slice(1);
    assert.equal((await found(sample, undefined, { skipTrails })).length, 1);
  }
});

test("a subtree that is wholly unseen is reported once", async () => {
  const sample = () => ({ id: 1, to: { city: "a", lines: [true] } });
  assert.deepEqual(await found(sample, (_, { id }) => check.equal(1, id)), [
    'to: {city: "a", lines: [true]} changed in every place, and removed',
  ]);
  assert.deepEqual(
    await found(sample, (_, { id, to }) => check.true(id === 1 && !!to)),
    [
      'to.city: "a" changed to "b", and to "", and removed',
      "to.lines: [true] changed in every place, and removed",
    ],
  );
});

test("to count the elements is not to look at them", async () => {
  for (const list of [() => [true], () => new Set([true])]) {
    assert.equal(
      await said(() => ({ list: list() }), (_, { list }) => check.len(1, list)),
      lines(
        "expected the helper to notice a change:",
        "  trail: list[0]",
        "  tried: true changed to false, and removed",
        "   note: only dropping it, which changes the length, was noticed",
      ),
    );
  }
  assert.deepEqual(
    await found(() => [true, true], (_, [first]) => check.true(first)),
    ["[1]: true changed to false, and removed, and dropped"],
  );
});

test("a shared object is tried once, and each reference to it on its own", async () => {
  const sample = () => {
    const address = { open: true };
    return { billing: address, shipping: address };
  };
  for (const [read, ignored] of [["billing", "shipping"], ["shipping", "billing"]]) {
    assert.deepEqual(
      await found(sample, (_, order) => check.true(order[read!].open)),
      [`${ignored}: {open: true} changed to {}, and removed`],
    );
  }
  assert.equal(await said(sample, equalTo(sample)), "");
});

test("cycles and deep chains end", async () => {
  const ring = () => {
    const node = { on: true, next: {} };
    node.next = { on: true, next: node };
    return node;
  };
  assert.equal(await said(ring, equalTo(ring)), "");
  const blind = await found(ring, (_, { on, next }) => check.true(on && next.on));
  assert.deepEqual(blind.map((line) => line.split(":")[0]), ["next.next"]);
  const chain = () => Array.from({ length: 20_000 }).reduce((next) => ({ next }), true);
  const last = (_, node) => {
    while (node.next !== undefined) node = node.next;
    return check.true(node);
  };
  assert.equal(await said(chain, last), "");
});

test("what cannot be changed is named, and never counts as seen", async () => {
  class Money {
    #cents = 1;
    #currency = "eur";
    #rate = 1;
    get cents() {
      return this.#cents;
    }
    set cents(value) {
      if (value < 1) throw new RangeError("too little");
      this.#cents = value;
    }
    get currency() {
      return this.#currency;
    }
    get converted() {
      return this.#cents * this.#rate;
    }
  }
  const limits = Object.freeze({ low: 1, high: 2, none: Object.freeze([]) });
  const [promise, blob] = [Promise.resolve(), new Blob(["a"])];
  const sample = () => ({ price: new Money(), limits, promise, blob });
  const helper = (_, { price, ...rest }) =>
    check.true(
      price.cents === 1 && rest.limits === limits &&
        Object.keys(rest).length === 3,
    );
  assert.deepEqual(await found(sample, helper), [
    "price.currency: it is frozen or read-only",
    "price.#rate: it is private",
    "limits: it is frozen or read-only", // The helper would refuse any copy.
    "promise: its content is out of reach",
    "blob.#private: it is private",
  ]);
  const skipTrails = ["price.currency", "limits", "promise", "blob"];
  assert.equal(
    await said(sample, helper, { skipTrails }),
    lines(
      "cannot tell whether the helper looks at a place that cannot be changed:",
      "  trail: price.#rate",
      "  cause: it is private",
      "   hint: make it changeable in the sample, or list it in skipTrails",
    ),
  );
  assert.equal(await said(sample, helper, { skipTrails: [...skipTrails, "price.#rate"] }), "");
});

const BLIND = "expected the helper to notice a change:";

test("strict reports a place that is only required to exist", async () => {
  const sample = () => ({ x: 5, list: [1] });
  const loose = (_, { x, list }) => assert.ok(Math.abs(x - 5) < 100 && list[0] === 1);
  assert.equal(await said(sample, loose), "");
  assert.equal(
    await said(sample, loose, { strict: true }),
    lines(
      BLIND,
      "  trail: x",
      "  tried: 5 changed to 6, and to 0, and to -5, and to 10",
      "   note: it is only required to exist: removing it was noticed, but no other value was",
    ),
  );
  assert.equal(await said(sample, equalTo(sample), { strict: true }), "");
  const hasList = (_, { x, list }) => assert.ok(x === 5 && list);
  assert.deepEqual(await trails(sample, hasList, { strict: true }), ["list[0]"]);
});

test("a change to a long text is described where its excerpt would not show it", async () => {
  const sample = () => ({ id: 1, text: "x".repeat(200) });
  const message = await said(sample, (_, { id }) => assert.equal(id, 1));
  assert.match(message, /tried: "x+.* changed near its end, and to "", and removed$/);
});

test("strict finds an upper limit, and tries no value twice", async () => {
  const isSmall = (_, { n }) => assert.ok(n <= 100);
  for (const n of [60, 60n]) assert.equal(await said(() => ({ n }), isSmall, { strict: true }), "");
  assert.match(
    await said(() => ({ n: 1 }), isSmall, { strict: true }),
    /tried: 1 changed to 2, and to 0, and to -1\n/,
  );
});

test("onlyTrails tries the places that it names, and all below them", async () => {
  const sample = () => ({
    id: 1,
    to: { city: "a", zip: "b" },
    items: [{ n: 1, m: 1 }, { n: 2, m: 2 }],
  });
  const city = (_, { to }) => assert.equal(to.city, "a");
  assert.equal(await said(sample, city, { onlyTrails: ["to.city"] }), "");
  assert.deepEqual(await trails(sample, city, { onlyTrails: ["to", "**.n"] }), [
    "to.zip",
    "items[0].n",
    "items[1].n",
  ]);
  assert.equal(await said(sample, city, { onlyTrails: ["to"], skipTrails: ["to.zip"] }), "");
  assert.deepEqual(
    await trails(sample, noop, { trail: "o", onlyTrails: ["o.items"] }),
    ["o.items"],
  );
  assert.equal(
    await said(sample, city, { onlyTrails: ["to.city", "to.town", "id.x"] }),
    lines(
      "misuse: a trail in onlyTrails matches no place:",
      '  given: "to.town", "id.x"',
      "   hint: the sample has id, to.city, to.zip, items[0].n, items[0].m, items[1].n, items[1].m",
    ),
  );
});

test("onlyTrails reaches a shared object by its second trail, and an error's name", async () => {
  const sample = () => {
    const address = { city: "a", self: {} };
    return { billing: address.self = address, shipping: address };
  };
  const onlyTrails = ["shipping.city"];
  assert.deepEqual(await trails(sample, noop, { onlyTrails }), onlyTrails);
  assert.deepEqual(await trails(sample, noop, { onlyTrails: ["**.city"] }), ["billing.city"]);
  const error = () => new RangeError("a");
  const options = { onlyTrails: ["RangeError.name"] };
  assert.deepEqual(await trails(error, noop, options), ["RangeError.name"]);
  assert.equal(await said(error, (_, { name }) => assert.equal(name, "RangeError"), options), "");
});

class Cart {
  _owner = { name: "Ada", id: 7 };
  _prices = [2, 3];
  get owner() {
    return this._owner;
  }
  get total() {
    return this._prices[0]! + this._prices[1]!;
  }
  get prices() {
    return [...this._prices];
  }
}

test("onlyTrails may name a class's getter, or a place below one", async () => {
  const sample = () => new Cart(), onlyTrails = ["Cart.owner.name", "Cart.total"];
  const sound = (_, { owner, total }) => assert.deepEqual([owner.name, total], ["Ada", 5]);
  assert.equal(await said(sample, sound, { onlyTrails, strict: true }), "");
  assert.deepEqual(await trails(sample, noop, { onlyTrails }), onlyTrails);
  assert.deepEqual(await trails(sample, sound, { onlyTrails: ["Cart.owner"] }), ["Cart.owner.id"]);
});

test("a getter is not tried for a wildcard, nor if it returns a copy", async () => {
  const sample = () => new Cart();
  assert.deepEqual(await trails(sample, noop, { onlyTrails: ["Cart.*"] }), [
    "Cart._owner",
    "Cart._prices",
  ]);
  assert.equal(
    await said(sample, (_, { prices }) => assert.ok(prices.length), {
      onlyTrails: ["Cart.prices"],
    }),
    lines(
      "misuse: a trail in onlyTrails matches no place:",
      '  given: "Cart.prices"',
      "   hint: the sample has Cart._owner.name, Cart._owner.id, Cart._prices[0], Cart._prices[1]",
    ),
  );
});
