import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { runtime, test } from "../../dev/test.ts";
import { failsLater, passes } from "../../dev/verdicts.ts";
import { response } from "../mod.ts";

const bytes = (text) => new TextEncoder().encode(text);
const streaming = (source) => new Response(new ReadableStream(source));
const stalled = () => streaming({ start: (controller) => controller.enqueue(bytes("data: 1")) });

test("a body is decoded across its chunks", async () => {
  const have = streaming({
    start(controller) {
      for (const byte of bytes("\ufeffé")) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
  passes(await response({ text: "é" }, have));
});

test("a body that stalls is given up on, and can still be read", async () => {
  const have = stalled();
  passes(await response({ status: 200 }, have));
  const body = '"data: 1" (so far)';
  await failsLater(
    (o) => response({ text: "data: 1" }, have, { ...o, within: 50 }),
    "misuse: the body did not end within 50ms",
    { status: "200", body },
  );
  assert.equal(
    (await response({ status: 201 }, have)).message,
    `expected a different response:\n  trail: status\n   want: 201\n   have: 200\n   body: ${body}`,
  );
  assert.deepEqual((await have.body.getReader().read()).value, bytes("data: 1"));
});

test("a body that never pauses is given up on, by time or by size", async () => {
  const endless = (chunk) => streaming({ pull: (controller) => controller.enqueue(chunk.slice()) });
  const late = await response({ text: "" }, endless(bytes("a")), { within: 5 });
  assert.equal(late.header, "misuse: the body did not end within 5ms");
  const long = await response({ text: "" }, endless(bytes("a".repeat(2 ** 20))), { within: "1h" });
  assert.equal(long.header, "misuse: the body did not end within 64 MB");
});

test("a body that is gone or broken is a misuse where it is needed", async () => {
  const used = new Response("a");
  await used.text();
  passes(await response({ status: 200 }, used));
  await failsLater(
    (o) => response({ text: "" }, used, o),
    "misuse: the body has been read; check the response first",
    { status: "200", body: "<already read>" },
  );
  const broken = () => streaming({ pull: (controller) => controller.error(new Error("reset")) });
  await failsLater(
    (o) => response({ text: "" }, broken(), o),
    "misuse: the body ended in an error",
    {
      error: 'Error("reset")',
      status: "200",
      body: '"" (so far)',
    },
  );
});

test("a copy lives as long as its response, whose body Node might otherwise cancel", async () => {
  const have = new Response("a");
  let copy;
  have.clone = () => (copy = new WeakRef(Response.prototype.clone.call(have))).deref();
  passes(await response({ text: "a" }, have));
  setFlagsFromString("--expose-gc");
  await setImmediate();
  runInNewContext("gc")();
  assert.ok(copy.deref());
  assert.equal(await have.text(), "a");
}, { skip: runtime !== "node" });
