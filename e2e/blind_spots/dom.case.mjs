// The nodes of jsdom and happy-dom as samples.

import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { check, noBlindSpots, record } from "@wanthave/testing";
import { Window } from "happy-dom";
import { JSDOM, VirtualConsole } from "jsdom";

async function said(sample, helper = () => {}, options = {}) {
  const { errors } = await record((t) =>
    noBlindSpots(t, sample, (_, value) => helper(value), { trail: "it", ...options })
  );
  return errors.join("\n");
}

const trails = async (...args) => (await said(...args)).match(/(?<=trail: ).*/g) ?? [];

/** Windows that load and run all that they can. `problems` gets jsdom's attempts to navigate. */
const libraries = {
  jsdom(url, problems = []) {
    const virtualConsole = new VirtualConsole().on("jsdomError", (error) => problems.push(error));
    const options = { url, virtualConsole, resources: "usable", runScripts: "dangerously" };
    return new JSDOM("", options).window;
  },
  "happy-dom": (url) =>
    new Window({
      url,
      settings: {
        enableImageFileLoading: true,
        enableIframePageLoading: true,
        enableCSSFileLoading: true,
      },
    }),
};

for (const [library, open] of Object.entries(libraries)) {
  const { document } = open();
  const render = (html) => () => {
    document.body.innerHTML = html;
    return document.body.firstElementChild;
  };

  test(`${library}: a node has attributes, text and children`, async () => {
    const sample = render('<p class="a" id="b">Hi <b title="c">Ann</b> and <i>Bo</i><br></p>');
    assert.deepEqual(
      await trails(sample, (p) => assert.ok(p.id === "b" && p.textContent.includes("Hi Ann"))),
      [
        "it.attributes.class",
        "it.text[1]",
        "it.children[0].attributes",
        "it.children[1]",
        "it.children[2]",
      ],
    );
    const want = sample().cloneNode(true);
    assert.equal(await said(sample, (p) => check.equal(want, p), { strict: true }), "");
    let trials = 0;
    await said(render("<p>a</p>"), () => trials++);
    assert.equal(trials, 2 + 3);
  });

  test(`${library}: a boolean attribute is checked by being there`, async () => {
    const sample = render('<button disabled type="reset">Go</button>');
    const helper = (button) => assert.ok(button.disabled && button.hasAttribute("type"));
    const options = { strict: true, onlyTrails: ["it.attributes"] };
    assert.deepEqual(await trails(sample, helper, options), ["it.attributes.type"]);
  });

  test(`${library}: a node that samples share is left as it was`, async () => {
    const html =
      '<form id="a" class="b"> <input name="attributes" value="d">e<!-- f --><p>g</p></form>';
    const form = render(html)();
    assert.equal((await trails(() => form)).length, 3);
    assert.equal(form.outerHTML, html);
    assert.equal(await said(() => form, ({ outerHTML }) => assert.equal(outerHTML, html)), "");
  });

  test(`${library}: a list of nodes, a shadow root and a template are entered`, async () => {
    const list = () => render("<ul><li>a</li><li>b</li></ul>")().querySelectorAll("li");
    assert.deepEqual(
      await trails(list, ([first]) => assert.equal(first.textContent, "a")),
      ["it[1]"],
    );
    const host = () => {
      const div = render("<div><template>a</template></div>")();
      div.attachShadow({ mode: "open" }).textContent = "b";
      return div;
    };
    assert.deepEqual(
      await trails(host, undefined, { onlyTrails: ["**.text"] }),
      ["it.children[0].content.text", "it.shadowRoot.text"],
    );
  });

  test(`${library}: no trial navigates, loads or runs anything`, async () => {
    const requests = [], problems = [];
    const server = createServer(({ url }, response) => (requests.push(url), response.end()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${server.address().port}/page`;
    const window = open(url, problems),
      { document, location, localStorage } = window;
    const settle = () => new Promise((resolve) => setTimeout(resolve, 300));
    try {
      localStorage.setItem("key", "value");
      document.body.innerHTML = '<div><iframe src="/frame"></iframe></div><img src="/image">' +
        '<link rel="stylesheet" href="/style"><a href="/next">next</a>';
      for (let i = 0; i < 100 && !requests.includes("/frame"); i++) await settle();
      await settle();
      const html = document.documentElement.outerHTML;
      assert.ok(requests.splice(0).includes("/frame"));
      const text = await said(() => ({ document, window, location, localStorage }));
      await settle();
      // The image is loaded again when its own address is put back.
      assert.deepEqual([requests.filter((path) => path !== "/image"), problems], [[], []]);
      assert.deepEqual([location.href, localStorage.getItem("key")], [url, "value"]);
      assert.equal(document.documentElement.outerHTML, html);
      assert.deepEqual(text.match(/(?<=trail: ).*(?=\n +cause)/g), [
        "it.document.children[0].children[1].children[0].children[0]",
        "it.document.children[0].children[1].children[2]",
        "it.window",
        "it.location",
        "it.localStorage",
      ]);
    } finally {
      await (window.happyDOM ?? window).close();
      server.close().closeAllConnections();
    }
  });
}
