// The helpers of a small library, each written once, on a `T`.

import { assert, type T, verify } from "@wanthave/testing";

export interface Invoice {
  number: string;
  /** In cents. */
  lines: number[];
  total: number;
}

/** Fails unless the invoice can be sent, and reports all that is wrong with it. */
export function isBillable(t: T, have: Invoice): void {
  t.helper();
  verify(t).regexp(/^INV-\d+$/, have.number, { trail: "number" });
  assert(t).notEmpty(have.lines, { trail: "lines" });
  verify(t).equal(have.lines.reduce((a, b) => a + b), have.total, { trail: "total" });
}

/** Returns the invoice in a response, and fails unless it is billable. */
export async function readInvoice(t: T, response: Response): Promise<Invoice> {
  t.helper();
  assert(t).equal(200, response.status, { trail: "status" });
  const invoice = await response.json();
  isBillable(t, invoice);
  return invoice;
}
