// The plugin on the project's own examples. It must report the lines that docs/lint.md marks as
// wrong, each by the rule of its section, and no others.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { runtime, test } from "../dev/test.ts";
import { isSource, libraryFiles, root } from "../scripts/layout.ts";
import plugin from "./mod.ts";

const read = (file) => readFileSync(root + file, "utf8");
const lineAt = (text, index) => text.slice(0, index).split("\n").length;
const under = (folder, pattern) =>
  readdirSync(root + folder, { recursive: true }).map((name) => `${folder}/${name}`)
    .filter((file) => pattern.test(file) && !file.includes("node_modules"));

/** The fenced code of a page, or of a source's doc comments, at the lines that it has there. */
function blocksOf(file) {
  const text = file.endsWith(".md") ? read(file) : read(file).replace(/^ *\* ?/gm, "");
  return [...text.matchAll(/^ *```[jt]s\b.*\n([^]*?)^ *```/gm)]
    .map((block) => ({ file, code: "\n".repeat(lineAt(text, block.index)) + block[1] }));
}

function reportsOf({ file, code }) {
  return Deno.lint.runPlugin(plugin, "example.ts", code)
    .map(({ id, range }) => `${file}:${lineAt(code, range[0])} ${id}`);
}

const options = { skip: runtime !== "deno" };

test("examples/ has no slip but the helper that the demo shows as broken", () => {
  const files = under("examples", /\.[jt]s$/);
  assert.ok(files.length > 5);
  const broken = read("examples/failing.ts");
  assert.deepEqual(files.flatMap((file) => reportsOf({ file, code: read(file) })), [
    `examples/failing.ts:${
      lineAt(broken, broken.indexOf("function isOdd"))
    } wanthave/no-missing-helper`,
  ]);
}, options);

test("the code in the docs and doc comments has no slip but those marked in docs/lint.md", () => {
  let rule;
  const marked = read("docs/lint.md").split("\n").flatMap((line, i) => {
    rule = /^## (.*)/.exec(line)?.[1] ?? rule;
    return line.endsWith("// wrong") ? [`docs/lint.md:${i + 1} wanthave/${rule}`] : [];
  });
  assert.deepEqual(
    [...new Set(marked.map((report) => report.split("/").at(-1)))],
    Object.keys(plugin.rules),
  );
  const files = ["README.md", ...under("docs", /\.md$/), ...libraryFiles().filter(isSource)];
  const blocks = files.flatMap(blocksOf);
  assert.ok(blocks.length > 100);
  assert.deepEqual(blocks.flatMap(reportsOf).sort(), marked.sort());
}, options);
