import oracle from "node:assert/strict";
import { check, inline, must, record, Spy } from "../../mod.ts";
import { runModule } from "../../dev/inline_module.ts";
import { test } from "../../dev/test.ts";
import { UPDATE } from "../update_hint.ts";

/** In `code`, `«old→new»` marks each argument that is to change. The test must pass. */
async function writes(code) {
  const side = (index) => code.replace(/«([^]*?)→([^]*?)»/g, (...match) => match[index]);
  const run = await runModule(side(1));
  oracle.equal(run.failure, undefined);
  oracle.equal(run.code, side(2));
}

/** The code must stay as it is, and the test must fail as `pattern` says, or pass without one. */
async function leaves(code, pattern) {
  const run = await runModule(code);
  oracle.equal(run.code, code);
  if (pattern) oracle.match(run.failure ?? "it passed", pattern);
  else oracle.equal(run.failure, undefined);
}

test("it is compared as its argument is, wherever it stands", () => {
  oracle.equal(check.equal({ a: [inline({ b: 1 })] }, { a: [{ b: 1 }] }), undefined);
  oracle.equal(check.equal(inline(undefined), undefined), undefined);
  oracle.equal(check.equal(inline([1]), [1.05], { epsilon: 0.1 }), undefined);
  oracle.equal(check.equal(inline({ id: check.where.positive() }), { id: 3 }), undefined);
  oracle.equal(check.has(inline(2), [1, 2]), undefined);
  oracle.equal(
    check.equal({ a: inline({ b: 1 }) }, { a: { b: 2 } }).message,
    `expected values to be equal:\n   trail: a.b\n    want: 1\n    have: 2\n  update: ${UPDATE}`,
  );
});

test("an empty one fails, and no negation makes it pass", () => {
  const message = `misuse: inline() has no value yet:\n    have: undefined\n  update: ${UPDATE}`;
  oracle.throws(() => must.equal(inline(), undefined), { message });
  oracle.ok(check.not(check.equal(inline(), 1)));
  oracle.ok(check.notEqual(inline(), 1));
  oracle.ok(check.hasNo(inline(), [1]));
  oracle.throws(() => inline(1, 2), /^TypeError: inline takes only a want/);
});

test("a plain run writes nothing", async () => {
  const code = "verify(t).equal(inline(), 1); must.equal(inline(1), 2);";
  const run = await runModule(code, { update: false });
  oracle.equal(run.code, code);
  oracle.match(run.failure, /^2 failures/);
});

test("an update says what it has written", async () => {
  const run = await runModule("must.equal(inline(1), 1);\nmust.equal(inline(), 2);");
  oracle.deepEqual(run.printed, ["inline: updated a.mjs:3"]);
});

test("every kind of assertion writes, and the test goes on", () =>
  writes(`
    must.equal(inline(«→1»), 1);
    assert(t).equal(inline(«1→2»), 2);
    must.true(verify(t).equal({ a: inline(«→3»), b: [inline(«0→4»)] }, { a: 3, b: [4] }));
    assert(t).passes(check.equal(inline(«→5»), 5));
    t.error(check.equal(inline(«→6»), 6));
    must.subset({ a: inline(«→7») }, { a: 7, b: 0 });
    must.hasKeyValue("a", inline(«→8»), { a: 8 });
    must.equal(new Set([1, inline(«→9»)]), new Set([9, 1]));
    must.noThrow(() => { must.equal(inline(«→10»), 10); });
    const error = must.throws({ message: inline(«→"no"») }, () => { throw new Error("no"); });
    must.equal("no", error.message);
    await must.response({ json: inline(«→{ a: 1 }») }, Response.json({ a: 1 }));
    await assert(t).rejects({ message: inline(«"a"→"b"») }, Promise.reject(new Error("b")));
  `));

test("rows of a table are written through a helper, in any order", () =>
  writes(`
    const sums = (t, want, numbers) => verify(t).equal(want, { numbers });
    const rows = [inline(«→{ numbers: [0] }»), inline(«0→{ numbers: [1] }»),
      /* é😀中 */ inline(«→{ numbers: [2] }»), inline(«{ numbers: [] }→{ numbers: [3] }»)];
    for (const i of [2, 0, 3, 1]) sums(t, rows[i], [i]);
  `));

test("a want is written through withoutT, unless the failure is expected", () =>
  writes(`
    const isPair = withoutT((t, want, a, b) => { assert(t).equal(want, [a, b]); });
    isPair(inline(«→[1, 2]»), 1, 2);
    await withoutT(async (t, want) => { await 0; verify(t).equal(want, 3); })(inline(«0→3»));
    must.throws(() => isPair(inline([0, 0]), 1, 2));
  `));

test("every writes all its rows", () => {
  const rows = Array.from({ length: 25 }, (_, i) => `[inline(«→${i}»), ${i}]`);
  return writes(`must.every([${rows}], ([want, have]) => check.equal(want, have));`);
});

test("an update goes in the right place after others have removed and added text", () =>
  writes(`
    const inner = [inline({ «a: 1, b: 2, →»c: 3«, d: 4, e: 5→» }), inline([1«→, 2»]), inline(«→0»)];
    must.equal(inner[1], [1, 2]);
    must.equal(inner[0], { c: 3 });
    must.equal(inner[2], 0);
    let nested;
    const outer = inline([«0→100», nested = inline(«→5»), «0→200»]);
    must.equal(nested, 5);
    must.equal(outer, [100, 5, 200]);
  `));

test("a renamed or qualified inline is found", () =>
  writes(`
    const all = { inline }, { inline: want } = all;
    must.equal(want(«→1»), 1);
    must.equal(all
      .inline(«→2»), 2);
  `));

test("one place may be compared again with the same value", () =>
  writes(`
    for (const id of [1, 2]) must.equal(inline({ id, n: «0→5» }), { id, n: 5 });
    for (const have of [{ a: 1, b: 2 }, { b: 2, a: 1 }]) must.equal(inline(«→{ a: 1, b: 2 }»), have);
  `));

test("two values for one place are a misuse, in any order", async () => {
  const two = /misuse: one inline\(\) is compared with two different values/;
  await leaves("for (const n of [1, 2]) must.equal(inline(1), n);", two);
  await leaves("const want = inline(); must.equal([want, want], [1, 2]);", two);
  for (const [before, values] of [["1", "2, 1"], ["", "2, 3"]]) {
    const code = (want) => `for (const n of [${values}]) must.equal(inline(${want}), n);`;
    const run = await runModule(code(before));
    oracle.equal(run.code, code(2));
    oracle.match(run.failure, two);
  }
});

test("a difference that is discarded writes nothing", async () => {
  await leaves(`
    must.not(check.equal(inline(1), 2));
    must.notEqual(inline(1), 2);
    must.has(inline(2), [1, 2]);
    must.some([1, 2], (n) => check.equal(inline(2), n));
    check.equal(inline(), 1);
    must.throws(() => { must.equal(inline(1), 2); });
    await must.rejects(async () => { await 0; must.equal(inline(1), 2); });
    must.true((await record((t) => { assert(t).equal(inline(1), 2); })).failed);

    const spy = new Spy(t, 0).expectFail().ignoreLogs().close();
    verify(spy).equal(inline(1), 2);
    await spy.capture(async () => { await 0; must.equal(inline(1), 2); });

    await noBlindSpots(t, () => ({ a: 1, b: 2 }), (t, { a, b }) => {
      verify(t).equal(inline(1), a);
      must.equal(inline(2), b);
    });
  `);
});

test("a failure that the test's own code may catch writes nothing", async () => {
  const node = 'const { throws, rejects } = process.getBuiltinModule("node:assert");';
  await leaves(`${node}
    try { must.equal(inline(1), 2); t.error("no throw"); } catch {}

    const want = inline(1), compare = (have) => { must.equal(want, have); };
    try { compare(2); t.error("no throw"); } /* } */ catch (error) { if (!error) throw error; }
    throws(() => { compare(3); });
    throws(() => must.equal(inline(1), 2));
    await rejects(async () => { await 0; must.equal(inline(1), 2); });

    const again = (fn) => { for (let i = 0;; i++) try { fn(i); return; } catch { continue; } };
    again((i) => { must.equal(inline(2), i); });
  `);
  await leaves(
    "try {\nmust.equal(inline(), 1);\n} catch (error) { t.error(error.message); }",
    /not updated: the failure may be caught, by the try around a\.mjs:3:[^]*paste: inline\(1\)/,
  );
});

test("a try that lets the failure through is no obstacle", () =>
  writes(`
    try { must.equal(inline(«→1»), 1); } finally { must.equal(inline(«→2»), 2); }
    try { must.equal(inline(«→3»), 3); } catch (error) { t.log("failed"); throw error; }
    try { JSON.parse("{"); } catch (error) { must.equal(inline(«→"SyntaxError"»), error.name); }
    // Neither try { nor throws( counts in a comment.
    must.equal(inline(«→4»), 4);
  `));

test("a search or a negation that fails writes nothing", async () => {
  for (
    const call of [
      "notEqual(inline(), 1)",
      "not(check.equal(inline(), 1))",
      "has(inline(), [1, 2])",
      "has(inline(3), [1, 2])",
      "hasNo(inline(), [1])",
      "arraySubset([inline()], [1, 2])",
      "some([1, 2], (n) => check.equal(inline(), n))",
      "some([1, 2], (n) => check.equal(inline(3), n))",
    ]
  ) await leaves(`must.${call};`, /^1 failure/);
});

test("the last call of a mock is written, and the nearest is not", async () => {
  const mock =
    `const { mock } = process.getBuiltinModule(globalThis.Bun ? "bun:test" : "node:test");
    const fn = mock.fn?.() ?? mock(); fn(1); fn(2);`;
  await writes(`${mock} must.lastCalledWith([inline(«→2»)], fn);`);
  await leaves(
    `${mock} must.calledWith([inline(3)], fn);`,
    /want: 3[^]*no search or negation does/,
  );
});

test("only the last attempt writes", () =>
  writes(`
    let count = 0;
    const state = () => ++count > 1 ? "done" : "running";
    await eventually(t, { within: 300, every: 500 }, (t) => {
      assert(t).equal(inline(«→"done"»), state());
    });
    count = 0;
    await eventually(t, { within: 300, every: 500 }, async () => {
      await 0;
      must.equal(inline(«→"done"»), state());
    });
    await consistently(t, { during: 20 }, (t) => { assert(t).equal(inline(«→1»), 1); });
  `));

test("a check that fails for another reason too writes nothing", async () => {
  const cause = /inline\(\) was not updated: the check fails for another reason too/;
  await leaves("must.equal({ a: inline(), b: 1 }, { a: 1, b: 2 });", cause);
  await leaves("new Spy(t, 0).expectError().expectLogEqual(inline()).close();", cause);
});

test("a check that has not reported everything still fails", async () => {
  const hidden = "must.equal([inline(«0→1»), { a: 1 }], [1, { get a() { throw 0; } }]);";
  const many = "must.equal([inline(«0→1»), inline(0)], [1, 2], { maxDifferences: 1 });";
  for (const code of [hidden, many]) {
    const run = await runModule(code.replace("«0→1»", "0"));
    oracle.equal(run.code, code.replace("«0→1»", "1"));
    oracle.match(run.failure, /the check has not reported all that differs/);
  }
});

test("a want with many differences is written at once", () =>
  writes(`must.equal(inline([${Array(30).fill("«0→1»")}]), Array(30).fill(1));`));

test("a difference in what is no literal fails", () =>
  leaves(
    "const id = 1; must.equal(inline({ id, n: 1 }), { id: 2, n: 2 });",
    /not updated: a part that differs is not a literal: id:\n +inline: a\.mjs:2/,
  ));

test("a value with no literal, or a long one, is a misuse with advice", async () => {
  await leaves(
    "class Order {} must.equal(inline(), [new Order()]);",
    /misuse: an instance of Order has no literal[^]*hint: compare dump\(value\)/,
  );
  await leaves(
    'must.equal(inline(), "line\\n".repeat(400));',
    /misuse: the value would take more than 300 lines[^]*golden\(t, path, value\)/,
  );
});

test("a failure that no assertion got says why it was not written", () =>
  leaves("t.fatal(check.equal(inline(), 1));", /update: only an assertion that would fail/));

test("a spy's log is written", () =>
  writes(`
    const spy = new Spy(t, 0).expectError().expectLogEqual(inline(«→\`\\
100% odd:
  have: 2\`»)).close();
    spy.error("100% odd:\\n  have: 2");
    must.true(await spy.assertExpectations());
    new Spy(t, 0).expectLogEqual(inline(«"old"→"new"»)).close().log("new");
  `));

test("a spy compares its log with an inline want, and takes one nowhere else", async () => {
  const errorsOf = async (expect) =>
    (await record((t) => expect(new Spy(t, 0)).close().log("a"))).errors;
  oracle.deepEqual(await errorsOf((spy) => spy.expectLogEqual(inline("a"))), []);
  oracle.deepEqual(await errorsOf((spy) => spy.expectLogEqual(inline("b"))), [
    `expected values to be equal:\n   trail: log\n    want: "b"\n    have: "a"\n  update: ${UPDATE}`,
  ]);
  const [misuse] = await errorsOf((spy) => spy.expectLogNotContain(inline("b")));
  oracle.match(misuse, /^misuse of a spy: the expected log must be a string/);
});
