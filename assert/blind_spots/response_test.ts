import assert from "node:assert/strict";
import * as check from "../../check/mod.ts";
import { test } from "../../dev/test.ts";
import { found, said, trails } from "../../dev/blind_spots.ts";

const headers = { "content-type": "application/json", etag: "v1" };
const json = { id: 7, tags: ["a"] };
const sample = () => new Response(JSON.stringify(json), { status: 201, headers });

test("a response is rebuilt with another status, header or place in its body", async () => {
  assert.deepEqual(
    await found(sample, async (_, have) => assert.equal((await have.json()).id, 7)),
    [
      "Response.status: 201 changed to 202, and to 500",
      'Response.headers: Headers {"content-type" => "application/json", … 1 more} changed in every place, and removed',
      'Response.json.tags: ["a"] changed in every place, and removed',
    ],
  );
  const whole = (_, have) => check.response({ status: 201, headers, json }, have);
  assert.equal(await said(sample, whole, { strict: true }), "");
  const isOk = (_, have) => assert.ok(have.ok);
  assert.equal(await said(sample, isOk, { onlyTrails: ["Response.status"] }), "");
  assert.equal(
    await said(sample, isOk, { skipTrails: ["**.#private"] }),
    "misuse: skipTrails leaves no place to change",
  );
});

test("all but the one change stays as it was", async () => {
  const text = '{ "a": 1, "b": 2 }', url = "http://localhost/a";
  const sample = () => {
    const init = { statusText: "Fine", headers: { "content-length": `${text.length}` } };
    const response = new Response(new TextEncoder().encode(text), init);
    return Object.freeze({ res: Object.defineProperty(response, "url", { value: url }) });
  };
  const helper = async (_, { res }) => {
    const body = await res.text();
    assert.deepEqual([res.url, res.statusText], [url, "Fine"]);
    assert.deepEqual([...res.headers], [["content-length", `${body.length}`]]);
    assert.ok(res.status === 200 || body === text);
    assert.equal(JSON.parse(body).a, 1);
  };
  assert.deepEqual(await trails(sample, helper), ["res.status", "res.json.b"]);
});

test("a body is JSON, text or bytes", async () => {
  const bodies: [BodyInit | null, string[]][] = [
    ["<p>", ["Response.text"]],
    ["[12345678901234567891]", ["Response.text"]],
    [new Uint8Array([255, 0]), ["Response.bytes"]],
    [null, []],
  ];
  for (const [body, want] of bodies) {
    const sample = () => new Response(body);
    const options = { skipTrails: ["*.headers"] };
    assert.deepEqual(await trails(sample, undefined, options), ["Response.status", ...want]);
    const bytes = await sample().arrayBuffer();
    const helper = async (_, have) => assert.deepEqual(await have.arrayBuffer(), bytes);
    assert.deepEqual(await trails(sample, helper, options), ["Response.status"]);
  }
});

test("a response whose body was read cannot be changed", async () => {
  const used = async () => {
    const response = sample();
    await response.text();
    return response;
  };
  assert.deepEqual(await found(used), ["Response.#private: it is private"]);
});
