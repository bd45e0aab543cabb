// The library's own tests. The other two forms are derived, so only the helpers need testing.

import { must, noBlindSpots, record, withT } from "@wanthave/testing";
import { isBillable, readInvoice } from "./helpers.ts";

const invoice = () => ({ number: "INV-7", lines: [400, 500], total: 900 });

Deno.test("isBillable reports every fault", async () => {
  const { errors } = await record((t) => isBillable(t, { number: "7", lines: [400], total: 0 }));
  must.len(2, errors);
  must.contain("trail: number", errors[0]);
  must.contain("trail: total", errors[1]);
});

Deno.test("readInvoice stops at a failed request", async () => {
  const { fatal, errors } = await record((t) => readInvoice(t, Response.error()));
  must.true(fatal);
  must.contain("trail: status", errors[0]);
});

Deno.test("isBillable looks at every field", withT((t) => noBlindSpots(t, invoice, isBillable)));
