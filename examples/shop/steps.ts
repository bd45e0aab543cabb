// The helpers of the shop's suite: a fixture, two steps that a customer takes, and an assertion.

import { DatabaseSync } from "node:sqlite";
import { assert, check, type T, use, verify } from "@wanthave/testing";
import { openShop, type Order } from "./shop.ts";

const { where } = check;

export const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;

export type Item = Pick<Order, "sku" | "quantity">;

/** A shop under test, and a way to look behind its counter. */
export interface TestShop {
  readonly db: DatabaseSync;
  get(path: string): Promise<Response>;
  post(path: string, json?: unknown): Promise<Response>;
}

/** Starts a shop on an empty database. The shop is closed first, then the database. */
export function startShop(t: T): TestShop {
  t.helper();
  const db = use(t, new DatabaseSync(":memory:"));
  const { url } = use(t, openShop(db));
  return {
    db,
    get: (path) => fetch(new URL(path, url)),
    post: (path, json) => fetch(new URL(path, url), { method: "POST", body: JSON.stringify(json) }),
  };
}

/** Orders `item`, and stops the test unless the shop accepts. */
export async function placeOrder(t: T, shop: TestShop, item: Item): Promise<Order> {
  t.helper();
  const response = await shop.post("/orders", item);
  await assert(t).response({ status: 201 }, response);
  return await response.json();
}

/** Pays for `order`, and stops the test unless the shop accepts. */
export async function pay(t: T, shop: TestShop, order: Order): Promise<void> {
  t.helper();
  await assert(t).response({ status: 204 }, await shop.post(`/orders/${order.id}/payment`));
}

/** Fails the test unless `have` is an order for `item` that has just been placed. */
export function isNewOrder(t: T, item: Item, have: Order): boolean {
  t.helper();
  const want: Order = { ...item, id: where.regexp(UUID), status: "open", placedAt: where.recent() };
  return verify(t).equal(want, have);
}
