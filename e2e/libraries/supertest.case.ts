import assert from "node:assert/strict";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { check } from "@wanthave/testing";
import request from "supertest";

const ORDER = '{"id":9007199254740993}';

/** Answers with the content type and the body that the query names. */
const server = createServer((req, res) => {
  const query = new URL(req.url!, "http://127.0.0.1").searchParams;
  res.writeHead(201, {
    "Content-Type": query.get("type") ?? "application/json",
    "Set-Cookie": ["sid=1", "theme=dark; HttpOnly"],
  }).end(query.get("body") ?? ORDER);
});
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
after(() => server.close());

const get = (query = {}) => request(server).get("/").query(query);

test("the status, headers, cookies and body are checked", async () => {
  const have = await get();
  const headers = { "Content-TYPE": /json/, "set-cookie": ["sid=1", /HttpOnly/], etag: null };
  const json = { id: 9007199254740993n };
  assert.ifError(await check.response({ status: 201, headers, json, text: ORDER }, have));
  assert.ifError(await check.response({ headers: [["constructor", null!]] }, have));

  const wrong = await check.response({
    status: 200,
    headers: { "content-type": /html/, "set-cookie": /sid.*HttpOnly/, etag: /./ },
    json: { id: 2 ** 53 },
  }, have);
  assert.deepEqual([...wrong!].map(({ trail }) => trail), [
    "status",
    'headers["content-type"]',
    'headers["set-cookie"]',
    "headers.etag",
    "json.id",
  ]);
});

test("a failure reads as it does for fetch", async () => {
  const have = await get();
  const [ours, fetched] = [have, await fetch(have.request.url)];
  const { message } = (await check.response({ status: 200 }, ours))!;
  assert.equal(message, (await check.response({ status: 200 }, fetched))?.message);
  assert.match(message, /url: "http:\/\/127\.0\.0\.1:\d+\/"\n +body: .*9007199254740993/);
});

test("a body of any content type is read", async () => {
  for (const type of ["text/html", "application/xml", "application/octet-stream", "image/png"]) {
    const have = await get({ type, body: "\uFEFFżółw" });
    assert.ifError(await check.response({ text: "żółw" }, have));
    assert.equal((await check.response({ text: "" }, have))?.trail, "text");
  }
});

test("an empty body is not the {} that supertest makes of it", async () => {
  const have = await get({ type: "text/plain", body: "" });
  assert.deepEqual(have.body, {});
  assert.match(
    (await check.response({ json: {} }, have))!.message,
    /^expected the body to be JSON/,
  );
});

test("a body that supertest did not keep is a misuse, if it is wanted", async () => {
  const have = await get({ type: "application/x-own" }).buffer(false);
  assert.ifError(await check.response({ status: 201 }, have));
  assert.match(
    check.not(await check.response({ text: "" }, have))!.message,
    /supertest kept neither the text nor the bytes of the body/,
  );
});

test("a request that was not awaited is a misuse", async () => {
  const pending = get();
  // @ts-expect-error: a forgotten `await`.
  const notice = await check.response({ status: 201 }, pending);
  assert.match(notice!.message, /a request is not a response; await it first$/);
  await pending;
});
