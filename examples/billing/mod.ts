// What the library publishes: its helpers in three forms, so that they suit any test.

import { asMatcher, withoutT } from "@wanthave/testing";
import { type Invoice, isBillable, readInvoice } from "./helpers.ts";

// For tests that have a `T`.
export { type Invoice, isBillable, readInvoice };

// For tests that have none. These throw.
export const assertBillable: (have: Invoice) => void = withoutT(isBillable);
export const invoiceIn: (response: Response) => Promise<Invoice> = withoutT(readInvoice);

// For `expect.extend`.
export const matchers = { toBeBillable: asMatcher(assertBillable) };

/** For users to add to the types of their `expect`. */
export interface BillingMatchers<Result> {
  toBeBillable(): Result;
}
