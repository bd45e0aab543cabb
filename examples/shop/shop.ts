// A small real service: it takes orders over HTTP, keeps them in SQLite, and ships the paid ones in
// the background. It knows nothing of the tests.

import type { DatabaseSync } from "node:sqlite";

export type Order = {
  id: string;
  sku: string;
  quantity: number;
  status: "open" | "paid" | "shipped";
  placedAt: string;
};

export interface Shop extends AsyncDisposable {
  readonly url: URL;
}

/** Serves the orders in `db` on a free port of loopback, until it is disposed of. */
export function openShop(db: DatabaseSync): Shop {
  db.exec(`create table if not exists orders (
    id text primary key, sku text, quantity integer, status text, placedAt text
  )`);
  const options = { hostname: "127.0.0.1", port: 0, onListen() {} };
  const server = Deno.serve(options, (request) => route(db, request));
  const shipping = setInterval(() => shipPaid(db), 10);
  return {
    url: new URL(`http://127.0.0.1:${server.addr.port}/`),
    [Symbol.asyncDispose]() {
      clearInterval(shipping);
      return server.shutdown();
    },
  };
}

async function route(db: DatabaseSync, request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  if (request.method === "POST" && pathname === "/orders") {
    return place(db, await request.json().catch(() => null));
  }
  const [, id = "", payment] = /^\/orders\/([^/]+)(\/payment)?$/.exec(pathname) ?? [];
  const order = db.prepare("select * from orders where id = ?").get(id);
  if (order === undefined) return refusal(404, "no such order");
  if (request.method !== (payment ? "POST" : "GET")) return refusal(405, "wrong method");
  if (!payment) return Response.json(order);
  if (order.status !== "open") return refusal(409, "already paid");
  db.prepare("update orders set status = 'paid' where id = ?").run(id);
  return new Response(null, { status: 204 });
}

function place(db: DatabaseSync, body: Partial<Order> | null): Response {
  const { sku, quantity = 0 } = body ?? {};
  if (typeof sku !== "string" || sku === "") return refusal(400, "a sku is needed");
  if (!Number.isSafeInteger(quantity) || quantity < 1) {
    return refusal(400, "the quantity must be 1 or more");
  }
  const id = crypto.randomUUID(), placedAt = new Date().toISOString();
  const order = { id, sku, quantity, status: "open", placedAt };
  db.prepare("insert into orders values (:id, :sku, :quantity, :status, :placedAt)").run(order);
  return Response.json(order, { status: 201, headers: { location: `/orders/${id}` } });
}

function shipPaid(db: DatabaseSync): void {
  const ship = db.prepare(
    "update orders set status = 'shipped' where status = 'paid' returning id",
  );
  for (const { id } of ship.all()) console.log("shipped %s", id);
}

function refusal(status: number, error: string): Response {
  return Response.json({ error }, { status });
}
