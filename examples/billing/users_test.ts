// Three users of the library. Only the first needs to know that it is built on `@wanthave/testing`.

import { startT } from "@wanthave/testing";
import { expect } from "expect";
import {
  assertBillable,
  type BillingMatchers,
  invoiceIn,
  isBillable,
  matchers,
  readInvoice,
} from "./mod.ts";

const invoice = { number: "INV-7", lines: [400, 500], total: 900 };

Deno.test("with a T", async (context) => {
  await using t = startT(context);
  isBillable(t, invoice);
  await readInvoice(t, Response.json(invoice));
});

Deno.test("without one", async () => {
  assertBillable(invoice);
  expect(await invoiceIn(Response.json(invoice))).toEqual(invoice);
  expect(() => assertBillable({ ...invoice, total: 0 })).toThrow("trail: total");
});

declare module "expect" {
  interface Matchers<R> extends BillingMatchers<R> {}
}

Deno.test("as a matcher", () => {
  expect.extend(matchers);
  expect(invoice).toBeBillable();
  expect({ ...invoice, lines: [] }).not.toBeBillable();
});
