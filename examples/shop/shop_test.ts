import {
  assert,
  captureConsole,
  check,
  consistently,
  golden,
  must,
  type StartedT,
  startT,
  until,
} from "@wanthave/testing";
import { isNewOrder, pay, placeOrder, startShop, type TestShop, UUID } from "./steps.ts";

const tea = { sku: "tea", quantity: 2 };

// The hooks and the test share one T, so each test has a shop of its own.
let t: StartedT, shop: TestShop;
Deno.test.beforeEach(() => {
  t = startT();
  shop = startShop(t);
});
Deno.test.afterEach(() => t.end());

Deno.test("an order is stored, and can be read back", async () => {
  const order = await placeOrder(t, shop, tea);

  isNewOrder(t, tea, order);
  assert(t).equal([order], shop.db.prepare("select * from orders").all());
  await assert(t).response({ status: 200, json: order }, await shop.get(`/orders/${order.id}`));
});

Deno.test("what makes no sense is refused", async () => {
  // `must` needs no T.
  const json = { error: check.where.contain("quantity") };
  await must.response({ status: 400, json }, await shop.post("/orders", { ...tea, quantity: 0 }));
  await must.response({ status: 400 }, await shop.post("/orders"));
  await must.response({ status: 404 }, await shop.get("/orders/unknown"));
  must.empty(shop.db.prepare("select * from orders").all());
});

Deno.test("a paid order is shipped, and cannot be paid again", async () => {
  const output = captureConsole(t);
  const order = await placeOrder(t, shop, tea);

  await pay(t, shop, order);

  const shipped = shop.db.prepare("select id from orders where status = 'shipped'");
  assert(t).equal({ id: order.id }, await until(t, { within: "5s" }, () => shipped.get()));
  assert(t).equal(`shipped ${order.id}\n`, output.stdout);
  await assert(t).response({ status: 409 }, await shop.post(`/orders/${order.id}/payment`));
});

Deno.test("an unpaid order is not shipped", async () => {
  const { id } = await placeOrder(t, shop, tea);

  await consistently(t, { during: "100ms" }, async (t) => {
    const json = check.where.subset({ status: "open" });
    await assert(t).response({ json }, await shop.get(`/orders/${id}`));
  });
});

Deno.test("the answer to an order keeps its form", async () => {
  const response = await shop.post("/orders", tea);
  const answer = { location: response.headers.get("location"), body: await response.json() };

  // The id has one number in both places, so the file also pins that the location leads to it.
  golden(t, new URL("testdata/placed.txt", import.meta.url), answer, {
    mask: ["body.id", "body.placedAt"],
    scrub: [UUID],
  });
});
