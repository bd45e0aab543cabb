// Random values in random layouts with random comments, updated to other random values.

import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "../../dev/test.ts";
import { editCall } from "./edit.ts";
import { applySplices } from "./splices.ts";

const SETTINGS = { seed: 24, numRuns: 200 };

const awkward = fc.constantFrom(..."\"'`\\\n\r\t ${}/*,)]a\u2028\ufeffé\u0301\0", "\ud800", "😀");
const text = fc.string({ unit: awkward, maxLength: 12 });
const key = fc.oneof(fc.constantFrom("a", "b", "c", "__proto__", "1", "01", "as", "in"), text);
// `equal` takes -0 for 0, and node:assert does not.
const number = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.double().map((n) => n === 0 ? 0 : n));
const primitive = fc.oneof(number, text, fc.bigInt(), fc.constantFrom(true, null, undefined));
const leaf = fc.oneof(
  { arbitrary: primitive, weight: 4 },
  fc.date({ noInvalidDate: true }),
  fc.uint8Array({ maxLength: 30 }),
  fc.constantFrom(/a\/[/]"/gi, new RegExp("é\\n"), /(?:)/, new URL("https://a.b/?q='`")),
);
const few = { maxLength: 4 };
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie("value"), few),
    fc.array(fc.tuple(key, tie("value")), few).map(Object.fromEntries),
    fc.array(fc.tuple(primitive, tie("value")), few).map((entries) => new Map(entries)),
    fc.array(primitive, few).map((members) => new Set(members)),
  ),
}));

const style = fc.record({
  indent: fc.constantFrom("  ", "\t"),
  quote: fc.constantFrom('"', "'"),
  lineEnd: fc.constantFrom("\n", "\r\n"),
});
const choices = fc.infiniteStream(fc.noBias(fc.nat(999)));

const isRecord = (v) => Object(v) === v && Object.getPrototypeOf(v) === Object.prototype;

/** Writes source as a person might, and never as the library does. Each comment is numbered. */
function author(choose, lineEnd) {
  let count = 0;
  const gap = () => {
    const comment = `#${count++}# ${["", "'", "`", ', ]}) "', "inline(1)"][choose(5)]}`;
    const gaps = ["", "", " ", `${lineEnd}  `, `/*${comment}*/`, ` //${comment}${lineEnd}`];
    return [...gaps, `/*${lineEnd}${comment} // */`][choose(7)];
  };
  const string = (s) => JSON.stringify(s).replace(/\u2028/g, "\\u2028");
  const list = (items) =>
    items.map((item) => gap() + item + gap()).join(",") +
    (items.length > 0 && choose(2) ? "," : "") + gap();
  const property = ([k, v]) => {
    const name = k === "__proto__" ? `[${string(k)}]` : /^[a-z]+$/.test(k) ? k : string(k);
    return `${name}${gap()}:${gap()}${write(v)}`;
  };
  function write(v) {
    if (v instanceof Hole) return v.text;
    if (Array.isArray(v)) return `[${list(v.map(write))}]`;
    if (isRecord(v)) return `{${list(Object.entries(v).map(property))}}`;
    if (v instanceof Map || v instanceof Set || v instanceof Uint8Array) {
      return `new ${v.constructor.name}(${gap()}${write([...v])}${gap()})`;
    }
    if (v instanceof Date) return `new Date(${gap()}${v.getTime()})`;
    if (v instanceof URL) return `new URL(${string(v.href)}${gap()})`;
    if (v instanceof RegExp) return `new RegExp(${string(v.source)},${gap()}"${v.flags}")`;
    return typeof v === "string" ? string(v) : typeof v === "bigint" ? `${v}n` : String(v);
  }
  return (v) => `${gap()}0, inline(${list([write(v)])})${gap()}`;
}

/** Stands in a value for text that is given. */
class Hole {
  constructor(text) {
    this.text = text;
  }
}

const chooser = (stream) => (n) => stream.next().value % n;
const run = (source) => new Function("inline", `return (${source})`)((want) => want);

function update(source, style, have) {
  const opener = source.indexOf("0, inline(") + "0, inline".length;
  const { splices } = editCall({ text: source, style }, opener, [run(source)], have);
  return applySplices(source, splices);
}

/** `old` with some of its parts dropped, replaced or added. */
function mutate(old, choose, fresh) {
  if (choose(6) === 0) return fresh();
  const vary = (items, change, make) =>
    items.flatMap((item) => [[], [make(), item], [item], [change(item)], [change(item)]][choose(5)])
      .concat(choose(4) === 0 ? [make()] : []);
  const deeper = (v) => mutate(v, choose, fresh);
  if (Array.isArray(old)) return vary(old, deeper, fresh);
  if (old instanceof Set) return new Set(vary([...old], () => choose(9), () => choose(9)));
  const pairs = (all) => vary(all, ([k, v]) => [k, deeper(v)], () => [`k${choose(9)}`, fresh()]);
  if (old instanceof Map) return new Map(pairs([...old]));
  return isRecord(old) ? Object.fromEntries(pairs(Object.entries(old))) : old;
}

test("the new source has the new value and every comment, and is then left alone", () => {
  const spare = fc.array(value, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(value, spare, style, choices, (old, spare, style, stream) => {
      const choose = chooser(stream), have = mutate(old, choose, () => spare[choose(spare.length)]);
      const before = author(choose, style.lineEnd)(old), after = update(before, style, have);
      assert.deepEqual(run(after), have);
      const comments = (source) => source.match(/\/\/#\d+#.*|\/\*\s*#\d+#[^]*?\*\//g);
      assert.deepEqual(comments(after), comments(before));
      assert.doesNotMatch(after, style.lineEnd === "\n" ? /\r/ : /(?<!\r)\n/);
      assert.equal(update(after, style, have), after);
    }),
    SETTINGS,
  );
});

/** `v` with what `make` gives in the place of some of the values in it that have no parts. */
function replaceLeaves(v, make) {
  const deeper = (item) => replaceLeaves(item, make);
  if (Array.isArray(v)) return v.map(deeper);
  if (v instanceof Map) return new Map([...v].map(([k, item]) => [k, deeper(item)]));
  if (!isRecord(v)) return make(v);
  return Object.fromEntries(Object.entries(v).map(([k, item]) => [k, deeper(item)]));
}

test("no byte outside the changed parts differs", () => {
  fc.assert(
    fc.property(value, style, choices, (shape, style, stream) => {
      const choose = chooser(stream);
      // Every leaf is tagged, so that no two items are alike and each has one place to be.
      let count = 0;
      const tagged = replaceLeaves(
        shape,
        (v) => [`leaf ${count++}`, choose(3) ? v : new Hole("§")],
      );
      const template = author(choose, style.lineEnd)(tagged);
      const fill = (text) => template.replaceAll("§", text);
      assert.equal(update(fill('"old"'), style, run(fill("12345n"))), fill("12345n"));
    }),
    SETTINGS,
  );
});

test("where entries come or go, the others keep their bytes", () => {
  const items = fc.array(fc.tuple(value, fc.constantFrom("stays", "stays", "goes", "comes")), few);
  fc.assert(
    fc.property(items, fc.boolean(), style, choices, (items, asRecord, style, stream) => {
      const write = author(chooser(stream), style.lineEnd);
      const without = (fate, show) => {
        const pairs = items.flatMap(([v, f], i) => f === fate ? [] : [[`k${i}`, show(v, i)]]);
        return asRecord ? Object.fromEntries(pairs) : pairs;
      };
      // The source of each value, as an expression of its own.
      const texts = items.map(([v]) => /0, inline\(([^]*)\)/.exec(author(() => 0, "")(v))[1]);
      const before = write(without("comes", (_, i) => new Hole(texts[i])));
      const have = without("goes", (v) => v), after = update(before, style, have);
      assert.deepEqual(run(after), have);
      for (const [i, [, fate]] of items.entries()) {
        const entry = new RegExp(`k${i}\\b`), start = before.search(entry);
        if (fate !== "stays") continue;
        const end = before.indexOf(texts[i], start) + texts[i].length;
        assert.ok(after.includes(before.slice(start, end)), after);
      }
    }),
    SETTINGS,
  );
});
