// Pairs of DOM values, for any implementation of the DOM.

import { after, alike, differ, varies } from "./pair.mjs";

export function domPairs(window) {
  const { document } = window;
  const box = (html) => after(document.createElement("div"), (div) => div.innerHTML = html);
  const node = (html) => box(html).firstChild;
  const set = (html, props) => Object.assign(node(html), props);
  const shadow = (html) =>
    after(box(""), (host) => host.attachShadow({ mode: "open" }).innerHTML = html);
  const tick = () => {
    for (const start = performance.now(); performance.now() - start < 2;);
  };
  return [
    varies("text", (n) => node(`<p>Total: <b>${n}</b></p>`)),
    varies("an attribute", (n) => node(`<a href="/${n}">go</a>`)),
    varies("a tag", (tag) => node(`<${tag}>a</${tag}>`), "b", "i"),
    varies("white space", (gap) => node(`<p>a${gap}</p>`), " ", "\n"),
    varies("the order of children", box, "<b></b><i></i>", "<i></i><b></b>"),
    varies("a comment", (n) => box(`<!--${n}-->`)),
    varies("a text node", (n) => document.createTextNode(`${n}`)),
    varies("an attribute node", (n) => node(`<p id="${n}"></p>`).getAttributeNode("id")),
    varies("a fragment", (n) => after(document.createDocumentFragment(), (f) => f.append(`${n}`))),
    varies("a document", (n) => new window.DOMParser().parseFromString(`<p>${n}`, "text/html")),
    varies("SVG", (n) => node(`<svg><circle r="${n}"></circle></svg>`)),
    varies("a template", (n) => node(`<template><p>${n}</p></template>`)),
    varies("a shadow root", (n) => shadow(`<p>${n}</p>`)),
    varies("an input's value", (value) => set("<input>", { value }), "a", "b"),
    varies("a checkbox", (checked) => set('<input type="checkbox">', { checked }), true, false),
    varies("a mixed checkbox", (indeterminate) => set("<input>", { indeterminate }), true, false),
    varies("a textarea", (value) => set("<textarea>a</textarea>", { value }), "a", "b"),
    varies(
      "a select",
      (selectedIndex) =>
        set("<select><option>a</option><option>b</option></select>", { selectedIndex }),
      0,
      1,
    ),
    varies(
      "a value in a form with a field called attributes",
      (n) => after(node('<form><input name="attributes"></form>'), (f) => f.firstChild.value = n),
    ),
    varies("a field of a custom element", (rows) => set("<x-list></x-list>", { rows: [rows] })),
    varies("a NodeList", (n) => box(`<p>${n}</p>`).querySelectorAll("p")),
    varies("a class list", (n) => node(`<p class="a c${n}"></p>`).classList),
    alike(
      "empty NodeLists",
      () => box("a").querySelectorAll("p"),
      () => box("b").querySelectorAll("i"),
    ),
    alike(
      "attributes in another order",
      () => node('<p id="a" lang="b"></p>'),
      () => node('<p lang="b" id="a"></p>'),
    ),
    alike("text in two nodes", () => box("ab"), () => after(box("a"), (div) => div.append("b"))),
    alike(
      "a node in two places",
      () => node("<p>a</p><hr>"),
      () => node("<p>a</p>").cloneNode(true),
    ),
    alike(
      "what a framework hangs on a node",
      () => box(""),
      () => Object.assign(box(""), { __fiber$1: {} }),
    ),
    differ("text and markup", () => box("&lt;b&gt;&lt;/b&gt;"), () => box("<b></b>")),
    differ(
      "a namespace",
      () => document.createElement("a"),
      () => document.createElementNS("http://www.w3.org/2000/svg", "a"),
    ),
    differ("a node and its markup", () => node("<p></p>"), () => "<p></p>"),
    varies("an event", (type) => (tick(), new window.Event(type)), "click", "submit"),
    varies("a custom event", (detail) => new window.CustomEvent("a", { detail })),
    varies("a key event", (key) => new window.KeyboardEvent("keydown", { key }), "a", "b"),
    varies("search params", (n) => new window.URLSearchParams(`a=${n}`)),
  ].flat();
}
