import { assert, noBlindSpots, Spy, withT } from "@wanthave/testing";
import type { Order } from "./shop.ts";
import { isNewOrder, pay, placeOrder, startShop } from "./steps.ts";

const tea = { sku: "tea", quantity: 2 };

function newOrder(): Order {
  return { ...tea, id: crypto.randomUUID(), status: "open", placedAt: new Date().toISOString() };
}

Deno.test(
  "startShop closes the shop and its database with the test",
  withT(async (t) => {
    const spy = new Spy(t).expectCleanups(2).close();
    const shop = startShop(spy);
    await assert(t).response({ status: 404 }, await shop.get("/"));

    await spy.finish();

    await assert(t).rejects(TypeError, shop.get("/"));
    assert(t).false(shop.db.isOpen);
  }),
);

Deno.test(
  "placeOrder stops the test with the shop's reason",
  withT(async (t) => {
    const shop = startShop(t);
    const spy = new Spy(t).expectFatal().expectLogContain("a sku is needed").close();

    assert(t).nil(await spy.capture(() => placeOrder(spy, shop, { ...tea, sku: "" })));
  }),
);

Deno.test(
  "pay stops the test when the shop does not know the order",
  withT(async (t) => {
    const shop = startShop(t);
    const spy = new Spy(t).expectFatal().expectLogContain("no such order").close();

    await spy.capture(() => pay(spy, shop, newOrder()));
  }),
);

Deno.test(
  "isNewOrder names what is wrong, and lets the test go on",
  withT((t) => {
    const message =
      'expected values to be equal:\n  trail: status\n   want: "open"\n   have: "paid"';
    const spy = new Spy(t).expectError().expectLogEqual(message).close();

    assert(t).false(isNewOrder(spy, tea, { ...newOrder(), status: "paid" }));
  }),
);

Deno.test(
  "isNewOrder looks at every part of an order",
  withT(async (t) => {
    await noBlindSpots(t, newOrder, (t, order) => isNewOrder(t, tea, order));
  }),
);
