// What each trial does to a node. e2e/blind_spots/dom.case.mjs has the reports, on two DOM libraries.

import assert from "node:assert/strict";
import { said, trails } from "../../dev/blind_spots.ts";
import { library } from "../../dev/libraries.ts";
import { test } from "../../dev/test.ts";

async function render(html) {
  const { JSDOM } = await library("jsdom");
  return JSDOM.fragment(`<div>${html}</div>`).firstChild;
}

/** Every other markup that a helper is shown, sorted. The markup must be as it was afterwards. */
async function variants(html, pick = (parent) => parent.firstChild) {
  const parent = await render(html), seen = new Set();
  await said(() => pick(parent), () => void seen.add(parent.innerHTML));
  assert.equal(parent.innerHTML, html);
  assert.ok(seen.delete(html));
  return [...seen].sort();
}

test("a trial changes or removes one attribute, or removes them all", async () => {
  assert.deepEqual(await variants('<br id="a" title="b">'), [
    '<br id="" title="b">',
    '<br id="a" title="">',
    '<br id="a" title="c">',
    '<br id="a">',
    '<br id="b" title="b">',
    '<br title="b">',
    "<br>",
  ]);
});

test("text that a comment divides is changed part by part", async () => {
  assert.deepEqual(await variants("<p>a<!--c-->b</p>"), [
    "<p><!--c--></p>",
    "<p><!--c-->b</p>",
    "<p>a<!--c--></p>",
    "<p>a<!--c-->c</p>",
    "<p>b<!--c-->b</p>",
  ]);
});

test("a list of nodes loses one node at a time", async () => {
  assert.deepEqual(await variants("<br><hr>", (parent) => parent.children), ["<br>", "<hr>"]);
});

test("an attribute that loads something gets only an address that loads nothing", async () => {
  assert.deepEqual(await variants('<img src="a.png">'), ['<img src="data:,">', "<img>"]);
  assert.deepEqual(await variants('<p style="background: url(a.png)"></p>'), [
    '<p style="data:,"></p>',
    "<p></p>",
  ]);
});

test("an attribute keeps its namespace", async () => {
  const svg = await render('<svg><use xlink:href="#a"></use></svg>');
  const use = svg.querySelector("use"), seen = new Set();
  const href = () => use.getAttributeNS("http://www.w3.org/1999/xlink", "href");
  await said(() => use, () => void seen.add(href()));
  assert.deepEqual(seen, new Set(["#a", "data:,", null]));
  assert.equal(href(), "#a");
});

test("an element that loads or runs something is neither changed nor removed", async () => {
  const acting = [
    "<script>a</script>",
    '<link rel="stylesheet" href="a.css">',
    '<meta http-equiv="refresh" content="1">',
  ];
  for (const html of acting) {
    const seen = await variants(`<p id="a"><b>${html}</b></p>`);
    assert.ok(seen.length > 0);
    assert.deepEqual(seen.filter((markup) => !markup.includes(html)), []);
  }
  for (const html of ['<link rel="canonical">', '<meta name="a">']) {
    assert.ok((await variants(`<p>${html}</p>`)).includes("<p></p>"), html);
  }
});

test("a change is undone when the helper throws, and the unchecked part is reported", async () => {
  const html = '<template id="a">b</template>', parent = await render(html);
  const helper = (_, { id }) => assert.equal(id, "a");
  const found = await trails(() => parent.firstChild, helper, { trail: "it" });
  assert.deepEqual(found, ["it.content.text"]);
  assert.equal(parent.innerHTML, html);
});
