import oracle from "node:assert/strict";
import * as fs from "node:fs";
import fc from "fast-check";
import { test } from "../../../dev/test.ts";
import { equal } from "../../../check/equality.ts";
import { registerDumper } from "../../../dump/mod.ts";
import { record } from "../../../tester/mod.ts";
import { golden } from "../../mod.ts";
import { contentOf } from "../content.ts";

const ID = /id\d+/;

/** The file for `have` on one line, or the message that refuses it. */
function stored(have: unknown, options: unknown): string {
  const content = contentOf(have, options);
  return content.message ?? content.text.replace(/,?\n *([\]}])/g, "$1").replace(/\n */g, "");
}

class Order {
  id = 7;
  items = [{ id: 8 }, { id: 7 }];
}

test("a masked file matches other values, and still checks references", async () => {
  const seen = [];
  const { errors } = await record((t) => {
    const path = `${t.tempDir()}/a`;
    t.setenv("WANTHAVE_UPDATE", "0");
    fs.writeFileSync(path, '{\n  id: <masked 1>,\n  link: "/<masked 1>",\n}\n');
    seen.push(path);
    const options = { mask: ["id"], scrub: [ID], sortKeys: true };
    golden(t, path, { id: "id1", link: "/id1" }, options);
    golden(t, path, { link: "/id2", id: "id2" }, options);
    golden(t, path, { id: "id1", link: "/id2" }, options);
  });
  oracle.deepEqual(errors, [
    `expected the golden file to match:
    path: ${seen[0]}
    diff:
          @@ -1,4 +1,4 @@
           {
             id: <masked 1>,
          -  link: "/<masked 1>",
          +  link: "/<masked 2>",
           }
  actual: ${seen[0]}.actual
  update: run with WANTHAVE_UPDATE=1 (on Deno, with -A), or deno test -A -- --update`,
  ]);
});

test("every trail that equal reports can be masked", () => {
  class Secretive {
    #id;
    constructor(id) {
      this.#id = id;
    }
    toJSON() {
      return { id: this.#id };
    }
  }
  const symbol = Symbol("s");
  const makers = [
    (n) => ({ a: [0, { "b-c": n }] }),
    (n) => ({ [symbol]: n }),
    (n) => Object.assign(new Order(), { id: n }),
    (n) => new Map([["k", { n }]]),
    (n) => ({ m: new Map([[1, n], [{ k: 1 }, n]]) }),
    (n) => new Set([9, { n }]),
    (n) => new Error(`e${n}`, { cause: n }),
    (n) => ({ h: new Headers({ "x-id": `${n}` }) }),
    (n) => new URLSearchParams(`a=0&a=${n}&b=${n}`),
    (n) => ({ bytes: Uint8Array.of(0, n), at: new Date(n) }),
    (n) => new Secretive(n),
  ];
  for (const make of makers) {
    const mask = [...equal(make(1), make(2))].map(({ trail }) => trail);
    oracle.match(stored(make(1), { mask }), /<masked 1>/);
    oracle.equal(stored(make(1), { mask }), stored(make(2), { mask }));
  }
});

test("wildcards, and one trail inside another", () => {
  const all = "Order {id: <masked 1>,items: [{id: <masked 2>},{id: <masked 1>}]}";
  oracle.equal(stored(new Order(), { mask: ["**.id"] }), all);
  oracle.equal(stored(new Order(), { mask: ["Order.id", "*.items[*].id"] }), all);
  oracle.equal(stored({ a: { b: 1 } }, { mask: ["a", "a.b", "a"] }), "{a: <masked 1>}");
  oracle.equal(
    stored(new Map([[{ id: 1 }, { id: 2 }]]), { mask: ["**.id"] }),
    "Map {{id: 1} => {id: <masked 1>}}",
  );
});

test("values share a number only if they are equal", () => {
  const promise = Promise.resolve();
  const values = [1, "1", { a: 1, b: 2 }, { b: 2, a: 1 }, promise, Promise.resolve(), promise];
  const numbers = stored([...values, NaN, NaN, () => 1, () => 2], { mask: ["[*]"] }).match(/\d+/g);
  oracle.equal(numbers.join(), "1,2,3,3,4,5,4,6,6,7,8");
});

test("values that a dump cannot tell apart are masked in near linear work", () => {
  let reads = 0;
  const job = (done) => ({
    get done() {
      return reads++, done;
    },
  });
  for (const make of [() => Promise.resolve(), () => new Blob(["a"])]) {
    reads = 0;
    const results = Array.from({ length: 1000 }, make);
    const text = stored([...results.map(job), job(results[6])], { mask: ["[*]"] });
    oracle.match(text, /<masked 999>,<masked 1000>,<masked 7>\]$/);
    oracle.ok(reads < 20 * results.length, `${reads}`);
  }
});

test("a wildcard may stand for the items of an empty collection", () => {
  for (const items of [[], new Set(), new Map(), {}, new Headers()]) {
    for (const trail of ["items[*].id", "items[*]", "**.id"]) {
      oracle.equal(stored({ items }, { mask: [trail] }), stored({ items }, {}));
    }
  }
  oracle.equal(stored([], { mask: ["[*].id"] }), "[]");
  oracle.equal(stored([{ items: [] }], { mask: ["[*].items[*].id"] }), "[{items: []}]");
  oracle.equal(stored({ items: [] }, { mask: ["items", "items[*].id"] }), "{items: <masked 1>}");
  const strays = [
    [{ items: [] }, "itmes[*].id"],
    [{ items: [] }, "items[0].id"],
    [{ items: [{ ID: 1 }] }, "items[*].id"],
    [{ items: null }, "items[*].id"],
    [{ items: new Date(0) }, "items[*].id"],
  ];
  for (const [have, trail] of strays) {
    oracle.match(stored(have, { mask: [trail] }), /^misuse: a trail in mask matches nothing/);
  }
});

test("without numbers, a file does not depend on which masked values are equal", () => {
  const options = { scrub: [/\d+ms/], numbered: false };
  for (const text of ["5ms 5ms", "5ms 6ms"]) {
    oracle.equal(stored(text, options), "<masked> <masked>");
  }
  for (const [a, b] of [[1, 1], [1, 2], [2, 1]]) {
    const have = { id: a, runs: new Set([[`${a}ms`, "y"], [`${b}ms`, "x"], [`${a}ms`, "x"]]) };
    oracle.equal(
      stored(have, { ...options, mask: ["id"] }),
      '{id: <masked>,runs: Set {["<masked>","x"],["<masked>","x"],["<masked>","y"]}}',
    );
  }
  oracle.equal(stored("<masked> <masked\\>", options), "<masked\\> <masked\\\\>");
  oracle.equal(stored("<masked>", { scrub: [ID] }), "<masked>");
});

test("scrub masks text, strings, keys, URLs and a dumper's children", () => {
  oracle.equal(stored("id5 id3 id5🏿(", { scrub: [ID] }), "<masked 1> <masked 2> <masked 1>🏿(");
  oracle.equal(
    stored({ id9: '"id1"\n', to: new URL("http://a/id9"), e: new Error("id1") }, { scrub: [ID] }),
    '{to: URL(http://a/<masked 1>),e: Error("<masked 2>"),"<masked 1>": "\\"<masked 2>\\"\\n"}',
  );
  class Cart {}
  registerDumper(Cart, (_, write) => `cart ${write(new Set(["id1", "id2"]))}`);
  oracle.equal(stored(new Cart(), { scrub: [ID] }), 'cart Set {"<masked 1>","<masked 2>"}');
});

test("scrub neither uses nor changes lastIndex", () => {
  for (const flags of ["", "g", "y", "gy"]) {
    const scrub = [Object.freeze(Object.assign(new RegExp("a", `i${flags}`), { lastIndex: 2 }))];
    oracle.equal(stored("a-A-a", { scrub }), "<masked 1>-<masked 2>-<masked 1>");
  }
});

test("scrub skips empty matches, joins overlaps, and does not see its own masks", () => {
  oracle.equal(stored("abcd1", { scrub: [/x*/, /bc/, /ab/, /\d/] }), "<masked 1>d<masked 2>");
  oracle.equal(stored("plain", { scrub: [ID] }), "plain");
});

test("data that reads like a mask does not pass for one", () => {
  const texts = ["id1", "<masked 1>", "<masked\\ 1>", "<masked\\\\ 1>", "\\id1", "<masked id1>"];
  for (const wrap of [(text) => text, (text) => [text], (text) => ({ [text]: 0 })]) {
    const files = texts.map((text) => stored(wrap(text), { scrub: [ID] }));
    oracle.equal(new Set(files).size, texts.length);
  }
  oracle.equal(stored("<masked 1>", { scrub: [ID] }), "<masked\\ 1>");
  oracle.equal(stored("<masked 1>", {}), "<masked 1>");
});

test("members that look alike once masked are ordered by their other uses", () => {
  for (const [ids, owner] of [[[1, 2], 1], [[1, 2], 2], [[2, 1], 1]]) {
    oracle.equal(
      stored({ ids: new Set(ids), owner }, { mask: ["ids[*]", "owner"] }),
      stored({ ids: new Set([5, 6]), owner: 5 }, { mask: ["ids[*]", "owner"] }),
    );
  }
  oracle.equal(
    stored(new Map([[10, "id1"], [9, "id2"], ["id3", 0]]), { scrub: [ID] }),
    'Map {9 => "<masked 1>",10 => "<masked 2>","<masked 3>" => 0}',
  );
});

// Users' files hold this order.
test("the order of members that only their uses tell apart stays", () => {
  const ids = ["id1", "id2", "id3", "id4"];
  const numbers = (have) => stored(have, { scrub: [ID] }).match(/\d/g).join("");
  oracle.equal(numbers([new Set(ids), "id3", "id1", "id2"]), "1234123");
  // A chain of four links, whose order only the digests of their roles decide.
  oracle.equal(numbers(new Map(ids.map((id, i) => [id, `id${i + 2}`]))), "12345123");
});

test("the file depends neither on what was masked nor on the order of a Set or Map", () => {
  const node = fc.nat(5), edges = fc.array(fc.tuple(node, node), { maxLength: 7 });
  const names = fc.shuffledSubarray([0, 1, 2, 3, 10, 25], { minLength: 6 });
  const property = fc.property(edges, edges, names, fc.boolean(), (a, b, names, sortKeys) => {
    const build = (name, order) => {
      const named = (pairs) => order(pairs.map((pair) => pair.map((n) => `id${name(n)}`)));
      const unique = [...new Map(b)];
      return {
        nodes: new Set(named(a).flat()),
        edges: new Set(named(a)),
        map: new Map(named(unique).map(([from, to]) => [from, new Set(order([from, to]))])),
        record: Object.fromEntries(named(unique)),
      };
    };
    oracle.equal(
      stored(build((n) => names[n], (list) => list.toReversed()), { scrub: [ID], sortKeys }),
      stored(build((n) => n, (list) => list), { scrub: [ID], sortKeys }),
    );
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});

test("sortKeys sorts at every depth", () => {
  oracle.equal(stored({ b: { d: 1, c: 2 }, a: 0 }, { sortKeys: true }), "{a: 0,b: {c: 2,d: 1}}");
});

test("a mask that checks nothing or hides nothing is a misuse", () => {
  const nothing = 'misuse: a trail in mask matches nothing:\n  given: "id"';
  for (const have of [{ ID: 1 }, [], "id", 1, Uint8Array.of(1)]) {
    oracle.equal(stored(have, { mask: ["id"] }), nothing);
  }
  oracle.equal(
    stored(new Order(), { mask: ["id"] }),
    `${nothing}\n   hint: trails here start with Order`,
  );
  oracle.equal(
    stored({ a: {} }, { mask: ["a", "a.b"] }),
    'misuse: a trail in mask matches nothing:\n  given: "a.b"',
  );
  for (const [have, trail] of [[{ a: 1 }, "**"], [new Order(), "Order"]]) {
    oracle.equal(
      stored(have, { mask: [trail] }),
      "misuse: mask covers the whole value, so nothing would be checked",
    );
  }
  oracle.equal(
    stored(Uint8Array.of(1), { scrub: [ID] }),
    "misuse: bytes cannot be scrubbed: decode them first",
  );
  oracle.equal(
    stored("id1 \udfff\udfff0;", { scrub: [ID] }),
    "misuse: UTF-8 cannot hold the lone surrogate at index 4; pass [text] to dump it",
  );
  oracle.match(stored({ a: 1, b: new WeakMap() }, { mask: ["a"] }), /^misuse: .* the whole value/);
});

test("options that make no sense are a misuse", () => {
  const cases = [
    ["id", "the options must be a plain object", '"id"'],
    [null, "the options must be a plain object", "null"],
    [{ masks: [] }, "the options are mask, scrub, numbered and sortKeys", '"masks"'],
    [{ mask: "id" }, "mask must be an array of trails", '"id"'],
    [{ mask: [""] }, "mask holds something that is no trail", '""'],
    [{ mask: ["a["] }, "mask holds something that is no trail", '"a["'],
    [{ mask: [/a/] }, "mask holds something that is no trail", "/a/"],
    [{ scrub: /a/ }, "scrub must be an array of RegExps", "/a/"],
    [{ scrub: ["a"] }, "scrub holds something that is no RegExp", '"a"'],
    [{ numbered: 0 }, "numbered must be a boolean", "0"],
    [{ sortKeys: 1 }, "sortKeys must be a boolean", "1"],
  ];
  for (const [options, cause, given] of cases) {
    oracle.equal(stored({}, options), `misuse: ${cause}:\n  given: ${given}`);
  }
});
