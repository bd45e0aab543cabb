// A test that fails on purpose, for `deno task demo`. The name keeps `deno test` from finding it.

import { noBlindSpots, type T, verify, withT } from "@wanthave/testing";
import { addsUp, Order } from "./order.ts";

/** It looks thorough, and would bill an order for an item with no sku. */
function isBillable(t: T, order: Order): void {
  t.helper();
  verify(t).contain("@", order.email);
  for (const item of order.items) verify(t).positive(item.quantity);
  verify(t).passes(addsUp(order));
}

Deno.test(
  "a helper with a blind spot",
  withT(async (t) => {
    const sample = () =>
      new Order(
        "ann@example.com",
        [{ sku: "tea", price: 450, quantity: 2 }],
        900,
      );
    await noBlindSpots(t, sample, isBillable);
  }),
);
