import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "../../dev/test.ts";
import { equal } from "../equality.ts";

function says(result, ...lines) {
  assert.equal(result?.message, ["expected values to be equal:", ...lines].join("\n"));
}

const trails = (result) => [...result].map((notice) => notice.trail);
const range = (length) => Array.from({ length }, (_, i) => i);
const row = (notice, name) => notice.rows.find((row) => row.name === name)?.value;

class Order {
  constructor(email, price) {
    Object.assign(this, { email, items: [{}, {}, { price }] });
  }
}

test("each difference is one notice under its trail", () => {
  says(
    equal(new Order("a@example.com", 10), new Order("b@example.com", 12)),
    "  trail: Order.email",
    '   want: "a@example.com"',
    '   have: "b@example.com"',
    " ---",
    "  trail: Order.items[2].price",
    "   want: 10",
    "   have: 12",
  );
});

test("a trail is written as JavaScript would", () => {
  const key = Symbol("k");
  class Doc {
    #n;
    constructor(n) {
      this.#n = n;
    }
    toJSON() {
      return { n: this.#n };
    }
    toString() {
      return `${this.#n}`;
    }
  }
  const cases = [
    [(n) => [{ id: n }], "[0].id"],
    [(n) => new Map([["eur", n]]), 'Map["eur"]'],
    [(n) => ({ headers: { "content-type": n } }), 'headers["content-type"]'],
    [(n) => ({ headers: new Headers({ accept: `${n}` }) }), 'headers["accept"]'],
    [(n) => ({ [key]: n }), "[Symbol(k)]"],
    [(n) => new Map([[{ x: 0 }, [n]]]), "Map[{x: 0}][0]"],
    [(n) => new Doc(n), "Doc.toJSON().n"],
    [(n) => ({ at: new Date(n) }), "at"],
    [(n) => new Date(n), ""],
    [(n) => Object(n), ""],
  ];
  for (const [make, trail] of cases) assert.deepEqual(trails(equal(make(1), make(2))), [trail]);
  assert.deepEqual(trails(equal(new Order("a", 1), new Order("b", 1), { trail: "o" })), [
    "o.email",
  ]);
  assert.deepEqual(trails(equal(1, 2, { trail: "n" })), ["n"]);
});

test("other types, absent keys and other lengths have rows of their own", () => {
  says(
    equal(1, "1"),
    "       want: 1",
    '       have: "1"',
    "  want type: number",
    "  have type: string",
  );
  says(
    equal({ a: 1 }, { b: 2 }),
    "  trail: a",
    "   want: 1",
    "   have: <missing>",
    " ---",
    "  trail: b",
    "   want: <missing>",
    "   have: 2",
  );
  const lengths = ["  want len: 1", "  have len: 2"];
  says(
    equal(new Set([1]), new Set([1, 5])),
    "     trail: Set[1]",
    "      want: <missing>",
    "      have: 5",
    ...lengths,
  );
  says(
    equal(new Map([[1, 1]]), new Map([[1, 1], [7, 5]])),
    "     trail: Map[7]",
    "      want: <missing>",
    "      have: 5",
    ...lengths,
  );
  says(equal(Array(1), Array(2)), "      want: [<hole>]", "      have: [<2 holes>]", ...lengths);
  says(
    equal(Uint8Array.of(1), Uint8Array.of(0, 1)),
    "     trail: Uint8Array[0]",
    "      want: 1",
    "      have: 0",
    ...lengths,
    "    offset: 0",
  );
});

test("an element inserted into 10,000 is one difference", () => {
  const rows = () => range(10_000).map((id) => ({ id }));
  says(
    equal(rows(), rows().toSpliced(5000, 0, { id: -1 })),
    "     trail: [5000]",
    "      want: <missing>",
    "      have: {id: -1}",
    "  want len: 10000",
    "  have len: 10001",
  );
  assert.deepEqual(trails(equal(rows(), rows().slice(1))), ["[0]"]);
  assert.deepEqual(trails(equal(rows(), rows().slice(0, -1))), ["[9999]"]);
  const edited = rows().toSpliced(9000, 1).toSpliced(10, 0, { id: -1 });
  edited[500].id = -2;
  assert.deepEqual(trails(equal(rows(), edited)), ["[10]", "[500].id", "[9000]"]);
});

test("elements that changed in place are reported in place", () => {
  assert.deepEqual(trails(equal([1, 2, 3], [3, 2, 1])), ["[0]", "[2]"]);
  assert.deepEqual([...equal([1, 2], [2, 1])].map((notice) => row(notice, "have")), ["2", "1"]);
});

test("an unmatched Set member is set against the one most like it", () => {
  const user = (id, name) => ({ id, code: `c${id}`, name });
  const result = equal(
    new Set([user(1, "a"), user(2, "b")]),
    new Set([7, user(2, "B"), user(1, "A")]),
  );
  assert.deepEqual([...result].map((n) => `${n.trail} ${row(n, "have")}`), [
    'Set[0].name "A"',
    'Set[1].name "B"',
    "Set[0] 7",
  ]);
});

test("past maxDifferences the message says that more follow", () => {
  const other = (length) => range(length).map((n) => -n - 1);
  assert.equal([...equal(range(30), other(30))].length, 20);
  assert.doesNotMatch(equal(range(20), other(20)).message, /more/);
  says(
    equal([0, 1], [2, 3], { maxDifferences: 1, comment: "100%d" }),
    "    trail: [0]",
    "     want: 0",
    "     have: 2",
    "     more: more differences follow; maxDifferences is 1",
    "  comment: 100%d",
  );
});

test("characters that cannot be seen are shown", () => {
  says(
    equal("a b", "a\u00a0b"),
    '    want: "a b"',
    '    have: "a\\u00a0b"',
    "  offset: 1 (want U+0020, have U+00A0)",
  );
  says(equal("ab", "ab\u200b"), '  want: "ab"', '  have: "ab\\u200b"');
  says(
    equal("\u00e9", "e\u0301"),
    '    want: "\u00e9"',
    '    have: "e\\u0301"',
    "  offset: 0 (want U+00E9, have U+0065)",
  );
  says(
    equal("a", "\u0430"),
    '    want: "a"',
    '    have: "\u0430"',
    "  offset: 0 (want U+0061, have U+0430)",
  );
  says(
    equal("a\nb", "a\r\nb"),
    '  want: "a\\nb"',
    '  have: "a\\r\\nb"',
    "  diff:",
    "        @@ -1,2 +1,2 @@",
    "        -a",
    "        +a\\r",
    "         b",
  );
});

test("namesakes are told apart", () => {
  const named = () => function run() {};
  says(
    equal(named(), named()),
    "  want: Function(run)",
    "  have: Function(run) (another function)",
  );
  says(equal(Symbol("s"), Symbol("s")), "  want: Symbol(s)", "  have: Symbol(s) (another symbol)");
  says(
    equal(new class A {}(), new class A {}()),
    "       want: A {}",
    "       have: A {} (of another class)",
    "  want type: A",
    "  have type: A (another class of that name)",
  );
});

test("plain objects that differ by a tag, or by a symbol key of one name, say so", () => {
  const args = (function () {
    return arguments;
  })(1);
  says(
    equal({ 0: 1 }, args),
    '       want: {"0": 1}',
    '       have: {"0": 1} (of another class)',
    "  want type: Object",
    "  have type: Arguments",
  );
  assert.equal(row(equal({}, Math), "have type"), "Math");
  const keyed = () => ({ [Symbol("s")]: 1 });
  says(
    equal(keyed(), keyed()),
    ...["  trail: [Symbol(s)]", "   want: 1", "   have: <missing>", " ---"],
    ...[
      "  trail: [Symbol(s)]",
      "   want: Symbol(s)",
      "   have: Symbol(s) (another symbol)",
      " ---",
    ],
    ...["  trail: [Symbol(s)]", "   want: <missing>", "   have: 1"],
  );
  assert.equal(equal(keyed(), keyed(), { skipTrails: ["[Symbol(s)]"] }), undefined);
});

test("dump options are used, unless they hide the difference", () => {
  const dump = { timeFormat: (date) => `${date.getUTCFullYear()}` };
  says(equal(new Date(0), new Date(4e10), { dump }), "  want: Date(1970)", "  have: Date(1971)");
  says(
    equal(new Date(0), new Date(1), { dump }),
    "  want: Date(1970-01-01T00:00:00Z)",
    "  have: Date(1970-01-01T00:00:00.001Z)",
  );
});

test("a difference below maxDepth is reached by its trail", () => {
  const nest = (n) => range(10).reduce((inner) => ({ a: inner }), n);
  says(equal(nest(1), nest(2)), "  trail: a.a.a.a.a.a.a.a.a.a", "   want: 1", "   have: 2");
});

test("long values of two classes get a diff", () => {
  class Left {
    text = "x".repeat(80);
  }
  const result = equal(new Left(), { ...new Left() });
  assert.equal(
    row(result, "diff"),
    `@@ -1,3 +1,3 @@\n-Left {\n+{\n   text: "${"x".repeat(80)}",\n }`,
  );
  assert.equal(row(equal(new Left(), 1), "diff"), undefined);
});

test("a long line is cut to the neighbourhood of its change", () => {
  const line = (middle) => "x".repeat(500_000) + middle + "y".repeat(500_000);
  says(
    equal(line("a"), line("bb")),
    `      want: …"${"x".repeat(40)}a${"y".repeat(39)}"…`,
    `      have: …"${"x".repeat(40)}bb${"y".repeat(38)}"…`,
    "  want len: 1000001",
    "  have len: 1000002",
    "    offset: 500000",
    "      diff:",
    "            @@ -1,1 +1,1 @@",
    `            -…${"x".repeat(50)}a${"y".repeat(49)}…`,
    `            +…${"x".repeat(50)}bb${"y".repeat(48)}…`,
  );
  assert.equal(row(equal("a".repeat(80), "b".repeat(80)), "diff"), undefined);
  assert.equal(row(equal("a".repeat(81), "b".repeat(81)), "want len"), undefined);
  assert.match(
    row(equal(new URL(`a:${line("a")}`), new URL(`a:${line("b")}`)), "diff"),
    /xay.*\n.*xby/,
  );
});

test("a changed byte in 10 MB is given by its offset", () => {
  const bytes = (n) => new Uint8Array(10_000_000).fill(n, 5_000_000, 5_000_001);
  says(
    equal(bytes(1), bytes(2)),
    "   trail: Uint8Array[5000000]",
    "    want: 1",
    "    have: 2",
    "  offset: 5000000",
  );
});

test("the reason is given where the values cannot show it", () => {
  class Id {
    #n = 1;
    equals(other) {
      return this.#n !== other.#n;
    }
  }
  says(
    equal(new Id(), new Id()),
    "    want: Id {<hidden>}",
    "    have: Id {<hidden>} (another Id)",
    "  reason: Id.equals() returned false",
  );
  assert.equal(
    row(equal(new URLSearchParams("a&b"), new URLSearchParams("b&a")), "reason"),
    "the fields are in another order",
  );
});

test("content out of reach is not reported beside a real difference", () => {
  assert.deepEqual(trails(equal({ b: new Blob(["a"]), n: 1 }, { b: new Blob(["a"]), n: 2 })), [
    "n",
  ]);
});

test("a shared child that differs is reported once", () => {
  const twice = (n) => Array(2).fill({ n });
  assert.deepEqual(trails(equal(twice(1), twice(2))), ["[0].n"]);
});

test("a message stays under 20 KB and says what it left out", () => {
  const wide = (char) => char.repeat(100_000);
  const cases = [
    [range(50).map(() => wide("日")), range(50).map(() => wide("本\n"))],
    [range(50).map(() => wide("\0")), range(50).map(() => wide("\u{e0001}"))],
    [{ [wide("語")]: 1 }, {}],
    [range(50).map(() => range(5000)), []],
    [range(5000), range(5000).map(String), { maxDifferences: Infinity }],
    [1, 2, { comment: wide("語"), trail: wide("語") }],
    [range(1e5), null, { dump: { maxLength: Infinity } }],
  ];
  for (const [want, have, options] of cases) {
    const { message } = equal(want, have, options);
    assert.ok(Buffer.byteLength(message) < 20_000, `${Buffer.byteLength(message)} bytes`);
    assert.match(message, /left out|more/);
  }
});

test("keys that a trail cannot tell apart are compared themselves", () => {
  const map = (page) => new Map([[{ url: "p".repeat(200), page }, 0]]);
  const inner = [...equal(map(1), map(2))].filter((notice) => notice.trail.endsWith("].page"));
  assert.deepEqual(inner.map((notice) => [row(notice, "want"), row(notice, "have")]), [["1", "2"]]);
});

test("a member that has a partner is not blamed", () => {
  const want = range(100).reverse(), have = range(100).map((n) => n < 30 ? n + 0.5 : n);
  for (const notice of equal(want, have, { epsilon: 1e-6, unordered: true })) {
    assert.ok(row(notice, "want") < 30, notice.message);
  }
});

test("huge bigints and escaped patterns show where they differ", () => {
  assert.equal(row(equal(10n ** 9000n, 10n ** 9000n + 10n ** 4000n), "offset"), "5000");
  assert.equal(
    row(equal(/\u200b/, new RegExp("\u200b")), "diff"),
    "@@ -1,1 +1,1 @@\n-/\\\\u200b/\n+/\\u200b/",
  );
});

test("differences come in the order of their places", () => {
  assert.deepEqual(
    trails(equal(Object.assign([], { 9: 1, 10: 1 }), Object.assign([], { 2: 1, 10: 2 }))),
    ["[2]", "[9]", "[10]"],
  );
  const unordered = equal([5, 1, 5, 1, 5], [], { unordered: true });
  assert.deepEqual(trails(unordered), ["[0]", "[1]", "[2]", "[3]", "[4]"]);
  assert.deepEqual(trails(equal([5, 1, 5, 1], [7, 8, 7, 8, 7, 8], { unordered: true })), [
    "[0]",
    "[1]",
    "[2]",
    "[3]",
    "[4]",
    "[5]",
  ]);
});

test("elements are aligned by what differs deep inside them", () => {
  const rows = (levels, ...ids) => ids.map((id) => range(levels).reduce((a) => ({ a }), id));
  for (const levels of [2, 4, 8]) {
    assert.deepEqual(trails(equal(rows(levels, 1, 2, 3, 4), rows(levels, 0, 1, 2, 3))), [
      "[0]",
      "[3]",
    ]);
  }
  // Too deep for a fingerprint, but the common end is found by comparing.
  assert.deepEqual(trails(equal(rows(12, 1, 2, 3), rows(12, 1, 0, 2, 3))), ["[1]"]);
});

test("a parent that every element points back to does not spoil the alignment", () => {
  const family = (...ids) => {
    const parent = {};
    return Object.assign(parent, { children: ids.map((id) => ({ id, parent })) });
  };
  assert.deepEqual(trails(equal(family(1, 2, 3, 4), family(0, 1, 2, 3))), [
    "children[0]",
    "children[3]",
  ]);
});

test("a checker's trail at the root is empty unless the root has a class", () => {
  const seen = [];
  const note = (_want, _have, { trail }) => void seen.push(trail);
  const typeCheckers = [["function", note], ["number", note], ["object", note]];
  for (const value of [() => {}, 1, {}, [], Object.create({}), new Map()]) {
    equal(value, value, { typeCheckers });
  }
  assert.deepEqual(seen, ["", "", "", "", "", "Map"]);
  says(
    equal(null, undefined),
    "       want: null",
    "       have: undefined",
    "  want type: null",
    "  have type: undefined",
  );
});

test("several inserted elements each have their own index", () => {
  assert.deepEqual(trails(equal([1, 4], [1, 2, 3, 4])), ["[1]", "[2]"]);
  assert.deepEqual(trails(equal([1, 2, 3, 4], [1, 4])), ["[1]", "[2]"]);
});

test("elements with no fingerprint are reported in place", () => {
  assert.deepEqual(trails(equal([1, 2, 3], [0, 1, 2], { skipTrails: ["[*].a.*"] })), [
    "[0]",
    "[1]",
    "[2]",
  ]);
});

test("null among unmatched members is reported like any other", () => {
  const result = equal(new Set([null, { a: 1 }]), new Set([{ a: 2 }, [], 1]));
  assert.deepEqual([...result].map((notice) => row(notice, "want")), [
    "null",
    "{a: 1}",
    "<missing>",
  ]);
});
