// A check for one domain, built from `check` and `Notice`. It needs no `T`: it returns its result.

import { check, Notice } from "@wanthave/testing";

export interface Item {
  sku: string;
  /** In cents. */
  price: number;
  quantity: number;
}

export class Order {
  email: string;
  items: Item[];
  total: number;

  constructor(email: string, items: Item[], total: number) {
    this.email = email;
    this.items = items;
    this.total = total;
  }
}

/** Checks that an order can be billed, and reports all that is wrong with it. */
export function billable(order: Order): Notice | undefined {
  return Notice.join(
    check.contain("@", order.email, { trail: "Order.email" }),
    ...order.items.flatMap(({ sku, quantity }, i) => [
      check.notEmpty(sku, { trail: `Order.items[${i}].sku` }),
      check.positive(quantity, { trail: `Order.items[${i}].quantity` }),
    ]),
    addsUp(order),
  );
}

/** Checks that the total of an order is the sum of its items. */
export function addsUp({ items, total }: Order): Notice | undefined {
  const sum = items.reduce(
    (sum, { price, quantity }) => sum + price * quantity,
    0,
  );
  if (sum === total) return;
  return new Notice("expected the total to be the sum of the items")
    .setTrail("Order.total")
    .want(sum)
    .have(total);
}
