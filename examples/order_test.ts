import { assert, noBlindSpots, Spy, verify, withT } from "@wanthave/testing";
import { billable, Order } from "./order.ts";

const tea = { sku: "tea", price: 450, quantity: 2 };

Deno.test(
  "billable accepts a sound order",
  withT((t) => {
    assert(t).passes(billable(new Order("ann@example.com", [tea], 900)));
  }),
);

Deno.test(
  "billable names every fault",
  withT((t) => {
    const notice = assert(t).notNil(
      billable(new Order("ann", [tea, { ...tea, quantity: 0 }], 1)),
    );
    assert(t).equal(
      ["Order.email", "Order.items[1].quantity", "Order.total"],
      [...notice].map(({ trail }) => trail),
    );
  }),
);

Deno.test(
  "billable fails a test through passes",
  withT((t) => {
    const message = [
      "expected the total to be the sum of the items:",
      "  trail: Order.total",
      "   want: 900",
      "   have: 450",
    ];
    // Assertions never call `helper`, hence the 0.
    const spy = new Spy(t, 0).expectError().expectLogEqual(message.join("\n"))
      .close();
    verify(spy).passes(billable(new Order("ann@example.com", [tea], 450)));
  }),
);

Deno.test(
  "billable looks at every part of an order",
  withT(async (t) => {
    const sample = () => new Order("ann@example.com", [{ ...tea }], 900);
    await noBlindSpots(t, sample, (_t, order) => billable(order));
  }),
);
