import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { runtime, test } from "../dev/test.ts";
import { indent, Notice, pad } from "./mod.ts";

const at = (trail, header = "h") => new Notice(header).setTrail(trail);

test("names are right-aligned, the trail comes first, and long values go below", () => {
  const notice = new Notice("expected values to be %s", "equal")
    .want("%q", "a").have("two\nlines").append("context", "retry %d", 3).setTrail("Order.email");
  assert.equal(
    notice.message,
    'expected values to be equal:\n    trail: Order.email\n     want: "a"\n     have:\n           two\n           lines\n  context: retry 3',
  );
  assert.equal(new Notice("h").have("\none").want("").message, "h:\n  have:\n        one\n  want:");
  assert.ok(notice instanceof Error);
  assert.equal(notice.name, "Notice");
  assert.equal(`${notice}`, notice.message);
});

test("text without arguments stays text, and other values are dumped", () => {
  assert.equal(new Notice("100%").message, "100%");
  assert.deepEqual(new Notice("h").want("%d").have([1]).rows, [{ name: "want", value: "%d" }, {
    name: "have",
    value: "[\n  1,\n]",
  }]);
});

test("rows are added, replaced in place and removed", () => {
  const notice = new Notice("h").append("a", 1).append("b", 2).prepend("c", 3).append("a", 4)
    .prepend("b", 5);
  assert.equal(notice.message, "h:\n  c: 3\n  a: 4\n  b: 5");
  notice.remove("c").remove("none").appendRows(
    { name: "d", value: "%s" },
    new Notice("x").append("a", 6).rows,
  );
  assert.equal(
    notice.append("trail", "t").setHeader("%d", 7).message,
    "7:\n  trail: t\n      a: 6\n      b: 5\n      d: %s",
  );
  assert.equal(notice.remove("trail").trail, "");
  notice.rows.pop();
  assert.equal(notice.rows.length, 3);
  notice.message = "100%";
  assert.equal(notice.header, "100%");
});

// Bun writes only the name into a stack, and prints the message itself.
test("the stack holds the current text, whenever it is read", () => {
  const notice = new Notice("h").want(1);
  assert.ok(notice.stack.startsWith("Notice: h:\n  want: 1\n    at "), notice.stack);
  notice.have("$&").remove("want");
  assert.ok(notice.stack.startsWith("Notice: h:\n  have: $&\n    at "), notice.stack);
}, { skip: runtime === "bun" });

test("meta and cause are not part of the message", () => {
  const root = new Error("root"), other = new Error("other"), loop = new Error("loop");
  loop.cause = loop;
  const notice = new Notice("h").setMeta("k", 1).wrap(
    new AggregateError([loop, new Error("e", { cause: root }), 5]),
  );
  assert.equal(notice.message, "h");
  assert.deepEqual([notice.getMeta("k"), notice.getMeta("none")], [1, undefined]);
  assert.deepEqual([notice, root, loop, 5, other, undefined].map((target) => notice.is(target)), [
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  assert.ok(new Notice("h").wrap({ suppressed: root }).is(root));
});

test("from returns a notice itself, and wraps anything else", () => {
  const notice = new Notice("h").want(1), error = new TypeError("100%d");
  assert.equal(Notice.from(notice), notice);
  assert.equal(Notice.from(notice, "in"), notice);
  assert.equal(Notice.from(notice, "out").message, "[out] [in] h:\n  want: 1");
  assert.equal(
    Notice.from(error, "%s").message,
    "[%s] assertion error:\n  error: TypeError: 100%d",
  );
  assert.equal(Notice.from(error).cause, error);
  assert.equal(Notice.from(undefined).message, "assertion error:\n  error: undefined");
});

test("join drops undefined, flattens, and shares a header between neighbours", () => {
  const [a, b, c, d] = [at("a"), at("b"), at("c", "other"), at("d")];
  assert.equal(Notice.join(), undefined);
  assert.equal(Notice.join(undefined, a), a);
  const joined = Notice.join(Notice.join(a, undefined, b), c, d);
  assert.deepEqual([...joined].map((member) => member.trail), ["a", "b", "c", "d"]);
  assert.equal(
    joined.message,
    "h:\n  trail: a\n ---\n  trail: b\nother:\n  trail: c\nh:\n  trail: d",
  );
  assert.deepEqual([joined.header, joined.trail, joined.rows], ["h", "a", []]);
  assert.equal(Notice.join(new Notice("h"), a, new Notice("h")).message, "h\nh:\n  trail: a\nh");
  assert.equal(Notice.join(a, false).message, "h:\n  trail: a\nassertion error:\n  error: false");
});

test("a change to a joined notice reaches every member but no input", () => {
  const cause = new Error("e"), a = at("a").wrap(cause), b = at("b").setMeta("k", 1);
  const joined = Notice.from(Notice.join(a, b), "p").append("n", 1);
  assert.equal(joined.message, "[p] h:\n  trail: a\n      n: 1\n ---\n  trail: b\n      n: 1");
  assert.deepEqual([a.message, b.message], ["h:\n  trail: a", "h:\n  trail: b"]);
  assert.ok(joined.is(b) && joined.is(cause));
  assert.equal([...joined][0].cause, cause);
  assert.equal(joined.getMeta("k"), 1);
});

test("sorted orders by trail, numbers as numbers, and changes nothing", () => {
  const joined = Notice.join(at("b"), at("a[10]"), at("a[2]"), at("b"));
  const trails = (notice) => [...notice].map((member) => member.trail);
  assert.deepEqual(trails(joined.sorted()), ["a[2]", "a[10]", "b", "b"]);
  assert.deepEqual(trails(joined.sorted((x, y) => y.trail.length - x.trail.length)), [
    "a[10]",
    "a[2]",
    "b",
    "b",
  ]);
  assert.deepEqual(trails(joined), ["b", "a[10]", "a[2]", "b"]);
});

test("the text is bounded, while the rows keep everything", () => {
  const long = "😀".repeat(50_000), notice = new Notice(long).want(`<${long}`).have(`${long}>`);
  assert.equal(notice.rows[0].value.length, 100_001);
  const many = Notice.join(...Array.from({ length: 5000 }, (_, i) => at(`${i}`)));
  assert.match(many.message, /\n … \d+ more of 5000 notices left out$/);
  const tall = new Notice("h").appendRows(
    Array.from({ length: 2000 }, (_, i) => ({ name: `${i}`, value: "text" })),
  );
  for (const { message } of [notice, many, tall]) {
    assert.ok(Buffer.byteLength(message) < 20_000 && message.isWellFormed());
    assert.match(message, /left out/);
  }
  assert.match(notice.message, /want: <😀[^]*have: 😀[^]*😀>$/);
});

test("indent and pad", () => {
  assert.equal(indent(2, "\t", "a\n\nb\n"), "\t\ta\n\n\t\tb\n");
  assert.deepEqual([pad("😀", 3), pad("long", 2)], ["  😀", "long"]);
});
