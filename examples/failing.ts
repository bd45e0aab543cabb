// Two tests that fail on purpose, for `deno task demo`. The name keeps `deno test` from finding it.

import { assert, Spy, type T, withT } from "@wanthave/testing";
import { Order } from "./order.ts";

/** Broken twice: it never calls `t.helper()`, and its message says the opposite. */
function isOdd(t: T, have: number): void {
  if (have % 2 === 0) t.errorf("expected %d to be even", have);
}

Deno.test(
  "a broken helper",
  withT((t) => {
    const spy = new Spy(t).expectError().expectLogEqual("expected 2 to be odd").close();
    isOdd(spy, 2);
  }),
);

Deno.test(
  "an unequal order",
  withT((t) => {
    const tea = { sku: "tea", price: 450, quantity: 2 };
    const want = new Order("ann@example.com", [tea], 900);
    const have = new Order("bob@example.com", [{ ...tea, quantity: 3 }], 900);
    assert(t).equal(want, have);
  }),
);
