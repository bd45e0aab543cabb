// The demo updates a copy of this file, in which `inline()` gets the helper's message.

import { inline, Spy, withT } from "@wanthave/testing";
import { isOdd } from "./is_odd.ts";

Deno.test(
  "isOdd says what is wrong",
  withT((t) => {
    const spy = new Spy(t).expectError().expectLogEqual(inline()).close();
    isOdd(spy, 2);
  }),
);
