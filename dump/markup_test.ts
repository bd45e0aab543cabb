// The layout of markup, on nodes that have only what the standard names. e2e/values/ holds the
// verdicts to jsdom, happy-dom and a browser.

import assert from "node:assert/strict";
import { cloned, equal } from "../check/equality.ts";
import { verdict } from "../dev/agreement.ts";
import { test } from "../dev/test.ts";
import { dump, render } from "./dump.ts";

const HTML = "http://www.w3.org/1999/xhtml";
const ownerDocument = {};

class Node {
  #facts;
  constructor(facts) {
    this.#facts = { childNodes: [], ownerDocument, ...facts };
  }
  cloneNode() {}
  isEqualNode() {}
  getAttribute(key) {
    return this.#facts.attributes.find(({ name }) => name === key)?.value ?? null;
  }
  static {
    const keys = "nodeType nodeName childNodes ownerDocument data name target publicId localName " +
      "namespaceURI attributes shadowRoot host content value checked selected files textContent";
    for (const key of keys.split(" ")) {
      Object.defineProperty(this.prototype, key, {
        get() {
          return this.#facts[key];
        },
      });
    }
  }
}

const nodes = (children) =>
  children.map((data) => typeof data === "string" ? new Node({ nodeType: 3, data }) : data);

const element = (localName, attributes = {}, children = [], facts = {}) =>
  new Node({
    nodeType: 1,
    localName,
    namespaceURI: HTML,
    attributes: Object.entries(attributes).map(([name, value]) => ({ name, value })),
    childNodes: nodes(children),
    ...facts,
  });

const fragment = (children, facts?) =>
  new Node({ nodeType: 11, nodeName: "#document-fragment", childNodes: nodes(children), ...facts });

const flat = (value) => dump(value, { flat: true });

test("a node is written as markup, at the depth where it stands", () => {
  const p = element("p", { lang: "en", id: "a" }, ["To", "tal: ", element("b", {}, ["5"]), ""]);
  assert.equal(dump([p]), '[\n  <p id="a" lang="en">\n    "Total: "\n    <b>5</b>\n  </p>,\n]');
  assert.equal(flat(p), '<p id="a" lang="en">"Total: "<b>5</b></p>');
  assert.equal(flat(element("p", {}, ["<b>"])), '<p>"<b>"</p>');
  assert.ok(dump(element("p", {}, ["a".repeat(1e5)]), { maxLength: 100 }).length <= 100);
});

test("every type of node has a form", () => {
  assert.deepEqual(
    [
      new Node({ nodeType: 2, name: "a", value: "1", namespaceURI: "urn:x" }),
      ...[3, 4, 7, 8].map((nodeType) => new Node({ nodeType, target: "t", data: "d" })),
      new Node({ nodeType: 10, name: "html" }),
      element("svg", {}, [], { namespaceURI: "urn:svg" }),
      element("template", {}, [], { content: fragment(["a"]) }),
      element("p", {}, [], { shadowRoot: fragment(["a"], { host: {} }) }),
    ].map(flat),
    [
      'a@"urn:x"="1"',
      '#text "d"',
      '<![CDATA["d"]]>',
      '<?t "d"?>',
      '<!--"d"-->',
      "<!DOCTYPE html>",
      '<svg @namespace="urn:svg"></svg>',
      "<template>a</template>",
      "<p><#shadow-root>a</#shadow-root></p>",
    ],
  );
});

test("live state is written where it has left the markup", () => {
  assert.deepEqual(
    [
      element("input", { value: "a" }, [], { value: "a", checked: false }),
      element("input", { value: "a" }, [], { value: "b", checked: true }),
      element("textarea", {}, ["a"], { value: "b", textContent: "a" }),
      element("option", { selected: "" }, [], { selected: false }),
      Object.assign(element("x-a"), { n: 1n, _own: 1, m: [] }),
    ].map(flat),
    [
      '<input value="a">',
      '<input value="a" @value="b" @checked=true>',
      '<textarea @value="b">a</textarea>',
      '<option selected="" @selected=false></option>',
      "<x-a @m={…} @n=1n></x-a>",
    ],
  );
});

test("nodes are compared by that markup, and by the objects in their state", () => {
  const [p, list] = [
    (text) => element("p", {}, [text]),
    (n) => Object.assign(element("x-a"), { rows: [n] }),
  ];
  assert.equal(verdict(p("a"), p("a")), "equal");
  assert.equal(cloned(p("a"), p("a")), undefined);
  assert.equal(
    equal(p("a"), p("b")).message,
    "expected values to be equal:\n  want: <p>a</p>\n  have: <p>b</p>",
  );
  assert.equal(verdict(list(1), list(1)), "equal");
  assert.equal(verdict(list(1), list(2)), "differ");
  assert.equal(render(list(1), {}).omission, "a DOM node holds an object that markup cannot show");
});
