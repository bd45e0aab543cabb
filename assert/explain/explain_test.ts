import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "../../dev/test.ts";
import { explain } from "./explain.ts";

/** Explains the call at the `§` in `marked`. */
function at(marked: string, argumentCount = 2): string | undefined {
  const lines = marked.slice(0, marked.indexOf("§")).split(/\r\n|[\n\r\u2028]/);
  const call = { line: lines.length, column: lines.at(-1)!.length + 1, argumentCount };
  return explain(marked.replace("§", ""), call);
}

function cases(name: string, table: [condition: string, sentence: string | undefined][]): void {
  test(name, () => {
    for (const [condition, sentence] of table) {
      assert.equal(at(`§assert(t, ${condition});\nnext(")", 1);`), sentence, condition);
    }
  });
}

cases("explain words each comparison, failed and negated", [
  ["a === b", "a is not equal to b"],
  ["a == b", "a is not equal to b"],
  ["a !== b", "a is equal to b"],
  ["a != b", "a is equal to b"],
  ["a < b", "a is not less than b"],
  ["a <= b", "a is not less than or equal to b"],
  ["a > b", "a is not greater than b"],
  ["a >= b", "a is less than b"],
  ["a instanceof B", "a is not an instance of B"],
  ['"k" in a', '"k" is not in a'],
  ["!(a === b)", "a is equal to b"],
  ["!(a == b)", "a is equal to b"],
  ["!(a !== b)", "a is not equal to b"],
  ["!(a != b)", "a is not equal to b"],
  ["!(a < b)", "a is less than b"],
  ["!(a <= b)", "a is less than or equal to b"],
  ["!(a > b)", "a is greater than b"],
  ["!(a >= b)", "a is greater than or equal to b"],
  ["!(a instanceof B)", "a is an instance of B"],
  ["!(#k in a)", "#k is in a"],
]);

cases("explain words the methods it knows", [
  ['body.includes("ok")', 'body does not contain "ok"'],
  ["a.b[0]!.c().startsWith(p)", "a.b[0]!.c() does not start with p"],
  ["a.endsWith(p + q,)", "a does not end with p + q"],
  ["new Set<string>(a).has(k)", "new Set<string>(a) does not have k"],
  ["/a,b\\/[/)]/gi.test(s)", "s does not match /a,b\\/[/)]/gi"],
  ["!a.includes(b)", "a contains b"],
  ["!a.startsWith(b)", "a starts with b"],
  ["!a.endsWith(b)", "a ends with b"],
  ["!a.has(b)", "a has b"],
  ["!re.test(s)", "s matches re"],
]);

cases("explain quotes a call that is more than a known method on one value", [
  ["a.includes(b, 3)", "a.includes(b, 3) is false"],
  ["a.includes(...b)", "a.includes(...b) is false"],
  ["a.has()", "a.has() is false"],
  ["a.has[0]", "a.has[0] is false"],
  ["a.has", "a.has is false"],
  ["has(a)", "has(a) is false"],
  ["await has(a)", "await has(a) is false"],
  ["a.toString(b)", "a.toString(b) is false"],
  ["a?.has(b)", "a?.has(b) is false"],
  ["!a?.b.has(c)", "a?.b.has(c) is truthy"],
  ["await a.has(b)", "await a.has(b) is false"],
  ["await a().has(b)", "await a().has(b) is false"],
  ["!new a.has(b)", "new a.has(b) is truthy"],
  ["a.has(b).ok", "a.has(b).ok is false"],
]);

cases("explain follows De Morgan and brackets a change of conjunction", [
  [
    'user.age >= 18 && user.name === "Bob"',
    'user.age is less than 18, or user.name is not equal to "Bob"',
  ],
  ["a && b && c", "a is false, or b is false, or c is false"],
  ["a || b", "a is falsy, and b is falsy"],
  ["!(a && b)", "a is truthy, and b is truthy"],
  ["!(a || b)", "a is truthy, or b is truthy"],
  ["a && b || c", "(a is falsy, or b is falsy), and c is falsy"],
  ["a && (b || c)", "a is false, or (b is falsy, and c is falsy)"],
  ["a && !(b || c)", "a is false, or b is truthy, or c is truthy"],
  ["a && !(b && c)", "a is false, or (b is truthy, and c is truthy)"],
  ["((a)) && (b && c)", "a is false, or b is false, or c is false"],
  ["!!a", "a is falsy"],
]);

cases("explain respects precedence", [
  ["!a === b", "!a is not equal to b"],
  ["!a in b", "!a is not in b"],
  ["a < b === c", "a < b is not equal to c"],
  ["a === b < c", "a is not equal to b < c"],
  ["a === b !== c", "a === b is equal to c"],
  ["a + 1 > -b << 2", "a + 1 is not greater than -b << 2"],
  ["(a & 1) === 0", "(a & 1) is not equal to 0"],
  ["typeof a === 'string'", "typeof a is not equal to 'string'"],
  ["a.in === b.as", "a.in is not equal to b.as"],
  ["a?.in", "a?.in is false"],
  ["a! / 2 > b++ / 3", "a! / 2 is not greater than b++ / 3"],
  ["!(a === 1 | b)", "(a === 1 | b) is truthy"],
  ["!(a === 1 & b)", "(a === 1 & b) is truthy"],
  ["!(a === 1 ^ b)", "(a === 1 ^ b) is truthy"],
  ["!a + b", "(!a + b) is false"],
  ["a > 1 ? b : c && d", "(a > 1 ? b : c && d) is false"],
  ["a?.5:b > 1", "(a?.5:b > 1) is false"],
  ["a ?? b > 1", "(a ?? b > 1) is false"],
  ["a = b > 1", "(a = b > 1) is false"],
  ["a ||= b > 1", "(a ||= b > 1) is false"],
  ["a >>>= b > 1", "(a >>>= b > 1) is false"],
  ["(a > 1, b)", "(a > 1, b) is false"],
  ["!(x => x > 1)", "(x => x > 1) is truthy"],
  ["yield a > 1", "(yield a > 1) is false"],
  ["!function (): A<B> {}", "(!function (): A<B> {}) is false"],
  ["!class<A> {}", "(!class<A> {}) is false"],
  ["a.class === classes", "a.class is not equal to classes"],
  ["[a > 1]", "[a > 1] is false"],
  ["(a || b).ok", "(a || b).ok is false"],
]);

cases("explain reads strings, numbers, regexps, templates and comments", [
  [`a === ") && \\", '" + ',\\''`, `a is not equal to ") && \\", '" + ',\\''`],
  [
    "a > 1e-3 && .5 < 0xFFn + 1_0.",
    "a is not greater than 1e-3, or .5 is not less than 0xFFn + 1_0.",
  ],
  ["a === `),${f(`${b}`, '}')}\\`$ &&`", "a is not equal to `),${f(`${b}`, '}')}\\`$ &&`"],
  ["a === `x\r\ny`", "a is not equal to `x\ny`"],
  ["a /* , ) */ === // && '\n b /**/", "a is not equal to b"],
  ["a/b > c/d", "a/b is not greater than c/d"],
  ["f(a)/2 > g[0]/2", "f(a)/2 is not greater than g[0]/2"],
  ["a.if(b) / 2 > c / 2", "a.if(b) / 2 is not greater than c / 2"],
  ["f(() => { if (a) /[)]/.test(b); })", "f(() => { if (a) /[)]/.test(b); }) is false"],
  ["f(() => { return /[)]/; })", "f(() => { return /[)]/; }) is false"],
  ["f(() => { a\n!/[)]/.test(b) })", "f(() => { a !/[)]/.test(b) }) is false"],
  ["[,].length > 1", "[,].length is not greater than 1"],
  ["10. / a > .25 / b", "10. / a is not greater than .25 / b"],
  ["größe > 名前", "größe is not greater than 名前"],
]);

cases("explain tells type arguments from comparisons", [
  ["f<A, B>(x)", "f<A, B>(x) is false"],
  ["f<Map<A, B[]>, 'a' | -1>(x) > 1", "f<Map<A, B[]>, 'a' | -1>(x) is not greater than 1"],
  ["f<A<B<C>>>(x)", "f<A<B<C>>>(x) is false"],
  ["f<(a: A) => b.B & C>(x)", "f<(a: A) => b.B & C>(x) is false"],
  ["tag<A, B>`x`", "tag<A, B>`x` is false"],
  ["a as Map<A, B> === b", "a as Map<A, B> is not equal to b"],
  ["a as Set<A>[] === b", "a as Set<A>[] is not equal to b"],
  ["a as F<A, B> as boolean", "(a as F<A, B> as boolean) is false"],
  ["a as F<A, B> satisfies C", "(a as F<A, B> satisfies C) is false"],
  ["a as F<A, B>", "(a as F<A, B>) is false"],
  ["a as number > 1", "a as number is not greater than 1"],
  ["a > b as boolean", "(a > b as boolean) is false"],
  ["a === b as C", "a is not equal to b as C"],
  ["(a as B).c >= 1", "(a as B).c is less than 1"],
  ["a < b && c > (d)", "a is not less than b, or c is not greater than (d)"],
  ["a < b >> (c)", "a is not less than b >> (c)"],
  ["a < b >> c < (d)", "a < b >> c is not less than (d)"],
  ["a < b > ask", "a < b is not greater than ask"],
  ["a < b > alias", "a < b is not greater than alias"],
  ["a < b > ++c", "a < b is not greater than ++c"],
  ["a < b > --c", "a < b is not greater than --c"],
  ["a as F<B> !== c", "a as F<B> is equal to c"],
  ["a < b > c", "a < b is not greater than c"],
  ["a < b > -c", "a < b is not greater than -c"],
  ["a < b > !c", "a < b is not greater than !c"],
  ["a < b > [c]", "a < b is not greater than [c]"],
]);

cases("explain puts a condition that spans lines on one", [
  ["\n  a\n    .b()\n    ?.c ===\n  1,\n", "a.b()?.c is not equal to 1"],
  ["f(\n  [\n    1,\n  ],\n  {\n    a: 1,\n  },\n)", "f([1], { a: 1 }) is false"],
  ["f({a:1}, {}, [a, ,], 1 .b)", "f({a:1}, {}, [a, ,], 1 .b) is false"],
]);

cases("explain gives up on what it cannot read for certain", [
  ["render(<p>it's (</p>).ok", undefined],
  ["<boolean> a", undefined],
  ["f(() => { {} /[)]/.test(a) })", undefined],
  ["of / 2 > a / 2", undefined],
  ["a === /b", undefined],
  ["a === 'b", undefined],
  ["a === `b", undefined],
  ["f(a]", undefined],
  ["@a", undefined],
  ["()", undefined],
]);

test("explain accepts a column anywhere from the callee to its parenthesis", () => {
  for (const callee of ["§assert(", "asser§t(", "assert§(", "assert§ (", "(0, m.assert)§("]) {
    assert.equal(at(`f(); ${callee}t, a);`), "a is false", callee);
  }
  assert.equal(at("§lib.assert(t, a)"), "a is false");
  assert.equal(at("lib\n  .§assert(t, a)"), "a is false");
  assert.equal(at("§ assert(t, a)"), undefined);
  assert.equal(at("assert(§t, a)"), undefined);
  assert.equal(at("assert(t, a); §b;"), undefined);
});

test("explain picks the right one of two calls on a line", () => {
  assert.equal(at("§assert(t, a); assert(t, b);"), "a is false");
  assert.equal(at("assert(t, a); §assert(t, b);"), "b is false");
  assert.equal(at("assert(t, f(() => §assert(t, b)));"), "b is false");
  assert.equal(at(`${"assert(t, a); ".repeat(99)}§assert(t, b);`), "b is false");
});

test("explain counts lines as the engines do, whatever comes before the call", () => {
  for (const end of ["\n", "\r\n", "\r", "\u2028"]) {
    assert.equal(
      at(`<p>it's</p>${end}${end}assert(t, a);${end}"😀"; §assert(t, b);`),
      "b is false",
    );
  }
});

test("explain refuses a position outside the source or the line", () => {
  const source = "a;\nassert(t, a);\nb;";
  for (const [line, column] of [[1, 4], [4, 1], [9, 1], [3, -12], [2, NaN]]) {
    assert.equal(explain(source, { line, column, argumentCount: 2 }), undefined);
  }
});

test("explain knows assert under another name, and no other function", () => {
  for (
    const head of [
      'import { assert as ok } from "x";',
      'import {\n  withT,\n  assert as ok,\n} from "x";',
      'const { assert: ok } = await import("x");',
      "const ok = assert;",
      "const ok = lib.assert\n",
    ]
  ) {
    assert.equal(at(`${head} §ok(t, a);`), "a is false", head);
    assert.equal(at(`${head} §other(t, a);`), undefined, head);
  }
  assert.equal(at("const ok = assert(t).true; §ok(t, a);"), undefined);
  assert.equal(at("§reassert(t, a);"), undefined);
  assert.equal(at("assert.§call(t, a);"), undefined);
});

test("explain wants the arguments in the source to be the ones that were passed", () => {
  assert.equal(at('§assert(t, a < b, "%d", c > d)', 4), "a is not less than b");
  assert.equal(at('§assert(t, a, "%d", ...rest)', 7), "a is false");
  assert.equal(at("§assert(t, a, ...rest)", 2), "a is false");
  assert.equal(at('§assert(a, "bound")', 3), undefined);
  assert.equal(at("§assert(t, a < b, c > (d))", 3), undefined);
  assert.equal(at("§assert(...args, a)"), undefined);
  assert.equal(at("§assert(t, ...args)"), undefined);
});

test("a sentence is true exactly when its condition is false", () => {
  const name = fc.constantFrom("a", "b", "c");
  const { condition } = fc.letrec<{ condition: string }>((tie) => ({
    condition: fc.oneof(
      { maxDepth: 4 },
      name,
      tie("condition").map((x) => `!${x}`),
      tie("condition").map((x) => `(${x})`),
      fc.tuple(
        tie("condition"),
        fc.constantFrom("&&", "||", "&&", "||", "===", "!==", "<", "<=", ">=", "+", "&"),
        tie("condition"),
      ).map((parts) => parts.join(" ")),
    ),
  }));
  // Each clause of a sentence is turned back into code, with its operands in brackets.
  const clauses: [string, string][] = [
    ["is not less than or equal to", "!(L <= R)"],
    ["is greater than or equal to", "L >= R"],
    ["is less than or equal to", "L <= R"],
    ["is not less than", "!(L < R)"],
    ["is less than", "L < R"],
    ["is not equal to", "L !== R"],
    ["is equal to", "L === R"],
    ["is truthy", "!!L"],
    ["is falsy", "!L"],
    ["is false", "!L"],
  ];
  const toCode = (sentence: string) =>
    sentence.split(/(, (?:and|or) )/).map((part, i) => {
      if (i % 2 === 1) return part === ", and " ? " && " : " || ";
      const [words, code] = clauses.find(([words]) => part.includes(words))!;
      const [left, right] = part.split(words);
      const count = (text: string) => text.split("(").length - text.split(")").length;
      const [open, close] = [count(left), -count(right)];
      const clause = code.replace("L", `(${left.slice(open)})`)
        .replace("R", `(${right.slice(0, right.length - close)})`);
      return `${"(".repeat(open)}(${clause})${")".repeat(close)}`;
    }).join("");
  const values = fc.array(fc.integer({ min: 0, max: 2 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(condition, values, (code, abc) => {
      const run = (text: string) => new Function("a", "b", "c", `return ${text}`)(...abc);
      assert.equal(run(toCode(at(`§assert(t, ${code})`)!)), !run(code));
    }),
    { seed: 4, numRuns: 1500 },
  );
});
