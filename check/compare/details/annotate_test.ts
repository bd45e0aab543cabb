import assert from "node:assert/strict";
import { test } from "../../../dev/test.ts";
import { comparedOf, reportDetailsOf } from "../../../notice/report_detail.ts";
import { where } from "../../core/where.ts";
import { equal, notEqual, subset } from "../../equality.ts";
import { positive } from "../../numbers.ts";

/** The rows that the report details of a notice's last member add, and `null` for those they take away. */
function said(notice) {
  const reportDetails = reportDetailsOf([...notice].at(-1));
  return Object.fromEntries(reportDetails.flatMap(({ rows = [], without = [] }) => [
    ...without.filter((name) => notice.message.includes(` ${name}:`)).map((name) => [name, null]),
    ...rows.map(({ name, value }) => [name, value]),
  ]));
}

class Amount {
  constructor(...digits) {
    this.digits = digits;
  }
  toJSON() {
    return this.digits.join(".");
  }
  equals(other) {
    return Number(this.toJSON()) === Number(other.toJSON());
  }
}

test("a record in a list is shown by its other fields, as they were", () => {
  const rows = (active) => [{ id: 7, name: "Ada", tags: [], active, bio: "x".repeat(500) }];
  const have = rows(false), notice = equal(rows(true), have);
  have[0].name = "changed";
  assert.match(said(notice).in, /^\{id: 7, name: "Ada", bio: "x+"….*…\}$/);
  assert.ok(said(notice).in.length <= 103);
  const nested = (n) => new Map([["k", { _key: 1, id: 1, a: { n } }]]);
  assert.deepEqual(said(equal(nested(1), nested(2), { skipPrivate: true })), { in: "{id: 1, …}" });
  assert.deepEqual(said(equal({ id: 1, n: 1 }, { id: 1, n: 2 })), {});
  assert.deepEqual(said(equal([{ n: 1 }], [{ n: 2 }])), {});
});

test("a value that is a text is shown as that text", () => {
  assert.deepEqual(said(equal({ sum: new Amount(1, 5) }, { sum: new Amount(1, 6) })), {
    trail: "sum",
    want: "Amount(1.5)",
    have: "Amount(1.6)",
  });
  assert.deepEqual(said(equal(new Amount(1), new Amount(2))), {
    trail: null,
    want: "Amount(1)",
    have: "Amount(2)",
  });
  assert.deepEqual(said(equal({ a: [new Amount(1, 5)] }, {})), {
    want: "[Amount(1.5)]",
    have: "<missing>",
  });
});

test("a toString() that only names an instance hides no difference", () => {
  class User {
    constructor(name, age) {
      Object.assign(this, { name, age });
    }
    toString() {
      return this.name;
    }
  }
  assert.deepEqual(said(equal(new User("a", 1), new User("b", 2))), {});
});

test("a text that is only a name does not replace a difference in another field", () => {
  class User {
    constructor(name, age) {
      this.profile = { name, age };
    }
    toJSON() {
      return this.profile.name;
    }
  }
  const [name, age] = equal(new User("Ann", 30), new User("Bob", 31));
  assert.deepEqual(said(name), { trail: null, want: "User(Ann)", have: "User(Bob)" });
  assert.equal(age.trail, "User.profile.age");
  assert.deepEqual(said(age), {});
});

test("a collection is shown by its items", () => {
  class Bag {
    _items = [1, 2];
    [Symbol.iterator]() {
      return this._items.values();
    }
    toJSON() {}
    equals() {}
    hashCode() {}
  }
  assert.deepEqual(said(equal({ a: new Bag() }, {})), { want: "Bag [1, 2]", have: "<missing>" });
});

test("a where is shown by what it checks, and the message stays", () => {
  const notice = equal({ a: { n: where(positive) } }, {});
  assert.deepEqual(said(notice), { want: "{n: where(positive)}", have: "<missing>" });
  assert.equal(notice.rows[0].value, "{n: Function(where positive)}");
});

test("useEquals is suggested where equals() disagrees", () => {
  const hint = (verdict) =>
    `Amount.equals() calls them ${verdict}; to let it decide, pass { useEquals: true }`;
  assert.equal(said(equal([new Amount(1, 0)], [new Amount(1)])).hint, hint("equal"));
  assert.equal(said(equal([new Amount(1)], [new Amount(2)])).hint, undefined);
  assert.equal(said(notEqual(new Amount(NaN), new Amount(NaN))).hint, hint("different"));
  assert.deepEqual(said(notEqual(new Amount(1), new Amount(1))), {});
});

test("useEquals is not suggested where it would hide a difference in the data", () => {
  class Row {
    constructor(name) {
      Object.assign(this, { id: 1, name });
    }
    equals(other) {
      return this.id === other.id;
    }
  }
  class Named extends Row {
    toJSON() {
      return this.name;
    }
  }
  for (const Type of [Row, Named]) {
    assert.equal(said(equal(new Type("a"), new Type("b"))).hint, undefined);
  }
});

test("a trail that matches nothing is answered with one that would", () => {
  class Order {
    constructor(n) {
      this.items = [{ updatedAt: n }];
      this.more = [new Error("e"), /a/, new Headers({ a: "1" }), Uint8Array.of(1), this];
    }
  }
  const unused = (options) => said(equal(new Order(1), new Order(2), options)).unused;
  for (const slip of ["updatedAt", "Order.items.updatedAt", "**.updated_at", "**.updtaedAt"]) {
    assert.equal(
      unused({ skipTrails: [slip] }),
      `"${slip}" in skipTrails matches nothing; write "Order.items[*].updatedAt"`,
    );
  }
  assert.equal(
    unused({ trailCheckers: { "Order.price": () => {} } }),
    '"Order.price" in trailCheckers matches nothing; trails here read like "Order.items[*].updatedAt"',
  );
  const used = ["[0].message", "[1].lastIndex", '[2]["a"]', "[3][*]"];
  assert.equal(unused({ skipTrails: used.map((trail) => `Order.more${trail}`) }), undefined);
});

test("two values are handed to a runner only if its diff would not mislead", () => {
  const [want, have] = [{ a: [new Map([[1, new Set([new Error("e")])]])], n: 1 }, { n: 2 }];
  const compared = comparedOf(equal(want, have, { skipTrails: [], comment: "why" }));
  assert.ok(compared.want === want && compared.have === have);
  const misleading = [
    equal(want, have, { skipTrails: ["a"] }),
    equal(want, have, { epsilon: 0.1 }),
    equal(want, have, { unordered: true }),
    subset(want, have),
    equal({ a: new Set([[where(positive)]]) }, have),
    equal({ a: new Response() }, have),
    equal(Array.from({ length: 30_000 }, () => ({})), have),
    equal(new Blob(["a"]), new Blob(["a"])),
  ];
  assert.deepEqual(misleading.map(comparedOf), misleading.map(() => undefined));
});
