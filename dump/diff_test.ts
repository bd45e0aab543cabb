import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "../dev/test.ts";
import { diff, readableDiff } from "./diff.ts";

const numbered = (length, name = (i) => `${i}`) =>
  Array.from({ length }, (_, i) => `${name(i)}\n`).join("");

/** Applies a unified diff, checking every line and count that it quotes. */
function apply(text, patch) {
  const lines = text.split(/(?<=\n)/).filter(Boolean), result = [];
  let at = 0;
  for (const hunk of patch.split(/(?<=^|\n)(?=@@ )/).filter(Boolean)) {
    const [header, from, removed, to, added] = /^@@ -(\d+),(\d+) \+(\d+),(\d+) @@\n/.exec(hunk);
    while (at < from - (removed > 0)) result.push(lines[at++]);
    assert.equal(result.length, to - (added > 0));
    const [start, size] = [at, result.length];
    for (
      const [, sign, body, bare] of hunk.slice(header.length).matchAll(
        /([^])([^\n]*)\n(\\ No.*\n)?/g,
      )
    ) {
      const line = bare ? body : `${body}\n`;
      if (sign !== "+") assert.equal(lines[at++], line);
      if (sign !== "-") result.push(line);
    }
    assert.deepEqual([at - start, result.length - size], [Number(removed), Number(added)]);
  }
  return result.concat(lines.slice(at)).join("");
}

const changed = (patch) => patch.split("\n").filter((line) => /^[-+]/.test(line)).length;

test("a diff shows three lines around each change", () => {
  const have = numbered(20, (i) => i === 1 || i === 15 ? "x" : i);
  assert.equal(
    diff(numbered(20), have),
    "@@ -1,5 +1,5 @@\n 0\n-1\n+x\n 2\n 3\n 4\n@@ -13,7 +13,7 @@\n 12\n 13\n 14\n-15\n+x\n 16\n 17\n 18\n",
  );
  assert.equal(diff("a\n", "a\n"), "");
  assert.equal(diff("", "a"), "@@ -0,0 +1,1 @@\n+a\n\\ No newline at end of file\n");
  assert.throws(() => diff("a", 1), {
    message: "diff compares two strings: dump other values first",
  });
});

test("a diff applied to want gives have, and a small one is minimal", () => {
  const lines = fc.array(fc.constantFrom("a\n", "b\n", "c\n", "\n", "a\r\n", "@@ \n"), {
    maxLength: 30,
    size: "max",
  });
  fc.assert(
    fc.property(lines, lines, fc.constantFrom("", "a"), fc.constantFrom("", "a"), (a, b, x, y) => {
      const want = a.join("") + x, have = b.join("") + y;
      assert.equal(apply(want, diff(want, have)), have);
      let common = Array(b.length + 1).fill(0);
      for (const line of a) {
        common = b.reduce(
          (
            row,
            other,
            j,
          ) => [...row, line === other ? common[j] + 1 : Math.max(row[j], common[j + 1])],
          [0],
        );
      }
      assert.equal(changed(diff(a.join(""), b.join(""))), a.length + b.length - 2 * common.at(-1));
    }),
    { seed: 3, numRuns: 500 },
  );
});

test("100,000 unrelated or shuffled lines finish, and still apply", () => {
  const want = numbered(100_000);
  for (const name of [(i) => `other ${i}`, (i) => i * 7919 % 100_000, (i) => i % 2]) {
    const have = numbered(100_000, name);
    assert.equal(apply(want, diff(want, have)), have);
  }
  const inserted = want.replace("\n500\n", `\n${numbered(5000, (i) => `new ${i}`)}500\n`).replace(
    "\n9000\n",
    "\n",
  );
  assert.equal(changed(diff(want, inserted)), 5001);
});

test("a readable diff shows what cannot be seen", () => {
  assert.equal(readableDiff("a \nb", "a\t\nb"), "@@ -1,2 +1,2 @@\n-a\\u0020\n+a\\t\n b");
  assert.equal(readableDiff("a\n", "a"), "@@ -1,1 +1,1 @@\n-a\n+a\n\\ No newline at end of file");
  assert.equal(readableDiff("\\t", "\t"), "@@ -1,1 +1,1 @@\n-\\\\t\n+\\t");
  assert.equal(
    readableDiff("😀".repeat(99), `${"😀".repeat(98)}😁`),
    `@@ -1,1 +1,1 @@\n-…${"😀".repeat(26)}\n+…${"😀".repeat(25)}😁`,
  );
});

test("a readable diff is short, and counts what it leaves out", () => {
  const side = (sign, name, rest) => `${numbered(12, (i) => sign + name + i)}${sign}… ${rest}`;
  assert.equal(
    readableDiff(numbered(100, (i) => `a${i}`), numbered(13, (i) => `b${i}`)),
    `@@ -1,100 +1,13 @@\n${side("-", "a", "88 more lines")}\n${side("+", "b", "1 more line")}`,
  );
  for (const every of [10, 2]) {
    const lines = readableDiff(numbered(1000), numbered(1000, (i) => i % every ? i : "x")).split(
      "\n",
    );
    assert.ok(lines.length < 50);
    assert.equal(lines.at(-1), `… ${2000 / every - changed(lines.join("\n"))} more changed lines`);
  }
});
