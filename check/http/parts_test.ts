import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { failsLater, passes, refusesLater } from "../../dev/verdicts.ts";
import { response, where } from "../mod.ts";

const header = "expected a different response";
const made = () => new Response('{"id":7,"status":"ok"}', { status: 201, headers: { "X-A": "1" } });
const body = '"{\\"id\\":7,\\"status\\":\\"ok\\"}"';

test("response checks the parts that are named, and leaves the body readable", async () => {
  const have = made();
  const json = { id: where.positive(), status: "ok" };
  passes(
    await response({ status: 201, headers: { "x-A": "1", "x-b": null }, json }, have),
    await response({ status: where.smaller(300), text: where.contain("ok") }, have),
    await response({ headers: new Headers({ "x-a": "1" }) }, have),
    await response({ headers: [["x-a", "1"]] }, have),
    await response({ text: "" }, new Response(null, { status: 204 })),
    await response({ json: null }, new Response("null")),
  );
  assert.ok(await response({ status: 200 }, have));
  assert.deepEqual(await have.json(), { id: 7, status: "ok" });
});

test("a failure names the part, and shows the body", async () => {
  const cases = [
    [{ status: 200 }, { trail: "status", want: "200", have: "201" }],
    [{ headers: { "x-a": "2" } }, {
      trail: 'headers["x-a"]',
      want: '"2"',
      have: '"1"',
      status: "201",
    }],
    [
      { headers: { etag: where.notEqual("a") } },
      { trail: "headers.etag", want: "Function(where notEqual)", have: "<missing>", status: "201" },
    ],
    [{ json: { id: 8, status: "ok" } }, { trail: "json.id", want: "8", have: "7", status: "201" }],
    [{ json: { id: 7 } }, { trail: "json.status", want: "<missing>", have: '"ok"', status: "201" }],
    [{ text: "a" }, { trail: "text", want: '"a"', have: body, status: "201" }],
  ];
  for (const [want, rows] of cases) {
    await failsLater((o) => response(want, made(), o), header, { ...rows, body });
  }
  const all = await response({ status: 200, headers: { "x-a": null }, text: "" }, made());
  assert.deepEqual([...all].map(({ trail }) => trail), ["status", 'headers["x-a"]', "text"]);
  const { message } = await response({ json: {} }, new Response("<p>"));
  assert.match(
    message,
    /^expected the body to be JSON:\n {3}trail: json\n {3}error: .* at line 1, column 1\n {2}status: 200\n {4}body: "<p>"$/,
  );
});

test("the options of equal apply to the data alone", async () => {
  const json = { id: 7.5, status: "other" };
  for (const skipTrails of [["status"], ["json.status"], ["**.status"]]) {
    const options = { epsilon: 1, skipTrails };
    passes(await response({ json }, made(), options));
    assert.equal((await response({ status: 200, json }, made(), options)).trail, "status");
  }
});

test("a trail skips what it names in the data, and nothing else", async () => {
  const differing = async (json, have, options) =>
    [...await response({ json }, Response.json(have), options) ?? []].map(({ trail }) => trail);
  const named = (...skipTrails) =>
    differing({ name: "ann" }, { name: "bob" }, { trail: "user", skipTrails });
  assert.deepEqual(await named("username"), ["user.json.name"]);
  for (const trail of ["user.name", "user.json.name", "*.json.name", "**.name", 'user["name"]']) {
    assert.deepEqual(await named(trail), []);
  }

  const ids = (id) => ({ id, owner: { id } });
  const skipping = (trail) => differing(ids(1), ids(2), { skipTrails: [trail] });
  for (const trail of ["*.id", "[*].id", "json.*.id", "**.*.id", "owner.id"]) {
    assert.deepEqual(await skipping(trail), ["json.id"]);
  }
  for (const trail of ["id", "json.id", "**.json.id"]) {
    assert.deepEqual(await skipping(trail), ["json.owner.id"]);
  }
  const trailCheckers = { "*.id": () => {} };
  assert.deepEqual(await differing(ids(1), ids(2), { trailCheckers }), ["json.id"]);
  assert.deepEqual(await differing([ids(1)], [ids(2)], { skipTrails: ["[*].id"] }), [
    "json[0].owner.id",
  ]);

  const echo = (n) => ({ json: { id: n }, n });
  for (const trail of ["json", "json.id", "json.json.id"]) {
    assert.deepEqual(await differing(echo(1), echo(2), { skipTrails: [trail] }), ["json.n"]);
  }
});

test("a long id does not equal its neighbour", async () => {
  const have = new Response("[9007199254740993, 9007199254740992]");
  passes(await response({ json: [9007199254740993n, 2 ** 53] }, have));
  assert.equal((await response({ json: [2 ** 53, 2 ** 53] }, have)).trail, "json[0]");
});

test("a long id equals its own text, also where a number would print the same", async () => {
  const have = new Response('[{"id":1234567890123456800},{"id":-9007199254740992}]');
  const json = [{ id: 1234567890123456800n }, { id: -(2n ** 53n) }];
  passes(
    await response({ json }, have),
    await response({ json: json.toReversed() }, have, { unordered: true }),
    await response({ json: json.map(({ id }) => ({ id: Number(id) })) }, have),
  );
  for (const id of [1234567890123456801n, BigInt(1234567890123456800)]) {
    assert.equal((await response({ json: [{ id }, json[1]] }, have)).trail, "json[0].id");
  }
});

test("want may hold one long id both as a number and as a bigint", async () => {
  const json = { a: [2 ** 53], b: { id: 2n ** 53n } };
  const made = (a, b) => new Response(`{"a":[${a}],"b":{"id":${b}}}`);
  const [id, next] = [2n ** 53n, 2n ** 53n + 1n];
  passes(await response({ json }, made(id, id)));
  assert.equal((await response({ json }, made(next, id))).trail, "json.a[0]");
  assert.equal((await response({ json }, made(id, next))).trail, "json.b.id");
});

test("a RegExp must match a header or the text", async () => {
  const global = /1/g;
  passes(
    await response({ headers: { "x-a": global }, text: /"ok"/ }, made()),
    await response({ headers: [["X-A", global]] }, made()),
  );
  const rest = { status: "201", body };
  const noMatch = "expected text to match the regexp";
  await failsLater((o) => response({ headers: { "x-a": /2/ } }, made(), o), noMatch, {
    trail: 'headers["x-a"]',
    regexp: "/2/",
    have: '"1"',
    ...rest,
  });
  await failsLater((o) => response({ headers: { etag: /null|/ } }, made(), o), header, {
    trail: "headers.etag",
    want: "/null|/",
    have: "<missing>",
    ...rest,
  });
  assert.equal((await response({ text: /bad/ }, made())).trail, "text");
});

test("cookies are a list, and no pattern may span two of them", async () => {
  const cookies = ["sid=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT", "theme=dark; HttpOnly"];
  const real = new Response("", { headers: cookies.map((cookie) => ["set-cookie", cookie]) });
  const withoutList = {
    status: 200,
    headers: { get: (name) => real.headers.get(name) },
    clone: () => real.clone(),
  };
  const spanning = where.regexp(/^sid=.*HttpOnly/);
  for (const have of [real, withoutList]) {
    const check = (want, options?) => response({ headers: { "Set-Cookie": want } }, have, options);
    passes(
      await check(cookies),
      await check(cookies.toReversed(), { unordered: true }),
      await check([where.regexp(/^sid=/), where.contain("HttpOnly")]),
      await check([/^sid=/, /HttpOnly/]),
      await check(/theme=dark/),
      await check(cookies.join(", ")),
      await check(where.contain("theme=dark")),
      await check(where.notContain("admin")),
      await response({ headers: real.headers }, have),
    );
    assert.equal((await check([spanning, cookies[1]])).trail, 'headers["Set-Cookie"][0]');
    assert.equal((await check([cookies[0]])).trail, 'headers["Set-Cookie"][1]');
    assert.match((await check(spanning)).message, /hint: no single cookie matches/);
    assert.match((await check(/^sid=.*HttpOnly/)).message, /hint: no single cookie matches/);
    for (const want of [where.notContain("theme"), cookies[0], null, []]) {
      assert.match((await check(want)).trail, /^headers\["Set-Cookie"\]/);
    }
  }
  passes(await response({ headers: { "set-cookie": [] } }, made()));
});

test("what would check nothing, or is no Response, is a misuse", async () => {
  const parts = "an object of status, headers, json or text must come first";
  const names = "headers must pair the names of headers with values";
  const cases = [
    [{}, parts, "{}"],
    [200, parts, "200"],
    [{ status: 201, body: "a" }, parts, '{status: 201, body: "a"}'],
    [{ json: undefined }, "json is undefined; leave it out not to check it", "{json: undefined}"],
    [{ headers: {} }, "no header is named", "{headers: {}}"],
    [{ headers: { "a b": "" } }, names, '{"a b": ""}'],
    [{ headers: ["a"] }, names, '["a"]'],
    [{ headers: null }, names, "null"],
  ];
  for (const [want, cause, given] of cases) {
    await refusesLater((o) => response(want, made(), o), cause, given);
  }
  const needed = "a fetch Response is needed";
  await refusesLater((o) => response({ status: 1 }, { status: 1 }, o), needed, "{status: 1}");
  await refusesLater(
    (o) => response({ status: 1 }, Promise.reject(), o),
    needed,
    "Promise(<hidden>)",
  );
});
